using Sere.Parameters;
using Sere.Webs;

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

    /// <summary>Tries every arrival at every community that can be reached from the empty one.</summary>
    /// <exception cref="LimitException">The graph is larger than the options, or memory, allow.</exception>
    public AssemblyGraph Graph(GraphOptions? options = null, Execution? execution = null)
    {
        execution ??= new Execution();
        return new AssemblyGraph(GraphBuilder.Build(this, ParameterSet.Validated(options), execution), execution);
    }

    /// <summary>Working state for one thread.</summary>
    internal abstract IArrivalSolver CreateSolver(CancellationToken cancellation);

    internal sealed override ISite CreateSite(CancellationToken cancellation) => new FiniteSite(this, cancellation);

    /// <summary>The number and total weight of the arrivals possible in a state, rejected ones included.</summary>
    internal abstract (int Count, double Weight) PossibleArrivals(ReadOnlySpan<ulong> state);

    /// <summary>Whether a state stands for unbounded growth. Nothing arrives at one.</summary>
    internal virtual bool IsUnbounded(ReadOnlySpan<ulong> state) => false;

    /// <summary>
    /// The persistent communities that a graph lacks, smallest first; null if there are too many to list.
    /// </summary>
    internal abstract IReadOnlyList<Community>? FindUnreachable(StateGraph graph, CancellationToken cancellation);

    internal abstract int Richness(ReadOnlySpan<ulong> state);

    internal abstract Community Describe(ReadOnlySpan<ulong> state);

    internal abstract string NameOf(int arrival);

    /// <summary>Who was lost when an arrival led from one state to another, the newcomer included.</summary>
    internal abstract IReadOnlyList<string> Losses(ReadOnlySpan<ulong> before, int arrival, ReadOnlySpan<ulong> after);
}

/// <summary>
/// Works out a <see cref="FiniteModel"/>'s arrivals on one thread. Every answer depends on its arguments alone, which
/// is what lets threads, caches and the order of work leave results unchanged.
/// </summary>
internal interface IArrivalSolver
{
    /// <summary>
    /// Lists the possible arrivals that might change a state, and returns their number. The rest are rejected.
    /// </summary>
    int FindCandidates(ReadOnlySpan<ulong> state, Span<int> arrivals);

    /// <summary>Writes the state that follows one of the candidates.</summary>
    Verdict Follow(ReadOnlySpan<ulong> state, int arrival, Span<ulong> result);

    Snapshot Snapshot(ReadOnlySpan<ulong> state);

    /// <summary>
    /// Follows every candidate of every state in a batch. A model may do that better than one at a time.
    /// </summary>
    void Expand(TransitionBatch batch)
    {
        for (int source = 0; source < batch.Sources; source++)
        {
            ReadOnlySpan<ulong> state = batch.Source(source);
            foreach (int arrival in batch.Scratch[..FindCandidates(state, batch.Scratch)])
            {
                int transition = batch.Add(source, arrival);
                batch.VerdictOf(transition) = Follow(state, arrival, batch.Result(transition));
            }
        }
    }
}
