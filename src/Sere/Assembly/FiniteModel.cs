using Sere.Parameters;

namespace Sere.Assembly;

/// <summary>
/// A model with finitely many kinds of arrival, each with one result, so that every pathway can be mapped. Internally
/// a community is a state of a few 64-bit words, all zero for the empty one, and arrivals are numbered from 0.
/// </summary>
public abstract class FiniteModel : AssemblyModel
{
    private protected FiniteModel() { }

    internal abstract int StateWords { get; }

    /// <summary>The relative frequency of each arrival, wherever it is possible.</summary>
    internal abstract ReadOnlySpan<double> ArrivalWeights { get; }

    internal override int? DefaultMaxSteps => 1000;

    /// <summary>The limit on a graph where the caller sets none.</summary>
    internal virtual int DefaultMaxCommunities => 2_000_000;

    /// <summary>What to do when the whole graph is too large, as a clause.</summary>
    internal virtual string SmallerSearch => GraphLimit.Sampling;

    /// <summary>Tries every arrival at every community that can be reached from the empty one.</summary>
    /// <exception cref="LimitException">The graph is larger than the options, or memory, allow.</exception>
    public AssemblyGraph Graph(GraphOptions? options = null, Execution? execution = null) =>
        Graph(start: null, options, execution);

    /// <summary>The graph from some state on; null is the empty community, and gives the whole graph.</summary>
    private protected AssemblyGraph Graph(ulong[]? start, GraphOptions? options, Execution? execution)
    {
        execution ??= new Execution();
        GraphLimit limit = new(
            this,
            ParameterSet.Validated(options),
            start is null ? SmallerSearch : GraphLimit.Sampling
        );
        long estimate = start is null ? limit.CheckEstimate(execution.Cancellation) ?? 0 : 0;
        StateGraph states = new GraphBuilder(this, limit, estimate, execution).Build(start ?? new ulong[StateWords]);
        return new AssemblyGraph(states, isWhole: start is null, execution);
    }

    /// <summary>
    /// About how large the whole graph is, or any size past the limit; null if the model cannot tell.
    /// </summary>
    internal virtual (long Communities, double EdgesEach)? EstimateGraph(long limit, CancellationToken cancellation) =>
        null;

    /// <summary>Working state for one thread.</summary>
    internal abstract IArrivalSolver CreateSolver(CancellationToken cancellation);

    internal sealed override ISite CreateSite(CancellationToken cancellation) => new FiniteSite(this, cancellation);

    /// <summary>The number and total weight of the arrivals possible in a state, rejected ones included.</summary>
    internal abstract (int Count, double Weight) PossibleArrivals(ReadOnlySpan<ulong> state);

    /// <summary>Whether a state stands for unbounded growth. Nothing arrives at one.</summary>
    internal virtual bool IsUnbounded(ReadOnlySpan<ulong> state) => false;

    /// <summary>Whether an arrival's species lives in a state. It is false in a model that does not tell species apart.</summary>
    internal virtual bool Holds(ReadOnlySpan<ulong> state, int arrival) => false;

    /// <summary>The persistent communities that a whole graph lacks; null if there are too many to try.</summary>
    internal abstract Unreachable? FindUnreachable(StateGraph graph, CancellationToken cancellation);

    internal abstract int Richness(ReadOnlySpan<ulong> state);

    internal abstract Community Describe(ReadOnlySpan<ulong> state);

    internal abstract string NameOf(int arrival);

    /// <summary>Who was lost when an arrival led from one state to another, the newcomer included.</summary>
    internal abstract IReadOnlyList<string> Losses(ReadOnlySpan<ulong> before, int arrival, ReadOnlySpan<ulong> after);
}
