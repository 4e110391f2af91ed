using System.CommandLine;
using System.Text.Json.Nodes;
using Sere.Assembly;
using Sere.Studies;

namespace Sere.Cli;

/// <summary><c>sere graph MODEL</c></summary>
internal static class GraphCommand
{
    public static Command Create(Terminal terminal)
    {
        Command command = new("graph", "Map every pathway of assembly: where it ends, and with what odds");
        foreach (ModelKind kind in ModelKind.All.Where(kind => kind.IsFinite))
        {
            command.Add(
                new CommandBuilder(kind.Name, kind.Description, $"sere graph {kind.Example} --out results")
                    .Path(kind.PathDescription)
                    .Options<SeedOption>()
                    .Options<GraphOptions>()
                    .Options(kind.Parameters)
                    .Options<ThreadsOption>()
                    .Options<ExportOption>()
                    .Runs(terminal, invocation => Graph(kind, invocation))
            );
        }

        return command;
    }

    private static void Graph(ModelKind kind, Invocation invocation)
    {
        Run run = invocation.Run;
        PreparedModel prepared = kind.Prepare(run, invocation.Path);
        GraphOptions options = run.Read<GraphOptions>();
        GraphExport export = run.Read<ExportOption>().Export;
        RunFolder? folder = invocation.OpenFolder();
        AssemblyGraph graph = invocation.Compute("Communities", execution =>
            ((FiniteModel)prepared.Model).Graph(options, execution)
        );
        IReadOnlyList<Community>? unreachable = graph.FindUnreachable(invocation.Cancellation);
        run.Warnings.AddRange(graph.Warnings);
        if (unreachable is null)
        {
            run.Warnings.Add("There are too many possible communities to list those that assembly cannot reach.");
        }

        if (folder is not null)
        {
            new GraphFiles(graph, folder, invocation.Cancellation).Write(export, unreachable, run.Warnings);
        }

        JsonObject json = SummaryJson.Of(graph, unreachable);
        prepared.Complete(json, folder);
        invocation.Finish(json, GraphWords.Of(graph, unreachable, prepared.Title));
    }
}
