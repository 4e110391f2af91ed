using System.Text.Json.Serialization;
using Sere.Drawing;
using Sere.Formats;

namespace Sere.Papers;

/// <summary>How a reproduction came out. For a quick one, there is a sentence on what was reduced for each paper.</summary>
internal sealed record ReproductionResult(
    long Seed,
    bool Quick,
    string[] Reduced,
    int Agrees,
    int Differs,
    Check[] Checks,
    int? Conclusive = null
) : Result
{
    private const string ChecksFile = "checks.csv";

    /// <summary>The figures and tables, until they have to be made again from the studies.</summary>
    [JsonIgnore]
    public Conclusions[]? Papers { get; set; }

    public static ReproductionResult Of(ReproductionRecord record, Conclusions[] papers)
    {
        Check[] checks = [.. papers.SelectMany(one => one.Checks.All)];
        string[] reduced = record.Quick
            ? [.. papers.Select(one => $"For {one.Paper.Name}, the quick reproduction {one.Paper.Reductions}.")]
            : [];
        int agrees = checks.Count(check => check.Agrees());
        int conclusive = checks.Count(check => check.Conclusive == true);
        return new(record.Seed, record.Quick, reduced, agrees, checks.Length - agrees, checks, conclusive)
        {
            Papers = papers,
        };
    }

    public override IEnumerable<Finding> Findings(RunRecord run)
    {
        foreach (IGrouping<string, Check> checks in Checks.GroupBy(Heading))
        {
            string[][] differences =
            [
                .. checks.Where(check => check.Verdict() == Check.Different).Select(check => check.Cells()),
            ];
            yield return Tally(checks.Key, [.. checks]);
            if (differences.Length > 0)
            {
                yield return new()
                {
                    Headings = ["What differs", "Source", "Published", "Measured", "Tolerance"],
                    Rows = differences,
                    IsOnlyForTerminal = true,
                };
            }
        }

        if (Checks.DistinctBy(check => check.Paper).Count() > 1)
        {
            yield return Tally("In all, with the default models", [.. Checks.Where(check => !IsConjecture(check))]);
        }

        string meaning = Conclusive is null
            ? "The Sere that made these checks did not ask whether they could fail. Repeat its command to learn that."
            : "A check is inconclusive if it cannot tell the paper's number or trend from a stated alternative.";
        yield return new([.. Reduced, $"The seed was {Seed}.", meaning]);
        yield return new("--json or --out gives every check, its alternative, and any known cause of a difference.")
        {
            IsOnlyForTerminal = true,
        };
    }

    public void WriteTables(RunFolder folder)
    {
        new ResultJson(PaperJson.Default).WriteTable(folder, ChecksFile, Checks);
        foreach (PaperTable table in Papers!.SelectMany(one => one.Tables))
        {
            using CsvWriter file = folder.Table(table.File, table.Headings);
            foreach ((string label, double[] values) in table.Rows)
            {
                file.Text(label).Numbers(values.Cast<double?>()).EndRow();
            }
        }
    }

    public override void Draw(StoredRun run, Report report)
    {
        Conclusions[] papers = Papers
            ?? ReproduceJob.Conclude(new Reproduction(run.Folder, RecordIn(run.Folder)), run.Reader);
        report.NumbersFigures = false;
        report.Title = papers is [Conclusions only]
            ? $"Reproducing {only.Paper.Citation}"
            : "Reproducing the five papers";
        foreach (Conclusions one in papers)
        {
            one.Figures.ForEach(report.Add);
            IEnumerable<Check> its = Checks.Where(check => check.Paper == one.Paper.Name);
            foreach (IGrouping<string, Check> checks in its.GroupBy(Heading))
            {
                report.Tables.AddRange(Verdicts().Reverse().Select(verdict => ChecksTable(checks, verdict)));
            }

            foreach (PaperTable table in one.Tables)
            {
                IEnumerable<string[]> rows = table.Rows.Select(row =>
                    (string[])[row.Label, .. row.Values.Select(Check.Value)]
                );
                report.Tables.Add(
                    new(table.Title, [.. table.Headings.Select(Wording.Plain)], rows, table.File) { MostUnfolded = 30 }
                );
            }
        }
    }

    private static ReproductionRecord RecordIn(string folder) =>
        Reproduction.RecordIn(folder)
        ?? throw new InputException(
            $"The report of a reproduction cannot be made from {folder}, which lacks its studies.",
            "Restore them, or repeat the run."
        );

    private static bool IsConjecture(Check check) => check.Name.EndsWith(Powell.WithUnion, StringComparison.Ordinal);

    private static string Heading(Check check) =>
        (IPaper.All.FirstOrDefault(paper => paper.Name == check.Paper)?.Citation ?? check.Paper)
        + (IsConjecture(check) ? Powell.WithUnion : "");

    private static ReportTable ChecksTable(IGrouping<string, Check> checks, string verdict) =>
        new(
            $"{checks.Key}: what is {verdict}",
            ["Check", "Source", "Published", "Measured", "Tolerance", "Alternative", "Note"],
            checks
                .Where(check => check.Verdict() == verdict)
                .Select(check => (string[])[.. check.Cells(), check.Alternative ?? "", check.Note]),
            ChecksFile
        )
        {
            MostUnfolded = verdict == Check.Different ? int.MaxValue : 0,
        };

    private string[] Verdicts() =>
        Conclusive is null ? [Check.Unjudged, Check.Different] : [Check.Confirmed, Check.Inconclusive, Check.Different];

    private Finding Tally(string heading, Check[] checks)
    {
        ILookup<string, Check> given = checks.ToLookup(check => check.Verdict());
        return new($"{heading}: {Prose.List(Verdicts().Select(verdict => $"{given[verdict].Count()} {verdict}"))}.");
    }
}
