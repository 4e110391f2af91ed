using Sere.LotkaVolterra;
using Sere.Models.Pools;
using Sere.Numerics;
using Sere.Papers;

namespace Sere.Tests.Papers;

public class CheckTests
{
    private readonly Checklist _checks = new("");

    private Check Last => _checks.All[^1];

    [Theory]
    [InlineData("0.180", 0, 0.181, true)]
    [InlineData("0.180", 0, 0.1811, false)]
    [InlineData("-0.78", 0.01, -0.73, true)]
    [InlineData("-0.78", 0.01, -0.729, false)]
    [InlineData("103", 0, 104, true)]
    [InlineData("103", 100, double.NaN, false)]
    public void A_printed_value_may_be_off_by_its_last_digit_and_four_standard_errors(
        string printed,
        double error,
        double measured,
        bool agrees
    ) => Assert.Equal(agrees, _checks.Near("", "", Checklist.Printed(printed, error), measured, new("", 0)).Agrees());

    [Theory]
    [InlineData(10.5, 11.1, Check.Confirmed)]
    [InlineData(10.5, 11, Check.Inconclusive)]
    [InlineData(10.5, double.NaN, Check.Inconclusive)]
    [InlineData(12, 11.1, Check.Different)]
    [InlineData(12, 11, Check.Different)]
    public void A_value_is_confirmed_only_if_its_tolerance_shuts_out_the_rival(
        double measured,
        double rival,
        string verdict
    ) => Assert.Equal(verdict, _checks.Near("", "", (10, 1), measured, new("", rival)).Verdict());

    /// <summary>From R: t.test(c(1, 2, 3, 2, 2), conf.level = 0.999) reaches 2.7228 each side of the mean.</summary>
    [Theory]
    [InlineData(2.73, "agrees", Check.Confirmed)]
    [InlineData(2.72, "agrees", Check.Inconclusive)]
    [InlineData(-2.72, "differs", Check.Inconclusive)]
    [InlineData(-2.73, "differs", Check.Different)]
    public void A_paired_difference_counts_only_once_its_sign_is_settled(double mean, string status, string verdict)
    {
        double[] scatter = [-1, 0, 1, 0, 0, double.NaN];

        _checks.Paired("", "", scatter.Select((off, pool) => (100 * pool + mean + off, 100.0 * pool)));

        Assert.Equal((status, verdict, "no difference"), (Last.Status, Last.Verdict(), Last.Alternative));
    }

    [Fact]
    public void A_single_value_settles_no_sign()
    {
        _checks.Above("", "", Estimate.Of([100]), Estimate.Of([1, 1.1, 0.9]));

        Assert.Equal(Check.Inconclusive, Last.Verdict());
    }

    [Theory]
    [InlineData(0, Check.Inconclusive)]
    [InlineData(-5, Check.Confirmed)]
    public void A_line_is_confirmed_only_over_a_range_in_which_a_curve_would_fail(int from, string verdict)
    {
        _checks.Linear("", "", Enumerable.Range(from, 11).Select(x => ((double)x, 3.0 * x)), Checklist.Square);

        Assert.Equal(verdict, Last.Verdict());
    }

    [Fact]
    public void A_trend_that_fails_gives_its_numbers_and_what_is_known_of_the_cause()
    {
        _checks.Exceeds("", "", 1, 2, "a tie");
        _checks.Below("", "", 1, 2, new("a near miss", 1.5), "Unused.");
        _checks.Linear("", "", [(0, 0), (1, 1), (2, 0.5)], Checklist.Square, "It bends.");

        Assert.Equal(
            [
                (Check.Different, "1 against 2. No cause is known."),
                (Check.Inconclusive, "1 against 2."),
                (Check.Different, "Pearson's r is 0.5, and 0.95 is needed. It bends."),
            ],
            _checks.All.Select(check => (check.Verdict(), check.Note))
        );
    }

    /// <summary>
    /// From R: r &lt;- rank(y); H &lt;- anova(lm(r ~ a * b))[1:3, 2] / var(r); pchisq(H, c(1, 2, 2), lower.tail =
    /// FALSE). The 99 is cut, to make the replication equal.
    /// </summary>
    [Fact]
    public void The_Scheirer_Ray_Hare_test_matches_an_example_with_ties_worked_in_R()
    {
        var test = ScheirerRayHare.Of([
            [
                [3, 7, 7, 1],
                [12, 9, 4, 4, 99],
                [15, 8, 2, 11],
            ],
            [
                [14, 6, 20, 9],
                [9, 17, 5, 13],
                [18, 21, 16, 9],
            ],
        ]);

        RankEffect[] effects = [test.Rows, test.Columns, test.Interaction];
        Assert.Equal(
            [6.937026515152, 2.459079982517, 0.545764131702],
            effects.Select(effect => Math.Round(effect.H, 12))
        );
        Assert.Equal(
            [0.00844293505, 0.29242706575, 0.76118255175],
            effects.Select(effect => Math.Round(effect.PValue, 11))
        );
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(4)]
    public void The_permanent_communities_of_a_richness_are_those_found_by_trying_every_set(int richness)
    {
        SpeciesPool[] pools =
        [
            BodySizePool.Generate(
                2,
                new()
                {
                    Consumers = 11,
                    MassDecades = 2.5,
                    DietBreadth = 0.4,
                }
            ),
            Sere.Formats.PoolReader.Read(Paths.Pond).Pool,
        ];
        foreach (PoolModel model in pools.Select(pool => new PoolModel(pool)))
        {
            string[] expected =
            [
                .. Enumerable
                    .Range(0, 1 << model.Pool.Count)
                    .Where(set => int.PopCount(set) == richness)
                    .Select(set => model.Pool.Names.Where((_, i) => (set >> i & 1) == 1).ToArray())
                    .Where(species => model.Analyze(species).IsPermanent == true)
                    .Select(species => string.Join(' ', species)),
            ];

            Assert.NotEmpty(expected);
            Assert.Equal(
                expected.Order(),
                model.FindPermanentCommunities(richness).Select(one => string.Join(' ', one.Species)).Order()
            );
        }
    }

    [Fact]
    public void Trying_one_set_in_ten_finds_a_tenth_of_the_permanent_communities_on_any_number_of_threads()
    {
        PoolModel model = new(BodySizePool.Generate(2, new() { Consumers = 60, MassDecades = 3.5 }));
        string[] all = Find(1, 2),
            sample = Find(10, 2);

        Assert.InRange(all.Length, 400, int.MaxValue);
        Assert.Equal(all.Length / 10.0, sample.Length, tolerance: 4 * Math.Sqrt(0.09 * all.Length));
        Assert.Empty(sample.Except(all));
        Assert.Equal(sample, Find(10, 1));

        string[] Find(int oneIn, int threads) =>
            [
                .. PermanentCommunities
                    .Find(model, 5, new() { Threads = threads }, oneIn, 1)
                    .Select(set => string.Join(' ', set)),
            ];
    }
}
