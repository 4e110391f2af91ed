using MathNet.Numerics.Statistics;
using Sere.Drawing;
using Sere.Formats;

namespace Sere.Papers;

/// <summary>Fig. 2: measures over the first steps of assembly, as a mean for each pool.</summary>
internal static class VirgoSeries
{
    public const int Length = 50;

    private static readonly (string Measure, string Axis)[] Panels =
    [
        ("total_biomass", "Total biomass density"),
        ("npp", "Net primary productivity"),
        ("virgo_ascendency", "Ascendency"),
        ("log10_return_time", "log₁₀ return time"),
        ("richness", "Number of species"),
        ("invasion_resistance", "Invasion resistance"),
        ("loops", "Loops of three or more species"),
        ("prey_per_consumer", "Prey per consumer"),
    ];

    public static void Add(PaperWorkspace workspace, Conclusions conclusions)
    {
        ILookup<double, StoredTable.Row>[] pools =
        [
            .. workspace
                .Steps("series", ["point", "step", .. Panels.Select(panel => panel.Measure)])
                .GroupBy(row => row["point"])
                .Select(pool => pool.ToLookup(row => row["step"])),
        ];
        conclusions.Charts(
            "2",
            "measures during assembly",
            "Each line is the mean over one pool's sequences that have not yet "
                + "ended. Quantities are in the model's own units.",
            Panels.Select(panel => new Chart(
                Scale.Zeroed("Successful invasions"),
                new Scale(panel.Axis) { IsLog = panel.Measure == "loops" },
                [
                    .. pools.Select(
                        (pool, i) =>
                            Series.Of($"pool {i + 1}", Mark.Line, pool, step =>
                                new(step.Key, MeanOf(step, panel.Measure))
                            )
                    ),
                ]
            ))
        );

        Checklist checks = conclusions.Checks;
        checks.Paired(
            "The first consumer lowers total biomass",
            "Fig. 2a",
            Over("total_biomass", 1, 1).Zip(Over("total_biomass", 2, 2))
        );
        Levels("Net primary productivity", "b", "npp");
        checks.Near(
            "Net primary productivity after step 20",
            "Fig. 2b",
            Checklist.Printed("2.2", Estimate.ErrorOf(VirgoTable.ProductivityDeviation, Virgo.Pools, Virgo.Pools)),
            Estimate.Of(Over("npp", 21, Length)).Mean,
            new("the greatest yield", 2.5)
        );
        Levels("Ascendency", "c", "virgo_ascendency");
        Levels("Return time", "d", "log10_return_time");
        Grows("Richness", "e", "richness");
        Grows("Invasion resistance", "f", "invasion_resistance");
        Grows("The number of loops", "g", "loops");
        Grows("The number of prey per consumer", "h", "prey_per_consumer");

        // Each pool counts once, however many of its sequences are left.
        IEnumerable<double> Over(string measure, int from, int to) =>
            pools.Select(pool => MeanOf(Enumerable.Range(from, to - from + 1).SelectMany(step => pool[step]), measure));

        void Levels(string name, string panel, string measure)
        {
            double[] rise = [.. Over(measure, 16, 20).Zip(Over(measure, 1, 1), (to, from) => to - from)];
            double[] change = [.. Over(measure, 21, Length).Zip(Over(measure, 16, 20), (to, from) => to - from)];
            int sign = Estimate.Of(change).Mean < 0 ? -1 : 1;
            string claim = $"{name} rises more in the first 20 steps than it changes afterwards";
            checks.Paired(claim, $"Fig. 2{panel}", rise.Zip(change.Select(later => sign * later)));
        }

        void Grows(string name, string panel, string measure) =>
            checks.Paired(
                $"{name} is greater after step 20 than in steps 6 to 15",
                $"Fig. 2{panel}",
                Over(measure, 21, Length).Zip(Over(measure, 6, 15))
            );
    }

    private static double MeanOf(IEnumerable<StoredTable.Row> rows, string measure) =>
        rows.Select(row => row[measure]).Where(double.IsFinite).Mean();
}
