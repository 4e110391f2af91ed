namespace Sere.Assembly;

/// <summary>
/// Every pathway of assembly from the empty community, read as a Markov chain with one arrival a step.
/// </summary>
public sealed class AssemblyGraph
{
    internal AssemblyGraph(StateGraph states, Execution execution)
    {
        States = states;
        Chain = new MarkovChain(states, execution.Cancellation);
        ILookup<bool, RecurrentClass> classes = Chain.RecurrentClasses.ToLookup(found =>
            states.Model.IsUnbounded(states.State(found.States[0]))
        );
        IEnumerable<EndState> endStates = classes[false].Select(found => EndState.Of(found, states, Chain));
        if (classes.Contains(true))
        {
            endStates = endStates.Append(EndState.Unbounded(classes[true], states));
        }

        EndStates = [.. endStates.OrderByDescending(end => end.Probability).ThenBy(end => end.States[0])];
        Warnings = [.. OwnWarnings(), .. states.Remarks.Warnings(states.Model)];
    }

    /// <summary>The number of communities that can be reached, the empty one included.</summary>
    public int Communities => States.Communities;

    /// <summary>The numbers of arrivals with each outcome.</summary>
    public TransitionCounts Transitions => States.Transitions;

    /// <summary>Where assembly ends, likeliest first. The probabilities sum to 1.</summary>
    public IReadOnlyList<EndState> EndStates { get; }

    /// <summary>The mean number of arrivals until an end state is entered, rejected ones included.</summary>
    public double AbsorptionTime => Chain.AbsorptionTime;

    /// <summary>What a reader of the results should know.</summary>
    public IReadOnlyList<string> Warnings { get; }

    internal StateGraph States { get; }

    internal MarkovChain Chain { get; }

    /// <summary>
    /// Lists the communities that would persist if they were put together at once, but that no order of arrivals
    /// builds, smallest first. Returns null if there are too many candidates to try.
    /// </summary>
    public IReadOnlyList<Community>? FindUnreachable(CancellationToken cancellation = default) =>
        States.Model.FindUnreachable(States, cancellation);

    private IEnumerable<string> OwnWarnings()
    {
        foreach (EndState end in EndStates.Where(end => end.IsUnbounded))
        {
            IEnumerable<string> species = end.Communities.SelectMany(runaway => runaway.Species).Distinct();
            yield return $"With probability {Prose.Number(end.Probability)}, "
                + "densities grow without bound, so there is no "
                + $"richness to report. The species that run away: {Prose.List(species)}.";
        }

        if (Chain.Imprecision > 0)
        {
            yield return "A large cycle of communities mixes too slowly to be solved "
                + "fully. Probabilities and times may be "
                + $"off by about {Prose.Percent(Math.Min(Chain.Imprecision, 1))}.";
        }
    }
}
