using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Sere.Numerics;

/// <summary>
/// A matrix stored by columns, each padded with zeros to a whole number of <see cref="Lanes"/>. It keeps its storage
/// when it is reshaped, so a hot loop that reuses one allocates nothing.
/// </summary>
internal sealed class PaddedMatrix
{
    private double[] _values = [];

    public PaddedMatrix(int rows = 0, int columns = 0) => Reset(rows, columns);

    public int Rows { get; private set; }

    public int Columns { get; private set; }

    /// <summary>The length of a column with its padding.</summary>
    public int Stride { get; private set; }

    public ref double this[int row, int column] => ref _values[column * Stride + row];

    /// <summary>Takes a new shape, filled with zeros.</summary>
    public void Reset(int rows, int columns)
    {
        (Rows, Columns, Stride) = (rows, columns, Lanes.RoundUp(rows));
        if (_values.Length < Stride * columns)
        {
            _values = new double[Math.Max(Stride * columns, 2 * _values.Length)];
        }
        else
        {
            _values.AsSpan(0, Stride * columns).Clear();
        }
    }

    /// <summary>Adds a column of zeros on the right, and returns it.</summary>
    public Span<double> AppendColumn()
    {
        if (_values.Length < Stride * (Columns + 1))
        {
            Array.Resize(ref _values, 2 * Stride * Math.Max(Columns, 8));
        }

        Span<double> column = Column(Columns++);
        column.Clear();
        return column;
    }

    /// <summary>A column with its padding.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<double> Column(int column) => _values.AsSpan(column * Stride, Stride);

    /// <summary>
    /// Adds multiples[i] times one row to each row i, in the block from a whole vector of rows and a column on.
    /// </summary>
    public void AddRowMultiples(int row, ReadOnlySpan<double> multiples, int fromRow, int fromColumn)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual((uint)row, (uint)Rows);
        nuint stride = (nuint)Stride;
        ref double factors = ref MemoryMarshal.GetReference(multiples[..Stride]);
        ref double values = ref MemoryMarshal.GetArrayDataReference(_values);
        for (nuint start = (uint)fromColumn * stride, end = (uint)Columns * stride; start < end; start += stride)
        {
            ref double column = ref Unsafe.Add(ref values, start);
            var leading = Vector256.Create(Unsafe.Add(ref column, row));
            for (nuint i = (uint)fromRow; i + Lanes.Width <= stride; i += Lanes.Width)
            {
                (Vector256.LoadUnsafe(ref column, i) + leading * Vector256.LoadUnsafe(ref factors, i)).StoreUnsafe(
                    ref column,
                    i
                );
            }
        }
    }

    /// <summary>target += this · factors. The target is padded like a column.</summary>
    public void AddProduct(Span<double> target, ReadOnlySpan<double> factors)
    {
        factors = factors[..Columns];
        ref double values = ref MemoryMarshal.GetArrayDataReference(_values);
        for (int row = 0; row < Stride; row += Lanes.Width)
        {
            var sum = Vector256.Create<double>(target[row..]);
            nuint at = (nuint)row;
            foreach (double factor in factors)
            {
                sum += Vector256.LoadUnsafe(ref values, at) * factor;
                at += (nuint)Stride;
            }

            sum.CopyTo(target[row..]);
        }
    }
}
