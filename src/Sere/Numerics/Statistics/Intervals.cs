using System.Collections.Concurrent;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;

namespace Sere.Numerics;

internal static class Intervals
{
    // Each quantile is a search for a root, and a table of bands asks for the same one thousands of times.
    private static readonly ConcurrentDictionary<(double, long), double> Quantiles = [];

    /// <summary>Student's confidence interval for the mean; null for fewer than two values.</summary>
    public static (double Low, double High)? Interval(this RunningStatistics values, double confidence) =>
        values.Count < 2
            ? null
            : Around(values.Mean, values.StandardDeviation / Math.Sqrt(values.Count), values.Count - 1, confidence);

    public static (double Low, double High) Around(
        double estimate,
        double standardError,
        long freedom,
        double confidence
    )
    {
        double reach =
            standardError
            * Quantiles.GetOrAdd((confidence, freedom), key => StudentT.InvCDF(0, 1, key.Item2, (1 + key.Item1) / 2));
        return (estimate - reach, estimate + reach);
    }
}
