using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using Quad = System.Runtime.Intrinsics.Vector256<double>;

namespace Sere.Numerics;

/// <summary>
/// Gaussian elimination four columns at a time, without pivoting, and so several times as fast as
/// <see cref="LuSolver"/>. It suits matrices with a strong diagonal, and declines any other.
/// </summary>
internal sealed class BlockSolver
{
    // A pivot outside these multiples of the diagonal entry that it came from is a sign of lost precision.
    private const double LeastPivot = 1e-2;
    private const double GreatestPivot = 1e6;

    // Below the diagonal blocks are the negated multipliers, on them their inverses, and above them the reduced rows.
    private readonly PaddedMatrix _factors = new();

    /// <summary>Factors shift·I − matrix, or returns false.</summary>
    public bool TryFactor(double shift, PaddedMatrix matrix)
    {
        int size = matrix.Stride,
            blocks = size / Lanes.Width;
        _factors.Reset(size, size);
        for (int j = 0; j < size; j++)
        {
            if (j < matrix.Columns)
            {
                Lanes.SetScaled(_factors.Column(j), -1, matrix.Column(j));
            }

            _factors[j, j] += shift;
        }

        for (int k = 0; k < blocks; k++)
        {
            ref Quad panel = ref Panel(k);
            if (!TryInvert(ref Unsafe.Add(ref panel, k), blocks, shift, matrix, k * Lanes.Width))
            {
                return false;
            }

            for (int i = k + 1; i < blocks; i++)
            {
                Multiply(ref Unsafe.Add(ref panel, i), ref Unsafe.Add(ref panel, k), blocks);
            }

            for (int j = (k + 1) * Lanes.Width; j < matrix.Columns; j++)
            {
                ref Quad column = ref Unsafe.Add(ref Panel(0), j * blocks);
                AddPanel(ref column, ref panel, blocks, k + 1, blocks, Unsafe.Add(ref column, k));
            }
        }

        return true;
    }

    /// <summary>Replaces a right-hand side, padded like a column, with the solution.</summary>
    public void Solve(Span<double> values)
    {
        Span<Quad> quads = MemoryMarshal.Cast<double, Quad>(values[.._factors.Stride]);
        ref Quad first = ref MemoryMarshal.GetReference(quads);
        for (int k = 0; k < quads.Length; k++)
        {
            AddPanel(ref first, ref Panel(k), quads.Length, k + 1, quads.Length, quads[k]);
        }

        for (int k = quads.Length - 1; k >= 0; k--)
        {
            ref Quad panel = ref Panel(k);
            AddPanel(
                ref first,
                ref panel,
                quads.Length,
                0,
                k,
                -(quads[k] = Times(ref Unsafe.Add(ref panel, k), quads.Length, quads[k]))
            );
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Quad Spread(Quad values, [ConstantExpected] long lane) =>
        Vector256.Shuffle(values, Vector256.Create(lane));

    /// <summary>A block, whose columns are a stride apart, times a vector.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Quad Times(ref Quad block, nint stride, Quad x) =>
        block * Spread(x, 0)
        + Unsafe.Add(ref block, stride) * Spread(x, 1)
        + (Unsafe.Add(ref block, 2 * stride) * Spread(x, 2) + Unsafe.Add(ref block, 3 * stride) * Spread(x, 3));

    /// <summary>target += panel · x, over some blocks of rows.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void AddPanel(ref Quad target, ref Quad panel, nint stride, nint from, nint to, Quad x)
    {
        Quad a = Spread(x, 0),
            b = Spread(x, 1),
            c = Spread(x, 2),
            d = Spread(x, 3);
        ref Quad second = ref Unsafe.Add(ref panel, stride),
            third = ref Unsafe.Add(ref second, stride),
            fourth = ref Unsafe.Add(ref third, stride);
        for (nint i = from; i < to; i++)
        {
            Unsafe.Add(ref target, i) +=
                Unsafe.Add(ref panel, i) * a
                + Unsafe.Add(ref second, i) * b
                + (Unsafe.Add(ref third, i) * c + Unsafe.Add(ref fourth, i) * d);
        }
    }

    /// <summary>block = −block · inverse.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Multiply(ref Quad block, ref Quad inverse, nint stride)
    {
        Quad a = Times(ref block, stride, inverse),
            b = Times(ref block, stride, Unsafe.Add(ref inverse, stride));
        Quad c = Times(ref block, stride, Unsafe.Add(ref inverse, 2 * stride)),
            d = Times(ref block, stride, Unsafe.Add(ref inverse, 3 * stride));
        (block, Unsafe.Add(ref block, stride), Unsafe.Add(ref block, 2 * stride), Unsafe.Add(ref block, 3 * stride)) = (
            -a,
            -b,
            -c,
            -d
        );
    }

    /// <summary>Gauss–Jordan in place, on the diagonal block that starts at some row.</summary>
    private static bool TryInvert(ref Quad block, nint stride, double shift, PaddedMatrix matrix, int row)
    {
        for (int p = 0; p < Lanes.Width; p++, row++)
        {
            Quad pivotColumn = Unsafe.Add(ref block, p * stride),
                unit = Vector256.Equals(Quad.Indices, Vector256.Create((double)p)) & Quad.One;
            double pivot = pivotColumn[p],
                diagonal = shift - (row < matrix.Rows ? matrix[row, row] : 0);
            if (!(pivot > LeastPivot * diagonal && pivot < GreatestPivot * diagonal))
            {
                return false;
            }

            Quad others = Quad.One - unit,
                multiples = (unit - pivotColumn * others) / pivot;
            Unsafe.Add(ref block, p * stride) = unit;
            for (int j = 0; j < Lanes.Width; j++)
            {
                ref Quad column = ref Unsafe.Add(ref block, j * stride);
                column = column * others + multiples * Unsafe.Add(ref Unsafe.As<Quad, double>(ref column), p);
            }
        }

        return true;
    }

    private ref Quad Panel(int block) => ref Unsafe.As<double, Quad>(ref _factors[0, block * Lanes.Width]);
}
