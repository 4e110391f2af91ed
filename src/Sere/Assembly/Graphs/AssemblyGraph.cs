using Sere.Parameters;

namespace Sere.Assembly;

/// <summary>
/// Every pathway of assembly from the empty community, read as a Markov chain with one arrival a step.
/// </summary>
public sealed class AssemblyGraph
{
    private readonly Lock _solving = new();
    private (bool IsSolved, FateOdds? Odds) _fates;

    internal AssemblyGraph(StateGraph states, bool isWhole, Execution execution)
    {
        (States, IsWhole) = (states, isWhole);
        Chain = new MarkovChain(states, execution);
        ILookup<bool, RecurrentClass> classes = Chain.RecurrentClasses.ToLookup(found =>
            states.Model.IsUnbounded(states.State(found.States[0]))
        );
        Lazy<IArrivalSolver> solver = new(() => states.Model.CreateSolver(CancellationToken.None));
        IEnumerable<EndState> endStates = classes[false].Select(found => EndState.Of(found, states, Chain, solver));
        if (classes.Contains(true))
        {
            endStates = endStates.Append(EndState.Unbounded(classes[true], states, solver));
        }

        EndStates = [.. endStates.OrderByDescending(end => end.Probability).ThenBy(end => end.States[0])];
        DoubtfulShare = Assembly.DoubtfulShare.Of(states, Chain, EndStates, execution.Cancellation);
        Warnings = [.. OwnWarnings(), .. states.Remarks.Warnings(states.Model, except: Remark.Doubtful)];
    }

    /// <summary>
    /// Whether it starts from the empty community. If not, its counts are those of the part explored.
    /// </summary>
    public bool IsWhole { get; }

    /// <summary>The number of communities that can be reached, the empty one included.</summary>
    public int Communities => States.Communities;

    /// <summary>The numbers of arrivals with each outcome.</summary>
    public TransitionCounts Transitions => States.Transitions;

    /// <summary>Where assembly ends, likeliest first. The probabilities sum to 1.</summary>
    public IReadOnlyList<EndState> EndStates { get; }

    /// <summary>
    /// The mean number of arrivals until an end state is entered, rejected ones included; null unless the graph is
    /// whole.
    /// </summary>
    public double? AbsorptionTime => IsWhole ? Chain.AbsorptionTime : null;

    /// <summary>
    /// The share of histories whose end hangs on a step that is not firm: one whose result changes with the moment of
    /// arrival, the inoculum or the extinction threshold, or that never settles, or that loses a species which could
    /// invade again.
    /// </summary>
    public double DoubtfulShare { get; }

    /// <summary>What a reader of the results should know.</summary>
    public IReadOnlyList<string> Warnings { get; }

    internal StateGraph States { get; }

    internal MarkovChain Chain { get; }

    /// <summary>Every community, in the order of their numbers. Each is made as it is asked for.</summary>
    public IEnumerable<GraphNode> Nodes(CancellationToken cancellation = default)
    {
        var ends = EndStates
            .Index()
            .SelectMany(end => end.Item.States.Select(state => (state, end.Index)))
            .ToDictionary();
        for (int state = 0; state < States.Count; state++)
        {
            cancellation.ThrowIfCancellationRequested();
            Community community = States.Model.Describe(States.State(state));
            yield return ends.TryGetValue(state, out int end)
                ? new(state, community, end, null, community.IsUnbounded ? null : Chain.Occupancy(state))
                : new(state, community, null, Chain.Visits(state), null);
        }
    }

    /// <summary>Every arrival that changes a community. Rejected arrivals have the rest of the probability.</summary>
    public IEnumerable<GraphEdge> Edges(CancellationToken cancellation = default)
    {
        for (int state = 0; state < States.Count; state++)
        {
            cancellation.ThrowIfCancellationRequested();
            double total = States.TotalWeight(state);
            foreach (Edge edge in States.EdgesFrom(state))
            {
                yield return new(States, state, edge, States.WeightOf(edge) / total);
            }
        }
    }

    /// <summary>
    /// The chance of each end state, in their order, from the community with this <see cref="GraphNode.Id"/>. Null if
    /// there are several, and the graph is not whole or is too large: over 3 million communities, or 20 million such odds.
    /// </summary>
    public IReadOnlyList<double>? OddsFrom(int node, CancellationToken cancellation = default)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual((uint)node, (uint)States.Count, nameof(node));
        return EndStates.Count == 1 ? [1] : Fates(cancellation)?.From(node);
    }

    /// <summary>The odds for each species that can be the first to establish. Null where <see cref="OddsFrom"/> is.</summary>
    public IReadOnlyList<FirstArrival>? FirstArrivals(CancellationToken cancellation = default) =>
        FirstArrival.In(this, cancellation);

    /// <summary>
    /// Finds the persistent communities that assembly never builds. Null if there are too many to try, or the graph is
    /// not whole.
    /// </summary>
    public Unreachable? FindUnreachable(CancellationToken cancellation = default) =>
        IsWhole ? States.Model.FindUnreachable(States, cancellation) : null;

    /// <summary>Counts the quickest ways into an end state. Null unless the graph is whole.</summary>
    public ShortestPathways? CountShortestPathways() => IsWhole ? ShortestPathways.In(States, Chain) : null;

    /// <summary>
    /// The distribution of avalanches before an end state is entered. Null unless the graph is whole.
    /// </summary>
    public IReadOnlyList<Avalanche>? TransientAvalanches(CancellationToken cancellation = default)
    {
        IEnumerable<int> transient = Enumerable.Range(0, States.Count).Where(state => !Chain.IsRecurrent(state));
        return IsWhole
            ? Avalanche.Over(
                States,
                transient.Select(state => (state, Chain.Occupancy(state) / Chain.AbsorptionTime)),
                cancellation
            )
            : null;
    }

    /// <summary>Follows the exact means over all sequences, at each whole number of expected arrivals.</summary>
    /// <param name="options">How far, and at what rate of arrival.</param>
    /// <param name="measures">Measures to follow, beside richness, total_population, levels and return_time.</param>
    /// <param name="execution">Progress and cancellation.</param>
    /// <exception cref="InputException">The graph is not whole, or there is no such measure.</exception>
    /// <exception cref="LimitException">The graph has more than 20 million communities.</exception>
    public IReadOnlyList<TimePoint> TimeCourse(
        TimeCourseOptions? options = null,
        IEnumerable<string>? measures = null,
        Execution? execution = null
    )
    {
        (options, execution) = (ParameterSet.Validated(options), execution ?? new Execution());
        if (!IsWhole)
        {
            throw new InputException(
                "The course of assembly needs the whole graph.",
                "Leave out `time_course` or `end_states_only`."
            );
        }

        int arrivals = options.TimeCourse ?? (int)Math.Clamp(2 * Chain.AbsorptionTime, 10, 1e6);
        return new TimeCourse(
            this,
            new Observables(States.Model, measures ?? [], execution.Cancellation),
            execution
        ).Follow(arrivals, options.InvasionRate);
    }

    internal FateOdds? Fates(CancellationToken cancellation)
    {
        lock (_solving)
        {
            _fates = _fates.IsSolved ? _fates : (true, FateOdds.Of(this, cancellation));
            return _fates.Odds;
        }
    }

    internal static string UnboundedWarning(
        AssemblyModel model,
        double probability,
        IReadOnlyList<Community> runaways
    ) =>
        $"With probability {Prose.Number(probability)}, densities grow without bound, so there is no richness to report. "
        + $"The species that run away: {Prose.List(runaways.SelectMany(runaway => runaway.Species).Distinct())}."
        + model.ExplainRunaways(runaways);

    private IEnumerable<string> OwnWarnings()
    {
        if (!IsWhole)
        {
            yield return "Only the neighbourhood of the end state was explored. Counts of "
                + "communities and transitions are for that part, and the "
                + "absorption time, pathways and unreachable communities are undefined."
                + (EndStates.Count > 1 ? " The odds of the end states hold only from where the search began." : "");
        }

        foreach (EndState end in EndStates.Where(end => end.IsUnbounded))
        {
            yield return UnboundedWarning(States.Model, end.Probability, end.Communities);
        }

        if (DoubtfulShare > 0)
        {
            yield return Doubt.Warning(Prose.Percent(DoubtfulShare));
        }

        if (Chain.Imprecision > 0)
        {
            yield return "A large cycle of communities mixes too slowly to be solved fully. "
                + $"Probabilities and times may be off by about {Prose.Percent(Math.Min(Chain.Imprecision, 1))}.";
        }
    }
}
