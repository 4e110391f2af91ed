using MathNet.Numerics.Distributions;
using Library = MathNet.Numerics.Statistics.Correlation;

namespace Sere.Numerics;

/// <summary>A correlation coefficient between so many pairs.</summary>
internal readonly record struct Correlation(double Coefficient, int Pairs)
{
    /// <summary>Two-tailed, from Student's t with two degrees of freedom fewer than there are pairs.</summary>
    public double PValue =>
        Math.Abs(Coefficient) >= 1
            ? 0
            : Portable.Trim(
                2
                    * StudentT.CDF(
                        0,
                        1,
                        Pairs - 2,
                        -Math.Abs(Coefficient) * Math.Sqrt((Pairs - 2) / (1 - Coefficient * Coefficient))
                    )
            );

    /// <summary>
    /// Spearman's, with ties given their mean rank. Null for fewer than three pairs, or if either side is constant.
    /// </summary>
    public static Correlation? Spearman(double[] first, double[] second) =>
        first.Length >= 3
        && Library.Spearman(Rounded(first), Rounded(second)) is var coefficient
        && double.IsFinite(coefficient)
            ? new Correlation(Math.Clamp(coefficient, -1, 1), first.Length)
            : null;

    /// <summary>Keeps about twelve digits, so that values which differ only by rounding are ties.</summary>
    private static IEnumerable<double> Rounded(double[] values) =>
        values.Select(value =>
            BitConverter.Int64BitsToDouble((BitConverter.DoubleToInt64Bits(value) + 0x1000) & ~0x1FFFL)
        );
}
