using System.Numerics;

namespace Sere.Assembly;

/// <summary>
/// Searches from one set of species towards another. A step adds at most one species, so the number that are still
/// missing bounds the steps to come, and steers the search (A*).
/// </summary>
/// <param name="model">A model with a bit for each species.</param>
/// <param name="options">The limit.</param>
/// <param name="execution">Progress and cancellation.</param>
internal sealed class PathSearch(FiniteModel model, GraphOptions options, Execution execution)
{
    // Surprise, −log p, is kept in whole units, so that equally likely paths tie exactly whatever the order of
    // addition.
    private const double SurpriseUnit = 1e-12;

    // Once a way is known, this much may go into proving each best one, unless the user has set a limit.
    private const long ProofBudget = 4 * WorkUnits.Second;
    private const long WorkPerEdge = 400;

    private readonly IArrivalSolver _solver = model.CreateSolver(execution.Cancellation);
    private readonly GraphLimit _limit = new(model, options, "start nearer to the target");
    private readonly StateIndex _index = new(model.StateWords);
    private readonly TransitionBatch _batch = new(model);
    private readonly List<Exits?> _exits = [];
    private long _edgeCount,
        _work;
    private long? _stopAt;
    private bool _isCutShort;

    private delegate (long, long) Ranking(int steps, int missing, long surprise);

    /// <summary>Every state from which the target might be reached, if that is known. No other is entered.</summary>
    public StateIndex? Approaches { get; init; }

    /// <summary>Returns null if the target cannot be reached.</summary>
    public Pathways? Find(ReadOnlySpan<ulong> from, ReadOnlySpan<ulong> to)
    {
        int start = Intern(from),
            target = Intern(to);
        if (Search(start, target, (steps, missing, _) => (steps + missing, missing)) is null)
        {
            return null;
        }

        Pathway shortest = Refine(start, target, (steps, missing, surprise) => (steps + missing, surprise));
        Pathway likeliest = Refine(start, target, (steps, _, surprise) => (surprise, steps));

        // Ways that differ only by rounding are equally likely.
        likeliest = likeliest.Probability > shortest.Probability * (1 + 1e-9) ? likeliest : shortest;
        return new Pathways(shortest, likeliest) { IsExhaustive = !_isCutShort };
    }

    /// <summary>Past its budget, it goes on among the states that have been explored, which hold a way.</summary>
    private Pathway Refine(int start, int target, Ranking rank)
    {
        _stopAt = options.MaxCommunities is null ? _work + ProofBudget : long.MaxValue;
        return Search(start, target, rank)!;
    }

    private Pathway? Search(int start, int target, Ranking rank)
    {
        Dictionary<int, Label> best = new() { [start] = new Label(0, 0, -1, default) };
        PriorityQueue<int, (long, long)> queue = new([(start, Rank(start, best[start]))]);
        for (long done = 0; queue.TryDequeue(out int state, out (long, long) priority); )
        {
            Label here = best[state];
            if (priority != Rank(state, here))
            {
                continue;
            }

            if (state == target)
            {
                return Trace(best, target);
            }

            foreach (Edge edge in ExitsFrom(state)?.Edges ?? [])
            {
                long surprise = here.Surprise + (long)Math.Round(-Portable.Log(Chance(state, edge)) / SurpriseUnit);
                Label offered = new(here.Steps + 1, surprise, state, edge);
                (long, long) place = Rank(edge.Target, offered);
                if (!best.TryGetValue(edge.Target, out Label known) || place.CompareTo(Rank(edge.Target, known)) < 0)
                {
                    best[edge.Target] = offered;
                    queue.Enqueue(edge.Target, place);
                }
            }

            execution.Cancellation.ThrowIfCancellationRequested();
            execution.Progress?.Report((++done, best.Count));
        }

        return null;

        (long, long) Rank(int state, Label label) => rank(label.Steps, Missing(state, target), label.Surprise);
    }

    private int Missing(int state, int target)
    {
        ReadOnlySpan<ulong> present = _index.States.Record(state),
            wanted = _index.States.Record(target);
        int missing = 0;
        for (int word = 0; word < wanted.Length; word++)
        {
            missing += BitOperations.PopCount(wanted[word] & ~present[word]);
        }

        return missing;
    }

    private Pathway Trace(Dictionary<int, Label> best, int target)
    {
        List<AssemblyStep> steps = [];
        List<Community> communities = [];
        double probability = 1;
        for (Label label = best[target]; label.Previous >= 0; label = best[label.Previous])
        {
            Edge edge = label.Edge;
            ReadOnlySpan<ulong> before = _index.States.Record(label.Previous),
                after = _index.States.Record(edge.Target);
            steps.Insert(
                0,
                new AssemblyStep(model.NameOf(edge.Arrival), edge.Verdict, model.Losses(before, edge.Arrival, after))
                {
                    Arrivals = label.Steps,
                    Richness = model.Richness(after),
                }
            );
            communities.Insert(0, model.Describe(after));
            probability *= Chance(label.Previous, edge);
        }

        return new Pathway(steps, communities, probability);
    }

    /// <summary>The chance that this is the next successful invasion.</summary>
    private double Chance(int state, Edge edge) =>
        model.ArrivalWeights[edge.Arrival] * edge.Share / _exits[state]!.Weight;

    /// <summary>Null if the state is left unexplored.</summary>
    private Exits? ExitsFrom(int state)
    {
        if (_exits[state] is null && _stopAt is long stopAt && (_work > stopAt || _limit.IsPassed(_index.Count, Load)))
        {
            _isCutShort = true;
            return null;
        }

        return _exits[state] ??= Expand(state);
    }

    /// <summary>In edges. A label and a place in the queue take about as much memory as twenty.</summary>
    private long Load => _edgeCount + 20L * _index.Count;

    private Exits Expand(int state)
    {
        _batch.Clear();
        if (!model.IsUnbounded(_index.States.Record(state)))
        {
            _batch.AddSource(_index.States.Record(state));
            _solver.Expand(_batch);
        }

        List<Edge> edges = [];
        double weight = 0;
        for (int transition = 0; transition < _batch.Transitions; transition++)
        {
            int arrival = _batch.ArrivalOf(transition);
            if (_batch.DoubtOf(transition) is Doubt doubt)
            {
                foreach (Branch branch in doubt.Changes)
                {
                    Add(branch.State, arrival, branch.Verdict, branch.Moments);
                }
            }
            else if (_batch.VerdictOf(transition).Outcome != Outcome.Rejected)
            {
                Add(_batch.Result(transition), arrival, _batch.VerdictOf(transition), Doubt.Moments);
            }
        }

        _edgeCount += edges.Count;
        _work += _batch.Work + WorkPerEdge * edges.Count;
        if (_stopAt is null)
        {
            _limit.Check(_index.Count, Load);
        }

        return new Exits([.. edges], weight);

        void Add(ReadOnlySpan<ulong> result, int arrival, Verdict verdict, int moments)
        {
            bool isOfUse = Approaches is null || Approaches.Find(result) >= 0;
            Edge edge = new(isOfUse ? Intern(result) : -1, arrival, verdict, moments);
            weight += model.ArrivalWeights[arrival] * edge.Share;
            if (isOfUse)
            {
                edges.Add(edge);
            }
        }
    }

    private int Intern(ReadOnlySpan<ulong> state)
    {
        int number = _index.Intern(state);
        if (number == _exits.Count)
        {
            _exits.Add(null);
        }

        return number;
    }

    private readonly record struct Label(int Steps, long Surprise, int Previous, Edge Edge);

    /// <summary>The edges that are of use, and the weight of all the arrivals that change the state.</summary>
    private sealed record Exits(Edge[] Edges, double Weight);
}
