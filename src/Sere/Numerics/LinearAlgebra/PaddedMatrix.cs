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
    private const int CacheLine = 8;

    private double[] _values = [];

    // Where in the values the matrix begins.
    private int _start;

    public PaddedMatrix(int rows = 0, int columns = 0) => Reset(rows, columns);

    public int Rows { get; private set; }

    public int Columns { get; private set; }

    /// <summary>The length of a column with its padding.</summary>
    public int Stride { get; private set; }

    public ref double this[int row, int column] => ref _values[_start + column * Stride + row];

    /// <summary>Takes a new shape, filled with zeros.</summary>
    public void Reset(int rows, int columns)
    {
        (Rows, Columns, Stride) = (rows, columns, Lanes.RoundUp(rows));
        int needed = Stride * columns + CacheLine;
        if (_values.Length < needed)
        {
            _values = new double[Math.Max(needed, 2 * _values.Length)];
        }

        // A vector that straddles two cache lines is slow. Should the array be moved, only speed is lost.
        nint address = Unsafe.ByteOffset(ref Unsafe.NullRef<double>(), ref _values[0]);
        _start = (int)(-address / sizeof(double)) & (CacheLine - 1);
        _values.AsSpan(_start, Stride * columns).Clear();
    }

    /// <summary>Exchanges shape and contents with another, without copying.</summary>
    public void SwapWith(PaddedMatrix other)
    {
        (_values, other._values) = (other._values, _values);
        (_start, other._start) = (other._start, _start);
        (Rows, other.Rows) = (other.Rows, Rows);
        (Columns, other.Columns) = (other.Columns, Columns);
        (Stride, other.Stride) = (other.Stride, Stride);
    }

    /// <summary>Adds a column of zeros on the right, and returns it.</summary>
    public Span<double> AppendColumn()
    {
        if (_values.Length < _start + Stride * (Columns + 1))
        {
            Array.Resize(ref _values, _start + 2 * Stride * Math.Max(Columns, 8));
        }

        Span<double> column = Column(Columns++);
        column.Clear();
        return column;
    }

    /// <summary>A column with its padding.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<double> Column(int column) => _values.AsSpan(_start + column * Stride, Stride);

    /// <summary>A column with its padding, as vectors.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<Vector256<double>> Vectors(int column) => MemoryMarshal.Cast<double, Vector256<double>>(Column(column));

    /// <summary>
    /// Adds multiples[i] times one row to each row i, in the block from a whole vector of rows and a column on.
    /// </summary>
    public void AddRowMultiples(int row, ReadOnlySpan<double> multiples, int fromRow, int fromColumn)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual((uint)row, (uint)Rows);
        nuint stride = (nuint)Stride;
        ref double factors = ref MemoryMarshal.GetReference(multiples[..Stride]);
        ref double values = ref _values[_start];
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

    /// <summary>target += scale · this · factors, for a few factors.</summary>
    public void AddProduct(Span<double> target, ReadOnlySpan<double> factors, double scale)
    {
        factors = factors[..Math.Min(Columns, factors.Length)];
        ref double values = ref _values[_start],
            sums = ref MemoryMarshal.GetReference(target[..Stride]);
        for (nuint row = 0, stride = (nuint)Stride; row < stride; row += Lanes.Width)
        {
            (Vector256<double> sum, nuint at) = (default, row);
            foreach (double factor in factors)
            {
                sum += Vector256.LoadUnsafe(ref values, at) * factor;
                at += stride;
            }

            (Vector256.LoadUnsafe(ref sums, row) + sum * scale).StoreUnsafe(ref sums, row);
        }
    }

    /// <summary>target += this · factors. The target is padded like a column, and missing factors are 0.</summary>
    public void AddProduct(Span<double> target, ReadOnlySpan<double> factors)
    {
        factors = factors[..Math.Min(Columns, factors.Length)];
        ref double values = ref _values[_start];
        int row = 0;

        // Four sums at once hide the time that an addition takes.
        for (; row + 4 * Lanes.Width <= Stride; row += 4 * Lanes.Width)
        {
            ref double sums = ref MemoryMarshal.GetReference(target.Slice(row, 4 * Lanes.Width));
            Vector256<double> a = Vector256.LoadUnsafe(ref sums),
                b = Vector256.LoadUnsafe(ref sums, 4),
                c = Vector256.LoadUnsafe(ref sums, 8),
                d = Vector256.LoadUnsafe(ref sums, 12);
            nuint at = (nuint)row,
                stride = (nuint)Stride;
            foreach (double factor in factors)
            {
                ref double column = ref Unsafe.Add(ref values, at);
                var scale = Vector256.Create(factor);
                a += Vector256.LoadUnsafe(ref column) * scale;
                b += Vector256.LoadUnsafe(ref column, 4) * scale;
                c += Vector256.LoadUnsafe(ref column, 8) * scale;
                d += Vector256.LoadUnsafe(ref column, 12) * scale;
                at += stride;
            }

            a.StoreUnsafe(ref sums);
            b.StoreUnsafe(ref sums, 4);
            c.StoreUnsafe(ref sums, 8);
            d.StoreUnsafe(ref sums, 12);
        }

        for (; row < Stride; row += Lanes.Width)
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
