namespace Sere.Numerics;

/// <summary>
/// Gaussian elimination with partial pivoting, for many small systems in turn, without allocating. Rows are never
/// swapped, and no single number is stored where a vector is about to be read, since either would stall the processor.
/// </summary>
internal sealed class LuSolver
{
    // Column k holds the multiples of pivot row k that are added to the rows still waiting for a pivot, and zeros
    // elsewhere.
    private readonly PaddedMatrix _multipliers = new();

    // Column 0 is 1 for the rows still waiting. Column 1 is work space.
    private readonly PaddedMatrix _vectors = new();
    private int[] _pivotRows = [];
    private double[] _inversePivots = [];

    /// <summary>The square matrix to fill before <see cref="TryFactor"/>, which overwrites it.</summary>
    public PaddedMatrix Matrix { get; } = new();

    /// <summary>Returns false if a pivot is no larger than <paramref name="singularBelow"/>.</summary>
    public bool TryFactor(double singularBelow)
    {
        int size = Matrix.Rows;
        _multipliers.Reset(size, size);
        _vectors.Reset(size, 2);
        if (_pivotRows.Length < size)
        {
            (_pivotRows, _inversePivots) = (new int[2 * size], new double[2 * size]);
        }

        Span<double> waiting = _vectors.Column(0);
        waiting[..size].Fill(1);
        for (int k = 0, from = 0; k < size; k++)
        {
            Span<double> column = Matrix.Column(k),
                multipliers = _multipliers.Column(k);
            int row = _pivotRows[k] = ChoosePivot(column[..size], waiting, from);
            if (row < 0 || !(Math.Abs(column[row]) > singularBelow))
            {
                return false;
            }

            double inverse = _inversePivots[k] = 1 / column[row];
            waiting[row] = 0;
            Lanes.Split(column, -inverse, waiting, multipliers);

            // Rows tend to be used in order, so the first vectors of a column are soon finished with.
            while (from < size && waiting[from] == 0)
            {
                from++;
            }

            Matrix.AddRowMultiples(row, multipliers, Lanes.RoundDown(from), k + 1);
        }

        return true;
    }

    /// <summary>Replaces a right-hand side, padded like a column, with the solution.</summary>
    public void Solve(Span<double> values)
    {
        Span<double> work = _vectors.Column(1);
        values[..work.Length].CopyTo(work);
        ReadOnlySpan<int> pivotRows = _pivotRows.AsSpan(0, Matrix.Rows);
        for (int k = 0; k < pivotRows.Length; k++)
        {
            Lanes.AddScaled(work, work[pivotRows[k]], _multipliers.Column(k));
        }

        for (int k = pivotRows.Length - 1; k >= 0; k--)
        {
            double leading = work[pivotRows[k]];
            values[k] = leading * _inversePivots[k];
            Lanes.AddScaled(work, leading, Matrix.Column(k));
        }
    }

    private static int ChoosePivot(ReadOnlySpan<double> column, ReadOnlySpan<double> waiting, int from)
    {
        int row = -1;
        double largest = 0;
        for (int i = from; i < column.Length; i++)
        {
            if (Math.Abs(column[i]) * waiting[i] is var size && size > largest)
            {
                (row, largest) = (i, size);
            }
        }

        return row;
    }
}
