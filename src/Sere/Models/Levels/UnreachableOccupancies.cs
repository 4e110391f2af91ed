using System.Collections;
using Sere.Assembly;

namespace Sere.Models.Levels;

/// <summary>
/// The viable communities that a graph lacks. They are found range by range of the first level, which takes far less
/// memory than an index of the graph.
/// </summary>
internal static class UnreachableOccupancies
{
    private const int MaxListed = 100_000;
    private const long MaxCounted = 2L * StateIndex.MaxStates;

    public static Unreachable? Find(LevelModel model, StateGraph graph, CancellationToken cancellation)
    {
        ViableCommunities viable = new(model.Rates, cancellation);
        long all = viable.Count(MaxCounted),
            count = all - graph.Count;
        return all > MaxCounted ? null
            : count == 0 ? new Unreachable(0, [])
            : new Unreachable(
                count,
                count > MaxListed || model.StateWords > 1 ? null : List(model.Packer, viable, graph)
            );
    }

    private static List<Community> List(OccupancyPacker packer, ViableCommunities viable, StateGraph graph)
    {
        // For each packed set of upper levels, where the first level's bits would start if it began at 0.
        Dictionary<ulong, int> starts = [];
        int bits = 0;
        ulong[] key = [0];
        viable.Visit(
            (species, fewest, most) =>
            {
                packer.Pack(species, key);
                starts[key[0] & ~packer.FirstLevelMask] = bits - fewest;
                bits += most - fewest + 1;
                return true;
            }
        );
        BitArray reached = new(bits);
        for (int state = 1; state < graph.Count; state++)
        {
            ulong packed = graph.State(state)[0];
            reached[starts[packed & ~packer.FirstLevelMask] + (int)(packed & packer.FirstLevelMask)] = true;
        }

        List<Community> found = [];
        bits = 0;
        viable.Visit(
            (species, fewest, most) =>
            {
                for (species[1] = fewest; species[1] <= most; species[1]++)
                {
                    if (!reached[bits++])
                    {
                        found.Add(LevelModel.Describe(species));
                    }
                }

                return true;
            }
        );
        return [.. found.OrderBy(community => community.Richness)];
    }
}
