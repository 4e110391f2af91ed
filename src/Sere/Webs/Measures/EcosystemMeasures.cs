namespace Sere.Webs;

/// <summary>Measures of stocks and flows.</summary>
internal static class EcosystemMeasures
{
    private static readonly MeasureFamily Stocks = new(Sources.Virgo, Needs.Abundances);
    private static readonly MeasureFamily Sizes = new(Sources.Virgo, Needs.Masses);
    private static readonly MeasureFamily Virgo = new(Sources.Virgo, Needs.Rates);
    private static readonly MeasureFamily EnaR = new(Sources.EnaR, Needs.Flows);

    public static Measure[] All { get; } =
    [
        Stocks
            .OfWeb("total_biomass", "Sum of biomasses", s =>
                s.Biomasses is double[] biomasses
                    ? biomasses.Sum()
                    : new Undefined("body masses are not known for every species")
            )
            .Total(),
        Sizes.OfWeb("mean_log10_mass", "Mean of log₁₀ body mass", s => s.BodyMasses!.Average(Portable.Log10)),
        Virgo
            .OfWeb("npp", "Net primary productivity: the flow from basal species to consumers", s => Productivity(s))
            .Total(),
        Virgo.OfWeb("npp_per_biomass", "The same over total biomass", s => Productivity(s) / s.Rates!.Densities.Sum()),
        Virgo.OfWeb(
            "virgo_capacity",
            "Eqn A7, with r·y as a basal species' throughput, which reproduces the paper's Table 2",
            s => VirgoInformation(s, asPrinted: false).Capacity
        ),
        Virgo.OfWeb("virgo_ascendency", "Eqn A8, likewise", s => VirgoInformation(s, asPrinted: false).Ascendency),
        Virgo.OfWeb("virgo_capacity_as_printed", "Eqn A7, with net productivity as a basal species' throughput", s =>
            VirgoInformation(s, asPrinted: true).Capacity
        ),
        Virgo.OfWeb("virgo_ascendency_as_printed", "Eqn A8, likewise", s =>
            VirgoInformation(s, asPrinted: true).Ascendency
        ),
        EnaR.OfWeb("throughput", "Sum of imports, internal flows, exports and respiration, T", s =>
                FlowInformation.Of(s).Select(flows => flows.Throughput)
            )
            .Total(),
        EnaR.OfWeb("ascendency", "Σ t·log₂(t·T / (outflow of donor × inflow of recipient)) over all those flows t", s =>
            FlowInformation.Of(s).Select(flows => flows.Ascendency)
        ),
        EnaR.OfWeb("capacity", "−Σ t·log₂(t/T)", s => FlowInformation.Of(s).Select(flows => flows.Capacity)),
        Stocks.OfLevels("biomass_by_level", "Biomass at each longest level", (s, members, _) =>
            members.Sum(species => s.Biomasses?[species] ?? double.NaN)
        ),
        Sizes.OfLevels("mean_log10_mass_by_level", "Mean of log₁₀ body mass at each longest level", (s, members, _) =>
            members.Average(species => (double?)Portable.Log10(s.BodyMasses![species])) ?? double.NaN
        ),
        Virgo.OfLevels(
            "assimilated_flow_by_level",
            "What each longest level gains from the one below",
            (s, members, levels) =>
                members.Sum(consumer =>
                    s.Web.Prey[consumer]
                        .Where(prey => levels[prey] == levels[consumer] - 1)
                        .Sum(prey => s.Rates!.Gain(prey, consumer))
                )
        ),
    ];

    private static double Productivity(Snapshot snapshot) =>
        snapshot.Web.Links.Where(link => snapshot.Web.IsBasal(link.Resource)).Sum(link => link.Weight);

    /// <summary>
    /// With flows t_kj and throughputs T_k, eqn A8 comes to Σ t_kj·ln(t_kj·T / (T_k·T_j)), since a consumer's
    /// throughput is its intake.
    /// </summary>
    private static (double Capacity, double Ascendency) VirgoInformation(Snapshot snapshot, bool asPrinted)
    {
        (FoodWeb web, Rates rates) = (snapshot.Web, snapshot.Rates!);
        double[] through =
        [
            .. web.Each.Select(species =>
                !web.IsBasal(species) ? web.Prey[species].Sum(prey => rates.Loss(prey, species))
                : asPrinted ? web.Consumers[species].Sum(consumer => rates.Loss(species, consumer))
                : rates.Growth[species] * rates.Densities[species]
            ),
        ];
        double total = through.Sum();
        return (
            through.Sum(flow => flow == 0 ? 0 : -flow * Portable.Log(flow / total)),
            web.Links.Sum(link =>
                link.Weight == 0
                    ? 0
                    : link.Weight
                        * Portable.Log(link.Weight * total / (through[link.Resource] * through[link.Consumer]))
            )
        );
    }
}
