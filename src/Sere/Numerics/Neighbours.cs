namespace Sere.Numerics;

/// <summary>A directed graph as flat lists of each node's neighbours.</summary>
internal sealed class Neighbours : IAdjacency
{
    private readonly int[] _starts;
    private readonly int[] _targets;

    /// <summary>The edges are enumerated twice, and keep their order within each node.</summary>
    public Neighbours(int count, IEnumerable<(int From, int To)> edges)
    {
        _starts = new int[count + 2];
        foreach ((int from, _) in edges)
        {
            _starts[from + 2]++;
        }

        for (int node = 2; node < _starts.Length; node++)
        {
            _starts[node] += _starts[node - 1];
        }

        _targets = new int[_starts[^1]];
        foreach ((int from, int to) in edges)
        {
            _targets[_starts[from + 1]++] = to;
        }
    }

    public int Count => _starts.Length - 2;

    public int EdgeCount => _targets.Length;

    public ArraySegment<int> this[int node] => new(_targets, _starts[node], _starts[node + 1] - _starts[node]);

    public uint EdgeStart(int node) => (uint)_starts[node];

    public int Target(uint edge) => _targets[edge];
}
