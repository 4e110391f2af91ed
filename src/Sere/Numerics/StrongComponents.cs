namespace Sere.Numerics;

/// <summary>A directed graph whose edges are numbered consecutively, node by node.</summary>
internal interface IAdjacency
{
    int Count { get; }

    /// <summary>A node's edges run from its own start up to that of the next node.</summary>
    uint EdgeStart(int node);

    int Target(uint edge);
}

/// <summary>
/// The strongly connected components of a directed graph, numbered so that no edge leads to an earlier one. This is
/// Pearce's (2016) form of Tarjan's algorithm, without recursion, at 8 bytes a node beyond the stack.
/// </summary>
internal sealed class StrongComponents
{
    // While the search runs, this holds the lowest visiting number that a node is known to reach. Finished components
    // count down from the top, so they are never mistaken for one.
    private readonly int[] _labels;

    // Finished components fill this from the end. Its beginning is the stack of nodes that wait for their root.
    private readonly int[] _order;
    private int _waiting,
        _finishedFrom,
        _nextVisit = 1,
        _nextLabel = int.MaxValue;

    private StrongComponents(int nodes) => (_labels, _order, _finishedFrom) = (new int[nodes], new int[nodes], nodes);

    public int Count => int.MaxValue - _nextLabel;

    public static StrongComponents Of<TGraph>(TGraph graph, CancellationToken cancellation = default)
        where TGraph : IAdjacency
    {
        StrongComponents components = new(graph.Count);
        Stack<Frame> path = [];
        for (int node = 0; node < graph.Count; node++)
        {
            if (components._labels[node] == 0)
            {
                components.Search(graph, node, path, cancellation);
            }
        }

        return components;
    }

    public int ComponentOf(int node) => _labels[node] - _nextLabel - 1;

    /// <summary>The nodes of each component, in the order of the components.</summary>
    public IEnumerable<ArraySegment<int>> InOrder()
    {
        for (int start = 0, end = 0; start < _order.Length; start = end)
        {
            while (end < _order.Length && _labels[_order[end]] == _labels[_order[start]])
            {
                end++;
            }

            yield return new ArraySegment<int>(_order, start, end - start);
        }
    }

    private void Search<TGraph>(TGraph graph, int start, Stack<Frame> path, CancellationToken cancellation)
        where TGraph : IAdjacency
    {
        path.Push(new Frame(start, graph.EdgeStart(start), _labels[start] = _nextVisit++));
        while (path.TryPop(out Frame frame))
        {
            cancellation.ThrowIfCancellationRequested();
            uint edge = frame.Edge,
                end = graph.EdgeStart(frame.Node + 1);
            for (; edge < end && _labels[graph.Target(edge)] is var label and not 0; edge++)
            {
                _labels[frame.Node] = Math.Min(_labels[frame.Node], label);
            }

            if (edge < end)
            {
                int target = graph.Target(edge);
                path.Push(frame with { Edge = edge });
                path.Push(new Frame(target, graph.EdgeStart(target), _labels[target] = _nextVisit++));
                continue;
            }

            _order[_waiting++] = frame.Node;
            if (_labels[frame.Node] == frame.Visit)
            {
                FinishComponent(frame.Visit);
            }
        }
    }

    private void FinishComponent(int rootVisit)
    {
        int first = _waiting;
        while (first > 0 && _labels[_order[first - 1]] >= rootVisit)
        {
            _labels[_order[--first]] = _nextLabel;
        }

        // Reversed, the order of finishing follows most edges within the component too.
        Span<int> members = _order.AsSpan(first, _waiting - first);
        members.Reverse();
        members.CopyTo(_order.AsSpan(_finishedFrom -= members.Length));
        _waiting = first;
        _nextLabel--;
    }

    private readonly record struct Frame(int Node, uint Edge, int Visit);
}
