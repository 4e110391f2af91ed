using System.Runtime.Intrinsics;
using Lanewise = System.Runtime.Intrinsics.Vector256<double>;

namespace Sere.Numerics;

/// <summary>
/// The spectral radii of sparse matrices, one in each vector lane. They have no negative entries, and share a pattern
/// with an entry (j, i) for each (i, j). Lanes never mix.
/// </summary>
internal sealed class PerronRoot(Neighbours pattern)
{
    private const int MaxRounds = 750;
    private const int ProductsInRound = 4;
    private const double Tolerance = 1e-11;

    private readonly ArraySegment<int>[] _blocks =
    [
        .. StrongComponents.Of(pattern).InOrder().Where(block => block.Count > 1),
    ];
    private readonly Lanewise[] _vector = new Lanewise[pattern.Count];
    private readonly Lanewise[] _product = new Lanewise[pattern.Count];

    /// <summary>
    /// Takes an entry for each edge of the pattern. Gives NaN where the two largest roots are too close to tell apart.
    /// </summary>
    public Lanewise Find(Lanewise[] entries)
    {
        Lanewise radius = Lanewise.Zero;
        foreach (ArraySegment<int> block in _blocks)
        {
            radius = Vector256.Max(radius, Iterate(block, entries));
        }

        return radius;
    }

    /// <summary>
    /// For any positive x, the root lies between the least and greatest of (Ax)_i / x_i (Collatz and Wielandt).
    /// </summary>
    private Lanewise Iterate(ReadOnlySpan<int> block, Lanewise[] entries)
    {
        Array.Fill(_vector, Lanewise.One);
        Lanewise root = Vector256.Create(double.NaN);
        for (int round = 0; round < MaxRounds; round++)
        {
            Multiply(block, entries);
            Lanewise least = Vector256.Create(double.PositiveInfinity),
                greatest = Lanewise.Zero;
            foreach (int row in block)
            {
                Lanewise ratio = _product[row] / _vector[row];
                least = Vector256.Min(least, ratio);
                greatest = Vector256.Max(greatest, ratio);
            }

            Lanewise isTight = Vector256.LessThanOrEqual(greatest - least, Tolerance * greatest);
            root = Vector256.ConditionalSelect(isTight & Vector256.IsNaN(root), (least + greatest) / 2, root);
            if (Vector256.IsNaN(root).ExtractMostSignificantBits() == 0)
            {
                break;
            }

            // Keeping some of the old vector damps the root of opposite sign that a web of distinct levels has.
            Lanewise share = Vector256.Create(0.75) / greatest;
            for (int product = 1; product <= ProductsInRound; product++)
            {
                foreach (int row in block)
                {
                    _vector[row] = 0.25 * _vector[row] + share * _product[row];
                }

                if (product < ProductsInRound)
                {
                    Multiply(block, entries);
                }
            }
        }

        return root;
    }

    private void Multiply(ReadOnlySpan<int> block, Lanewise[] entries)
    {
        Lanewise[] vector = _vector;
        foreach (int row in block)
        {
            ReadOnlySpan<int> columns = pattern[row];
            ReadOnlySpan<Lanewise> values = entries.AsSpan((int)pattern.EdgeStart(row), columns.Length);
            Lanewise sum = Lanewise.Zero;
            for (int i = 0; i < columns.Length; i++)
            {
                sum += values[i] * vector[columns[i]];
            }

            _product[row] = sum;
        }
    }
}
