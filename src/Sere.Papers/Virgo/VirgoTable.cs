using MathNet.Numerics.Statistics;
using Sere.Numerics;
using Sere.Webs;
using static Sere.Papers.Checklist;

namespace Sere.Papers;

/// <summary>Table 2: the measures of random and of assembled communities, and the test of their difference.</summary>
internal static class VirgoTable
{
    public const double ProductivityDeviation = 0.36;
    private const double NotSignificant = double.NaN;
    private const string Source = "Table 2";

    // This leaves 100 of the fewest permanent communities that the paper gives for a pool.
    private const int TriedOneIn = 40;

    // The paper gives no spread. Each standard deviation is that between pools, from a pilot (see
    // docs/reproductions.md).
    private static readonly Row[] Rows =
    [
        new("Species at level 2", AtLevel("species_by_level", 2, 0), ("2.00", .45), ("2.36", .74), .001),
        new("Species at level 3", AtLevel("species_by_level", 3, 0), ("3.52", .28), ("3.39", .46), .01),
        new("Species at level 4", AtLevel("species_by_level", 4, 0), ("1.47", .36), ("1.25", .51), .01),
        new("Log body mass", Of("mean_log10_mass"), ("1.73", .10), ("1.67", .12), .001),
        new("Log body mass at level 2", AtLevel("mean_log10_mass_by_level", 2), ("1.06", .063), ("1.01", .061), .001),
        new("Log body mass at level 3", AtLevel("mean_log10_mass_by_level", 3), ("2.05", .073), ("2.01", .079), .01),
        new("Log body mass at level 4", AtLevel("mean_log10_mass_by_level", 4), ("3.04", .104), ("3.02", .105), .01),
        new("Total biomass", Of("total_biomass"), ("6.38", .59), ("5.72", .86), .001),
        new("Biomass at level 1", AtLevel("biomass_by_level", 1), ("4.37", .70), ("3.76", .92), .001),
        new("Biomass at level 2", AtLevel("biomass_by_level", 2), ("1.02", .16), ("1.10", .21), .01),
        new("Biomass at level 3", AtLevel("biomass_by_level", 3), ("0.94", .07), ("0.80", .18), .001),
        new("Biomass at level 4", AtLevel("biomass_by_level", 4), ("0.035", .012), ("0.054", .022), .001),
        new("Net primary productivity", Of("npp"), ("2.18", .11), ("2.19", ProductivityDeviation), NotSignificant),
        new("Productivity per biomass", Of("npp_per_biomass"), ("0.35", .019), ("0.39", .039), .001),
        new("Flow into level 3", AtLevel("assimilated_flow_by_level", 3, 0), ("0.019", .0014), ("0.018", .004), .001),
        new(
            "Flow into level 4",
            AtLevel("assimilated_flow_by_level", 4, 0),
            ("0.00048", .00011),
            ("0.00030", .00024),
            .001
        ),
        new("Prey per consumer", Of("prey_per_consumer"), ("1.23", .07), ("1.35", .11), .001),
        new("Connectance", Of("pair_connectance"), ("0.309", .018), ("0.337", .029), .001),
        new("Interaction strength", Of("interaction_strength"), ("0.180", .012), ("0.191", .015), .001),
        new("Equilibria in subsets", Of("boundary_equilibria"), ("39.6", 5.1), ("42.7", 12), .001),
        new("Development capacity", Of("virgo_capacity"), ("6.22", .25), ("6.29", 1.0), .01),
        new("Ascendency", Of("virgo_ascendency"), ("1.29", .08), ("1.37", .21), NotSignificant),
        new("Invasion resistance", Of("invasion_resistance"), ("0.850", .027), ("0.899", .021), .001),
        new("Log return time", Of("log10_return_time"), ("3.75", .16), ("3.72", .23), NotSignificant),
        new("Distance from diagonal dominance", Of("dominance_distance"), ("0.349", .014), ("0.358", .042), .001),
        new("Number of loops", Of("loops"), ("6.93", 4.7), ("16.4", 9.0), .001),
        new("Largest loop weight", Of("max_loop_weight"), ("0.037", .011), ("0.070", .024), .001),
    ];

    /// <param name="samples">The eight pools, whose means are set beside the paper's.</param>
    /// <param name="paired">The many pools in which the sign of each difference is tested.</param>
    /// <param name="conclusions">Takes the results.</param>
    public static void Add(VirgoSample[] samples, IEnumerable<VirgoSample> paired, Conclusions conclusions)
    {
        int[][][] permanent = [.. samples.Select(sample => sample.Permanent(oneIn: 1))];
        Measurements[][][] measured =
        [
            [.. samples.Zip(permanent, (sample, all) => sample.MeasureRandom(all))],
            [.. samples.Select(sample => sample.MeasureAssembled())],
        ];
        (double Random, double Assembled)[][] pairs = [.. paired.Select(PairsOf)];
        Result[] results = [.. Rows.Select((row, i) => new Result(row, measured, [.. pairs.Select(pool => pool[i])]))];
        string[] headings = ["published_random", "random", "published_assembled", "assembled", "published_p_below"];
        conclusions.Table(
            "2",
            "random and assembled communities of eight species, with P from the Scheirer–Ray–Hare test, "
                + $"and their paired difference in {pairs.Length} pools",
            ["measure", .. headings, "p_method", "p_pool", "p_interaction", "paired_difference", "margin"],
            results.Select(one => (one.Row.Name, one.Cells()))
        );
        conclusions.Table(
            "2.pools",
            "the means of each pool",
            ["measure", .. Numbered("random"), .. Numbered("assembled")],
            results.Select(one =>
                (one.Row.Name, one.Values.SelectMany(method => method.Select(pool => pool.Mean())).ToArray())
            )
        );

        Checklist checks = conclusions.Checks;
        foreach (Result result in results)
        {
            result.AddChecks(checks);
        }

        Measurements[] all = [.. measured.SelectMany(method => method.SelectMany(pool => pool))];
        double weakest = results.Select(one => one.Test.Columns.PValue).Where(double.IsFinite).Max();
        double[] counts = [.. permanent.Select(communities => (double)communities.Length)];
        checks.Below(
            "The pool matters to every measure, at P < 0.001",
            "Results",
            weakest,
            0.001,
            new("one measure that is alike in all pools", 0.5)
        );
        checks.Count(
            "Locally unstable communities, of 1,600",
            "Results",
            0,
            all.Count(one => one["leading_eigenvalue"] >= 0),
            "A permanent community can oscillate about an unstable equilibrium, so a sample may hold one."
        );
        checks.Near(
            "Communities with an omnivore, of 1,600",
            "Results",
            Printed("3", Math.Sqrt(2 * 3)),
            all.Count(one => one["omnivore_share"] > 0),
            new("no omnivory", 0),
            "The tolerance treats communities as independent, but those of one pool share their species."
        );
        checks.Near(
            "Permanent communities of eight species in the median pool",
            "Methods",
            (6000, 2000),
            counts.Median(),
            new("twice as many", 12_000),
            "The paper estimates this from the tries needed to find one, in which sparse pools weigh most. "
                + "Sere counts them.",
            $"The pools have from {Prose.Number(counts.Min())} to {Prose.Number(counts.Max())}."
        );

        IEnumerable<string> Numbered(string method) => samples.Select((_, i) => $"{method}_{i + 1}");
    }

    /// <summary>One pool's means, for each row.</summary>
    private static (double Random, double Assembled)[] PairsOf(VirgoSample sample)
    {
        int[][] permanent = sample.Permanent(TriedOneIn);
        Measurements[] random = permanent is [] ? [] : sample.MeasureRandom(permanent);
        Measurements[] assembled = sample.MeasureAssembled();
        return [.. Rows.Select(row => (row.Values(random).Mean(), row.Values(assembled).Mean()))];
    }

    private static Func<Measurements, double?> Of(string measure) => taken => taken[measure];

    private static Func<Measurements, double?> AtLevel(string measure, int level, double? ifAbsent = null) =>
        taken => taken.ByLevel[measure]?.ElementAtOrDefault(level - 1) ?? ifAbsent;

    private sealed record Row(
        string Name,
        Func<Measurements, double?> Value,
        (string Printed, double Deviation) Random,
        (string Printed, double Deviation) Assembled,
        double PBelow
    )
    {
        public double[] Values(Measurements[] communities) => [.. communities.Select(Value).OfType<double>()];
    }

    private sealed class Result(Row row, Measurements[][][] measured, (double Random, double Assembled)[] pairs)
    {
        public Row Row => row;

        /// <summary>By method, pool and community.</summary>
        public double[][][] Values { get; } = [.. measured.Select(method => method.Select(row.Values).ToArray())];

        public ScheirerRayHare Test => field ??= ScheirerRayHare.Of(Values);

        public double[] Cells()
        {
            var difference = Estimate.Of(pairs.Select(pool => pool.Assembled - pool.Random));
            double[] means = [Parse(row.Random.Printed), Mean(0), Parse(row.Assembled.Printed), Mean(1)];
            double[] tests = [row.PBelow, Test.Rows.PValue, Test.Columns.PValue, Test.Interaction.PValue];
            return [.. means, .. tests, difference.Mean, difference.Margin];
        }

        /// <summary>Each mean, with the other as its rival, and whether assembly moves it as the paper found.</summary>
        public void AddChecks(Checklist checks)
        {
            (double random, double assembled) = (Parse(row.Random.Printed), Parse(row.Assembled.Printed));
            checks.Near($"{row.Name}, random", Source, Within(row.Random), Mean(0), new("assembled", assembled));
            checks.Near($"{row.Name}, assembled", Source, Within(row.Assembled), Mean(1), new("random", random));
            if (row.PBelow > 0)
            {
                bool rises = assembled > random;
                (double Greater, double Lesser)[] claimed =
                [
                    .. pairs.Select(pool => rises ? (pool.Assembled, pool.Random) : pool),
                ];
                checks.Paired(
                    $"{row.Name} is {(rises ? "higher" : "lower")} after assembly",
                    Source,
                    claimed,
                    $"It goes the paper's way in {claimed.Count(pool => pool.Greater > pool.Lesser)} of "
                        + $"{pairs.Length} pools. The paper has eight, and its test takes communities as its replicates."
                );
            }
        }

        private static (double, double) Within((string Printed, double Deviation) published) =>
            Printed(published.Printed, Estimate.ErrorOf(published.Deviation, Virgo.Pools, Virgo.Pools));

        private double Mean(int method) => Estimate.Of(Values[method].Select(pool => pool.Mean())).Mean;
    }
}
