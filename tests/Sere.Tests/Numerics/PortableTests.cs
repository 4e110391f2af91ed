using System.Numerics;
using CsCheck;

namespace Sere.Tests.Numerics;

/// <summary>The system's functions are the independent answer.</summary>
public class PortableTests
{
    private static readonly double[] Edges =
    [
        .. new[]
        {
            0,
            double.Epsilon,
            1e-310,
            0.5,
            1,
            2,
            3,
            709,
            710,
            745,
            746,
            double.MaxValue,
            double.PositiveInfinity,
        }.SelectMany(x => new[] { x, -x }),
        double.NaN,
    ];

    private static readonly Dictionary<string, (Func<double, double> Ours, Func<double, double> Plain)> Functions =
        new()
        {
            ["exp"] = (Portable.Exp, Math.Exp),
            ["log"] = (Portable.Log, Math.Log),
            ["log2"] = (Portable.Log2, Math.Log2),
            ["log10"] = (Portable.Log10, Math.Log10),
            ["exp10"] = (Portable.Exp10, x => Math.Pow(10, x)),
            ["root"] = (x => Portable.Pow(x, -0.2), x => Math.Pow(x, -0.2)),
            ["cos"] = (Portable.Cos, Math.Cos),
        };

    [Theory]
    [InlineData("exp", -700, 700)]
    [InlineData("exp", -0.01, 0.01)]
    [InlineData("log", 0, 4)]
    [InlineData("log", 0.99, 1.01)]
    [InlineData("log", 0, 1e290)]
    [InlineData("log2", 0, 100)]
    [InlineData("log10", 0, 100)]
    [InlineData("exp10", -300, 300)]
    [InlineData("root", 0, 10)]
    [InlineData("cos", -7, 7)]
    [InlineData("cos", 0, 1e6)]
    public void Each_is_within_a_rounding_or_two(string name, double low, double high) =>
        Seeded.ForAll(Seeded.Uniform(low, high), 5000, x =>
            Near.Equal(Functions[name].Plain(x), Functions[name].Ours(x), 4.5e-16)
        );

    [Fact]
    public void Edges_are_treated_as_the_system_treats_them()
    {
        foreach (double x in Edges)
        {
            Assert.All(Functions.Where(function => function.Key != "cos"), function =>
                Same(function.Value.Plain(x), function.Value.Ours(x))
            );
            Assert.All(Edges, y => Same(Math.Pow(x, y), Portable.Pow(x, y)));
        }

        static void Same(double expected, double actual) =>
            Assert.Equal(expected, actual, double.IsFinite(expected) ? 1e-15 * Math.Abs(expected) + double.Epsilon : 0);
    }

    [Fact]
    public void Whole_answers_are_exact()
    {
        Assert.All(Enumerable.Range(-22, 45), n => Assert.Equal(double.Parse($"1e{n}", null), Portable.Exp10(n)));
        Assert.All(Enumerable.Range(-300, 600), n => Assert.Equal(n, Portable.Log10(double.Parse($"1e{n}", null))));
        Assert.All(Enumerable.Range(-1074, 2098), n => Assert.Equal(n, Portable.Log2(Math.ScaleB(1, n))));
    }

    [Fact]
    public void A_complex_exponential_turns_the_right_way() =>
        Seeded.ForAll(Seeded.Uniform(-20, 20), 100, angle =>
            Assert.InRange((Portable.Exp(new Complex(-1, angle)) - Complex.Exp(new(-1, angle))).Magnitude, 0, 2e-16)
        );
}
