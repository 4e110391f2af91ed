using CsCheck;
using MathNet.Numerics.LinearAlgebra;
using Sere.LotkaVolterra;
using Sere.Models.Levels;
using Sere.Webs;

namespace Sere.Tests.Models.Levels;

public class LevelTheoryTests
{
    private static readonly LevelParameters Figure4 = new() { Resources = 1505 };

    [Fact]
    public void Thresholds_are_those_of_Table_1()
    {
        LevelTheory theory = new();
        Near.Equal(
            [35.80, 131.88, 457.53, 1613.72, 5563.91],
            Enumerable.Range(2, 5).Select(levels => theory.ThresholdOf(levels).LeastResources),
            absolute: 0.006
        );
        Near.Equal(
            [25.80, 75.88, 323.93, 973.56, 3843.81],
            Enumerable.Range(1, 5).Select(levels => theory.ThresholdOf(levels).ComplexFrom),
            absolute: 0.006
        );
    }

    [Fact]
    public void The_largest_occupancies_put_every_level_at_the_threshold() =>
        Seeded.ForAll(
            Gen.Select(Seeded.Uniform(100, 9000), Seeded.Uniform(0, 0.9), Seeded.Uniform(0.5, 3)),
            30,
            drawn =>
            {
                LevelParameters p = new()
                {
                    Resources = drawn.Item1,
                    Competition = drawn.Item2,
                    Threshold = drawn.Item3,
                };
                double[] s = [.. new LevelTheory(p).LargestOccupancies, 0];
                double[] totals =
                [
                    p.Resources - p.Loss * s[0] * p.Threshold,
                    .. s.Select(count => count * p.Threshold),
                ];
                Assert.All(Enumerable.Range(1, s.Length - 1), level =>
                    Near.Equal(
                        p.Gain * totals[level - 1],
                        p.Mortality
                            + (1 + p.Competition * (s[level - 1] - 1)) * p.Threshold
                            + p.Loss * totals[level + 1]
                    )
                );
            }
        );

    [Fact]
    public void Errors_of_the_approximate_densities_fall_with_their_order()
    {
        (double first, double limit) = Errors(10);
        (double finerFirst, double finerLimit) = Errors(100);
        Assert.InRange(first / finerFirst, 80, 120);
        Assert.InRange(limit / finerLimit, 8, 12);

        static (double, double) Errors(int scale)
        {
            LevelParameters p = new() { Resources = 1000 * scale };
            int[] species = [40 * scale, 20 * scale, 10 * scale];
            LevelState top = new LevelTheory(p).Describe(species)[2];
            Near.Equal(new PlainLevels(p).Equilibrium(species)[3], top.Density);
            return (
                Math.Abs(top.FirstOrderDensity!.Value / top.Density!.Value - 1),
                Math.Abs(top.LimitingDensity!.Value / top.Density.Value - 1)
            );
        }
    }

    [Theory]
    [InlineData(LevelMethod.Numeric)]
    [InlineData(LevelMethod.Analytic)]
    public void The_invasion_of_Figure_4_loses_levels_4_4_2_and_5(LevelMethod method) =>
        Assert.Equal(
            [4, 4, 2, 5],
            new LevelModel(Figure4, new() { Method = method })
                .Invade([110, 51, 6, 5], 5)
                .Losses.Select(loss => loss.Level)
        );

    [Fact]
    public void An_invader_starts_to_grow_as_the_criterion_says_and_ends_at_equilibrium()
    {
        LevelModel model = new(Figure4);
        IReadOnlyList<LevelDensities> start = model
            .Invade(
                [110, 51, 6, 5],
                5,
                new()
                {
                    Time = 1e-6,
                    Points = 2,
                    NoLosses = true,
                }
            )
            .Trajectory;
        Near.Equal(
            new LevelTheory(Figure4).Describe([110, 51, 6, 5])[4].InvaderGrowth,
            (start[^1].Invader!.Value - 1) / 1e-6,
            1e-4
        );
        LevelDensities end = model.Invade([110, 51, 6, 5], 5, new() { Time = 100, NoLosses = true }).Trajectory[^1];
        Near.Equal(new PlainLevels(Figure4).Equilibrium([110, 51, 6, 5, 1]), [.. end.Levels, end.Invader!.Value], 1e-6);
    }

    [Fact]
    public void The_matched_approximation_follows_the_top_predator()
    {
        HistoryOptions options = new() { Time = 10, NoLosses = true };
        Near.Equal(Invader(LevelMethod.Numeric), Invader(LevelMethod.Analytic), 0.15);

        double[] Invader(LevelMethod method) =>
            [
                .. new LevelModel(Figure4, new() { Method = method })
                    .Invade([110, 51, 6, 5], 5, options)
                    .Trajectory.Select(point => point.Invader!.Value),
            ];
    }

    [Fact]
    public void A_complete_web_has_the_equilibrium_and_return_time_of_its_levels()
    {
        LevelParameters p = new() { Resources = 50 };
        LevelWeb web = new(LevelWeb.Complete([4, 2]), [p]);
        double[] byLevel = new PlainLevels(p).Equilibrium([4, 2]);
        Near.Equal(web.Levels.Select(level => byLevel[level]), web.Equilibrium!);
        SpeciesPool pool = web.ToPool();
        double leading = CreateMatrix
            .Dense(7, 7, (i, j) => web.Equilibrium![i] * pool.Effect(i, j))
            .Evd()
            .EigenValues.Max(value => value.Real);
        IReadOnlyDictionary<string, double?> means = new LevelModel(p).Graph().EndStates[0].Means();
        Near.Equal(-1 / leading, means["return_time"]);
        Near.Equal(web.Equilibrium!.Skip(1).Sum(), means["total_population"]);
    }

    [Fact]
    public void In_any_level_web_the_equilibrium_is_at_rest_and_the_Lyapunov_function_falls()
    {
        // Two basal species, two herbivores with overlapping diets, and a predator on one.
        FoodWeb links = new(["a", "b", "c", "d", "e"], [new(0, 2), new(1, 2), new(1, 3), new(2, 4)]);
        LevelWeb web = new(
            links,
            [
                new() { Resources = 80, Loss = 1 },
                new()
                {
                    Gain = 0.3,
                    Loss = 0.4,
                    Competition = 0.6,
                },
            ]
        );
        SpeciesPool pool = web.ToPool();
        Near.Equal(-0.6 / Math.Sqrt(2), pool.Effect(3, 4));
        Assert.All(web.Equilibrium!, density => Assert.True(density > 0));
        Near.Equal(new double[6], Growth([.. web.Equilibrium!]), absolute: 1e-10);
        Seeded.ForAll(Seeded.Uniform(0.5, 40).Array[6], 200, x =>
            Assert.True(
                web.Lyapunov([.. x.Zip(Growth(x), (density, rate) => density * (1 + 1e-7 * rate))]) < web.Lyapunov(x)
            )
        );

        double[] Growth(double[] x) =>
            [
                .. pool.GrowthRates.Select(
                    (rate, i) => rate + x.Select((density, j) => pool.Effect(i, j) * density).Sum()
                ),
            ];
    }

    [Fact]
    public void An_omnivore_is_named() =>
        Assert.Contains(
            "pike",
            Assert
                .Throws<InputException>(() =>
                    new LevelWeb(new FoodWeb(["alga", "flea", "pike"], [new(0, 1), new(1, 2), new(0, 2)]), [new()])
                )
                .Message
        );
}
