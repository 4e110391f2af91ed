using MathNet.Numerics.Statistics;

namespace Sere.Jobs;

/// <summary>Measures through time, with bands over replicates.</summary>
internal static class MeasureSeries
{
    private const int MaxPanels = 6,
        MaxTimes = 400;
    private const string Name = "measures",
        Title = "Measures through time";

    /// <summary>The measures that a report draws if they vary, most telling first.</summary>
    public static IReadOnlyList<string> Preferred { get; } =
    [
        "richness",
        "link_density",
        "mean_shortest_level",
        "total_abundance",
        "invasion_resistance",
        "generality_signature",
        "level_signature",
        "shannon",
        "basal_share",
        "top_share",
        "extinctions",
    ];

    public static bool Varies(Series series) =>
        series.Points.Select(point => point.Y).Where(double.IsFinite).ToArray() is [_, _, ..] values
        && values.Max() - values.Min() > 1e-9 * values.Max(Math.Abs);

    /// <summary>For sequences of a set length, whose bands were worked out over every replicate as they ran.</summary>
    public static void AddByArrivals(StoredRun run, int replicates, Report report)
    {
        ILookup<string, StoredTable.Row> series = run.Table("series.csv").Rows.ToLookup(row => row.Text("measure"));
        report.AddCharts(
            Name,
            Title,
            replicates > 1 ? "Means over all sequences, with 99% confidence bands." : "",
            Panels("Arrivals", measure =>
                Series.Of("", Mark.Line, series[measure], row =>
                    new(row["arrivals"], row["mean"], row["low"], row["high"])
                )
            )
        );
    }

    /// <summary>For sequences that end when they will, from the first part of the table of steps.</summary>
    public static void AddBySteps(StoredRun run, Report report)
    {
        StoredTable steps = run.Table("steps.csv", ["replicate", .. Preferred.Where(run.Shows)]);
        StoredTable.Row[][] sequences =
        [
            .. steps.Rows.GroupBy(row => row.Text("replicate")).Select(rows => rows.ToArray()),
        ];
        if (steps.IsCut)
        {
            sequences = sequences.Length > 1 ? sequences[..^1] : sequences;
            report.Omissions.Add(
                $"Measures through time come from the first {Prose.Count(sequences.Sum(rows => rows.Length), "step")}, "
                    + $"of {Prose.Count(sequences.Length, "sequence")}. steps.csv has them all."
            );
        }

        int longest = sequences.Select(rows => rows.Length).Append(0).Max(),
            stride = 1 + longest / MaxTimes;
        int[] shown = [.. Enumerable.Range(1, longest).Where(step => step <= 50 || step % stride == 0)];
        report.AddCharts(
            Name,
            Title,
            sequences.Length > 1
                ? "Means over the sequences, in a band that holds the middle 90% of "
                    + "them. One that has ended keeps its last value."
                : "",
            Panels("Successful invasions", measure =>
                Series.Of("", Mark.Line, steps.Has(measure) ? shown : [], step => Band(measure, step))
            )
        );

        Datum Band(string measure, int step)
        {
            double[] values =
            [
                .. sequences.Select(rows => rows[Math.Min(step, rows.Length) - 1][measure]).Where(double.IsFinite),
            ];
            return values.Length > 1
                ? new(step, values.Mean(), values.Quantile(0.05), values.Quantile(0.95))
                : new(step, values.Mean());
        }
    }

    private static IEnumerable<Chart> Panels(string time, Func<string, Series> seriesOf) =>
        Preferred
            .Select(measure => new Chart(Scale.Zeroed(time), Wording.Axis(measure), [seriesOf(measure)]))
            .Where(chart => Varies(chart.Series[0]))
            .Take(MaxPanels);
}
