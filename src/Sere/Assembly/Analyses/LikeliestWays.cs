namespace Sere.Assembly;

/// <summary>The most probable order of successful invasions from the start of a mapped graph to each state.</summary>
internal sealed class LikeliestWays
{
    private readonly double[] _surprise;
    private readonly int[] _previous;
    private readonly ushort[] _arrival;

    /// <summary>Dijkstra's search on −log p.</summary>
    public LikeliestWays(StateGraph graph, CancellationToken cancellation)
    {
        (_surprise, _previous, _arrival) = (new double[graph.Count], new int[graph.Count], new ushort[graph.Count]);
        Array.Fill(_surprise, double.PositiveInfinity);
        (_surprise[0], _previous[0]) = (0, -1);
        PriorityQueue<int, double> queue = new([(0, 0)]);
        while (queue.TryDequeue(out int state, out double surprise))
        {
            cancellation.ThrowIfCancellationRequested();
            if (surprise > _surprise[state])
            {
                continue;
            }

            double leaving = graph.LeavingWeight(state);
            foreach (Edge edge in graph.EdgesFrom(state))
            {
                double offered = surprise + Portable.Log(leaving) - Portable.Log(graph.WeightOf(edge));
                if (offered < _surprise[edge.Target])
                {
                    (_surprise[edge.Target], _previous[edge.Target], _arrival[edge.Target]) = (
                        offered,
                        state,
                        (ushort)edge.Arrival
                    );
                    queue.Enqueue(edge.Target, offered);
                }
            }
        }
    }

    public int ArrivalAt(int state) => _arrival[state];

    /// <summary>−1 at the start.</summary>
    public int Before(int state) => _previous[state];

    public double ChanceOf(int state) => Portable.Exp(-_surprise[state]);

    /// <summary>The states on the way, from this one back to the start.</summary>
    public IEnumerable<int> Back(int state)
    {
        for (; state >= 0; state = _previous[state])
        {
            yield return state;
        }
    }
}
