using Sere.Models.Pools;

namespace Sere.Jobs;

/// <summary>The report of <c>sere odds</c>.</summary>
internal static class OddsFigures
{
    private const int MaxSpecies = 40;

    public static void Draw(OddsResult odds, StoredRun run, Report report)
    {
        int count = odds.EndStates.Length == 1 && odds.Unfinished > 0 ? 0 : odds.EndStates.Length;
        report.Title =
            odds.Draws > 1 && count > 1
                ? $"Across {Prose.Count(odds.Draws)} draws, assembly ends in {Prose.Count(count)} ways"
                : EndWords.Title(count, isSample: odds.Replicates is not null);
        report.Lead = odds.OrderShare < 0.5 && odds.Influences.Count > 0 ? Flows(odds.Influences[0]) : null;
        odds.Fates().Draw(report);
        report.AddCharts(
            "presence",
            "The chance that each species is there in the end",
            (odds.Presence.Count > MaxSpecies ? $"The commonest {MaxSpecies} species. " : "")
                + $"Unbounded growth counts as absence.{Lines(odds.PresenceIntervals.Values)}",
            Chances(
                odds.Presence.OrderByDescending(one => one.Value)
                    .Take(odds.Richness.Count > 0 ? MaxSpecies : 0)
                    .Select(one => (one.Key, one.Value, odds.PresenceIntervals[one.Key]))
            )
        );
        if (odds.Richness.Count(share => share > 0) > 2)
        {
            Series shares = Series.Of("", Mark.Bars, odds.Richness.Index().SkipWhile(one => one.Item == 0), one =>
                new(one.Index, one.Item)
            );
            report.AddCharts(
                "richness",
                "The number of species in the end",
                "",
                new Chart("Number of species", "Probability", [shares])
            );
        }

        OscillationViews.Draw(run, report);
        run.AddInteractions(report);
        string[] columns = ["end_state", "probability", "low", "high", "unbounded", "oscillates", "cycle", "members"];
        report.Tables.Add(run.Show("End states", "end_states.csv", columns));
        report.Tables.Add(run.Show("Presence", "presence.csv"));
    }

    /// <summary>What a caption says of some intervals.</summary>
    public static string Lines(IEnumerable<double[]> intervals) =>
        intervals.Any(EndWords.IsWide) ? " Lines are 95% intervals." : "";

    public static Chart Chances(IEnumerable<(string Name, double Probability, double[] Interval)> rows)
    {
        Series bars = Series.Of("", Mark.Bars, rows.Index(), one => new(one.Item.Probability, one.Index)),
            intervals = Series.Of("", Mark.Points, rows.Index().Where(one => EndWords.IsWide(one.Item.Interval)), one =>
                new(one.Item.Probability, one.Index, one.Item.Interval[0], one.Item.Interval[1])
            );
        return new(
            Scale.Zeroed("Probability"),
            Scale.OfRows(rows.Select(row => row.Name)),
            [bars, intervals with { Style = 6 }]
        );
    }

    /// <summary>The draws on either side of a parameter's median, and how often each half gives an outcome.</summary>
    private static Figure Flows(Influence most) =>
        FlowFigure.Of(
            "influence",
            $"If the {most.Parameter} is high and not low, the chance that {most.Outcome} goes from {Prose.Percent(most.IfLow)} to {Prose.Percent(most.IfHigh)}.",
            "The parameters decide more than the order of arrival does, and this one most. The draws are split at its median.",
            "That parameter",
            [
                new($"low: at most {Wording.Number(most.Median)}", [most.IfLow / 2, (1 - most.IfLow) / 2]),
                new("high", [most.IfHigh / 2, (1 - most.IfHigh) / 2]),
            ],
            [new("That outcome", most.Outcome, Palette.Blue), new("Anything else", "", Palette.Rare)]
        );
}
