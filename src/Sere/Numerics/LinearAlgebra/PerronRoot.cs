namespace Sere.Numerics;

/// <summary>
/// The spectral radius of a sparse matrix that has no negative entries, and an entry (j, i) for each (i, j).
/// </summary>
internal sealed class PerronRoot(Neighbours pattern)
{
    private const int MaxIterations = 3000;
    private const double Tolerance = 1e-11;

    private readonly ArraySegment<int>[] _blocks =
    [
        .. StrongComponents.Of(pattern).InOrder().Where(block => block.Count > 1),
    ];
    private readonly double[] _vector = new double[pattern.Count];
    private readonly double[] _product = new double[pattern.Count];

    /// <summary>
    /// Takes an entry for each edge of the pattern. Returns null if the two largest roots are too close to tell apart.
    /// </summary>
    public double? TryFind(double[] entries)
    {
        double radius = 0;
        foreach (ArraySegment<int> block in _blocks)
        {
            if (Iterate(block, entries) is not double root)
            {
                return null;
            }

            radius = Math.Max(radius, root);
        }

        return radius;
    }

    /// <summary>
    /// For any positive x, the root lies between the least and greatest of (Ax)_i / x_i (Collatz and Wielandt).
    /// </summary>
    private double? Iterate(ReadOnlySpan<int> block, double[] entries)
    {
        Array.Fill(_vector, 1);
        for (int iteration = 0; iteration < MaxIterations; iteration++)
        {
            (double least, double greatest) = (double.PositiveInfinity, 0);
            foreach (int row in block)
            {
                double sum = 0;
                for (uint edge = pattern.EdgeStart(row), end = pattern.EdgeStart(row + 1); edge < end; edge++)
                {
                    sum += entries[edge] * _vector[pattern.Target(edge)];
                }

                double ratio = (_product[row] = sum) / _vector[row];
                (least, greatest) = (Math.Min(least, ratio), Math.Max(greatest, ratio));
            }

            if (greatest - least <= Tolerance * greatest)
            {
                return (least + greatest) / 2;
            }

            // Keeping some of the old vector damps the root of opposite sign that a web of distinct levels has.
            foreach (int row in block)
            {
                _vector[row] = 0.25 * _vector[row] + 0.75 * _product[row] / greatest;
            }
        }

        return null;
    }
}
