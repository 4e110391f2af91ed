namespace Sere.Tests;

/// <summary>Statistical checks, each at four standard errors.</summary>
internal static class Sampling
{
    public static void AssertShare(double probability, long count, long trials) =>
        Assert.Equal(
            probability,
            (double)count / trials,
            4 * Math.Sqrt(Math.Max(probability * (1 - probability), 0) / trials) + 1e-12
        );

    public static void AssertMean(double expected, IEnumerable<double> sample)
    {
        double[] values = [.. sample];
        double mean = values.Average(),
            variance = values.Sum(value => (value - mean) * (value - mean)) / (values.Length - 1);
        Assert.Equal(expected, mean, 4 * Math.Sqrt(variance / values.Length));
    }
}
