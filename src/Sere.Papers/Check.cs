using System.Globalization;

namespace Sere.Papers;

/// <summary>A published number or trend beside what this run measured.</summary>
/// <param name="Name">What is compared.</param>
/// <param name="Source">Where the paper gives it.</param>
/// <param name="Published">The paper's value; 1 for a trend.</param>
/// <param name="Measured">
/// This run's, which is NaN if it is undefined; for a trend, 1 if it holds and otherwise 0.
/// </param>
/// <param name="Tolerance">How far apart they may be. It never depends on what was measured.</param>
internal sealed record Check(string Name, string Source, double Published, double Measured, double Tolerance)
{
    /// <summary>So many standard errors are passed by chance less than once in ten thousand checks.</summary>
    private const double StandardErrors = 4;

    /// <summary>The least correlation that counts as "roughly linear".</summary>
    private const double LeastLinear = 0.95;

    public bool IsTrend { get; private init; }

    /// <summary>What else a reader needs, such as the numbers behind a trend.</summary>
    public string Evidence { get; init; } = "";

    /// <summary>What is known of why it differs, if it does.</summary>
    public string Cause { get; init; } = "";

    public bool Agrees => Math.Abs(Measured - Published) <= Tolerance * (1 + 1e-9);

    public string Status => Agrees ? "agrees" : "differs";

    public string Note => $"{Evidence} {(Agrees ? "" : Cause is "" ? "No cause is known." : Cause)}".Trim();

    /// <summary>A count, or a value whose uncertainty the paper states.</summary>
    public static Check Exact(string name, string source, double published, double measured, double within = 0) =>
        new(name, source, published, measured, within);

    /// <summary>
    /// A value as it is printed. It may be off by one in its last digit, since papers both round and cut, and by four
    /// standard errors of the difference between two independent samples.
    /// </summary>
    public static Check Printed(string name, string source, string printed, double measured, double standardError = 0)
    {
        double lastDigit = Portable.Exp10(
            printed.Contains('.', StringComparison.Ordinal)
                ? printed.IndexOf('.', StringComparison.Ordinal) + 1 - printed.Length
                : 0
        );
        return new(
            name,
            source,
            double.Parse(printed, CultureInfo.InvariantCulture),
            measured,
            lastDigit + StandardErrors * standardError
        );
    }

    public static Check Between(string name, string source, double least, double most, double measured) =>
        new(name, source, (least + most) / 2, measured, (most - least) / 2);

    /// <summary>A statement that one value is above another.</summary>
    public static Check Above(string name, string source, double greater, double lesser) =>
        Trend(name, source, greater > lesser, $"{Prose.Number(greater)} against {Prose.Number(lesser)}.");

    /// <summary>A statement that one quantity rises or falls roughly in line with another.</summary>
    public static Check Linear(string name, string source, IEnumerable<(double X, double Y)> points, int sign = 1)
    {
        (double X, double Y)[] defined = [.. points.Where(point => double.IsFinite(point.X + point.Y))];
        double correlation = MathNet.Numerics.Statistics.Correlation.Pearson(
            defined.Select(at => at.X),
            defined.Select(at => at.Y)
        );
        return Trend(
            name,
            source,
            sign * correlation >= LeastLinear,
            $"Pearson's r is {Prose.Number(correlation)}, and {Prose.Number(sign * LeastLinear)} is needed."
        );
    }

    public static Check Trend(string name, string source, bool holds, string evidence) =>
        new(name, source, 1, holds ? 1 : 0, 0) { IsTrend = true, Evidence = evidence };

    /// <summary>
    /// The standard error of the difference between the means of two samples with one standard deviation.
    /// </summary>
    public static double ErrorOf(double deviation, int published, int measured) =>
        deviation * Math.Sqrt(1.0 / published + 1.0 / measured);
}
