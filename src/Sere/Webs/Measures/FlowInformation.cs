namespace Sere.Webs;

/// <summary>
/// Ulanowicz's indices of a flow network, as enaR computes them: in bits, with exports and respiration as separate
/// sinks, and unbalanced.
/// </summary>
internal readonly record struct FlowInformation(double Throughput, double Ascendency, double Capacity)
{
    public static Known<FlowInformation> Of(Snapshot snapshot) =>
        Boundaries(snapshot)
            .Select(boundaries =>
            {
                int count = boundaries.Length;
                (int outside, int exports, int respiration) = (count, count + 1, count + 2);
                Link[] flows =
                [
                    .. snapshot
                        .Web.Links.Concat(
                            boundaries.SelectMany(
                                (boundary, i) =>
                                    new Link[]
                                    {
                                        new(outside, i, boundary.Import),
                                        new(i, exports, boundary.Export),
                                        new(i, respiration, boundary.Respiration),
                                    }
                            )
                        )
                        .Where(flow => flow.Weight > 0),
                ];
                double[] outflows = new double[count + 3],
                    inflows = new double[count + 3];
                foreach (Link flow in flows)
                {
                    outflows[flow.Resource] += flow.Weight;
                    inflows[flow.Consumer] += flow.Weight;
                }

                double total = flows.Sum(flow => flow.Weight);
                return new FlowInformation(
                    total,
                    flows.Sum(flow =>
                        flow.Weight
                        * Portable.Log2(flow.Weight / outflows[flow.Resource] * (total / inflows[flow.Consumer]))
                    ),
                    flows.Sum(flow => -flow.Weight * Portable.Log2(flow.Weight / total))
                );
            });

    /// <summary>A model community imports r·y where r is positive, and respires whatever it does not pass on.</summary>
    private static Known<BoundaryFlows[]> Boundaries(Snapshot snapshot)
    {
        FoodWeb web = snapshot.Web;
        if (web.IsFlowNetwork)
        {
            return web.Traits.Select(traits => traits.Boundary!.Value).ToArray();
        }

        if (snapshot.Rates is not Rates rates)
        {
            return new Undefined("the model has no exports or respiration");
        }

        BoundaryFlows[] boundaries =
        [
            .. web.Each.Select(species =>
            {
                double import = rates.Import(species);
                double gained = import + web.Prey[species].Sum(prey => rates.Loss(prey, species));
                double rest = gained - web.Consumers[species].Sum(consumer => rates.Loss(species, consumer));
                return new BoundaryFlows(import, 0, Math.Abs(rest) < 1e-9 * gained ? 0 : rest);
            }),
        ];
        return boundaries.All(boundary => boundary.Respiration >= 0)
            ? boundaries
            : new Undefined("some species pass on more biomass than they take in");
    }
}
