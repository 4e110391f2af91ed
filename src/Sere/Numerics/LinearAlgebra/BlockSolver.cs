using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Quad = System.Runtime.Intrinsics.Vector256<double>;

namespace Sere.Numerics;

/// <summary>
/// Gaussian elimination in blocks of four rows and columns, without pivoting, and so several times as fast as
/// <see cref="LuSolver"/>. It suits matrices with a strong diagonal, and declines any other.
/// </summary>
internal sealed class BlockSolver
{
    // A pivot outside these multiples of the diagonal entry that it came from is a sign of lost precision.
    private const double LeastPivot = 1e-2;
    private const double GreatestPivot = 1e6;

    // Each column of this is a panel: four columns of the factors, as blocks from the top down. The block on the
    // diagonal is inverted, and the others are multiplied by minus that inverse.
    private readonly PaddedMatrix _panels = new();

    /// <summary>Factors shift·I − matrix·diag(scales), or returns false.</summary>
    public bool TryFactor(double shift, PaddedMatrix matrix, ReadOnlySpan<double> scales)
    {
        int blocks = matrix.Stride / Lanes.Width;
        if (_panels.Columns != blocks)
        {
            _panels.Reset(blocks * Lanes.Width * Lanes.Width, blocks);
        }

        for (int j = 0; j < blocks; j++)
        {
            ref Block panel = ref Panel(j),
                diagonal = ref Unsafe.Add(ref panel, j);
            Quad original = Load(ref panel, j, shift, matrix, scales);
            for (int k = 0; k < j; k++)
            {
                AddProducts(ref panel, ref Panel(k), k + 1, blocks, Unsafe.Add(ref panel, k));
            }

            if (!TryInvert(ref diagonal, original))
            {
                return false;
            }

            for (nint i = 0; i < blocks; i++)
            {
                if (i != j)
                {
                    ref Block block = ref Unsafe.Add(ref panel, i);
                    Quad a = block.Times(diagonal.A),
                        b = block.Times(diagonal.B),
                        c = block.Times(diagonal.C),
                        d = block.Times(diagonal.D);
                    (block.A, block.B, block.C, block.D) = (-a, -b, -c, -d);
                }
            }
        }

        return true;
    }

    /// <summary>Replaces a right-hand side, padded like a column, with the solution.</summary>
    public void Solve(Span<double> values)
    {
        nint blocks = _panels.Columns;
        if (blocks == 0)
        {
            return;
        }

        ref Quad first = ref Unsafe.As<double, Quad>(ref values[..(_panels.Columns * Lanes.Width)][0]);
        ref Block panels = ref Panel(0);
        Quad next = first;
        for (nint k = 0; k < blocks - 1; k++)
        {
            ref Block panel = ref Unsafe.Add(ref panels, k * blocks);
            Spread x = new(next);
            Unsafe.Add(ref first, k + 1) = next = Unsafe.Add(ref first, k + 1) + Unsafe.Add(ref panel, k + 1).Times(x);
            for (nint i = k + 2; i < blocks; i++)
            {
                Unsafe.Add(ref first, i) += Unsafe.Add(ref panel, i).Times(x);
            }
        }

        for (nint k = blocks - 1; k >= 0; k--)
        {
            ref Block panel = ref Unsafe.Add(ref panels, k * blocks);
            Spread x = new(next);
            if (k > 0)
            {
                next = Unsafe.Add(ref first, k - 1) + Unsafe.Add(ref panel, k - 1).Times(x);
            }

            for (nint i = k - 2; i >= 0; i--)
            {
                Unsafe.Add(ref first, i) += Unsafe.Add(ref panel, i).Times(x);
            }

            Unsafe.Add(ref first, k) = Unsafe.Add(ref panel, k).Times(x);
        }
    }

    /// <summary>Fills a panel with its columns of the matrix to be factored, and returns their diagonal entries.</summary>
    private static Quad Load(
        ref Block panel,
        int number,
        double shift,
        PaddedMatrix matrix,
        ReadOnlySpan<double> scales
    )
    {
        for (int lane = 0; lane < Lanes.Width; lane++)
        {
            // The padding is columns of zeros.
            int j = number * Lanes.Width + lane;
            Span<Quad> column = matrix.Vectors(j < matrix.Columns ? j : 0);
            Quad scale = Vector256.Create(j < matrix.Columns ? -scales[j] : 0);
            ref Quad target = ref Unsafe.Add(ref panel.A, lane);
            for (int i = 0; i < column.Length; i++)
            {
                Unsafe.Add(ref target, i * Lanes.Width) = scale * column[i];
            }
        }

        ref Block block = ref Unsafe.Add(ref panel, number);
        block.A += Vector256.Create(shift, 0, 0, 0);
        block.B += Vector256.Create(0, shift, 0, 0);
        block.C += Vector256.Create(0, 0, shift, 0);
        block.D += Vector256.Create(0, 0, 0, shift);
        return Vector256.Create(block.A[0], block.B[1], block.C[2], block.D[3]);
    }

    /// <summary>target += panel · factor, over some blocks of rows.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void AddProducts(ref Block target, ref Block panel, nint from, nint to, in Block factor)
    {
        AddProducts(ref Unsafe.Add(ref target, from).A, ref Unsafe.Add(ref panel, from), to - from, factor.A, factor.B);
        AddProducts(ref Unsafe.Add(ref target, from).C, ref Unsafe.Add(ref panel, from), to - from, factor.C, factor.D);
    }

    /// <summary>The same for two columns, which is as many as fit in the registers.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void AddProducts(ref Quad target, ref Block panel, nint count, in Quad left, in Quad right)
    {
        Spread x = Spread.At(left),
            y = Spread.At(right);
        for (; count > 0; count--)
        {
            Quad a = panel.A,
                b = panel.B,
                c = panel.C,
                d = panel.D;
            target += a * x.A + b * x.B + (c * x.C + d * x.D);
            Unsafe.Add(ref target, 1) += a * y.A + b * y.B + (c * y.C + d * y.D);
            target = ref Unsafe.Add(ref target, Lanes.Width);
            panel = ref Unsafe.Add(ref panel, 1);
        }
    }

    /// <summary>Gauss–Jordan in place, given the diagonal entries before any elimination.</summary>
    private static bool TryInvert(ref Block block, Quad original)
    {
        (Quad a, Quad b, Quad c, Quad d) = (block.A, block.B, block.C, block.D);
        Quad pivots =
            Eliminate(ref a, ref b, ref c, ref d, 0)
            + Eliminate(ref b, ref a, ref c, ref d, 1)
            + Eliminate(ref c, ref a, ref b, ref d, 2)
            + Eliminate(ref d, ref a, ref b, ref c, 3);
        (block.A, block.B, block.C, block.D) = (a, b, c, d);
        return Vector256.GreaterThanAll(pivots, LeastPivot * original)
            && Vector256.LessThanAll(pivots, GreatestPivot * original);
    }

    /// <summary>One step of that. Returns the pivot in its own lane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Quad Eliminate(ref Quad own, ref Quad second, ref Quad third, ref Quad fourth, long lane)
    {
        Vector256<long> row = Vector256.Create(lane);
        Quad isRow = Vector256.Equals(Vector256<long>.Indices, row).AsDouble(),
            pivot = Vector256.Shuffle(own, row);
        own = Vector256.ConditionalSelect(isRow, Quad.One, -own) / pivot;
        second = Vector256.AndNot(second, isRow) + own * Vector256.Shuffle(second, row);
        third = Vector256.AndNot(third, isRow) + own * Vector256.Shuffle(third, row);
        fourth = Vector256.AndNot(fourth, isRow) + own * Vector256.Shuffle(fourth, row);
        return pivot & isRow;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref Block Panel(int number) => ref Unsafe.As<double, Block>(ref _panels[0, number]);

    /// <summary>Four columns of four rows.</summary>
    private struct Block
    {
        public Quad A,
            B,
            C,
            D;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public readonly Quad Times(Spread x) => A * x.A + B * x.B + (C * x.C + D * x.D);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public readonly Quad Times(in Quad x) => Times(Spread.At(x));
    }

    /// <summary>The four values of a vector, each in every lane.</summary>
    private readonly record struct Spread(Quad A, Quad B, Quad C, Quad D)
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Spread(Quad x)
            : this(
                Vector256.Shuffle(x, Vector256.Create(0L)),
                Vector256.Shuffle(x, Vector256.Create(1L)),
                Vector256.Shuffle(x, Vector256.Create(2L)),
                Vector256.Shuffle(x, Vector256.Create(3L))
            ) { }

        /// <summary>From memory, which needs no shuffles.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Spread At(in Quad x)
        {
            ref double first = ref Unsafe.As<Quad, double>(ref Unsafe.AsRef(in x));
            return new(
                Vector256.Create(first),
                Vector256.Create(Unsafe.Add(ref first, 1)),
                Vector256.Create(Unsafe.Add(ref first, 2)),
                Vector256.Create(Unsafe.Add(ref first, 3))
            );
        }
    }
}
