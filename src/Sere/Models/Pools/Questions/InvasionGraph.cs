using System.Numerics;
using Sere.Assembly;
using Sere.LotkaVolterra;

namespace Sere.Models.Pools;

/// <summary>Whether every species of a pool recovers from low density.</summary>
public enum PermanenceVerdict
{
    /// <summary>The invasion graph cannot tell.</summary>
    Undecided,

    /// <summary>It is proved that they do.</summary>
    Yes,

    /// <summary>It is proved that they do not.</summary>
    No,
}

/// <summary>
/// The invasion graph of Hofbauer and Schreiber (2022). S leads to T if every species that is gained grows while rare
/// at S, and every species that is lost declines while rare at T. Many may come and go in one edge.
/// </summary>
public sealed class InvasionGraph
{
    internal const int MaxSpecies = 25;

    private const string Fewer = "Choose fewer with `species`, or use 'sere odds', which takes a pool of any size.";

    private readonly SpeciesPool _pool;
    private readonly int[] _members,
        _growing,
        _declining;
    private readonly InvasionEdges _edges;

    private InvasionGraph(SpeciesPool pool, SubsetEquilibria equilibria, Execution execution)
    {
        _pool = pool;
        (_members, _growing, _declining) = Signs(equilibria);
        _edges = new InvasionEdges(pool.Count, _members, _growing, _declining);
        (EdgeCount, CycleNumbers) = _edges.Survey(execution);
        (Permanence, Reason) = Judge();
    }

    /// <summary>Every set of species with a single positive equilibrium, stable or not, from the empty one up.</summary>
    public IReadOnlyList<Community> Communities => field ??= [.. Enumerable.Range(0, Count).Select(CommunityAt)];

    /// <summary>The number of edges.</summary>
    public long EdgeCount { get; }

    /// <summary>Whether no community leads back to itself.</summary>
    public bool IsAcyclic => CycleNumbers.Count == 0;

    /// <summary>Whether the whole pool is permanent.</summary>
    public PermanenceVerdict Permanence { get; }

    /// <summary>The grounds for <see cref="Permanence"/>, as a sentence.</summary>
    public string Reason { get; }

    internal int Count => _members.Length;

    /// <summary>The communities of one cycle, each of which leads to the next; empty if there is none.</summary>
    internal IReadOnlyList<int> CycleNumbers { get; }

    private int Everyone => (1 << _pool.Count) - 1;

    /// <summary>Finds the graph of a pool of up to 25 species. Its edges are counted, and not stored.</summary>
    /// <exception cref="LimitException">There are too many species or communities.</exception>
    public static InvasionGraph Of(SpeciesPool pool, Execution? execution = null)
    {
        ArgumentNullException.ThrowIfNull(pool);
        execution ??= new Execution();
        if (pool.Count > MaxSpecies)
        {
            throw new LimitException(
                $"The pool has {Prose.Count(pool.Count)} species, and the invasion graph takes at most {MaxSpecies}.",
                Fewer
            );
        }

        SubsetEquilibria equilibria = new(new ScaledPool(pool, Scales.OfEachSpecies(pool)));
        return equilibria.TrySearch([.. Enumerable.Range(0, pool.Count)], execution.Cancellation)
            ? new InvasionGraph(pool, equilibria, execution)
            : throw new LimitException(
                $"The invasion graph has more than {Prose.Count(SubsetEquilibria.MaxEquilibria)} communities.",
                Fewer
            );
    }

    /// <summary>The places in <see cref="Communities"/> of those that the community at one place leads to.</summary>
    public IReadOnlyList<int> Successors(int community) => _edges.Successors(community);

    internal Community CommunityAt(int community) => new(NamesIn(_members[community]));

    /// <summary>The number of communities of 0, 1, 2… species.</summary>
    internal int[] CountByRichness()
    {
        int[] counts = new int[_pool.Count + 1];
        for (int community = 0; community < Count; community++)
        {
            counts[BitOperations.PopCount((uint)_members[community])]++;
        }

        return counts;
    }

    internal string[] InvadersOf(int community) => NamesIn(_growing[community]);

    /// <summary>Whether some species are absent, and all of those decline while rare.</summary>
    internal bool RepelsTheRest(int community) =>
        _members[community] != Everyone && (_members[community] | _declining[community]) == Everyone;

    /// <summary>Who is present, grows and declines at each equilibrium, in order of richness and then of the pool.</summary>
    private static (int[] Members, int[] Growing, int[] Declining) Signs(SubsetEquilibria equilibria)
    {
        int[] members = new int[equilibria.Count],
            growing = new int[equilibria.Count],
            declining = new int[equilibria.Count];
        long[] ranks = new long[equilibria.Count];
        ReadOnlySpan<int> species = equilibria.Species;
        for (int index = 0; index < equilibria.Count; index++)
        {
            ReadOnlySpan<double> values = equilibria.Values(index);
            uint subset = equilibria.Subset(index);
            for (int i = 0; i < species.Length; i++)
            {
                if ((subset >> i & 1) != 0)
                {
                    members[index] |= 1 << species[i];
                }
                else if (values[i] > ScaledPool.Tolerance)
                {
                    growing[index] |= 1 << species[i];
                }
                else if (values[i] < -ScaledPool.Tolerance)
                {
                    declining[index] |= 1 << species[i];
                }
            }

            ranks[index] = ((long)BitOperations.PopCount(subset) << 32) + members[index];
        }

        int[] order = [.. Enumerable.Range(0, equilibria.Count)];
        Array.Sort(ranks, order);
        return (InOrder(members), InOrder(growing), InOrder(declining));

        int[] InOrder(int[] masks) => Array.ConvertAll(order, index => masks[index]);
    }

    private string[] NamesIn(int mask) => _pool.NamesOf(Bits.ToArray([(ulong)mask]));

    private int Neutral(int community) =>
        Everyone & ~(_members[community] | _growing[community] | _declining[community]);

    private (PermanenceVerdict, string) Judge()
    {
        int[] closed = [.. Enumerable.Range(0, Count).Where(RepelsTheRest)];
        if (closed.Length > 0)
        {
            string others = closed.Length > 1 ? $", and at {Prose.Count(closed.Length - 1, "other")}" : "";
            return (PermanenceVerdict.No, $"Every absent species declines while rare at {Named(closed[0])}{others}.");
        }

        if (_members[^1] != Everyone)
        {
            return (PermanenceVerdict.No, "There is no single equilibrium at which every species is present.");
        }

        List<string> doubts = [.. Doubts()];
        return doubts.Count == 0
            ? (
                PermanenceVerdict.Yes,
                "The graph has no cycle, every smaller community can be invaded, and densities are bounded."
            )
            : (PermanenceVerdict.Undecided, $"No smaller community repels the rest, but {Prose.List(doubts)}.");
    }

    private IEnumerable<string> Doubts()
    {
        if (!IsAcyclic)
        {
            yield return "the graph has a cycle";
        }

        int neutral = Enumerable.Range(0, Count).FirstOrDefault(community => Neutral(community) != 0, -1);
        if (neutral >= 0)
        {
            yield return $"{NamesIn(Neutral(neutral))[0]} has an invasion rate of zero at {Named(neutral)}";
        }

        if (!Benefits.AreOutweighed(_pool, [.. Enumerable.Range(0, _pool.Count)]))
        {
            yield return "self-limitation is not shown to keep densities bounded";
        }
    }

    private string Named(int community) => community == 0 ? "the empty community" : $"{CommunityAt(community)}";
}
