namespace Sere.Assembly;

/// <summary>An order of introductions that leads from one community to another.</summary>
public sealed class Pathway
{
    internal Pathway(IReadOnlyList<AssemblyStep> steps, IReadOnlyList<Community> communities, double probability) =>
        (Steps, Communities, Probability) = (steps, communities, probability);

    /// <summary>The introductions, in order.</summary>
    public IReadOnlyList<AssemblyStep> Steps { get; }

    /// <summary>The community after each step.</summary>
    public IReadOnlyList<Community> Communities { get; }

    /// <summary>The chance that random arrivals make exactly these successful invasions.</summary>
    public double Probability { get; }
}

/// <summary>The best ways from one community to another.</summary>
/// <param name="Shortest">The fewest introductions and, among those, the likeliest.</param>
/// <param name="Likeliest">The most probable under random arrival and, among those, the shortest.</param>
public sealed record Pathways(Pathway Shortest, Pathway Likeliest)
{
    internal bool AreSame =>
        Shortest.Steps.Select(step => step.Arrival).SequenceEqual(Likeliest.Steps.Select(step => step.Arrival));
}

/// <summary>Dijkstra's search between two states. It explores no more of the graph than it must.</summary>
internal sealed class PathSearch(FiniteModel model, GraphOptions options, Execution execution)
{
    // Surprise, −log p, is kept in whole units, so that equally likely paths tie exactly whatever the order of
    // addition.
    private const double SurpriseUnit = 1e-12;

    private readonly IArrivalSolver _solver = model.CreateSolver(execution.Cancellation);
    private readonly GraphLimit _limit = new(model, options, GraphLimit.Sampling);
    private readonly StateIndex _index = new(model.StateWords);
    private readonly TransitionBatch _batch = new(model);
    private readonly List<Edge[]?> _edges = [];
    private long _edgeCount;

    /// <summary>Returns null if the target cannot be reached.</summary>
    public Pathways? Find(ReadOnlySpan<ulong> from, ReadOnlySpan<ulong> to)
    {
        int start = Intern(from),
            target = Intern(to);
        Pathway? shortest = Search(start, target, (steps, surprise) => (steps, surprise));
        return shortest is null
            ? null
            : new Pathways(shortest, Search(start, target, (steps, surprise) => (surprise, steps))!);
    }

    private Pathway? Search(int start, int target, Func<long, long, (long, long)> rank)
    {
        Dictionary<int, Label> best = new() { [start] = new Label(0, 0, -1, default) };
        PriorityQueue<int, (long, long)> queue = new([(start, rank(0, 0))]);
        for (long done = 0; queue.TryDequeue(out int state, out (long, long) priority); )
        {
            Label here = best[state];
            if (priority != rank(here.Steps, here.Surprise))
            {
                continue;
            }

            if (state == target)
            {
                return Trace(best, target);
            }

            foreach (Edge edge in EdgesFrom(state))
            {
                long surprise = here.Surprise + (long)Math.Round(-Math.Log(Chance(state, edge)) / SurpriseUnit);
                (long, long) offered = rank(here.Steps + 1, surprise);
                if (
                    !best.TryGetValue(edge.Target, out Label known)
                    || offered.CompareTo(rank(known.Steps, known.Surprise)) < 0
                )
                {
                    best[edge.Target] = new Label(here.Steps + 1, surprise, state, edge);
                    queue.Enqueue(edge.Target, offered);
                }
            }

            execution.Cancellation.ThrowIfCancellationRequested();
            execution.Progress?.Report((++done, best.Count));
        }

        return null;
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
    private double Chance(int state, Edge edge)
    {
        double total = 0;
        foreach (Edge other in EdgesFrom(state))
        {
            total += model.ArrivalWeights[other.Arrival];
        }

        return model.ArrivalWeights[edge.Arrival] / total;
    }

    private Edge[] EdgesFrom(int state) => _edges[state] ??= Expand(state);

    private Edge[] Expand(int state)
    {
        _batch.Clear();
        if (!model.IsUnbounded(_index.States.Record(state)))
        {
            _batch.AddSource(_index.States.Record(state));
            _solver.Expand(_batch);
        }

        List<Edge> edges = [];
        for (int transition = 0; transition < _batch.Transitions; transition++)
        {
            Verdict verdict = _batch.VerdictOf(transition);
            if (verdict.Outcome != Outcome.Rejected)
            {
                edges.Add(new Edge(Intern(_batch.Result(transition)), (ushort)_batch.ArrivalOf(transition), verdict));
            }
        }

        // A label and a place in the queue take about as much memory as twenty edges.
        _edgeCount += edges.Count;
        _limit.Check(_index.Count, _edgeCount + 20L * _index.Count);
        return [.. edges];
    }

    private int Intern(ReadOnlySpan<ulong> state)
    {
        int number = _index.Intern(state);
        if (number == _edges.Count)
        {
            _edges.Add(null);
        }

        return number;
    }

    private readonly record struct Label(int Steps, long Surprise, int Previous, Edge Edge);
}
