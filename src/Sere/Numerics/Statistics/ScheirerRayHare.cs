using MathNet.Numerics;
using MathNet.Numerics.Statistics;

namespace Sere.Numerics;

/// <summary>
/// The test of one effect: H, which is chi-squared if there is no effect, and its degrees of freedom.
/// </summary>
internal readonly record struct RankEffect(double H, int Freedom)
{
    /// <summary>From the upper tail itself, which is accurate however small it is.</summary>
    public double PValue =>
        double.IsNaN(H)
            ? double.NaN
            : Portable.Trim(SpecialFunctions.GammaUpperRegularized(Freedom / 2.0, Math.Max(H, 0) / 2));
}

/// <summary>Two-way analysis of variance on ranks (Scheirer, Ray and Hare 1976).</summary>
internal sealed record ScheirerRayHare(RankEffect Rows, RankEffect Columns, RankEffect Interaction)
{
    /// <summary>
    /// Tests observations by row, column and replicate. The test needs equal replication, so every cell is cut to the
    /// length of the shortest. H is NaN if that leaves nothing, or nothing varies.
    /// </summary>
    public static ScheirerRayHare Of(double[][][] cells)
    {
        (int rows, int columns, int each) = (
            cells.Length,
            cells[0].Length,
            cells.Min(row => row.Min(cell => cell.Length))
        );
        double[] ranks = cells.SelectMany(row => row.SelectMany(cell => cell.Take(each))).Ranks();

        // Dividing by the ranks' own variance is the correction for ties.
        double byRow = Between(i => i / (columns * each)),
            byColumn = Between(i => i / each % columns);
        return new(
            new(byRow, rows - 1),
            new(byColumn, columns - 1),
            new(Between(i => i / each) - byRow - byColumn, (rows - 1) * (columns - 1))
        );

        double Between(Func<int, int> groupOf) =>
            ranks
                .Index()
                .GroupBy(one => groupOf(one.Index), one => one.Item)
                .Sum(group => group.Count() * Portable.Pow(group.Average() - (ranks.Length + 1) / 2.0, 2))
            / ranks.Variance();
    }
}
