namespace Sere.Tests;

internal static class Near
{
    /// <summary>Asserts that a value is within a relative tolerance of another, or within an absolute one.</summary>
    public static void Equal(double expected, double? actual, double relative = 1e-9, double absolute = 0) =>
        Assert.Equal(expected, Assert.NotNull(actual), Math.Max(relative * Math.Abs(expected), absolute));

    public static void Equal(
        IEnumerable<double> expected,
        IEnumerable<double> actual,
        double relative = 1e-9,
        double absolute = 0
    )
    {
        Assert.Equal(expected.Count(), actual.Count());
        Assert.All(expected.Zip(actual), pair => Equal(pair.First, pair.Second, relative, absolute));
    }
}
