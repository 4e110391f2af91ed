using System.Numerics;

namespace Sere;

/// <summary>
/// Elementary functions that give the same bits everywhere. Those of <see cref="Math"/> are the system's, whose last
/// bit varies with its version and its processor. These use only operations that IEEE 754 defines exactly, and carry
/// enough extra bits that nearly every result is the nearest double.
/// </summary>
internal static class Portable
{
    // Each function looks up the nearest of this many points in a doubling or a turn, and a short series does the rest.
    private const int Points = 128;
    private const int LeastPoint = Points * 3 / 4;

    private static readonly Wide Ln2 = new(0.6931471805599453, 2.3190468138462996e-17);
    private static readonly Wide Log2OfE = new(1.4426950408889634, 2.0355273740931033e-17);
    private static readonly Wide Log10OfE = new(0.4342944819032518, 1.098319650216765e-17);
    private static readonly Wide ExpStep = Ln2 / Points;
    private static readonly Wide AngleStep = new Wide(Math.PI, 1.2246467991473532e-16) / (Points / 2);

    private static readonly Wide[] PowersOfTwo = Tabulate(Points, i => ExpSeries(ExpStep * i));
    private static readonly Wide[] Cosines = Tabulate(Points, i => i % 64 == 32 ? default : CosSeries(AngleStep * i));
    private static readonly double[] Inverses = Tabulate(LeastPoint + 1, i => (double)Points / (LeastPoint + i));
    private static readonly Wide[] Logs = Tabulate(Inverses.Length, i => MinusLogSeries(Inverses[i]));

    public static double Exp(double x) => Math.Abs(x) < 750 ? Exp(new Wide(x, 0)) : Limit(x);

    public static Complex Exp(Complex z) => Exp(z.Real) * new Complex(Cos(z.Imaginary), Cos(z.Imaginary, -Points / 4));

    public static double Exp10(double x) => Pow(10, x);

    public static double Log(double x) => IsOrdinary(x) ? WideLog(x).Value : LogLimit(x);

    public static double Log2(double x) => IsOrdinary(x) ? (WideLog(x) * Log2OfE).Value : LogLimit(x);

    public static double Log10(double x) => IsOrdinary(x) ? (WideLog(x) * Log10OfE).Value : LogLimit(x);

    public static double Pow(double x, double y)
    {
        if (y == 2)
        {
            return x * x;
        }

        if (x < 0 && double.IsInteger(y))
        {
            return double.IsOddInteger(y) ? -Pow(-x, y) : Pow(-x, y);
        }

        if (!IsOrdinary(x) || !double.IsFinite(y))
        {
#pragma warning disable RS0030 // The answer is 0, 1, infinite or undefined, so nothing is rounded.
            return Math.Pow(x, y);
#pragma warning restore RS0030
        }

        Wide log = WideLog(x);
        return Math.Abs(log.High * y) < 750 ? Exp((log * y).Tidied) : Limit(log.High * y);
    }

    /// <summary>For angles of less than a billion or so.</summary>
    public static double Cos(double x) => Cos(x, 0);

    /// <summary>Drops the digits in which the system's functions show through a result of Math.NET's.</summary>
    public static double Trim(double value) => Prose.Rounded(value, 11);

    private static bool IsOrdinary(double x) => x is > 0 and < double.PositiveInfinity;

    private static double Limit(double exponent) => exponent < 0 ? 0 : exponent * double.PositiveInfinity;

    private static double LogLimit(double x) => x == 0 ? double.NegativeInfinity : Math.Sqrt(x);

    private static double Exp(Wide x)
    {
        double steps = Math.Round(x.High * (Points * 1.4426950408889634));
        double r = Math.FusedMultiplyAdd(-steps, ExpStep.High, x.High) + (x.Low - steps * ExpStep.Low);
        double square = r * r;
        double rise =
            r + square * (1.0 / 2 + r * (1.0 / 6) + square * (1.0 / 24 + r * (1.0 / 120) + square * (1.0 / 720)));
        Wide power = PowersOfTwo[(int)steps & (Points - 1)];
        return Math.ScaleB(power.High + (power.Low + power.High * rise), (int)steps >> 7);
    }

    private static Wide WideLog(double x)
    {
        // x = 2^twos · m, with m from 3/4 to 3/2, so that nothing cancels near 1.
        int lift = x < 1e-300 ? 64 : 0;
        long bits = BitConverter.DoubleToInt64Bits(lift == 0 ? x : Math.ScaleB(x, lift));
        long twos = (bits - BitConverter.DoubleToInt64Bits(0.75)) >> 52;
        double m = BitConverter.Int64BitsToDouble(bits - (twos << 52));
        int point = (int)(m * Points + 0.5) - LeastPoint;

        // log m = log(1 + r) − log(inverse).
        var ratio = Wide.Product(m, Inverses[point]);
        double r = ratio.High - 1;
        double square = r * r;
        double late = 1.0 / 5 - r * (1.0 / 6) + square * (1.0 / 7 - r * (1.0 / 8) + square * (1.0 / 9));
        double rest = ratio.Low * (1 - r) + square * (r * (1.0 / 3 - r * (1.0 / 4) + square * late) - 1.0 / 2);
        return Ln2 * (twos - lift) + Logs[point] + new Wide(r, rest);
    }

    /// <summary>The cosine of x plus a number of the table's steps.</summary>
    private static double Cos(double x, int shift)
    {
        double steps = Math.Round(x / AngleStep.High);
        Wide r = (new Wide(x, 0) + AngleStep * -steps).Tidied;
        long point = (long)steps + shift;
        Wide cos = Cosines[point & (Points - 1)];
        Wide minusSin = Cosines[(point + Points / 4) & (Points - 1)];
        double square = r.High * r.High;
        double cosRest = square * (-1.0 / 2 + square * (1.0 / 24 + square * (-1.0 / 720 + square * (1.0 / 40320))));
        double sinRest = square * (-1.0 / 6 + square * (1.0 / 120 + square * (-1.0 / 5040 + square * (1.0 / 362880))));
        return (cos + minusSin * r + new Wide(0, cos.High * cosRest + minusSin.High * r.High * sinRest)).Value;
    }

    private static Wide ExpSeries(Wide x) => SumOf(22, (term, n) => term * x / n);

    private static Wide CosSeries(Wide x) => SumOf(26, (term, n) => term * x * x / (2 * n * (1 - 2 * n)));

    private static Wide MinusLogSeries(double x) => SumOf(48, (term, n) => term * (1 - x) * n / (n + 1)) * (1 - x);

    /// <summary>A series that starts from 1, given how each term follows from the last.</summary>
    private static Wide SumOf(int terms, Func<Wide, int, Wide> next)
    {
        Wide term = new(1, 0);
        Wide sum = term;
        for (int n = 1; n < terms; n++)
        {
            term = next(term, n).Tidied;
            sum += term;
        }

        return sum.Tidied;
    }

    private static T[] Tabulate<T>(int count, Func<int, T> entry) => [.. Enumerable.Range(0, count).Select(entry)];

    /// <summary>A number held as the sum of two doubles, the second much the smaller.</summary>
    private readonly record struct Wide(double High, double Low)
    {
        public double Value => High + Low;

        public Wide Tidied => Sum(High, Low);

        public static Wide Product(double a, double b) => new(a * b, Math.FusedMultiplyAdd(a, b, -(a * b)));

        public static Wide operator +(Wide a, Wide b) => Sum(a.High, b.High).Plus(a.Low + b.Low);

        public static Wide operator *(Wide a, double b) => Product(a.High, b).Plus(a.Low * b);

        public static Wide operator *(Wide a, Wide b) => (a * b.High).Plus(a.Value * b.Low);

        public static Wide operator /(Wide a, double b) =>
            new(a.High / b, (Math.FusedMultiplyAdd(-(a.High / b), b, a.High) + a.Low) / b);

        private static Wide Sum(double a, double b)
        {
            double sum = a + b;
            double ofB = sum - a;
            return new(sum, a - (sum - ofB) + (b - ofB));
        }

        private Wide Plus(double small) => new(High, Low + small);
    }
}
