using System.CommandLine;
using System.Text.Json.Nodes;
using Sere.Assembly;
using Sere.Studies;

namespace Sere.Cli;

/// <summary><c>sere assemble MODEL</c></summary>
internal static class AssembleCommand
{
    public static Command Create(Terminal terminal)
    {
        Command command = new("assemble", "Sample random sequences of arrivals");
        foreach (ModelKind kind in ModelKind.All)
        {
            command.Add(
                new CommandBuilder(
                    kind.Name,
                    kind.Description,
                    $"sere assemble {kind.Example} --replicates 100 --seed 1 --out results"
                )
                    .Path(kind.PathDescription)
                    .Options<SeedOption>()
                    .Options<SequenceOptions>()
                    .Options(kind.Parameters)
                    .Options<ThreadsOption>()
                    .Runs(terminal, invocation => Assemble(kind, invocation))
            );
        }

        return command;
    }

    private static void Assemble(ModelKind kind, Invocation invocation)
    {
        Run run = invocation.Run;
        PreparedModel prepared = kind.Prepare(run, invocation.Path);
        AssemblyModel model = prepared.Model;
        SequenceOptions options = run.Record(model.WithDefaults(run.Peek<SequenceOptions>()));
        long seed = run.Seed;
        SequenceSummary summary;
        RunFolder? folder = invocation.OpenFolder();
        using (SequenceTables? tables = folder is null ? null : new SequenceTables(folder, model, options.Measures))
        {
            summary = invocation.Compute("Sequences", execution =>
                model.Assemble(seed, options, tables is null ? null : tables.Write, execution)
            );
        }

        run.Warnings.AddRange(summary.Warnings);
        run.Explanations.AddRange(summary.UndefinedMeans);
        JsonObject json = SummaryJson.Of(summary, model, seed);
        prepared.Complete(json, folder);
        invocation.Finish(json, SequenceWords.Of(summary, prepared.Title, seed));
    }
}
