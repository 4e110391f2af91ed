namespace Sere.Assembly;

/// <summary>
/// The share of histories whose end hangs on a step that is not firm. A doubt is harmless if every result that was
/// seen for it leads, by firm steps, to the same end state and to no other.
/// </summary>
internal sealed class DoubtfulShare
{
    private const int Several = -1,
        None = -2;

    private readonly StateGraph _graph;
    private readonly MarkovChain _chain;
    private readonly HashSet<(int State, int Arrival)> _doubtful;

    // For each state: the only end state that it can reach, and whether firm steps alone can take it there.
    private readonly int[] _soleEnd;
    private readonly bool[] _endsFirmly;

    private DoubtfulShare(StateGraph graph, MarkovChain chain, IReadOnlyList<EndState> ends)
    {
        _graph = graph;
        _chain = chain;
        _doubtful = [.. graph.Doubts.Select(doubt => (doubt.State, doubt.Arrival))];
        _soleEnd = new int[graph.Count];
        _endsFirmly = new bool[graph.Count];
        Array.Fill(_soleEnd, None);
        foreach ((int index, EndState end) in ends.Index())
        {
            foreach (int state in end.States)
            {
                (_soleEnd[state], _endsFirmly[state]) = (index, true);
            }
        }

        foreach (ArraySegment<int> component in chain.Components.InOrder().Reverse())
        {
            FindEnds(component);
        }
    }

    public static double Of(
        StateGraph graph,
        MarkovChain chain,
        IReadOnlyList<EndState> ends,
        CancellationToken cancellation
    )
    {
        if (graph.Doubts.Count == 0)
        {
            return 0;
        }

        DoubtfulShare analysis = new(graph, chain, ends);
        return analysis.ChanceOfMeeting([.. graph.Doubts.Where(analysis.Matters)], cancellation);
    }

    private void FindEnds(ArraySegment<int> component)
    {
        int end = _soleEnd[component[0]];
        foreach (int state in component)
        {
            foreach (Edge edge in _graph.EdgesFrom(state))
            {
                int onward = _soleEnd[edge.Target];
                if (onward != None && onward != end)
                {
                    end = end == None ? onward : Several;
                }
            }
        }

        for (bool hasSpread = true; hasSpread; )
        {
            hasSpread = false;
            foreach (int state in component.Reverse())
            {
                _soleEnd[state] = end;
                if (!_endsFirmly[state] && HasFirmStepOnward(state))
                {
                    hasSpread = _endsFirmly[state] = true;
                }
            }
        }
    }

    private bool HasFirmStepOnward(int state)
    {
        foreach (Edge edge in _graph.EdgesFrom(state))
        {
            if (_endsFirmly[edge.Target] && !_doubtful.Contains((state, edge.Arrival)))
            {
                return true;
            }
        }

        return false;
    }

    private bool Matters(DoubtfulArrival doubt)
    {
        if (doubt.IsOpen || _chain.IsRecurrent(doubt.State) || doubt.Targets.Contains(-1))
        {
            return true;
        }

        int end = _soleEnd[doubt.Targets[0]];
        return end == Several || doubt.Targets.Any(target => _soleEnd[target] != end || !_endsFirmly[target]);
    }

    /// <summary>Solves the chain again, with these arrivals leading to one further state that is never left.</summary>
    private double ChanceOfMeeting(DoubtfulArrival[] doubts, CancellationToken cancellation)
    {
        if (doubts.Length == 0)
        {
            return 0;
        }

        ILookup<int, int> diverted = doubts.ToLookup(doubt => doubt.State, doubt => doubt.Arrival);
        ChunkedList<ulong> states = new(_graph.Model.StateWords);
        ChunkedList<uint> starts = new();
        ChunkedList<Edge> edges = new();
        int sink = _graph.Count;
        for (int state = 0; state < sink; state++)
        {
            _graph.State(state).CopyTo(states.Append());
            starts.Add((uint)edges.Count);
            IEnumerable<int> arrivals = diverted[state];
            foreach (Edge edge in _graph.EdgesFrom(state))
            {
                if (!arrivals.Contains(edge.Arrival))
                {
                    edges.Add(edge);
                }
            }

            foreach (int arrival in arrivals)
            {
                edges.Add(new Edge(sink, arrival, default));
            }
        }

        states.Append().Clear();
        starts.Add((uint)edges.Count);
        starts.Add((uint)edges.Count);
        MarkovChain chain = new(
            new StateGraph(_graph.Model, states, starts, edges),
            new Execution { Threads = 1, Cancellation = cancellation }
        );
        return chain.RecurrentClasses.Single(found => found.States[0] == sink).Probability;
    }
}
