namespace Sere.Webs;

/// <summary>Measures that weigh each link by its share of a diet, or by its flow.</summary>
internal static class FlowMeasures
{
    private static readonly MeasureFamily Levine = new(Sources.Levine, Needs.Weights);
    private static readonly MeasureFamily Finn = new(Sources.Finn, Needs.Flows);
    private static readonly MeasureFamily Bersier = new(Sources.Bersier, Needs.Flows);

    public static Measure[] All { get; } =
    [
        Levine
            .OfWeb("max_weighted_level", "Highest weighted level", s => s.WeightedLevels.Select(Enumerable.Max))
            .Standard(),
        Levine
            .OfWeb("mean_weighted_level", "Mean weighted level", s => s.WeightedLevels.Select(Enumerable.Average))
            .Standard(),
        Finn.OfWeb("finn_cycling_index", "Share of all intake that returns to the species that took it in", s =>
            FlowsOf(s).Then(flows => Cycling.FinnIndex(s.Web, flows, s.Intakes!))
        ),
        Bersier.OfWeb(
            "weighted_prey_per_consumer",
            "Mean effective number of resources, 2^H for the entropy H of a species' inflows, weighted by inflow",
            s => EffectivePartners(s, link => link.Consumer)
        ),
        Bersier.OfWeb("weighted_consumers_per_prey", "The same for outflows", s =>
            EffectivePartners(s, link => link.Resource)
        ),
        Bersier.OfWeb("weighted_link_density", "The mean of those two", LinkDensity),
        Bersier.OfWeb("weighted_connectance", "That over S", s =>
            LinkDensity(s).Select(density => density / s.Web.Count)
        ),
        Levine
            .OfSpecies(
                "weighted_level",
                "1 + the mean level of its prey, itself included, weighted by diet; 1 if it is not alive",
                s => s.WeightedLevels
            )
            .Standard(),
    ];

    private static Known<double[]> FlowsOf(Snapshot snapshot) =>
        snapshot.Flows is double[] flows ? flows : new Undefined("a feeding loop is too far from a steady state");

    private static Known<double> LinkDensity(Snapshot snapshot) =>
        EffectivePartners(snapshot, link => link.Consumer)
            .Then(prey =>
                EffectivePartners(snapshot, link => link.Resource).Select(consumers => (prey + consumers) / 2)
            );

    /// <summary>
    /// The mean, weighted by flow, of the effective number of flows that meet at one end of the links.
    /// </summary>
    private static Known<double> EffectivePartners(Snapshot snapshot, Func<Link, int> end) =>
        FlowsOf(snapshot)
            .Then<double>(flows =>
            {
                IReadOnlyList<Link> links = snapshot.Web.Links;
                double[] totals = new double[snapshot.Web.Count];
                double[] entropies = new double[snapshot.Web.Count];
                for (int i = 0; i < flows.Length; i++)
                {
                    totals[end(links[i])] += flows[i];
                }

                for (int i = 0; i < flows.Length; i++)
                {
                    int species = end(links[i]);
                    double share = flows[i] / totals[species];
                    entropies[species] -= share > 0 ? share * Portable.Log2(share) : 0;
                }

                double all = totals.Sum();
                return all > 0
                    ? totals.Zip(entropies, (total, entropy) => total * Portable.Pow(2, entropy)).Sum() / all
                    : new Undefined("nothing flows between the species");
            });
}
