using Sere.Drawing;
using Sere.Formats;
using Sere.Models.Levels;
using static Sere.Papers.Capitan;
using static Sere.Papers.Checklist;

namespace Sere.Papers;

/// <summary>Part I: the closed forms, and the approximate dynamics beside the integrated ones.</summary>
internal static class CapitanTheory
{
    private static readonly (string Complex, int FoundComplex, string Viable, int FoundViable)[] Table1 =
    [
        ("25.80", 30, "35.80", 40),
        ("75.88", 80, "131.88", 135),
        ("323.93", 325, "457.53", 470),
        ("973.56", 975, "1613.71", 1630),
    ];

    private static readonly int[] Order = [4, 4, 2, 5];

    /// <summary>Table 1, and Figs. 1 to 4.</summary>
    public static void Add(StoredTable.Row[] ends, LevelParameters model, Conclusions conclusions)
    {
        LevelParameters rich = model with { Resources = 1505 };
        AddThresholds(ends, new(model), conclusions);
        AddDensities(new(rich), conclusions);
        AddInvasion("I.2", rich, [110, 50, 6, 5], "oscillates", conclusions);
        AddInvasion("I.3", model with { Resources = 1200 }, [106, 49, 6, 4], "does not oscillate", conclusions);

        HistoryOptions closely = new() { Time = 2, Points = 801 };
        InvasionHistory numeric = Invade(rich, LevelMethod.Numeric, [110, 51, 6, 5], closely);
        conclusions.Charts(
            "I.4",
            "a sequence of extinctions",
            "{110, 51, 6, 5} is invaded at level 5, at R = 1,505. The paper has a panel for each "
                + "loss. Here they share one, whose start (b) enlarges.",
            Losses(numeric, 2),
            Losses(numeric, 1.3 * numeric.Losses[^1].Time)
        );
        InOrder("by integration", numeric);
        InOrder("by the approximation", Invade(rich, LevelMethod.Analytic, [110, 51, 6, 5], closely));
        int first = Invade(rich, LevelMethod.Numeric, [110, 50, 6, 5], new()).Losses[0].Level;
        conclusions.Checks.Count("Level of the first loss from {110, 50, 6, 5}", "I, Fig. 2", 4, first);

        void InOrder(string method, InvasionHistory history) =>
            conclusions.Checks.Same(
                $"Losses are at levels 4, 4, 2 and 5, {method}",
                "I, Fig. 4",
                Order,
                history.Losses.Select(loss => loss.Level),
                rival: [4, 2, 4, 5]
            );
    }

    /// <summary>Figs. 5 to 8: end states by the analytic method beside the integrated ones.</summary>
    public static void AddApproximations(
        StoredTable.Row[] ends,
        StoredTable.Row[] analytic,
        CapitanGraphs mapped,
        Conclusions conclusions
    )
    {
        const string Inset = "(b) is the paper's inset.";
        Dictionary<double, StoredTable.Row> integrated = ends.ToDictionary(row => row["resources"]);
        StoredTable.Row[] both = [.. analytic.Where(row => integrated.ContainsKey(row["resources"]))];
        var size = Scale.Log("Recurrent communities");
        Series[] sizes =
        [
            Of("integrated", Mark.Points, ends, Size) with
            {
                Style = 1,
            },
            Of("analytic", Mark.Points, analytic, Size) with
            {
                Style = 0,
            },
        ];
        conclusions.Charts(
            "I.5",
            "the size of the end state, by both methods",
            "(b) is the paper's inset, and leaves out the values of R at which the methods agree.",
            new Chart(ByResources, size, sizes),
            new Chart(ByResources, Scale.Log("Absolute difference"), [Of("", Mark.Points, both, Gap)])
        );
        conclusions.Charts("I.6", "the size of the end state, by the analytic method", Inset, WithError(size, Size));
        conclusions.Charts(
            "I.7",
            "richness in the end state, by the analytic method",
            Inset,
            WithError("Mean number of species", Richness)
        );
        conclusions.Charts("I.8", "avalanches, by both methods", Inset, Avalanches(1535), Avalanches(1210));
        Within("100 recurrent communities", "I, Fig. 5", 100, Gap);
        Within("5% in richness", "I, Fig. 7", 0.05, row => Relative(row, Richness));

        void Within(string what, string source, double bound, Func<StoredTable.Row, double> error)
        {
            string worst = Prose.List(both.Where(row => error(row) >= bound).Select(row => $"{row["resources"]}"));
            conclusions.Checks.Exceeds(
                $"The methods differ by under {what}",
                source,
                bound,
                both.Max(error),
                "differing by as much",
                $"They differ by more at R = {worst}. "
                    + "As the paper notes, the approximation can misorder losses that are close in time."
            );
        }

        double Gap(StoredTable.Row row) => Math.Abs(row[Size] - integrated[row["resources"]][Size]);

        double Relative(StoredTable.Row row, string column) =>
            Math.Abs(row[column] / integrated[row["resources"]][column] - 1);

        Chart[] WithError(Scale axis, string column) =>
            [
                new(ByResources, axis, [Of("", Mark.Points, analytic, column)]),
                new(ByResources, "Relative difference", [Of("", Mark.Points, both, row => Relative(row, column))]),
            ];

        Chart Avalanches(int at) =>
            CapitanGraphs.Avalanches(
                $"R = {Prose.Count(at)}",
                ("analytic", mapped.End(at, LevelMethod.Analytic).Avalanches()),
                ("integrated", mapped.End(at).Avalanches())
            );
    }

    private static void AddThresholds(StoredTable.Row[] ends, LevelTheory theory, Conclusions conclusions)
    {
        Checklist checks = conclusions.Checks;
        conclusions.SideBySide(
            "I.1",
            "the R at which end states become complex, and at which the next level begins",
            ["levels", "eqn_37", "complex", "eqn_24", "next_level"],
            Enumerable
                .Range(1, Table1.Length)
                .Select(level => ($"{level}", Row(level).Select(one => (one.Published, one.Measured))))
        );
        checks.Near(
            "Start of the next window of complex end states",
            "I, section 6",
            Printed("3844"),
            theory.ThresholdOf(5).ComplexFrom,
            new("no window", 5114)
        );
        checks.Near(
            "End of that window",
            "I, section 6",
            Printed("5114"),
            theory.ThresholdOf(6).LeastResources,
            new("no window", 3844),
            "A misprint: the measured value is the paper's own eqn 24."
        );

        Check[] Row(int level)
        {
            const string Source = "I, Table 1";
            (string complex, int foundComplex, string viable, int foundViable) = Table1[level - 1];
            (string begin, string least) = ($"Complex end states at level {level}", $"Least R for level {level + 1}");
            return
            [
                checks.Near(
                    $"{begin}, by eqn 37",
                    Source,
                    Printed(complex),
                    theory.ThresholdOf(level).ComplexFrom,
                    new("as in the graphs", foundComplex)
                ),
                checks.Near(
                    $"{begin}, in the graphs",
                    Source,
                    (foundComplex, 5),
                    OnsetOfComplexity(ends, level + 1),
                    new("none before the next level", foundViable)
                ),
                checks.Near(
                    $"{least}, by eqn 24",
                    Source,
                    Printed(viable),
                    theory.ThresholdOf(level + 1).LeastResources,
                    new("as in the graphs", foundViable)
                ),
                checks.Near(
                    $"{least}, in the graphs",
                    Source,
                    (foundViable, 5),
                    OnsetOfLevel(ends, level + 1),
                    new("as soon as it is viable", Parse(viable))
                ),
            ];
        }
    }

    private static void AddDensities(LevelTheory theory, Conclusions conclusions)
    {
        int[] community = [127, 58, 7, 7];
        LevelState[][] levels = [Varied(0, 108, 124), Varied(1, 40, 56), Varied(2, 2, 7), Varied(3, 1, 7)];
        conclusions.Charts(
            "I.1",
            "equilibrium densities and their approximation",
            "One level of {127, 58, 7, 7} is varied at a time, at R = 1,505. The "
                + "panels on the right are the paper's insets.",
            levels.SelectMany(Panels)
        );
        double spread = levels.Max(states => states[0].Density!.Value / states[^1].Density!.Value - 1);
        conclusions.Checks.Below(
            "Eqn 26 is within 3% of the exact densities",
            "I, Fig. 1",
            levels.Max(states => states.Max(Error)),
            0.03,
            new("a density that ignores the number of species", Math.Abs(spread))
        );

        LevelState[] Varied(int level, int from, int to) =>
            [
                .. Enumerable
                    .Range(from, to - from + 1)
                    .Select(count =>
                        theory.Describe([.. community[..level], count, .. community[(level + 1)..]])[level]
                    ),
            ];

        static Chart[] Panels(LevelState[] states)
        {
            string across = $"Species at level {states[0].Level}";
            Series[] densities =
            [
                Line("exact", one => one.Density!.Value),
                Line("eqn 26", one => one.FirstOrderDensity!.Value),
            ];
            return
            [
                new(across, "Density of each (thresholds)", densities),
                new(across, Scale.Zeroed("Relative error"), [Line("", Error)]),
            ];

            Series Line(string name, Func<LevelState, double> y) =>
                Series.Of(name, Mark.MarkedLine, states, state => new(state.Species, y(state)));
        }

        static double Error(LevelState state) => Math.Abs(state.FirstOrderDensity!.Value / state.Density!.Value - 1);
    }

    private static InvasionHistory Invade(LevelParameters model, LevelMethod by, int[] community, HistoryOptions how) =>
        new LevelModel(model, new() { Method = by }).Invade(community, community.Length + 1, how);

    private static Series Density(string name, InvasionHistory history, int level, double until = double.MaxValue) =>
        Series.Of(name, Mark.Line, history.Trajectory.Where(at => at.Time <= until), at =>
            new(at.Time, level < at.Levels.Count ? at.Levels[level] : at.Invader ?? double.NaN)
        );

    private static void AddInvasion(
        string number,
        LevelParameters model,
        int[] community,
        string mode,
        Conclusions conclusions
    )
    {
        InvasionHistory numeric = Invade(model, LevelMethod.Numeric, community, new() { NoLosses = true }),
            analytic = Invade(model, LevelMethod.Analytic, community, new() { NoLosses = true });
        conclusions.Charts(
            number,
            "the dynamics after a top predator arrives",
            $"{{{string.Join(", ", community)}}} at R = {Prose.Number(model.Resources)}, with nobody removed. "
                + $"The slowest mode {mode}. The dotted line is the threshold of extinction.",
            Enumerable
                .Range(0, 6)
                .Select(level => new Chart(
                    "Time (model units)",
                    "Density (thresholds)",
                    [
                        Density("integrated", numeric, level),
                        Density("approximation", analytic, level),
                        Series.Guide("", Mark.Levels, level == 0 ? [] : [1]),
                    ]
                )
                {
                    Title = level == 0 ? "The resource" : $"Level {level}",
                })
        );
    }

    private static Chart Losses(InvasionHistory history, double until) =>
        new(
            "Time (model units)",
            "Density (thresholds)",
            [
                .. Order.Distinct().Order().Select(level => Density($"level {level}", history, level, until)),
                Series.Guide("threshold", Mark.Levels, 1) with
                {
                    IsDashed = true,
                },
                Series.Guide("a loss", Mark.Uprights, history.Losses.Select(loss => loss.Time)),
            ]
        );
}
