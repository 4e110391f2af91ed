using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Sere.LotkaVolterra;
using Sere.Webs;

namespace Sere.Jobs;

/// <summary>The tables in a folder of results.</summary>
internal class StoredTables(string folder)
{
    /// <summary>The most rows of a table that are read, which bounds a report's time and memory.</summary>
    public const int MaxRows = 100_000;

    public string Folder => folder;

    public StoredTable Table(string name, IReadOnlyCollection<string>? columns = null, int most = MaxRows) =>
        new(Path.Combine(folder, name), most, columns);

    /// <summary>Some columns of a table, or else all, as they are to be read.</summary>
    public ReportTable Show(string title, string name, params string[] columns)
    {
        StoredTable table = Table(name, most: 1000);
        string[] shown = columns.Length == 0 ? [.. table.Headings] : [.. columns.Where(table.Has)];
        return new ReportTable(
            title,
            [.. shown.Select(Wording.Plain)],
            table.Rows.Select(row => shown.Select(column => Wording.Cell(row.Text(column), column)).ToArray()),
            name
        );
    }
}

/// <summary>A run folder. A report is made from this alone, so it can always be made again.</summary>
/// <param name="folder">Where its files are.</param>
/// <param name="record">Its run.json.</param>
/// <param name="reader">The run that is making the report.</param>
internal sealed partial class StoredRun(string folder, RunRecord record, Run reader) : StoredTables(folder)
{
    private const string PoolTable = $"pool/{PoolWriter.InteractionsFile}";

    private bool? _isAboutFeeding;

    public RunRecord Record => record;

    public Run Reader => reader;

    /// <summary>What the run drew from, without levels and links unless they mean something.</summary>
    public RunView View => field ??= IsAboutFeeding ? StoredView : StoredView.WithoutFeeding();

    /// <summary>False only for a pool with no body masses, in which few pairs are consumer and resource.</summary>
    public bool IsAboutFeeding => _isAboutFeeding ??= Pool is not { BodyMasses: null } || Interactions!.IsAboutFeeding;

    private RunView StoredView =>
        field ??= Has(RunView.FileName)
            ? RunView.Parse(File.ReadAllText(Path.Combine(Folder, RunView.FileName)))
            : new();

    /// <summary>The pool that the run saved, if it is still there.</summary>
    private SpeciesPool? Pool =>
        field ??=
            Has(PoolTable) && File.Exists(Path.Combine(Folder, PoolTable))
                ? PoolReader.Read(Path.Combine(Folder, "pool")).Pool
                : null;

    private Interactions? Interactions => field ??= Pool is null ? null : new(Pool.Names, Pool.Effect);

    public static void AddInteractions(Interactions pool, Report report)
    {
        if (pool.Names.Count <= InteractionFigure.MaxSpecies)
        {
            report.Add(pool.Cells.Any() ? new InteractionFigure(pool).Draw() : null);
        }
        else
        {
            report.Omissions.Add(
                $"The interactions of more than {InteractionFigure.MaxSpecies} species are not drawn."
            );
        }
    }

    public static IEnumerable<Finding> Findings(Job job, Result result, RunRecord record) =>
        result
            .Findings(record)
            .Select(finding => finding with { Sentences = [.. finding.Sentences.Select(job.Respell)] });

    /// <summary>Whether the run wrote this file. Others in the folder are the user's.</summary>
    public bool Has(string name) => record.Files?.Contains(name) == true;

    /// <summary>The files that have been edited since the run, if it recorded their hashes.</summary>
    public IEnumerable<string> ChangedFiles() =>
        from output in record.Outputs ?? []
        let path = Path.Combine(Folder, output.Path)
        where File.Exists(path) && OutputFile.HasChanged(path, output.Sha256)
        select output.Path;

    public Report Report(Job job, Result result)
    {
        Report report = new() { Origin = record.Origin() };
        report.Findings.AddRange(Findings(job, result, record));
        report.Warnings.AddRange(Condensed(result.Warnings ?? [], job));
        if (record.Arguments is not null)
        {
            string[] words = ["sere", record.Command, .. record.Arguments.Select(Quoted), "--out again"];
            report.Recipe.Add(("From the folder in which it was first run:", string.Join(' ', words)));
        }

        IEnumerable<string[]> parameters = record
                .Parameters.Where(one => one.Value is not null)
                .Select(one => new[] { one.Key, Shown(one.Value!) }),
            inputs = record.Inputs.Select(input => new[] { input.Path, input.Sha256 });
        report.Settings.Add(new("Parameters", ["Name", "Value"], parameters, "run.json") { MostUnfolded = 0 });
        report.Settings.Add(new("Inputs", ["File", "SHA-256"], inputs, "run.json") { MostUnfolded = 0 });
        result.Draw(this, report);
        return report;
    }

    /// <summary>Whether a measure means something for this run, and so belongs in its page.</summary>
    public bool Shows(string measure) => MeasureViews.BeyondFeeding.Contains(measure) || IsAboutFeeding;

    /// <summary>Adds the signed matrix and network of the pool that the run saved.</summary>
    public void AddInteractions(Report report, bool onlyInPlaceOfWebs = false)
    {
        if (Interactions is not null && !(onlyInPlaceOfWebs && IsAboutFeeding))
        {
            AddInteractions(Interactions, report);
        }
    }

    /// <summary>Adds a figure for each of the run's single webs, or else says why not.</summary>
    public void AddWebs(Report report, Func<string, string> titleOf)
    {
        foreach ((int i, (string name, WebView? web)) in View.Webs.Index())
        {
            if (web is null)
            {
                report.Omissions.Add(
                    $"{titleOf(name)} is not drawn, since it has more than {WebView.MaxSpecies} species."
                );
            }
            else
            {
                report.Add(WebFigure.Of(View.Webs.Length > 1 ? $"web_{i + 1}" : "web", titleOf(name), "", web));
            }
        }
    }

    /// <summary>The notes on undefined measures become one, which gives their reasons.</summary>
    private IEnumerable<string> Condensed(IEnumerable<string> warnings, Job job)
    {
        UndefinedMeasures[] undefined = StoredView.Undefined;
        string[] notes = [.. undefined.Select(one => job.Respell(one.Note()))],
            reasons =
            [.. undefined.Where(one => one.Measures.Any(Shows)).Select(one => job.Respell(one.Reason)).Distinct()];

        // With several webs, each note follows the name of its web.
        IEnumerable<string> others = warnings.Where(warning =>
            !notes.Any(note => warning.EndsWith(note, StringComparison.Ordinal))
        );
        return reasons.Length == 0
            ? others
            : others.Append(
                $"Some measures are undefined, because {string.Join("; ", reasons)}. summary.json lists them."
            );
    }

    private static string Shown(JsonNode value) =>
        value switch
        {
            JsonArray items => string.Join(", ", items),
            JsonObject fields => string.Join(", ", fields.Select(field => $"{field.Key} = {field.Value}")),
            _ => value.ToString(),
        };

    /// <summary>Only where a shell needs it, since the command is for reading too.</summary>
    private static string Quoted(string word) => PlainWord().IsMatch(word) ? word : ShellText.Quote(word);

    [GeneratedRegex(@"\A[A-Za-z0-9_.,:/@%+=-]+\z")]
    private static partial Regex PlainWord();
}
