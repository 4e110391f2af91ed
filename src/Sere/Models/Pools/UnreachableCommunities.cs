using Sere.Assembly;
using Sere.LotkaVolterra;

namespace Sere.Models.Pools;

/// <summary>
/// Communities that would persist if they were put together at once, but that no order of arrivals builds.
/// </summary>
internal static class UnreachableCommunities
{
    /// <summary>Returns them smallest first, or null if the pool has too many subsets to list.</summary>
    public static Unreachable? Find(PoolModel model, StateGraph graph, CancellationToken cancellation)
    {
        ScaledPool pool = model.Scaled;
        SubsetEquilibria feasible = new(pool);
        if (
            pool.Count > model.Options.MaxSubsetSpecies
            || !feasible.TrySearch([.. Enumerable.Range(0, pool.Count)], cancellation)
        )
        {
            return null;
        }

        // So small a pool has states of one word.
        HashSet<ulong> reached = [.. Enumerable.Range(0, graph.Count).Select(state => graph.State(state)[0])];
        PermanenceSolver permanence = new(pool, new Equilibrium(pool), model.Options.MaxSubsetSpecies, cancellation);
        List<ulong> found = [];
        for (int index = 0; index < feasible.Count; index++)
        {
            cancellation.ThrowIfCancellationRequested();
            int[] species = feasible.Members(feasible.Subset(index), new int[pool.Count]).ToArray();
            ulong state = model.StateOf(species)[0];
            if (!reached.Contains(state) && permanence.IsPermanent(species, out _) == true)
            {
                found.Add(state);
            }
        }

        return new Unreachable(
            found.Count,
            [.. found.Order().Select(state => model.Describe([state])).OrderBy(community => community.Richness)]
        );
    }
}
