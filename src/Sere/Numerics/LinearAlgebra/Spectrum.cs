using System.Numerics;

namespace Sere.Numerics;

/// <summary>Summaries of a matrix's eigenvalues.</summary>
internal static class Spectrum
{
    private const double Rounding = 1e-14;

    /// <summary>The largest real part. One within rounding of zero, as at a neutral cycle, is exactly zero.</summary>
    public static double Abscissa(ReadOnlySpan<Complex> eigenvalues)
    {
        double largest = double.NegativeInfinity;
        foreach (Complex value in eigenvalues)
        {
            largest = Math.Max(largest, value.Real);
        }

        return Math.Abs(largest) <= Rounding * Radius(eigenvalues) ? 0 : largest;
    }

    /// <summary>The largest modulus.</summary>
    public static double Radius(ReadOnlySpan<Complex> eigenvalues)
    {
        double largest = 0;
        foreach (Complex value in eigenvalues)
        {
            largest = Math.Max(largest, value.Magnitude);
        }

        return largest;
    }
}
