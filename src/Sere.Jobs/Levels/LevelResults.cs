using System.Globalization;
using Sere.Models.Levels;

namespace Sere.Jobs;

/// <summary>The closed forms of the trophic-level model. See <see cref="LevelTheory"/>.</summary>
internal sealed record TheoryResult(
    int Levels,
    IReadOnlyList<double> LargestOccupancies,
    double TopSpeciesForPredator,
    double? TransientInvasionBelow,
    LevelThreshold[] Thresholds,
    [property: JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)] LevelState[]? Community = null
) : Result
{
    public override IEnumerable<Finding> Findings(RunRecord run)
    {
        string occupancies =
            Levels == 0 ? "" : $", with at most about {Prose.List(LargestOccupancies.Select(Prose.Number))} species";
        yield return new(
            $"R = {Prose.Number(run.Options<LevelParameters>().Resources)} allows {Prose.Count(Levels, "level")}{occupancies}.",
            $"A new top predator grows at first once the top level has about {Prose.Number(TopSpeciesForPredator)} species."
        );
        yield return new()
        {
            Headings = ["Levels", "Viable from R", "Complex end state from R"],
            Rows = [.. Thresholds.Select(Row)],
        };
        if (Community is not null)
        {
            yield return new()
            {
                Headings = ["Level", "Species", "Density", "To first order in 1/s", "An invader's first growth"],
                Rows = [.. Community.Select(Row)],
            };
        }
    }

    public override void Draw(StoredRun run, Report report)
    {
        report.Title = "Closed forms of the trophic-level model";
        Series[] series =
        [
            Series.Of("viable from", Mark.MarkedLine, Thresholds, row => new(row.Levels, row.LeastResources)),
            Series.Of("complex end state from", Mark.MarkedLine, Thresholds, row => new(row.Levels, row.ComplexFrom)),
            Series.Guide("this R", Mark.Levels, run.Record.Options<LevelParameters>().Resources),
        ];
        report.AddCharts(
            "thresholds",
            "The resources that each number of levels needs",
            "",
            new Chart("Number of levels", Scale.Log(Wording.Axis("resources")), series)
        );
    }

    public static string Shown(double? value) => value is double number ? Prose.Number(number) : "";

    private static string[] Row(LevelThreshold row) =>
        [Prose.Count(row.Levels), Precise(row.LeastResources), Precise(row.ComplexFrom)];

    private static string[] Row(LevelState row) =>
        [
            Prose.Count(row.Level),
            Prose.Count(row.Species),
            Shown(row.Density),
            Shown(row.FirstOrderDensity),
            Shown(row.InvaderGrowth),
        ];

    private static string Precise(double value) => value.ToString("N2", CultureInfo.InvariantCulture);
}

/// <summary>One invasion of the trophic-level model.</summary>
internal sealed record InvadeResult(string Outcome, Members Result, int[] ExtinctionOrder, LevelLoss[] Extinctions)
    : Result
{
    public override IEnumerable<Finding> Findings(RunRecord run)
    {
        string invader = $"An invader at level {run.Options<InvaderLevelOption>().InvaderLevel}",
            result = $"{{{string.Join(", ", Result.Occupancies ?? [])}}}";
        if (run.Options<HistoryOptions>().NoLosses)
        {
            return [new($"{invader} was followed with nobody removed. --out saves the densities.")];
        }

        if (Extinctions.Length == 0 && Outcome == "accepted")
        {
            return [new($"{invader} is accepted, which makes {result}.")];
        }

        string fate = Outcome == "rejected" ? "is rejected" : "rearranges the community";
        return [new($"{invader} {fate}, and leaves {result}. The losses:") { Rows = [.. Extinctions.Select(Row)] }];
    }

    public override void Draw(StoredRun run, Report report)
    {
        report.Title = "One invasion through time";
        Series threshold = Series.Guide("threshold", Mark.Levels, run.Record.Options<LevelParameters>().Threshold),
            losses = Series.Guide("a loss", Mark.Uprights, Extinctions.Select(loss => loss.Time));
        DensityFigure.Add(run, report, NameOf, [threshold with { IsDashed = true }, losses]);
    }

    private static string[] Row(LevelLoss loss) =>
        [$"at time {Prose.Number(loss.Time)}", loss.IsInvader ? "the invader" : $"a species of level {loss.Level}"];

    private static string? NameOf(StoredTable.Row row) =>
        row.Text("population") switch
        {
            "resource" => null,
            "resident" => $"a species of level {row.Text("level")}",
            _ => "the invader",
        };
}

/// <summary>A web of distinct levels as a pool. Its first species is the resource.</summary>
internal sealed record LevelPoolResult(
    int Species,
    Dictionary<string, int> Levels,
    Dictionary<string, double>? Equilibrium,
    bool Viable
) : Result
{
    public override IEnumerable<Finding> Findings(RunRecord run)
    {
        yield return new(
            $"A pool of the resource and {Prose.Count(Species - 1)} species at {Prose.Count(Levels.Values.LastOrDefault(), "level")}. "
                + (Viable ? "Together they are viable, and globally stable." : "Together they are not viable.")
        );
        yield return new()
        {
            Headings = ["Species", "Level", "Equilibrium"],
            Rows =
            [
                .. Levels.Select(one =>
                    new[] { one.Key, Prose.Count(one.Value), TheoryResult.Shown(Equilibrium?[one.Key]) }
                ),
            ],
        };
    }

    public override void Draw(StoredRun run, Report report)
    {
        report.Title = "A pool of species";
        run.AddWebs(report, _ => "Who eats whom");
    }
}
