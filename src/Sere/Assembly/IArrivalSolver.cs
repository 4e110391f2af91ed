using Sere.Webs;

namespace Sere.Assembly;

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

    /// <summary>The density of each of a state's <see cref="Community.Species"/>.</summary>
    double[] Abundances(ReadOnlySpan<ulong> state);

    Vitals Vitals(ReadOnlySpan<ulong> state);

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
