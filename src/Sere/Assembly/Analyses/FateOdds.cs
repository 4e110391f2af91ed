namespace Sere.Assembly;

/// <summary>
/// The odds of each end state from every state of a whole graph. They are passed back up the strong components, and
/// each state keeps only the end states that it can reach.
/// </summary>
internal sealed class FateOdds
{
    private const int MaxStates = 3_000_000;
    private const long MaxKept = 20_000_000,
        MaxWork = 2_000_000_000;
    private const int EliminateUpTo = 400;

    private readonly StateGraph _graph;
    private readonly Odds?[] _odds;
    private readonly double[] _sums;
    private readonly List<int> _touched = [];
    private long _kept,
        _work;

    private FateOdds(AssemblyGraph graph)
    {
        _graph = graph.States;
        _odds = new Odds?[_graph.Count];
        _sums = new double[graph.EndStates.Count];
        foreach ((int index, EndState end) in graph.EndStates.Index())
        {
            Odds certain = new([index], [1]);
            foreach (int state in end.States)
            {
                _odds[state] = certain;
            }
        }
    }

    /// <summary>Null if the graph is not whole, or its states and end states are too many together.</summary>
    public static FateOdds? Of(AssemblyGraph graph, CancellationToken cancellation)
    {
        if (!graph.IsWhole || graph.States.Count > MaxStates)
        {
            return null;
        }

        FateOdds fates = new(graph);
        foreach (ArraySegment<int> component in graph.Chain.Components.InOrder().Reverse())
        {
            cancellation.ThrowIfCancellationRequested();
            if (fates._odds[component[0]] is null && !fates.TrySolve(component))
            {
                return null;
            }
        }

        return fates;
    }

    /// <summary>The chance of each end state, in their order.</summary>
    public double[] From(int state)
    {
        double[] all = new double[_sums.Length];
        AddTo(all, state, 1);
        return all;
    }

    /// <summary>Adds a multiple of a state's odds to a sum for each end state.</summary>
    public void AddTo(double[] sums, int state, double factor)
    {
        (int[] ends, double[] chances) = _odds[state]!;
        for (int i = 0; i < ends.Length; i++)
        {
            sums[ends[i]] += factor * chances[i];
        }
    }

    /// <summary>Whether a state can reach several end states.</summary>
    public bool IsOpen(int state) => _odds[state]!.Ends.Length > 1;

    /// <summary>The squared distance between the odds of a state and those of one that it leads to.</summary>
    /// <remarks><paramref name="change"/> is working space: a zero for each end state.</remarks>
    public double SquaredChange(int from, int to, double[] change)
    {
        AddTo(change, from, -1);
        AddTo(change, to, 1);
        double sum = 0;
        foreach (int end in _odds[from]!.Ends)
        {
            sum += change[end] * change[end];
            change[end] = 0;
        }

        return sum;
    }

    /// <summary>The end states that a state can reach, with their chances.</summary>
    public IEnumerable<(int End, double Chance)> Reachable(int state) => _odds[state]!.Ends.Zip(_odds[state]!.Chances);

    private bool TrySolve(ArraySegment<int> component)
    {
        // The exits decide which end states can be reached. For a single state, their sum is the answer too.
        Odds? exit = null;
        foreach (int state in component)
        {
            foreach (Edge edge in _graph.EdgesFrom(state))
            {
                exit = Add(edge) ?? exit;
            }
        }

        Odds together = Collect(exit!);
        if (component.Count == 1 || together.Ends.Length == 1)
        {
            foreach (int state in component)
            {
                _odds[state] = together;
            }

            return _kept <= MaxKept && _work <= MaxWork;
        }

        _kept += (long)component.Count * together.Ends.Length;
        return _kept <= MaxKept && TrySolveCycle(component, together.Ends);
    }

    /// <summary>Adds the odds beyond an edge to the sums, and returns them, if they are known yet.</summary>
    private Odds? Add(Edge edge)
    {
        if (_odds[edge.Target] is not (int[] ends, double[] chances))
        {
            return null;
        }

        double weight = _graph.WeightOf(edge);
        for (int i = 0; i < ends.Length; i++)
        {
            if (_sums[ends[i]] == 0)
            {
                _touched.Add(ends[i]);
            }

            // An end state that can be reached must not vanish by underflow.
            _sums[ends[i]] += Math.Max(weight * chances[i], double.Epsilon);
        }

        _work += ends.Length;
        return _odds[edge.Target];
    }

    /// <summary>Turns the sums into odds, and clears them. Where the end is certain, an exit's odds are shared.</summary>
    private Odds Collect(Odds exit)
    {
        Odds odds = _touched.Count == 1 ? exit : Odds.Of([.. _touched], [.. _touched.Select(end => _sums[end])]);
        _kept += _touched.Count == 1 ? 0 : _touched.Count;
        _touched.ForEach(end => _sums[end] = 0);
        _touched.Clear();
        return odds;
    }

    private bool TrySolveCycle(ArraySegment<int> component, int[] ends)
    {
        var positions = component.Index().ToDictionary(one => one.Item, one => one.Index);
        List<(int To, double Chance)>[] within = [.. component.Select(_ => new List<(int, double)>())];
        double[][] exits = new double[component.Count][];
        foreach ((int i, int state) in component.Index())
        {
            double leaving = _graph.LeavingWeight(state);
            foreach (Edge edge in _graph.EdgesFrom(state))
            {
                if (Add(edge) is null)
                {
                    within[i].Add((positions[edge.Target], _graph.WeightOf(edge) / leaving));
                }
            }

            exits[i] = [.. ends.Select(end => _sums[end] / leaving)];
            _touched.ForEach(end => _sums[end] = 0);
            _touched.Clear();
        }

        double[][]? solved = component.Count <= EliminateUpTo ? Eliminate(within, exits) : Sweep(within, exits);
        for (int i = 0; i < solved?.Length; i++)
        {
            _odds[component[i]] = Odds.Of(ends, solved[i]);
        }

        return solved is not null && _work <= MaxWork;
    }

    /// <summary>Replaces each jump to a state by that state's own jumps, until only exits are left. Nothing is subtracted.</summary>
    private double[][] Eliminate(List<(int To, double Chance)>[] within, double[][] exits)
    {
        int count = within.Length;
        double[][] rows = [.. exits.Select(exit => (double[])[.. new double[count], .. exit])];
        for (int i = 0; i < count; i++)
        {
            within[i].ForEach(jump => rows[i][jump.To] += jump.Chance);
        }

        for (int gone = 0; gone < count; gone++)
        {
            rows[gone][gone] = 0;
            double leaving = rows[gone].Sum();
            foreach (double[] row in rows.Where(row => row[gone] > 0))
            {
                AddScaled(row, row[gone] / leaving, rows[gone]);
                row[gone] = 0;
            }
        }

        return [.. rows.Select(row => row[count..])];
    }

    /// <summary>Gauss–Seidel from zero, under which the shortfall of each state's sum from 1 bounds its error.</summary>
    private double[][]? Sweep(List<(int To, double Chance)>[] within, double[][] exits)
    {
        double[][] odds = [.. exits.Select(exit => new double[exit.Length])];
        while (odds.Min(row => row.Sum()) < 1 - 1e-11)
        {
            if (_work > MaxWork)
            {
                return null;
            }

            for (int i = odds.Length - 1; i >= 0; i--)
            {
                exits[i].CopyTo(odds[i], 0);
                foreach ((int to, double chance) in within[i])
                {
                    AddScaled(odds[i], chance, odds[to]);
                }
            }
        }

        return odds;
    }

    private void AddScaled(double[] sums, double factor, double[] terms)
    {
        _work += terms.Length + 10;
        for (int i = 0; i < terms.Length; i++)
        {
            sums[i] += factor * terms[i];
        }
    }

    private sealed record Odds(int[] Ends, double[] Chances)
    {
        public static Odds Of(int[] ends, double[] weights)
        {
            double total = weights.Sum();
            return new(ends, Array.ConvertAll(weights, weight => weight / total));
        }
    }
}
