using CsCheck;
using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.OdeSolvers;
using Sere.Assembly;
using Sere.LotkaVolterra;
using Sere.Models.Open;
using Sere.Numerics;
using Sere.Webs;

namespace Sere.Tests.Models.Open;

public class OpenModelTests
{
    /// <summary>
    /// The expected values are from 150 replicates of the independent program benchmarks/baselines/open_assembly.py.
    /// </summary>
    [Theory]
    [InlineData(1, 29.6, -0.68, -0.77, Trend.Balanced)]
    [InlineData(0.5, 52.6, -0.47, -0.58, Trend.Rising)]
    public void Richness_and_signatures_are_those_of_the_baseline(
        double vulnerability,
        double richness,
        double generality,
        double level,
        Trend trend
    )
    {
        SequenceSummary summary = new OpenModel(new() { Vulnerability = vulnerability }).Assemble(
            1,
            new() { Replicates = 60, Measures = MeasureSet.None }
        );
        Near.Equal(richness, summary.MeanFinalRichness, absolute: 2);
        Near.Equal(
            [generality, level],
            [summary.MeanOf("generality_signature")!.Value, summary.MeanOf("level_signature")!.Value],
            absolute: 0.05
        );
        Assert.Equal(trend, summary.Balance!.Trend);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(100)]
    public void Histories_are_those_of_a_far_finer_tolerance(double birth) =>
        Assert.Equal(
            History(new(null, new() { Birth = birth }, new() { Arrivals = 150, Tolerance = 1e-9 })),
            History(new(null, new() { Birth = birth }, new() { Arrivals = 150 }))
        );

    [Fact]
    public void An_interval_ends_where_small_fixed_steps_in_density_do()
    {
        AssemblySequence before = Run(new(options: new() { Arrivals = 60 }));
        SpeciesPool pool = OpenModel.PoolOf(before)!;
        OpenWeb web = new(new(), new() { Interval = 300, Tolerance = 1e-8 });
        Vector<double> start = CreateVector.Dense(pool.Count, i => before.Abundances[i] * (1 + i % 3));
        for (int i = 0; i < pool.Count; i++)
        {
            web.Add(i, pool.GrowthRates[i], -pool.Effect(i, i), start[i]);
            Enumerable.Range(0, i).ToList().ForEach(j => web.Link(j, i, -pool.Effect(j, i), pool.Effect(i, j)));
        }

        web.Run(CancellationToken.None);
        Matrix<double> effects = CreateMatrix.Dense(pool.Count, pool.Count, pool.Effect);
        Near.Equal(
            RungeKutta.FourthOrder(start, 0, 300, 6000, (_, x) =>
                x.PointwiseMultiply(CreateVector.Dense([.. pool.GrowthRates]) + effects * x)
            )[^1],
            web.Densities,
            1e-6
        );
    }

    [Fact]
    public void Inequality_9_holds_and_every_step_adds_up()
    {
        Gen<OpenModel> models = Gen.Select(
            Seeded.Uniform(0.5, 1),
            Gen.Int[1, 4],
            Seeded.Uniform(1, 10),
            Seeded.Uniform(0.1, 1),
            Seeded.Uniform(-32, -3),
            Gen.Bool,
            Gen.Enum<RateDistribution>(),
            (vulnerability, basal, attack, efficiency, power, drawn, draws) =>
                new OpenModel(
                    new() { Vulnerability = vulnerability, BasalSpecies = basal },
                    new()
                    {
                        Attack = attack,
                        SelfLimitation = 4 * attack,
                        Efficiency = efficiency,
                        Threshold = Math.Pow(10, power),
                        DrawSelfLimitation = drawn,
                        Draws = draws,
                    },
                    new() { Arrivals = 40 }
                )
        );
        Seeded.ForAll(models, 15, model =>
        {
            int richness = model.Linking.BasalSpecies;
            Assert.All(Run(model, MeasureSet.Standard).Steps.Where(step => step.Richness > 0), step =>
            {
                Assert.InRange(
                    2 * step.Measures["total_weighted_generality"]!.Value / step.Richness!.Value,
                    0,
                    step.Measures["spectral_radius"]!.Value * (1 + 1e-9)
                );
                Assert.Equal(richness += 1 - step.Lost.Count, step.Richness);
                string kind = Assert.Single(model.RemarksOn(step.Verdict));
                Assert.Equal(step.Lost.Count == 0, kind == "stable_invasion");
                Assert.True(kind != "failed" || step.Lost.Contains(step.Arrival));
            });
        });
    }

    [Theory]
    [InlineData(RateDistribution.HalfNormal)]
    [InlineData(RateDistribution.Uniform)]
    public void Rates_have_the_mean_asked_for(RateDistribution draws)
    {
        RandomStream random = new(1, StreamPurpose.Replicate);
        OpenModel model = new(parameters: new() { Draws = draws });
        Sampling.AssertMean(3, [.. Enumerable.Range(0, 20_000).Select(_ => model.DrawRate(random, 3))]);
    }

    [Fact]
    public void The_ends_of_Table_2_give_finite_values()
    {
        AssemblySequence sequence = Run(
            new(parameters: new() { Birth = 1e10, Threshold = 1e-32 }, options: new() { Arrivals = 120 })
        );
        Assert.Equal(Ending.Limit, sequence.Ending);
        Assert.All(sequence.Abundances, density => Assert.InRange(density, 1e-32, 1e10));
        Assert.InRange(sequence.Measures["generality_signature"]!.Value, -1, 0);
    }

    [Fact]
    public void A_stiff_web_is_not_left_with_the_explicit_method()
    {
        OpenModel model = new(
            new() { Vulnerability = 0.5 },
            new()
            {
                Birth = 1e10,
                Threshold = 1e-32,
                Attack = 10,
                SelfLimitation = 40,
                Efficiency = 1,
                Death = 0,
            },
            new() { MaxIntegrationSteps = 20_000 }
        );
        Assert.Equal(Ending.Limit, Run(model).Ending);
    }

    [Fact]
    public void Relaxed_assembly_stops_at_its_richness_with_few_losses()
    {
        AssemblySequence sequence = Run(
            new(parameters: new() { SelfLimitation = 100 }, options: new() { StopAtRichness = 46 })
        );
        Assert.Equal(46, sequence.Final.Richness);
        Assert.InRange(sequence.Steps.Sum(step => step.Lost.Count(name => name != step.Arrival)), 0, 15);
    }

    [Fact]
    public void The_linking_rule_gives_its_shares_of_links()
    {
        IReadOnlyList<Link> links = new OpenModel(new() { Vulnerability = 0.6, BasalSpecies = 2 })
            .LinkedWeb(200, seed: 1)
            .Links;
        Sampling.AssertShare(0.3, links.Count, 200 * 199 / 2 - 1);
        Sampling.AssertShare(
            0.4,
            links.Count(link => link.Consumer < link.Resource),
            links.Count(link => link.Resource >= 2)
        );
        Assert.DoesNotContain(links, link => link.Consumer < 2);
    }

    [Theory]
    [InlineData(7)]
    [InlineData(20.1)]
    [InlineData(90)]
    public void The_search_finds_a_richness_on_either_side_of_its_start(double target) =>
        Near.Equal(
            target,
            10 * Math.Sqrt(SelfLimitationSearch.Find(target, 4, at => 10 * Math.Sqrt(at)).SelfLimitation),
            absolute: 0.25
        );

    [Fact]
    public void A_richness_out_of_reach_is_refused_with_the_range_found() =>
        Assert.Contains(
            "20 to 320 species",
            Assert.Throws<InputException>(() => SelfLimitationSearch.Find(500, 4, at => 10 * Math.Sqrt(at))).Message
        );

    private static AssemblySequence Run(OpenModel model, MeasureSet measures = MeasureSet.None)
    {
        List<AssemblySequence> sequences = [];
        model.Assemble(1, new() { Measures = measures }, sequences.Add);
        return sequences[0];
    }

    private static int?[] History(OpenModel model) => [.. Run(model).Steps.Select(step => step.Richness)];
}
