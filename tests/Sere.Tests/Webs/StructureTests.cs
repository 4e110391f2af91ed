using CsCheck;
using MathNet.Numerics.LinearAlgebra;
using Sere.Webs;

namespace Sere.Tests.Webs;

public class StructureTests
{
    [Theory]
    [InlineData("a>b a>c b>c c>d", SelfLinks.Ignore, new[] { 1, 2, 2.5, 3.5 })]
    [InlineData("a>a a>b", SelfLinks.Ignore, new[] { 1.0, 2 })]
    [InlineData("a>a a>b", SelfLinks.Count, new[] { 1.0, 2 })]
    [InlineData("a>b b>b", SelfLinks.Ignore, new[] { 1.0, 2 })]
    [InlineData("a>b b>b", SelfLinks.Count, new[] { 1.0, 3 })]
    [InlineData("a>b a>c b>c c>b", SelfLinks.Ignore, new[] { 1.0, 3, 3 })]
    public void Prey_averaged_levels(string web, SelfLinks selfLinks, double[] expected) =>
        Near.Equal(
            expected,
            TestWebs.Of(web).Measure(MeasureSet.Standard, selfLinks).BySpecies["prey_averaged_level"].Defined()
        );

    [Fact]
    public void A_small_web_has_the_values_worked_out_on_paper()
    {
        Measurements measures = TestWebs.Of("a>b a>c b>c c>d d>d e").Measure();
        Dictionary<string, double> expected = new()
        {
            ["richness"] = 5,
            ["links"] = 5,
            ["self_links"] = 1,
            ["link_density"] = 1,
            ["links_per_species"] = 2,
            ["connectance"] = 0.2,
            ["pair_connectance"] = 0.4,
            ["basal_share"] = 0.4,
            ["top_share"] = 0.4,
            ["isolated"] = 1,
            ["prey_per_consumer"] = 4.0 / 3,
            ["consumers_per_prey"] = 4.0 / 3,
            ["generality_sd"] = Math.Sqrt(14) / 4,
            ["components"] = 2,
            ["loops"] = 2,
            ["feeding_loops"] = 0,
            ["looped_share"] = 0,
            ["max_shortest_level"] = 3,
            ["max_longest_level"] = 4,
            ["chains"] = 2,
            ["mean_chain_length"] = 2.5,
            ["mean_path_length"] = 1.8,
            ["omnivory_degree"] = 1.0 / 3,
            ["omnivore_share"] = 0.2,
            ["mean_prey_level_sd"] = 0.5 / 3,

            // Removing c takes d; then a, first by name, takes b. The least linked are e, d and then a.
            ["robustness_most_connected"] = 0.4,
            ["robustness_least_connected"] = 0.6,
        };
        Assert.All(expected, pair => Near.Equal(pair.Value, measures[pair.Key]!.Value));
    }

    [Fact]
    public void Random_removal_from_a_chain_has_its_exact_mean() =>
        // Only if the top goes first is a second removal needed: (1 + 1/4) / 4, with a standard error of 0.011.
        Assert.Equal(0.3125, TestWebs.Of("a>b b>c c>d").Measure()["robustness_random"]!.Value, 0.044);

    [Fact]
    public void Without_a_basal_species_levels_are_undefined_but_the_rest_is_not()
    {
        Measurements measures = TestWebs.Of("a>b b>a").Measure();
        Assert.Equal(
            [null, null, 0.5, 1],
            [
                measures["max_shortest_level"],
                measures["mean_prey_averaged_level"],
                measures["connectance"],
                measures["feeding_loops"],
            ]
        );
        Assert.Contains(measures.Problems.Select(problem => problem.Note()), warning =>
            warning.Contains("feeds a and b") && warning.Contains("max_shortest_level")
        );
        Assert.Contains("wrong way round", Assert.Single(WebChecks.Warnings(TestWebs.Of("a>b b>a"))));
    }

    [Fact]
    public void Separate_parts_and_unfed_species_are_reported()
    {
        FoodWeb web = TestWebs.Of("a>b c>d d>c e");
        Assert.Equal([1, 2, null, null, 1], web.Measure().BySpecies["prey_averaged_level"]);
        Assert.Contains(web.Measure().Problems, problem => problem.Reason.Contains("c and d"));
        Assert.Collection(
            WebChecks.Warnings(web),
            warning => Assert.EndsWith(": e.", warning),
            warning => Assert.Contains("2 separate parts", warning)
        );
    }

    [Fact]
    public void An_omnivore_may_have_a_whole_level()
    {
        Measurements measures = TestWebs.Of("a>b b>c a>d c>d").Measure();
        Assert.Equal([3, 1], [measures.BySpecies["prey_averaged_level"]![3], measures.BySpecies["prey_level_sd"]![3]]);
        Assert.Equal([0.25, 0], [measures["omnivore_share"], measures["fractional_omnivore_share"]]);
    }

    [Theory]
    [InlineData(40)]
    [InlineData(1100)]
    public void Chains_are_counted_without_listing_them(int count)
    {
        // Each species between the first and the last is on a chain or not.
        Measurements measures = TestWebs.Of(count, (resource, consumer) => resource < consumer).Measure();
        Assert.Equal(count < 1000 ? Math.Pow(2, count - 2) : null, measures["chains"]);
        Near.Equal(
            [(count - 2) * Math.Log10(2), count / 2.0, count],
            [
                measures["log10_chains"]!.Value,
                measures["mean_chain_length"]!.Value,
                measures["max_longest_level"]!.Value,
            ]
        );
    }

    [Fact]
    public void Loops_in_a_dense_web_reach_a_stated_limit()
    {
        Measurements measures = TestWebs.Of(30, (_, consumer) => consumer > 0).Measure();
        Assert.Equal([null, null, null], [measures["loops"], measures["feeding_loops"], measures["chains"]]);
        Near.Equal(30, measures["max_prey_averaged_level"]!.Value);
        Assert.Contains(measures.Warnings, warning =>
            warning.Contains("too many loops") && warning.Contains("30 million")
        );
    }

    [Fact]
    public void Chains_and_loops_agree_with_listing_them() => Seeded.ForAll(TestWebs.Small, 300, web =>
        {
            Measurements measures = web.Measure();
            Assert.Equal(Cycles(species => web.Prey[species], 2), measures["feeding_loops"]);
            Assert.Equal(Cycles(species => web.Partners[species], 3), measures["loops"]);

            int[][] paths =
            [
                .. web.Each.Where(web.IsBasal).SelectMany(basal => Paths([basal], species => web.Consumers[species])),
            ];
            int[][] chains = [.. paths.Where(path => path.Length > 1 && !web.Consumers[path[^1]].Except(path).Any())];
            if (paths.DistinctBy(path => path[^1]).Count() == web.Count && chains.Length > 0)
            {
                double[][] lengths =
                [
                    .. web.Each.Select(species =>
                        paths.Where(path => path[^1] == species).Select(path => (double)path.Length).ToArray()
                    ),
                ];
                Near.Equal(
                    [chains.Length, chains.Average(chain => chain.Length - 1)],
                    [measures["chains"]!.Value, measures["mean_chain_length"]!.Value]
                );
                Near.Equal(lengths.Select(Enumerable.Min), measures.BySpecies["shortest_level"].Defined());
                Near.Equal(lengths.Select(Enumerable.Max), measures.BySpecies["longest_level"].Defined());
                Near.Equal(lengths.Select(Enumerable.Average), measures.BySpecies["chain_averaged_level"].Defined());
                Near.Equal(
                    lengths.Select(MathNet.Numerics.Statistics.Statistics.PopulationStandardDeviation),
                    measures.BySpecies["path_length_sd"].Defined(),
                    absolute: 1e-12
                );
            }
            else
            {
                Assert.Null(measures["mean_chain_length"]);
            }

            double Cycles(Func<int, IEnumerable<int>> next, int shortest) =>
                web
                    .Each.SelectMany(start => Paths([start], next))
                    .Count(path =>
                        path.Length >= shortest && path[0] == path.Min() && next(path[^1]).Contains(path[0])
                    );

            static IEnumerable<int[]> Paths(int[] path, Func<int, IEnumerable<int>> next) =>
                next(path[^1]).Except(path).SelectMany(species => Paths([.. path, species], next)).Prepend(path);
        });

    [Theory]
    [InlineData(7)]
    [InlineData(400)]
    public void Levels_in_a_large_loop_agree_with_a_dense_solve(int reach)
    {
        // One species alone eats the basal one, so the levels are high and iteration has a hard time.
        const int Count = 450;
        FoodWeb web = TestWebs.Of(Count, (resource, consumer) =>
            resource == 0
                ? consumer == 1
                : consumer > 0 && Math.Abs(resource - consumer) <= reach && (resource + 2 * consumer) % 5 != 0
        );
        Matrix<double> system =
            CreateMatrix.DenseIdentity<double>(Count)
            - CreateMatrix.Dense(Count, Count, (i, j) => web.Prey[i].Contains(j) ? 1.0 / web.Prey[i].Count : 0);
        Near.Equal(
            system.Solve(CreateVector.Dense(Count, 1.0)),
            web.Measure(MeasureSet.Standard).BySpecies["prey_averaged_level"].Defined(),
            1e-8
        );
    }

    [Fact]
    public void No_measure_depends_on_the_order_of_a_file() =>
        Seeded.ForAll(
            TestWebs.Small.SelectMany(web => Gen.Shuffle(web.Each.ToArray()), (web, order) => (web, order)),
            60,
            pair =>
            {
                (FoodWeb web, int[] order) = pair;
                FoodWeb shuffled = new(
                    order.Select(species => web.Species[species]),
                    web.Links.Reverse()
                        .Select(link => new Link(
                            Array.IndexOf(order, link.Resource),
                            Array.IndexOf(order, link.Consumer)
                        ))
                );
                Near.Equal(
                    web.Measure().Values.Select(value => value.Value ?? -1),
                    shuffled.Measure().Values.Select(value => value.Value ?? -1),
                    absolute: 1e-12
                );
            }
        );

    [Theory]
    [InlineData("snail>Detritus snail>green_algae fish>snail", true)]
    [InlineData("Detritus>snail green_algae>snail snail>fish", false)]
    [InlineData("leaves>detritus-feeders leaves>plant-bug", false)]
    public void Producers_that_eat_suggest_the_wrong_direction(string web, bool warns) =>
        Assert.Equal(warns, WebChecks.Warnings(TestWebs.Of(web)).Any(warning => warning.Contains("`consumers`")));
}
