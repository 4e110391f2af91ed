using MathNet.Numerics.Statistics;
using Sere.Numerics;

namespace Sere.Papers;

/// <summary>A mean, and how far its 99.9% confidence interval reaches on each side.</summary>
internal readonly record struct Estimate(double Mean, double Margin)
{
    /// <summary>From independent values, of which those that are undefined are left out.</summary>
    public static Estimate Of(IEnumerable<double> values)
    {
        RunningStatistics sample = new(values.Where(double.IsFinite));
        return new(sample.Mean, sample.Interval(0.999)?.High - sample.Mean ?? double.PositiveInfinity);
    }

    /// <summary>The standard error of the difference between the means of two samples with one deviation.</summary>
    public static double ErrorOf(double deviation, int published, int measured) =>
        deviation * Math.Sqrt(1.0 / published + 1.0 / measured);
}
