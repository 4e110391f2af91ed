namespace Sere.Webs;

/// <summary>Measures of height in a web.</summary>
internal static class LevelMeasures
{
    // Levels that differ by less than this are the same.
    private const double Rounding = 1e-7;

    private static readonly MeasureFamily Williams = new(Sources.Williams2004, Needs.Links);
    private static readonly MeasureFamily Cheddar = new(Sources.Cheddar, Needs.Links);
    private static readonly MeasureFamily Pawar = new(Sources.Pawar, Needs.Links);
    private static readonly MeasureFamily Powell = new(Sources.Powell, Needs.Links);
    private static readonly MeasureFamily Virgo = new(Sources.Virgo, Needs.Links);
    private static readonly MeasureFamily Common = new(Sources.Common, Needs.Links);
    private static readonly MeasureFamily Johnson = new(Sources.Johnson, Needs.Links);

    public static Measure[] All { get; } =
    [
        Powell
            .OfWeb("max_shortest_level", "Highest shortest level", s => s.ShortestLevels.Select(Enumerable.Max))
            .Standard(),
        Powell
            .OfWeb("mean_shortest_level", "Mean shortest level", s => s.ShortestLevels.Select(Enumerable.Average))
            .Standard(),
        Williams
            .OfWeb("max_prey_averaged_level", "Highest prey-averaged level", s =>
                s.PreyAveragedLevels.Select(Enumerable.Max)
            )
            .Standard(),
        Williams
            .OfWeb("mean_prey_averaged_level", "Mean prey-averaged level", s =>
                s.PreyAveragedLevels.Select(Enumerable.Average)
            )
            .Standard(),
        Williams.OfWeb("max_longest_level", "Highest longest level", s =>
            s.Chains.Select(chains => chains.LongestLevels.Max())
        ),
        Williams.OfWeb("mean_longest_level", "Mean longest level", s =>
            s.Chains.Select(chains => chains.LongestLevels.Average())
        ),
        Cheddar
            .OfWeb(
                "chains",
                "Number of paths from a basal species that can go no further without repeating a species",
                s => s.Chains.Select(chains => chains.Complete.Count)
            )
            .Total(),
        Cheddar.OfWeb("log10_chains", "Its logarithm, which is finite however many there are", s =>
            Chains(s).Select(paths => paths.Log10Count)
        ),
        Cheddar.OfWeb("mean_chain_length", "Mean number of links in those chains", s =>
            Chains(s).Select(paths => paths.Mean)
        ),
        Pawar.OfWeb("mean_path_length", "Mean number of links in all paths from a basal species to a consumer", s =>
            ToConsumers(s).Select(all => all.Aggregate((sum, paths) => sum + paths).Mean)
        ),
        Williams
            .OfWeb("omnivore_share", "Share of species whose prey are at different prey-averaged levels", s =>
                PreyLevelSpreads(s).Select(spreads => spreads.Average(spread => spread > Rounding ? 1.0 : 0))
            )
            .Standard(),
        Cheddar.OfWeb(
            "fractional_omnivore_share",
            "Share of species with two or more prey and a prey-averaged level that is not whole",
            FractionalOmnivores
        ),
        Common.OfWeb("mean_prey_level_sd", "Mean of prey_level_sd over the consumers", s =>
            PreyLevelSpreads(s).Then(spreads => OverConsumers(s.Web, spreads).Select(Enumerable.Average))
        ),
        Pawar.OfWeb("omnivory_degree", "Mean of path_length_sd over the consumers", s =>
            ToConsumers(s).Select(all => all.Average(paths => Math.Sqrt(paths.Variance)))
        ),
        Johnson.OfWeb(
            "trophic_incoherence",
            "Standard deviation, over links between species, of the rise in prey-averaged level, q",
            Incoherence
        ),
        Williams
            .OfSpecies("shortest_level", "1 + the fewest links from a basal species", s => s.ShortestLevels)
            .Standard(),
        Williams
            .OfSpecies("prey_averaged_level", "1 + the mean level of its prey; see --self-links", s =>
                s.PreyAveragedLevels
            )
            .Standard(),
        Williams.OfSpecies("longest_level", "1 + the most links from a basal species without repeating a species", s =>
            s.Chains.Select(chains => chains.LongestLevels)
        ),
        Williams.OfSpecies("chain_averaged_level", "1 + the mean length of all such paths to it", s =>
            OfPaths(s, paths => 1 + paths.Mean)
        ),
        Pawar.OfSpecies("path_length_sd", "Standard deviation of the lengths of those paths", s =>
            OfPaths(s, paths => Math.Sqrt(paths.Variance))
        ),
        Common
            .OfSpecies(
                "prey_level_sd",
                "Standard deviation of its prey's prey-averaged levels; above 0 for an omnivore",
                PreyLevelSpreads
            )
            .Standard(),
        Virgo.OfLevels("species_by_level", "Number of species at each longest level", (_, members, _) =>
            members.Count()
        ),
    ];

    private static Known<T[]> OverConsumers<T>(FoodWeb web, T[] values) =>
        web.Prey.EdgeCount > 0
            ? values.Where((_, species) => !web.IsBasal(species)).ToArray()
            : StructureMeasures.NoLinks;

    private static Known<PathLengths> Chains(Snapshot snapshot) =>
        snapshot.Chains.Then<PathLengths>(chains =>
            chains.Complete.IsEmpty ? StructureMeasures.NoLinks : chains.Complete
        );

    private static Known<PathLengths[]> ToConsumers(Snapshot snapshot) =>
        snapshot.Chains.Then(chains => OverConsumers(snapshot.Web, chains.ToSpecies));

    private static Known<double[]> OfPaths(Snapshot snapshot, Func<PathLengths, double> value) =>
        snapshot.Chains.Select(chains => chains.ToSpecies.Select(value).ToArray());

    private static Known<double[]> PreyLevelSpreads(Snapshot snapshot) =>
        snapshot.PreyAveragedLevels.Select(levels =>
            snapshot.Web.Each.Select(species => Spread(snapshot.Web.Prey[species], levels)).ToArray()
        );

    private static double Spread(ArraySegment<int> prey, double[] levels)
    {
        double mean = prey.Count > 0 ? prey.Average(species => levels[species]) : 0;
        double spread =
            prey.Count > 0
                ? Math.Sqrt(prey.Average(species => (levels[species] - mean) * (levels[species] - mean)))
                : 0;
        return spread > Rounding ? spread : 0;
    }

    private static Known<double> Incoherence(Snapshot snapshot)
    {
        FoodWeb web = snapshot.Web;
        if (web.Prey.EdgeCount == 0)
        {
            return StructureMeasures.NoLinks;
        }

        Known<double[]> withoutCannibalism =
            snapshot.SelfLinks == SelfLinks.Ignore
                ? snapshot.PreyAveragedLevels
                : TrophicLevels.PreyAveraged(web, SelfLinks.Ignore);

        // A consumer is one level above the mean of its prey, so the mean rise is 1.
        return withoutCannibalism.Select(levels =>
            Math.Sqrt(
                web.Each.Sum(species => web.Prey[species].Count * Portable.Pow(Spread(web.Prey[species], levels), 2))
                    / web.Prey.EdgeCount
            )
        );
    }

    private static Known<double> FractionalOmnivores(Snapshot snapshot) =>
        snapshot.PreyAveragedLevels.Select(levels =>
            levels
                .Select(
                    (level, species) =>
                        snapshot.Web.Prey[species].Count > 1 && Math.Abs(level - Math.Round(level)) > Rounding ? 1.0 : 0
                )
                .Average()
        );
}
