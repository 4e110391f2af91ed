using MathNet.Numerics;
using MathNet.Numerics.Statistics;
using Sere.Numerics;

namespace Sere.Models.Webworld;

/// <summary>A straight line through richness against the logarithm of resources, by least squares.</summary>
/// <param name="Slope">The exponent z of a power law, or Gleason's species for each factor of e.</param>
/// <param name="Low">The lower end of the slope's 95% interval, from the scatter about the line.</param>
/// <param name="High">Its upper end.</param>
/// <param name="Intercept">ln S for a power law, or S, at R = 1.</param>
/// <param name="RSquared">The share of the variance that the line explains; NaN if there is none.</param>
/// <param name="From">The least R used.</param>
/// <param name="To">The greatest.</param>
public sealed record SpeciesAreaFit(
    double Slope,
    double Low,
    double High,
    double Intercept,
    double RSquared,
    double From,
    double To
)
{
    /// <summary>
    /// Fits S = k·R^z to the points that have species. Null unless they have three different resources.
    /// </summary>
    public static SpeciesAreaFit? PowerLaw(IEnumerable<(double Resources, double Richness)> points) =>
        Of(points, Portable.Log);

    /// <summary>Fits S = k₁ + k₂·ln R in the same way.</summary>
    public static SpeciesAreaFit? Gleason(IEnumerable<(double Resources, double Richness)> points) =>
        Of(points, richness => richness);

    private static SpeciesAreaFit? Of(
        IEnumerable<(double Resources, double Richness)> points,
        Func<double, double> transform
    )
    {
        (double Resources, double Richness)[] used = [.. points.Where(point => point.Richness > 0)];
        double[] x = [.. used.Select(point => Portable.Log(point.Resources))],
            y = [.. used.Select(point => transform(point.Richness))];
        if (x.Distinct().Count() < 3)
        {
            return null;
        }

        (double intercept, double slope) = Fit.Line(x, y);
        double unexplained = x.Zip(y, (at, value) => Portable.Pow(value - intercept - slope * at, 2)).Sum();
        (double low, double high) = Intervals.Around(
            slope,
            Math.Sqrt(unexplained / (x.Length - 2) / Squares(x)),
            x.Length - 2,
            0.95
        );
        return new SpeciesAreaFit(
            slope,
            low,
            high,
            intercept,
            y.Distinct().Count() > 1 ? 1 - unexplained / Squares(y) : double.NaN,
            used.Min().Resources,
            used.Max().Resources
        );

        static double Squares(double[] values) => values.PopulationVariance() * values.Length;
    }
}
