using System.Numerics;

namespace Sere.Numerics;

/// <summary>
/// The eigenvalues of a real matrix, without vectors and without allocating: balancing, Householder reduction to
/// Hessenberg form, and Francis's double-shift QR (Golub and Van Loan, Matrix Computations, sections 7.4 and 7.5).
/// </summary>
internal sealed class EigenvalueSolver
{
    private const double Epsilon = 2.220446049250313e-16;
    private const int MaxSweepsPerValue = 300;

    private readonly PaddedMatrix _work = new();
    private Complex[] _values = [];

    /// <summary>The square matrix to fill before <see cref="Solve"/>, which overwrites it.</summary>
    public PaddedMatrix Matrix { get; } = new();

    /// <summary>
    /// The eigenvalues in no set order, valid until the next call. They are NaN if QR fails to converge.
    /// </summary>
    public ReadOnlySpan<Complex> Solve()
    {
        int size = Matrix.Rows;
        if (_values.Length < size)
        {
            _values = new Complex[2 * size];
        }

        Balance();
        ReduceToHessenberg();
        Span<Complex> values = _values.AsSpan(0, size);
        for (int last = size - 1, sweeps = 0; last >= 0; )
        {
            int first = StartOfUnreducedBlock(last);
            if (first >= last - 1)
            {
                SolveSmallBlock(first, last, values);
                (last, sweeps) = (first - 1, 0);
            }
            else if (++sweeps > MaxSweepsPerValue)
            {
                values.Fill(Complex.NaN);
                break;
            }
            else
            {
                FrancisSweep(first, last, exceptional: sweeps % 10 == 0);
            }
        }

        return values;
    }

    /// <summary>Evens out each row against its column, by powers of two so that nothing is rounded.</summary>
    private void Balance()
    {
        PaddedMatrix a = Matrix;
        bool changed = true;
        for (int pass = 0; changed && pass < 50; pass++)
        {
            changed = false;
            for (int i = 0; i < a.Rows; i++)
            {
                double row = 0,
                    column = 0;
                for (int j = 0; j < a.Rows; j++)
                {
                    row += j == i ? 0 : Math.Abs(a[i, j]);
                    column += j == i ? 0 : Math.Abs(a[j, i]);
                }

                // With an empty row or column the diagonal entry is an eigenvalue, and the other side is irrelevant.
                bool isolated = row == 0 || column == 0;
                double factor = isolated ? 0 : Math.ScaleB(1, (Math.ILogB(row) - Math.ILogB(column)) / 2);
                if (isolated ? row == column : column * factor + row / factor >= 0.95 * (column + row))
                {
                    continue;
                }

                changed = true;
                double diagonal = a[i, i],
                    inverse = isolated ? 0 : 1 / factor;
                for (int j = 0; j < a.Rows; j++)
                {
                    a[j, i] *= factor;
                    a[i, j] *= inverse;
                }

                a[i, i] = diagonal;
            }
        }
    }

    private void ReduceToHessenberg()
    {
        PaddedMatrix a = Matrix;
        int size = a.Rows;
        _work.Reset(size, 2);
        Span<double> reflector = _work.Column(0),
            product = _work.Column(1);
        for (int k = 0; k < size - 2; k++)
        {
            reflector.Clear();
            a.Column(k)[(k + 1)..].CopyTo(reflector[(k + 1)..]);
            double norm = Math.CopySign(Math.Sqrt(Lanes.Dot(reflector, reflector)), reflector[k + 1]);
            if (norm == 0)
            {
                continue;
            }

            reflector[k + 1] += norm;
            double scale = -1 / (norm * reflector[k + 1]);
            int from = Lanes.RoundDown(k + 1);
            product.Clear();
            for (int j = k + 1; j < size; j++)
            {
                Span<double> tail = a.Column(j)[from..];
                Lanes.AddScaled(tail, scale * Lanes.Dot(tail, reflector[from..]), reflector[from..]);
                Lanes.AddScaled(product, reflector[j], a.Column(j));
            }

            for (int j = k + 1; j < size; j++)
            {
                Lanes.AddScaled(a.Column(j), scale * reflector[j], product);
            }

            a.Column(k)[(k + 1)..].Clear();
            a[k + 1, k] = -norm;
        }
    }

    private int StartOfUnreducedBlock(int last)
    {
        PaddedMatrix a = Matrix;
        for (int i = last; i > 0; i--)
        {
            double beside = Math.Abs(a[i, i]) + Math.Abs(a[i - 1, i - 1]);
            if (beside == 0)
            {
                beside = (i > 1 ? Math.Abs(a[i - 1, i - 2]) : 0) + (i < last ? Math.Abs(a[i + 1, i]) : 0);
            }

            if (Math.Abs(a[i, i - 1]) <= Epsilon * beside)
            {
                a[i, i - 1] = 0;
                return i;
            }
        }

        return 0;
    }

    private void SolveSmallBlock(int first, int last, Span<Complex> values)
    {
        PaddedMatrix a = Matrix;
        double corner = a[last, last];
        if (first == last)
        {
            values[last] = corner;
            return;
        }

        double halfGap = (a[first, first] - corner) / 2,
            cross = a[first, last] * a[last, first];
        double discriminant = halfGap * halfGap + cross,
            root = Math.Sqrt(Math.Abs(discriminant));
        if (discriminant < 0)
        {
            values[first] = new Complex(corner + halfGap, root);
            values[last] = new Complex(corner + halfGap, -root);
            return;
        }

        // The second root comes from the product of the two, which avoids cancellation.
        double offset = halfGap + Math.CopySign(root, halfGap);
        values[first] = corner + offset;
        values[last] = offset == 0 ? corner : corner - cross / offset;
    }

    /// <summary>Chases one bulge down the block. An exceptional shift breaks the cycles of symmetric cases.</summary>
    private void FrancisSweep(int first, int last, bool exceptional)
    {
        PaddedMatrix a = Matrix;
        double upper = a[last - 1, last - 1],
            lower = a[last, last],
            cross = a[last - 1, last] * a[last, last - 1];
        if (exceptional)
        {
            double size = Math.Abs(a[last, last - 1]) + Math.Abs(a[last - 1, last - 2]);
            upper = lower += 0.75 * size;
            cross = -0.4375 * size * size;
        }

        double top = a[first, first],
            below = a[first + 1, first];
        double x = (top - upper) * (top - lower) - cross + a[first, first + 1] * below;
        double y = below * (top - upper + (a[first + 1, first + 1] - lower));
        double z = below * a[first + 2, first + 1];
        for (int k = first; k < last; k++)
        {
            if (k > first)
            {
                (x, y, z) = (a[k, k - 1], a[k + 1, k - 1], k + 2 <= last ? a[k + 2, k - 1] : 0);
            }

            Reflect(x, y, z, k, first, last);
        }
    }

    /// <summary>
    /// Applies on both sides the reflection of rows k to k + 2 that sends (x, y, z) to the first axis.
    /// </summary>
    private void Reflect(double x, double y, double z, int k, int first, int last)
    {
        PaddedMatrix a = Matrix;
        double magnitude = Math.Abs(x) + Math.Abs(y) + Math.Abs(z);
        if (magnitude == 0)
        {
            return;
        }

        (x, y, z) = (x / magnitude, y / magnitude, z / magnitude);
        double norm = Math.CopySign(Math.Sqrt(x * x + y * y + z * z), x);
        double scale = (x + norm) / norm,
            second = y / (x + norm),
            third = z / (x + norm);

        // At the foot of the block there is no third row: z is zero, and any row can stand in for it.
        int thirdRow = Math.Min(k + 2, last);
        if (k > first)
        {
            (a[k, k - 1], a[k + 1, k - 1], a[thirdRow, k - 1]) = (-norm * magnitude, 0, 0);
        }

        for (int j = k; j <= last; j++)
        {
            Span<double> column = a.Column(j);
            double projection = scale * (column[k] + second * column[k + 1] + third * column[thirdRow]);
            column[k] -= projection;
            column[k + 1] -= projection * second;
            column[thirdRow] -= projection * third;
        }

        Span<double> left = a.Column(k),
            middle = a.Column(k + 1),
            right = a.Column(thirdRow);
        for (int i = first; i <= Math.Min(k + 3, last); i++)
        {
            double projection = scale * (left[i] + second * middle[i] + third * right[i]);
            left[i] -= projection;
            middle[i] -= projection * second;
            right[i] -= projection * third;
        }
    }
}
