using System.Runtime.InteropServices;

namespace Sere.Assembly;

/// <summary>
/// The successful invasions within one strong component of a graph. Its exits lead to the state after its last.
/// </summary>
internal sealed class SparseChain
{
    // Elimination is exact but cubic. It comes first for small chains, and last for those that iteration cannot solve.
    private const int EliminateUpTo = 400;
    private const int RescueUpTo = 5000;

    private readonly List<int> _starts = [0];
    private readonly List<(int Target, double Probability)> _jumps = [];
    private readonly Dictionary<int, int> _positions = [];
    private readonly EliminationSolver _elimination = new();

    public int Count => _starts.Count - 1;

    public int JumpCount => _jumps.Count;

    public bool HasExit { get; private set; }

    /// <summary>Lists a component's jumps, and does all the work that does not depend on what flows into it.</summary>
    public void Prepare(StateGraph graph, ReadOnlySpan<int> component, CancellationToken cancellation)
    {
        _jumps.Clear();
        CollectionsMarshal.SetCount(_starts, 1);
        HasExit = false;
        for (int i = 0; i < component.Length; i++)
        {
            _positions[component[i]] = i;
        }

        foreach (int state in component)
        {
            double leaving = graph.LeavingWeight(state);
            foreach (Edge edge in graph.EdgesFrom(state))
            {
                bool isWithin = _positions.TryGetValue(edge.Target, out int position);
                HasExit |= !isWithin;
                AddJump(isWithin ? position : component.Length, graph.WeightOf(edge) / leaving);
            }

            _starts.Add(_jumps.Count);
        }

        // Clearing would take as long as the largest component so far.
        foreach (int state in component)
        {
            _positions.Remove(state);
        }

        if (Count <= EliminateUpTo)
        {
            _elimination.Reduce(this, cancellation);
        }
    }

    public ReadOnlySpan<(int Target, double Probability)> JumpsFrom(int state) =>
        CollectionsMarshal.AsSpan(_jumps)[_starts[state].._starts[state + 1]];

    /// <summary>
    /// The visits to each state from inflows that sum to 1; or, with none and no exit, the stationary distribution in
    /// any scale. Also the estimated error, if that is above the aim.
    /// </summary>
    public (double[] Visits, double Imprecision) Solve(ReadOnlySpan<double> inflows, CancellationToken cancellation)
    {
        if (Count <= EliminateUpTo)
        {
            return (_elimination.Visits(inflows), 0);
        }

        (double[] visits, double error) = HasExit
            ? SweepClosed(inflows, cancellation)
            : SweepSolver.Solve(this, cancellation);
        if (error <= SweepSolver.Aim || Count > RescueUpTo)
        {
            return (visits, error <= SweepSolver.Aim ? 0 : error);
        }

        // A rescue's matrix is too large to keep.
        EliminationSolver rescue = new();
        rescue.Reduce(this, cancellation);
        return (rescue.Visits(inflows), 0);
    }

    /// <summary>
    /// Closes the chain with an outside state, to which every exit leads and from which the inflow comes. The visits
    /// to each state between two visits outside are then a ratio of stationary probabilities.
    /// </summary>
    private (double[] Visits, double Error) SweepClosed(ReadOnlySpan<double> inflows, CancellationToken cancellation)
    {
        for (int state = 0; state < inflows.Length; state++)
        {
            AddJump(state, inflows[state]);
        }

        _starts.Add(_jumps.Count);
        (double[] shares, double error) = SweepSolver.Solve(this, cancellation);
        _starts.RemoveAt(Count);
        return ([.. shares[..^1].Select(share => share / shares[^1])], error);
    }

    private void AddJump(int target, double probability)
    {
        if (probability > 0)
        {
            _jumps.Add((target, probability));
        }
    }
}
