using System.Runtime.InteropServices;
using Sere.Numerics;

namespace Sere.Webs;

/// <summary>Johnson's (1975) search for the elementary circuits of a directed graph, within a budget.</summary>
internal sealed class LoopSearch(Neighbours graph, int shortest, Action<List<int>>? onLoop)
{
    private readonly StrongComponents _components = StrongComponents.Of(graph);
    private readonly SearchBudget _budget = new();
    private readonly bool[] _isBlocked = new bool[graph.Count];

    // Who becomes worth visiting again once a node is unblocked.
    private readonly List<int>?[] _waiting = new List<int>?[graph.Count];
    private readonly List<int> _path = [];
    private readonly Stack<int> _unblocking = [];
    private int _start;
    private long _count;

    public static Known<double> Count(Neighbours graph, int shortest, Action<List<int>>? onLoop = null) =>
        new LoopSearch(graph, shortest, onLoop).Run();

    private Known<double> Run()
    {
        foreach (ArraySegment<int> component in _components.InOrder().Where(component => component.Count >= shortest))
        {
            // Each loop is found once, from its lowest node.
            foreach (int start in component.TakeWhile(_ => _budget.TrySpend(component.Count / 16)))
            {
                foreach (int node in component)
                {
                    _isBlocked[node] = false;
                    _waiting[node]?.Clear();
                }

                Visit(_start = start);
            }
        }

        return _budget.IsSpent
            ? new Undefined($"there are too many loops to count, past the limit of {SearchBudget.Description}")
            : _count;
    }

    /// <summary>Returns whether some path from the node leads back to the start.</summary>
    private bool Visit(int node)
    {
        ReadOnlySpan<int> neighbours = graph[node];
        if (!_budget.TrySpend(2 * neighbours.Length, _path.Count))
        {
            return true;
        }

        _path.Add(node);
        _isBlocked[node] = true;
        bool returns = false;
        foreach (int next in neighbours)
        {
            if (next == _start && _path.Count >= shortest)
            {
                _count++;
                _budget.TrySpend(onLoop is null ? 0 : 4 * _path.Count);
                onLoop?.Invoke(_path);
            }

            returns |= next == _start || (IsInPlay(next) && !_isBlocked[next] && Visit(next));
        }

        if (returns)
        {
            Unblock(node);
        }
        else
        {
            WaitFor(neighbours, node);
        }

        _path.RemoveAt(_path.Count - 1);
        return returns;
    }

    private bool IsInPlay(int node) =>
        node > _start && _components.ComponentOf(node) == _components.ComponentOf(_start);

    private void WaitFor(ReadOnlySpan<int> neighbours, int node)
    {
        foreach (int next in neighbours)
        {
            if (IsInPlay(next) && !(_waiting[next] ??= []).Contains(node))
            {
                _waiting[next]!.Add(node);
            }
        }
    }

    private void Unblock(int node)
    {
        _unblocking.Push(node);
        while (_unblocking.TryPop(out int freed))
        {
            if (_isBlocked[freed])
            {
                _isBlocked[freed] = false;
                foreach (int other in CollectionsMarshal.AsSpan(_waiting[freed]))
                {
                    _unblocking.Push(other);
                }

                _waiting[freed]?.Clear();
            }
        }
    }
}
