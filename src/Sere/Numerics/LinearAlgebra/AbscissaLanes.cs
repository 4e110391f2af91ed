using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Lanewise = System.Runtime.Intrinsics.Vector256<double>;

namespace Sere.Numerics;

/// <summary>
/// The largest real part of an eigenvalue, for a matrix in each vector lane. It is the double-shift QR of
/// <see cref="EigenvalueSolver"/>, for entries of moderate size. Each lane has its own unreduced block, and outside that
/// block its reflections change nothing.
/// </summary>
internal sealed class AbscissaLanes(int size)
{
    private const double Epsilon = 2.220446049250313e-16;
    private const int MaxSweepsPerValue = 300;

    // For each row, a bit for each lane in which the entry left of the diagonal is zero.
    private readonly uint[] _splits = new uint[size];
    private readonly Block[] _blocks = new Block[Lanes.Width];

    /// <summary>The matrices to fill before <see cref="Solve"/>, which overwrites them.</summary>
    public LaneMatrix Matrix { get; } = new(size);

    /// <summary>It is NaN where QR fails to converge.</summary>
    public Lanewise Solve()
    {
        Matrix.Balance();
        Matrix.ReduceToHessenberg();
        Array.Fill(_blocks, new Block { Last = size - 1, Abscissa = double.NegativeInfinity });
        for (int last = size - 1; last >= 0; )
        {
            FindSplits(last);
            int first = size;
            last = -1;
            for (int lane = 0; lane < Lanes.Width; lane++)
            {
                ref Block block = ref _blocks[lane];
                Deflate(ref block, lane);
                if (block.Last >= 0)
                {
                    StartBulge(ref block, lane);
                    first = Math.Min(first, block.First);
                    last = Math.Max(last, block.Last);
                }
            }

            Sweep(first, last);
        }

        return Gather(block => block.Abscissa);
    }

    private Lanewise Gather(Func<Block, double> field) =>
        Vector256.Create(field(_blocks[0]), field(_blocks[1]), field(_blocks[2]), field(_blocks[3]));

    private void FindSplits(int last)
    {
        _splits[0] = uint.MaxValue;
        for (int i = 1; i <= last; i++)
        {
            ref Lanewise left = ref Matrix[i, i - 1];
            Lanewise beside = Vector256.Abs(Matrix[i, i]) + Vector256.Abs(Unsafe.Subtract(ref left, 1));
            Lanewise isNegligible = Vector256.LessThanOrEqual(Vector256.Abs(left), Epsilon * beside);
            left = Vector256.AndNot(left, isNegligible);
            _splits[i] = isNegligible.ExtractMostSignificantBits();
        }
    }

    /// <summary>Takes the eigenvalues of small blocks from the foot of a lane, until it meets a larger block.</summary>
    private void Deflate(ref Block block, int lane)
    {
        if (++block.Sweeps > MaxSweepsPerValue)
        {
            block.Abscissa = block.Last >= 0 ? double.NaN : block.Abscissa;
            block.Last = -1;
        }

        while (block.Last >= 0)
        {
            int last = block.Last,
                first = last;
            while ((_splits[first] >> lane & 1) == 0)
            {
                first--;
            }

            block.First = first;
            if (first < last - 1)
            {
                return;
            }

            double rightmost = Matrix[last, last, lane];
            if (first < last)
            {
                double halfGap = (Matrix[first, first, lane] - rightmost) / 2;
                double discriminant = halfGap * halfGap + Matrix[first, last, lane] * Matrix[last, first, lane];
                rightmost += halfGap + Math.Sqrt(Math.Max(discriminant, 0));
            }

            block.Abscissa = Math.Max(block.Abscissa, rightmost);
            block.Last = first - 1;
            block.Sweeps = 1;
        }
    }

    /// <summary>The first column of the shifted product. An exceptional shift breaks the cycles of symmetric cases.</summary>
    private void StartBulge(ref Block block, int lane)
    {
        LaneMatrix a = Matrix;
        int first = block.First,
            last = block.Last;
        double upper = a[last - 1, last - 1, lane],
            lower = a[last, last, lane],
            cross = a[last - 1, last, lane] * a[last, last - 1, lane];
        if (block.Sweeps % 10 == 0)
        {
            double scale = Math.Abs(a[last, last - 1, lane]) + Math.Abs(a[last - 1, last - 2, lane]);
            upper = lower += 0.75 * scale;
            cross = -0.4375 * scale * scale;
        }

        double top = a[first, first, lane],
            below = a[first + 1, first, lane];
        block.X = (top - upper) * (top - lower) - cross + a[first, first + 1, lane] * below;
        block.Y = below * (top - upper + (a[first + 1, first + 1, lane] - lower));
        block.Z = below * a[first + 2, first + 1, lane];
    }

    /// <summary>Chases a bulge down each lane's block. All the blocks lie between these rows.</summary>
    private void Sweep(int first, int last)
    {
        Lanewise firsts = Gather(block => block.First),
            lasts = Gather(block => block.Last);
        Lanewise startX = Gather(block => block.X),
            startY = Gather(block => block.Y),
            startZ = Gather(block => block.Z);
        nint stride = Matrix.Stride;
        for (int k = first; k < last; k++)
        {
            Lanewise row = Vector256.Create((double)k),
                isInside = Vector256.LessThan(row, lasts);
            Lanewise isStart = Vector256.Equals(row, firsts) & isInside,
                isChased = Vector256.GreaterThan(row, firsts) & isInside;
            ref Lanewise bulge = ref Matrix[k, Math.Max(k - 1, 0)];
            Lanewise x = startX & isStart | bulge & isChased,
                y = startY & isStart | Unsafe.Add(ref bulge, 1) & isChased,
                z = startZ & isStart | Unsafe.Add(ref bulge, 2) & isChased;

            Lanewise norm = Vector256.CopySign(Vector256.Sqrt(x * x + y * y + z * z), x);
            bulge = Vector256.ConditionalSelect(isChased, -norm, bulge);
            Unsafe.Add(ref bulge, 1) &= ~isChased;
            Unsafe.Add(ref bulge, 2) &= ~isChased;

            Lanewise isLive = ~Vector256.IsZero(norm),
                head = x + norm;
            Lanewise overNorm = Lanewise.One / norm & isLive,
                overHead = Lanewise.One / head & isLive;
            Reflection reflection = new(y * overHead, z * overHead, head * overNorm, y * overNorm, z * overNorm);
            ref Lanewise across = ref Matrix[k, k];
            for (nint at = 0, end = (last - k + 1) * stride; at < end; at += stride)
            {
                reflection.Apply(ref Unsafe.Add(ref across, at), 1);
            }

            ref Lanewise down = ref Matrix[0, k];
            for (nint i = first, end = Math.Min(k + 3, last); i <= end; i++)
            {
                reflection.Apply(ref Unsafe.Add(ref down, i), stride);
            }
        }
    }

    /// <summary>A lane's unreduced block, the start of its bulge, and the largest real part found below it.</summary>
    private struct Block
    {
        public int First,
            Last,
            Sweeps;
        public double X,
            Y,
            Z,
            Abscissa;
    }

    /// <summary>I − (A, B, C)ᵀ(1, Second, Third).</summary>
    private readonly record struct Reflection(Lanewise Second, Lanewise Third, Lanewise A, Lanewise B, Lanewise C)
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Apply(ref Lanewise entries, nint step)
        {
            Lanewise x = entries,
                y = Unsafe.Add(ref entries, step),
                z = Unsafe.Add(ref entries, 2 * step);
            Lanewise projection = x + Second * y + Third * z;
            entries = x - projection * A;
            Unsafe.Add(ref entries, step) = y - projection * B;
            Unsafe.Add(ref entries, 2 * step) = z - projection * C;
        }
    }
}
