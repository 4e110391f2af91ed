using Sere.Numerics;

namespace Sere.Webs;

/// <summary>Measures of who is linked to whom. S is the number of species and L that of links.</summary>
internal static class StructureMeasures
{
    private static readonly MeasureFamily Common = new(Sources.Common, Needs.Links);
    private static readonly MeasureFamily Williams = new(Sources.Williams2000, Needs.Links);
    private static readonly MeasureFamily Pawar = new(Sources.Pawar, Needs.Links);
    private static readonly MeasureFamily Virgo = new(Sources.Virgo, Needs.Links);
    private static readonly MeasureFamily Dunne = new(Sources.Dunne, Needs.Links);
    private static readonly MeasureFamily Powell = new(Sources.Powell, Needs.Links);
    private static readonly MeasureFamily Briand = new(Sources.Briand, Needs.Links);
    private static readonly MeasureFamily Newman = new(Sources.Newman, Needs.Links);

    public static Measure[] All { get; } =
    [
        Common.OfWeb("richness", "Number of species, S", s => s.Web.Count).Standard().Total(),
        Common
            .OfWeb("links", "Number of feeding links, L, cannibal ones included", s => s.Web.Links.Count)
            .Standard()
            .Total(),
        Common.OfWeb("self_links", "Number of cannibal links", s => s.Web.Links.Count - s.Web.Prey.EdgeCount).Total(),
        Common
            .OfWeb("mutual_pairs", "Number of pairs that eat each other", s =>
                s.Web.Prey.EdgeCount - s.Web.Partners.EdgeCount / 2
            )
            .Total(),
        Williams.OfWeb("link_density", "L/S", s => (double)s.Web.Links.Count / s.Web.Count).Standard(),
        Powell.OfWeb("links_per_species", "Mean number of prey and predators together, 2L/S", s =>
            2.0 * s.Web.Links.Count / s.Web.Count
        ),
        Williams.OfWeb("connectance", "L/S²", s => s.Web.Links.Count / Portable.Pow(s.Web.Count, 2)).Standard(),
        Virgo.OfWeb(
            "pair_connectance",
            "Share of pairs that are linked: 2L/(S(S−1)) without cannibal links, and with a mutual pair as one",
            PairConnectance
        ),
        Williams.OfWeb("basal", "Number of species that eat no other", s => s.Web.Each.Count(s.IsBasal)).Total(),
        Williams.OfWeb("top", "Number of species that no other eats", s => s.Web.Each.Count(s.Web.IsTop)).Total(),
        Common
            .OfWeb("isolated", "Number of species that are both basal and top", s => s.Web.Each.Count(s.Web.IsIsolated))
            .Total(),
        Williams.OfWeb("basal_share", "Share of species that are basal", s => Share(s.Web, s.IsBasal)).Standard(),
        Williams.OfWeb("top_share", "Share of species that are top", s => Share(s.Web, s.Web.IsTop)).Standard(),
        Pawar
            .OfWeb("prey_per_consumer", "Mean generality of the species that have prey", s => MeanDegree(s.Web.Prey))
            .Standard(),
        Pawar
            .OfWeb("consumers_per_prey", "Mean vulnerability of the species that are eaten", s =>
                MeanDegree(s.Web.Consumers)
            )
            .Standard(),
        Williams
            .OfWeb("generality_sd", "Standard deviation of generality over its mean, for all species", s =>
                Spread(s.Web.Prey)
            )
            .Standard(),
        Williams.OfWeb("vulnerability_sd", "The same for vulnerability", s => Spread(s.Web.Consumers)).Standard(),
        Common
            .OfWeb("components", "Number of parts with no link between them", s => WebChecks.Parts(s.Web).Count())
            .Total(),
        Williams.OfWeb("looped_share", "Share of species that eat themselves by way of others", s =>
            LoopedShare(s.Web)
        ),
        Common
            .OfWeb("feeding_loops", "Number of loops of two or more species, each eating the next", s =>
                LoopSearch.Count(s.Web.Prey, shortest: 2)
            )
            .Total(),
        Virgo
            .OfWeb(
                "loops",
                "Number of loops of three or more species, each affecting the next; a ring of links counts twice",
                s => s.Loops.Select(loops => (double)loops.Count)
            )
            .Total(),
        Dunne.OfWeb(
            "robustness_most_connected",
            "Share of species to remove, most linked first, for half of all to be lost",
            s => Robustness.ToMostConnected(s.Web)
        ),
        Dunne.OfWeb("robustness_least_connected", "The same, least linked first", s =>
            Robustness.ToLeastConnected(s.Web)
        ),
        Dunne.OfWeb("robustness_random", "The same, as a mean over 100 fixed random orders", s =>
            Robustness.ToRandom(s.Web)
        ),
        Briand
            .OfWeb(
                "trophic_species",
                "Number of groups with the same prey and the same consumers, cannibal links included",
                s => TrophicSpecies.Groups(s.Web).Length
            )
            .Total(),
        Williams.OfWeb(
            "mean_max_similarity",
            "Mean of each species' greatest Jaccard similarity to another in prey and consumers, "
                + "cannibal links included",
            s => Similarity.MeanOfGreatest(s.Web)
        ),
        Newman.OfWeb("modularity", "Greatest Q of the undirected web that up to 100 fixed Louvain searches find", s =>
            Modularity.Of(s.Web)
        ),
        Pawar
            .OfEach("generality", "Number of other species eaten", (s, species) => s.Web.Prey[species].Count)
            .Standard(),
        Pawar
            .OfEach("vulnerability", "Number of other species that eat it", (s, species) =>
                s.Web.Consumers[species].Count
            )
            .Standard(),
    ];

    public static Undefined NoLinks => new("no species eats another");

    private static double Share(FoodWeb web, Func<int, bool> counts) => (double)web.Each.Count(counts) / web.Count;

    private static Known<double> PairConnectance(Snapshot snapshot) =>
        snapshot.Web.Count is var count and > 1
            ? snapshot.Web.Partners.EdgeCount / (count * (count - 1.0))
            : new Undefined("there is only one species");

    private static IEnumerable<int> Degrees(Neighbours neighbours) =>
        Enumerable.Range(0, neighbours.Count).Select(species => neighbours[species].Count);

    private static Known<double> MeanDegree(Neighbours neighbours) =>
        neighbours.EdgeCount > 0
            ? (double)neighbours.EdgeCount / Degrees(neighbours).Count(degree => degree > 0)
            : NoLinks;

    private static Known<double> Spread(Neighbours neighbours)
    {
        // In whole numbers, so that the order of the species cannot change the last digit.
        long total = neighbours.EdgeCount,
            squares = Degrees(neighbours).Sum(degree => (long)degree * degree);
        return total > 0 ? Math.Sqrt(neighbours.Count * squares - total * total) / total : NoLinks;
    }

    private static double LoopedShare(FoodWeb web) =>
        (double)StrongComponents.Of(web.Prey).InOrder().Where(loop => loop.Count > 1).Sum(loop => loop.Count)
        / web.Count;
}
