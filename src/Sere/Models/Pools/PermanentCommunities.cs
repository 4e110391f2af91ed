using Sere.LotkaVolterra;
using Sere.Numerics;

namespace Sere.Models.Pools;

/// <summary>
/// Lists the permanent communities of one richness, on one thread. Species are added prey first, and one that declines
/// alone is added only if something can feed it, which leaves millions of sets in a food web's pool and not billions.
/// </summary>
internal sealed class PermanentCommunities
{
    private readonly ScaledPool _pool;
    private readonly Equilibrium _equilibrium;
    private readonly PermanenceSolver _permanence;
    private readonly CancellationToken _cancellation;
    private readonly int[] _order,
        _chosen;

    // For each position: the later ones that it feeds, and how many reasons it has to persist so far.
    private readonly int[][] _fed;
    private readonly int[] _support;
    private Func<bool> _isTried = () => true;

    private PermanentCommunities(PoolModel model, int richness, CancellationToken cancellation)
    {
        (_pool, _cancellation, _chosen, _order) = (
            model.Scaled,
            cancellation,
            new int[richness],
            new int[model.Pool.Count]
        );
        _equilibrium = new Equilibrium(_pool);
        _permanence = new PermanenceSolver(_pool, _equilibrium, model.Options.MaxSubsetSpecies, cancellation);
        int[] all = [.. Enumerable.Range(0, _pool.Count)];
        _pool.SortPreyFirst(all, _order);
        _fed = [.. all.Select(food => all.Where(later => later > food && Helps(food, later)).ToArray())];
        _support =
        [
            .. all.Select(at =>
                _pool.Growth[_order[at]] > 0 || all.Any(later => later > at && Helps(later, at)) ? 1 : 0
            ),
        ];

        bool Helps(int giver, int taker) => _pool.Effects[_order[taker], _order[giver]] > 0;
    }

    /// <summary>
    /// The work is shared out by the first two members. Trying only one set in so many, chosen by the seed, gives a
    /// uniform sample in a fraction of the time.
    /// </summary>
    public static IEnumerable<int[]> Find(
        PoolModel model,
        int richness,
        Execution execution,
        int oneIn = 1,
        long seed = 0
    )
    {
        int count = model.Pool.Count;
        return OrderedPipeline
            .Map<List<int[]>>(
                richness == 1 ? count : count * count,
                () =>
                {
                    PermanentCommunities search = new(model, richness, execution.Cancellation);
                    return start =>
                    {
                        List<int[]> found = [];
                        RandomStream random = new(seed, StreamPurpose.Resampling, start);
                        search._isTried = () => oneIn == 1 || random.NextIndex(oneIn) == 0;
                        search.Extend(0, 0, richness == 1 ? [start] : [start / count, start % count], found);
                        return found;
                    };
                },
                execution
            )
            .SelectMany(found => found);
    }

    private void Extend(int depth, int next, int[] first, List<int[]> found)
    {
        if (depth == _chosen.Length)
        {
            if (_isTried() && _equilibrium.Solve(_chosen) && _permanence.IsPermanent([.. _chosen], out _) == true)
            {
                found.Add([.. _chosen.Order()]);
            }

            return;
        }

        _cancellation.ThrowIfCancellationRequested();
        (int from, int to) =
            depth < first.Length ? (Math.Max(next, first[depth]), first[depth] + 1) : (next, _order.Length);
        for (int position = from; position < to; position++)
        {
            if (_support[position] > 0)
            {
                _chosen[depth] = _order[position];
                Feed(position, 1);
                Extend(depth + 1, position + 1, first, found);
                Feed(position, -1);
            }
        }
    }

    private void Feed(int position, int change)
    {
        foreach (int later in _fed[position])
        {
            _support[later] += change;
        }
    }
}
