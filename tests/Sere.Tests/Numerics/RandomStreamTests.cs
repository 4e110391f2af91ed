using MathNet.Numerics.Distributions;
using Sere.Numerics;

namespace Sere.Tests.Numerics;

public class RandomStreamTests
{
    private const int Draws = 50_000;

    private readonly RandomStream _random = new(42, StreamPurpose.Replicate, 7);

    // From the same algorithm in Python's exact integers. Published seeds depend on these never changing.
    [Fact]
    public void The_stream_is_fixed_for_good() =>
        Assert.Equal(
            [0x8faa79aa430531bb, 0x9b6f28701d9c911f, 0x260c332d19514d30, 0xe5929476677d22cb, 0x3db473075fbdcc53],
            Enumerable.Range(0, 5).Select(_ => _random.NextBits())
        );

    [Fact]
    public void Normal_draws_are_normal() =>
        AssertDistribution(_random.NextNormal, x => Normal.CDF(0, 1, x), [-2, -1, 0, 0.5, 2.5]);

    [Theory]
    [InlineData(0.3)]
    [InlineData(1e-20)]
    public void Waiting_times_are_geometric(double success) =>
        AssertDistribution(
            () => _random.NextGeometric(success),
            trials => 1 - Math.Exp(trials * MathNet.Numerics.SpecialFunctions.Log1p(-success)),
            [Math.Ceiling(0.2 / success), Math.Ceiling(1 / success), Math.Ceiling(3 / success)]
        );

    private static void AssertDistribution(Func<double> draw, Func<double, double> cumulative, double[] points)
    {
        double[] draws = [.. Enumerable.Range(0, Draws).Select(_ => draw())];
        Assert.All(points, x => Sampling.AssertShare(cumulative(x), draws.Count(value => value <= x), Draws));
    }
}
