using Sere.Numerics;

namespace Sere.Assembly;

/// <summary>A set of states that is never left, and the probability of ending in it.</summary>
internal sealed record RecurrentClass(int[] States, double Probability);

/// <summary>
/// A state graph as a Markov chain that starts in state 0. Probability is passed down the strong components in order,
/// so that only the states of one component are ever solved together. Nothing is subtracted on the way, which keeps
/// even a probability of 1e-300 positive.
/// </summary>
internal sealed class MarkovChain
{
    private const int StatesInBatch = 512;
    private const int StatesForThread = 2000;

    // More would only wait for the part that is done in order.
    private const int MostThreads = 4;

    private readonly StateGraph _graph;
    private readonly CancellationToken _cancellation;
    private readonly List<RecurrentClass> _recurrent = [];
    private readonly HashSet<int> _recurrentComponents = [];

    // What has flowed into a state from earlier components, until its own is solved; then its occupancy.
    private readonly double[] _occupancy;

    public MarkovChain(StateGraph graph, Execution execution)
    {
        (_graph, _cancellation) = (graph, execution.Cancellation);
        Components = StrongComponents.Of(new Adjacency(graph), _cancellation);
        _occupancy = new double[graph.Count];
        _occupancy[0] = 1;

        // Threads prepare the components, each by itself, and probability then passes through them in order.
        using IEnumerator<ArraySegment<int>> next = Components.InOrder().GetEnumerator();
        new OrderedPipeline<Batch>(() => new Batch(), batch => batch.TryFill(next), () => Prepare, PassThrough).Run(
            new Execution
            {
                Threads = Math.Clamp(graph.Count / StatesForThread, 1, Math.Min(execution.Threads, MostThreads)),
                Cancellation = _cancellation,
            },
            jobsPerThread: 6
        );

        // Rounding over many states must not leave a certain end state at 1.0000000000000002.
        double total = _recurrent.Sum(found => found.Probability);
        RecurrentClasses = [.. _recurrent.Select(found => found with { Probability = found.Probability / total })];
    }

    public StrongComponents Components { get; }

    public IReadOnlyList<RecurrentClass> RecurrentClasses { get; }

    /// <summary>The mean number of arrivals before a recurrent state is entered.</summary>
    public double AbsorptionTime { get; private set; }

    /// <summary>
    /// The estimated relative error, if some component could not be solved to full precision; otherwise 0.
    /// </summary>
    public double Imprecision { get; private set; }

    public bool IsRecurrent(int state) => _recurrentComponents.Contains(Components.ComponentOf(state));

    /// <summary>
    /// For a transient state, the mean number of arrivals that find the community in it. For a recurrent one, its
    /// stationary probability within its class.
    /// </summary>
    public double Occupancy(int state) => _occupancy[state];

    /// <summary>The mean number of times that a transient state is entered.</summary>
    public double Visits(int state) => _occupancy[state] * _graph.LeavingWeight(state) / _graph.TotalWeight(state);

    private void Prepare(Batch batch)
    {
        for (int i = 0; i < batch.Components.Count; i++)
        {
            batch.CycleAt(i)?.Prepare(_graph, batch.Components[i], _cancellation);
        }
    }

    private void PassThrough(Batch batch)
    {
        _graph.Warm(batch.States, _occupancy);
        for (int i = 0; i < batch.Components.Count; i++)
        {
            ArraySegment<int> component = batch.Components[i];
            SparseChain? cycle = batch.CycleAt(i);
            int state = component[0];
            double leaving = _graph.LeavingWeight(state);
            if (cycle is null && leaving > 0)
            {
                AbsorptionTime += _occupancy[state] = Pass(state, _occupancy[state] / leaving);
            }
            else if (cycle?.HasExit == true)
            {
                PassThroughCycle(component, cycle);
            }
            else
            {
                Absorb(component, cycle);
            }
        }
    }

    /// <summary>Sends so much along a state's edges for each unit of weight, and returns its occupancy.</summary>
    private double Pass(int state, double perWeight)
    {
        foreach (Edge edge in _graph.EdgesFrom(state))
        {
            _occupancy[edge.Target] += perWeight * _graph.WeightOf(edge);
        }

        return perWeight * _graph.TotalWeight(state);
    }

    private void PassThroughCycle(ReadOnlySpan<int> component, SparseChain cycle)
    {
        double inflow = InflowTo(component);
        if (inflow == 0)
        {
            return;
        }

        double[] inflows = new double[component.Length];
        for (int i = 0; i < inflows.Length; i++)
        {
            inflows[i] = _occupancy[component[i]] / inflow;
        }

        double[] shares = Solve(cycle, inflows);
        for (int i = 0; i < shares.Length; i++)
        {
            shares[i] = Pass(component[i], inflow * shares[i] / _graph.LeavingWeight(component[i]));
        }

        // This replaces what the states have just passed to each other.
        for (int i = 0; i < shares.Length; i++)
        {
            AbsorptionTime += _occupancy[component[i]] = shares[i];
        }
    }

    private double InflowTo(ReadOnlySpan<int> component)
    {
        double inflow = 0;
        foreach (int state in component)
        {
            inflow += _occupancy[state];
        }

        return inflow;
    }

    private void Absorb(ArraySegment<int> component, SparseChain? cycle)
    {
        _recurrent.Add(new RecurrentClass([.. component], InflowTo(component)));
        _recurrentComponents.Add(Components.ComponentOf(component[0]));
        if (cycle is null)
        {
            _occupancy[component[0]] = 1;
            return;
        }

        // A state's share of the arrivals is its share of the jumps, times the arrivals that a jump from it takes.
        double[] shares =
        [
            .. Solve(cycle, [])
                .Zip(component, (jumps, state) => jumps * _graph.TotalWeight(state) / _graph.LeavingWeight(state)),
        ];
        double total = shares.Sum();
        for (int i = 0; i < component.Count; i++)
        {
            _occupancy[component[i]] = shares[i] / total;
        }
    }

    private double[] Solve(SparseChain cycle, ReadOnlySpan<double> inflows)
    {
        (double[] visits, double imprecision) = cycle.Solve(inflows, _cancellation);
        Imprecision = Math.Max(Imprecision, imprecision);
        return visits;
    }

    /// <summary>Consecutive components, with their cycles made ready.</summary>
    private sealed class Batch
    {
        // A component larger than this ends its batch, so that a batch holds only one large matrix.
        private const int Small = 16;

        private readonly SparseChain?[] _small = new SparseChain[StatesInBatch];
        private readonly SparseChain _large = new();

        public List<ArraySegment<int>> Components { get; } = [];

        public ArraySegment<int> States { get; private set; }

        /// <summary>Null for a component of one state.</summary>
        public SparseChain? CycleAt(int index) =>
            Components[index].Count switch
            {
                1 => null,
                > Small => _large,
                _ => _small[index] ??= new SparseChain(),
            };

        public bool TryFill(IEnumerator<ArraySegment<int>> next)
        {
            Components.Clear();
            int count = 0;
            for (bool isFull = false; !isFull && next.MoveNext(); )
            {
                Components.Add(next.Current);
                count += next.Current.Count;
                isFull = count >= StatesInBatch || next.Current.Count > Small;
            }

            States = count == 0 ? default : new ArraySegment<int>(Components[0].Array!, Components[0].Offset, count);
            return count > 0;
        }
    }

    private readonly struct Adjacency(StateGraph graph) : IAdjacency
    {
        public int Count => graph.Count;

        public uint EdgeStart(int node) => graph.EdgeStart(node);

        public int Target(uint edge) => graph.EdgeAt(edge).Target;
    }
}
