namespace Sere.Numerics;

/// <summary>
/// Finds the weights h ≥ 0, summing to 1, that maximise the least of h · p over many vectors p of a few entries each.
/// That is a matrix game, solved here by the revised simplex method on its dual, whose basis has a row per weight.
/// </summary>
internal sealed class MaximinSolver
{
    // Adding this to every entry makes the game's value positive, so the slack variables are a feasible first basis.
    private const double Shift = 2;
    private const double Optimal = 1e-13;
    private const double SmallestPivot = 1e-11;

    private readonly PaddedMatrix _inverse = new();
    private readonly PaddedMatrix _vectors = new();
    private int[] _basis = [];

    /// <summary>The weights from the last solution, padded like a column.</summary>
    public Span<double> Weights => _vectors.Column(0);

    private Span<double> Prices => _vectors.Column(1);

    private Span<double> Levels => _vectors.Column(2);

    private Span<double> Direction => _vectors.Column(3);

    private Span<double> Entering => _vectors.Column(4);

    /// <summary>
    /// Returns the least of <see cref="Weights"/> · p, recomputed from the vectors. Whatever rounding did to the
    /// pivots, a positive result is therefore a proof.
    /// </summary>
    /// <param name="payoffs">A column for each p, at least one, with entries in [−1, 1].</param>
    public double Solve(PaddedMatrix payoffs)
    {
        int size = payoffs.Rows;
        Start(size);

        // Steepest pricing is quick but can cycle on ties; Bland's rule cannot.
        int steepestPivots = 20 * size,
            mostPivots = 2000 * size;
        for (int pivot = 0; pivot < mostPivots; pivot++)
        {
            int entering = ChooseEntering(payoffs, firstFound: pivot >= steepestPivots);
            if (entering < 0 || !TryPivot(payoffs, entering))
            {
                break;
            }
        }

        double total = 0;
        for (int i = 0; i < size; i++)
        {
            total += Weights[i] = Math.Max(Prices[i], 0);
        }

        Lanes.SetScaled(Weights, 1 / total, Weights);
        double least = double.PositiveInfinity;
        for (int k = 0; k < payoffs.Columns; k++)
        {
            least = Math.Min(least, Lanes.Dot(Weights, payoffs.Column(k)));
        }

        return least;
    }

    private void Start(int size)
    {
        _inverse.Reset(size, size);
        _vectors.Reset(size, 5);
        if (_basis.Length < size)
        {
            _basis = new int[2 * size];
        }

        for (int i = 0; i < size; i++)
        {
            (_inverse[i, i], Levels[i], _basis[i]) = (1, 1, i);
        }
    }

    /// <summary>Variables are numbered with the slacks first, then the columns. Returns −1 at the optimum.</summary>
    private int ChooseEntering(PaddedMatrix payoffs, bool firstFound)
    {
        ReadOnlySpan<double> prices = Prices;
        int size = payoffs.Rows,
            best = -1;
        double bestGain = Optimal,
            offset = 1;
        for (int i = 0; i < size; i++)
        {
            offset -= Shift * prices[i];
            if (-prices[i] > bestGain && !(firstFound && best >= 0))
            {
                (best, bestGain) = (i, -prices[i]);
            }
        }

        for (int k = 0; k < payoffs.Columns && !(firstFound && best >= 0); k++)
        {
            double gain = offset - Lanes.Dot(prices, payoffs.Column(k));
            if (gain > bestGain)
            {
                (best, bestGain) = (size + k, gain);
            }
        }

        return best;
    }

    private bool TryPivot(PaddedMatrix payoffs, int entering)
    {
        int size = payoffs.Rows;
        Span<double> direction = Direction,
            levels = Levels;
        for (int i = 0; i < size; i++)
        {
            Entering[i] =
                entering >= size ? payoffs[i, entering - size] + Shift
                : i == entering ? 1
                : 0;
        }

        direction.Clear();
        _inverse.AddProduct(direction, Entering);
        int row = -1;
        double shortest = double.PositiveInfinity;
        for (int i = 0; i < size; i++)
        {
            double ratio = Math.Max(levels[i], 0) / direction[i];
            if (direction[i] > SmallestPivot && (ratio < shortest || (ratio == shortest && _basis[i] < _basis[row])))
            {
                (row, shortest) = (i, ratio);
            }
        }

        if (row < 0)
        {
            return false;
        }

        _basis[row] = entering;
        Exchange(levels, row);
        for (int j = 0; j < size; j++)
        {
            Span<double> column = _inverse.Column(j);
            Exchange(column, row);
            double price = 0;
            for (int i = 0; i < size; i++)
            {
                price += _basis[i] >= size ? column[i] : 0;
            }

            Prices[j] = price;
        }

        return true;
    }

    private void Exchange(Span<double> column, int row)
    {
        double amount = column[row] / Direction[row];
        Lanes.AddScaled(column, -amount, Direction);
        column[row] = amount;
    }
}
