using Sere.Numerics;

namespace Sere.Assembly;

/// <summary>
/// The state reduction of Grassmann, Taksar and Heyman (1985). It never subtracts, so every probability has a small
/// relative error, however small it is. Most jumps are between states near in order, and the zeros beyond are skipped.
/// </summary>
internal sealed class EliminationSolver
{
    // Column i holds the jumps from state i. Below the diagonal they are divided by the chance of leaving their target.
    private readonly PaddedMatrix _jumps = new();

    // A column each for the chance of leaving a state, its exits, and the jumps to be passed on.
    private readonly PaddedMatrix _work = new();

    /// <summary>Removes the states from the last to the second, and passes their jumps on.</summary>
    public void Reduce(SparseChain chain, CancellationToken cancellation)
    {
        int count = chain.Count;
        _jumps.Reset(count, count);
        _work.Reset(count, 3);
        Span<double> leaving = _work.Column(0),
            exits = _work.Column(1),
            onward = _work.Column(2);
        for (int state = 0; state < count; state++)
        {
            foreach ((int target, double probability) in chain.JumpsFrom(state))
            {
                ref double entry = ref target == count ? ref exits[state] : ref _jumps[target, state];
                entry += probability;
            }
        }

        for (int last = count - 1; last >= 0; last--)
        {
            cancellation.ThrowIfCancellationRequested();
            Span<double> back = _jumps.Column(last)[..last];
            int first = back.IndexOfAnyExcept(0.0);
            int from = Lanes.RoundDown(first < 0 ? last : first),
                to = Lanes.RoundUp(last);
            double total = exits[last];
            onward[last] = 0;
            for (int state = from; state < last; state++)
            {
                total += onward[state] = back[state];
            }

            leaving[last] = total;
            for (int state = 0; state < last; state++)
            {
                ref double jump = ref _jumps[last, state];
                if (jump > 0)
                {
                    jump /= total;
                    exits[state] += jump * exits[last];
                    Lanes.AddScaled(_jumps.Column(state)[from..to], jump, onward[from..]);
                }
            }
        }
    }

    /// <summary>
    /// The visits to each state that these inflows lead to. With none, the chain must have no exit, and they are its
    /// stationary distribution in some scale.
    /// </summary>
    public double[] Visits(ReadOnlySpan<double> inflows)
    {
        Span<double> leaving = _work.Column(0),
            entering = _work.Column(2);
        entering.Clear();
        inflows.CopyTo(entering);
        double[] visits = new double[_jumps.Columns];
        visits[0] = 1;
        for (int last = inflows.Length - 1; last >= 0; last--)
        {
            visits[last] = entering[last] / leaving[last];
            Lanes.AddScaled(entering[..Lanes.RoundUp(last)], visits[last], _jumps.Column(last));
        }

        entering.Clear();
        for (int state = 0; state < visits.Length; state++)
        {
            int from = Lanes.RoundDown(state + 1);
            visits[state] += entering[state];
            Lanes.AddScaled(entering[from..], visits[state], _jumps.Column(state)[from..]);
        }

        return visits;
    }
}
