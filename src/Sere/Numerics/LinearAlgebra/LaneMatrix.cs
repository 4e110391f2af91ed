using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Lanewise = System.Runtime.Intrinsics.Vector256<double>;

namespace Sere.Numerics;

/// <summary>Square matrices of one size, one in each vector lane, stored by columns. Lanes never mix.</summary>
internal sealed class LaneMatrix(int size)
{
    // The rows and columns past the size are zeros, so that loops can take several at a time.
    private const int Margin = 4;
    private const int BalancingPasses = 3;

    // An odd stride keeps the entries of a row from competing for one place in the cache.
    private readonly PaddedMatrix _values = new(Lanes.Width * ((size + Margin) | 1), size + Margin);

    public int Size => size;

    /// <summary>The number of vectors from one column to the next.</summary>
    public nint Stride { get; } = (size + Margin) | 1;

    public ref Lanewise this[int row, int column] =>
        ref Unsafe.As<double, Lanewise>(ref _values[row * Lanes.Width, column]);

    public ref double this[int row, int column, int lane] => ref _values[row * Lanes.Width + lane, column];

    public void Clear() => _values.Reset(_values.Rows, _values.Columns);

    /// <summary>Evens out each row against its column, which keeps the eigenvalues and lessens their rounding.</summary>
    public void Balance()
    {
        for (int pass = 0; pass < BalancingPasses; pass++)
        {
            for (int i = 0; i < size; i++)
            {
                Span<Lanewise> column = _values.Vectors(i)[..size];
                ref Lanewise row = ref this[i, 0];
                Lanewise diagonal = column[i],
                    across = Lanewise.Zero,
                    down = Lanewise.Zero;
                column[i] = Lanewise.Zero;
                for (int j = 0; j < column.Length; j++)
                {
                    across += Vector256.Abs(Unsafe.Add(ref row, j * Stride));
                    down += Vector256.Abs(column[j]);
                }

                Lanewise isLinked = Vector256.GreaterThan(across * down, Lanewise.Zero);
                Lanewise factor = Vector256.ConditionalSelect(isLinked, Vector256.Sqrt(across / down), Lanewise.One),
                    inverse = Lanewise.One / factor;
                for (int j = 0; j < column.Length; j++)
                {
                    Unsafe.Add(ref row, j * Stride) *= inverse;
                    column[j] *= factor;
                }

                column[i] = diagonal;
            }
        }
    }

    /// <summary>
    /// Reduces to Hessenberg form by elimination with pivoting, which is half the work of reflections (Wilkinson, The
    /// Algebraic Eigenvalue Problem, chapter 6).
    /// </summary>
    public void ReduceToHessenberg()
    {
        for (int next = 1; next < size - 1; next++)
        {
            Pivot(next);
            Span<Lanewise> multiples = _values.Vectors(next - 1);
            Lanewise pivot = multiples[next];
            Lanewise inverse = Vector256.AndNot(Lanewise.One / pivot, Vector256.IsZero(pivot));
            foreach (ref Lanewise entry in multiples[(next + 1)..size])
            {
                entry *= inverse;
            }

            Span<Lanewise> target = _values.Vectors(next);
            for (int i = next + 1; i < size; i++)
            {
                target[i] -= multiples[i] * target[next];
            }

            for (int column = next + 1; column < size; column += 3)
            {
                Eliminate(next, column);
            }

            multiples[(next + 1)..size].Clear();
        }
    }

    /// <summary>In each lane, brings to this row the largest entry at or below it in the column before.</summary>
    private void Pivot(int row)
    {
        Span<Lanewise> column = _values.Vectors(row - 1)[..size];
        Lanewise largest = Lanewise.Zero;
        Vector256<long> rows = Vector256.Create((long)row);
        for (int i = row; i < column.Length; i++)
        {
            Lanewise entry = Vector256.Abs(column[i]);
            rows = Vector256.ConditionalSelect(
                Vector256.GreaterThan(entry, largest).AsInt64(),
                Vector256.Create((long)i),
                rows
            );
            largest = Vector256.MaxNative(largest, entry);
        }

        for (int lane = 0; lane < Lanes.Width; lane++)
        {
            int other = (int)rows[lane];
            Swap(ref this[row, row - 1, lane], ref this[other, row - 1, lane], size - row + 1, Stride * Lanes.Width);
            Swap(ref this[0, row, lane], ref this[0, other, lane], size, Lanes.Width);
        }
    }

    private static void Swap(ref double first, ref double second, int count, nint step)
    {
        for (nint at = 0; at < count * step; at += step)
        {
            double kept = Unsafe.Add(ref first, at);
            Unsafe.Add(ref first, at) = Unsafe.Add(ref second, at);
            Unsafe.Add(ref second, at) = kept;
        }
    }

    /// <summary>
    /// In three columns, takes multiples of the pivot's row from those below. In the same pass, adds those multiples of
    /// the columns to the pivot's column, which completes the similarity.
    /// </summary>
    private void Eliminate(int pivot, int column)
    {
        ref Lanewise multiples = ref this[0, pivot - 1],
            target = ref this[0, pivot];
        ref Lanewise a = ref this[0, column],
            b = ref this[0, column + 1],
            c = ref this[0, column + 2];
        Lanewise ofA = Unsafe.Add(ref multiples, column),
            ofB = Unsafe.Add(ref multiples, column + 1),
            ofC = Unsafe.Add(ref multiples, column + 2);
        for (nint i = 0; i <= pivot; i++)
        {
            Unsafe.Add(ref target, i) +=
                ofA * Unsafe.Add(ref a, i) + ofB * Unsafe.Add(ref b, i) + ofC * Unsafe.Add(ref c, i);
        }

        Lanewise leadA = Unsafe.Add(ref a, pivot),
            leadB = Unsafe.Add(ref b, pivot),
            leadC = Unsafe.Add(ref c, pivot);
        for (nint i = pivot + 1, end = size; i < end; i++)
        {
            Lanewise multiple = Unsafe.Add(ref multiples, i);
            Lanewise newA = Unsafe.Add(ref a, i) - multiple * leadA,
                newB = Unsafe.Add(ref b, i) - multiple * leadB,
                newC = Unsafe.Add(ref c, i) - multiple * leadC;
            Unsafe.Add(ref a, i) = newA;
            Unsafe.Add(ref b, i) = newB;
            Unsafe.Add(ref c, i) = newC;
            Unsafe.Add(ref target, i) += ofA * newA + ofB * newB + ofC * newC;
        }
    }
}
