using Sere.Models.Webworld;
using static Sere.Papers.AreaCurve;

namespace Sere.Papers;

/// <summary>The paper's numbers and trends.</summary>
internal static class PowellChecks
{
    private const double Most = 1e6;
    private const string Unsettled =
        "Large mainlands are poorer than the paper's. They come near it only if mutants arrive long "
        + "before the web has settled, which the paper does not describe.";

    public static IEnumerable<Check> Of(AreaCurve islands, AreaCurve mainlands, AreaCurve reduction) =>
        [
            Check.Printed(
                "Species–area exponent of islands",
                "Fig. 7a",
                "0.39",
                islands.PowerLaw.Slope,
                BetweenWorlds(0.038)
            ),
            Check.Printed(
                "Species–area exponent of mainlands",
                "Fig. 7b",
                "0.63",
                mainlands.PowerLaw.Slope,
                BetweenWorlds(0.052)
            ) with
            {
                Evidence =
                    "The fit ends at R = 100,000. From there to the source community, the exponent is "
                    + Prose.Number(
                        Math.Round(
                            Portable.Log10(reduction.Points[^1].Mean(Richness) / mainlands.Points[^1].Mean(Richness)),
                            2
                        )
                    )
                    + ".",
                Cause = Unsettled,
            },
            Check.Printed(
                "Species–area exponent of the reduction",
                "Fig. 7c",
                "0.36",
                reduction.PowerLaw.Slope,
                BetweenWorlds(0.038)
            ),
            Check.Printed(
                "Species in the source community",
                "Section II A",
                "103",
                reduction.Points[^1].Mean(Richness),
                BetweenWorlds(10)
            ) with
            {
                Cause = Unsettled,
            },
            Check.Printed(
                "Species for each factor of ten in the reduction",
                "Fig. 7d",
                "35",
                SpeciesAreaFit.Gleason(reduction.Fitted(Most))!.Slope * Portable.Log(10),
                BetweenWorlds(3.6)
            ) with
            {
                Cause = Unsettled,
            },
            Check.Printed(
                "Total population over R on islands, from R = 200",
                "Fig. 1c",
                "0.08",
                islands.Mean(PopulationShare, 200, Most),
                BetweenWorlds(0.0023)
            ),
            Check.Printed(
                "Trophic levels on islands, from R = 200 to 2,000",
                "Fig. 1b",
                "2.0",
                islands.Mean("max_shortest_level", 200, 2000),
                BetweenWorlds(0.011)
            ),
            Check.Between(
                "Shannon index on islands, from R = 200",
                "Fig. 1f",
                1.5,
                2.5,
                islands.Mean("shannon", 200, Most)
            ),
            Check.Above(
                "The share of basal species on islands falls with R",
                "Fig. 1d",
                Small(islands, "basal_share"),
                Large(islands, "basal_share")
            ),
            Check.Above(
                "Links per species on islands rise with R",
                "Fig. 1e",
                Large(islands, "links_per_species"),
                Small(islands, "links_per_species")
            ),
            Check.Above(
                "Fisher's α on islands rises with R",
                "Fig. 1f",
                Large(islands, "fisher_alpha"),
                Small(islands, "fisher_alpha")
            ),
            Check.Above(
                "Mainlands have the steeper species–area curve",
                "Fig. 7",
                mainlands.PowerLaw.Slope,
                islands.PowerLaw.Slope
            ),
            Check.Above(
                "Islands are richer than mainlands from R = 300 to 3,000",
                "Fig. 3a",
                islands.Mean(Richness, 300, 3000),
                mainlands.Mean(Richness, 300, 3000)
            ),
            Check.Above(
                "Mainlands have the greater share of basal species, from R = 300",
                "Fig. 3d",
                mainlands.Mean("basal_share", 300, FitTo),
                islands.Mean("basal_share", 300, FitTo)
            ),
            Check.Above(
                "Large mainlands have a smaller share of top species than islands",
                "Section V",
                islands.Mean("top_share", 3e4, FitTo),
                mainlands.Mean("top_share", 3e4, FitTo)
            ),
            Check.Above(
                "The reduced web is richer than the islands, over the same values of R",
                "Fig. 5a",
                islands.Points.Average(point => reduction.Mean(Richness, point.Resources, point.Resources)),
                islands.Mean(Richness, 0, Most)
            ),
        ];

    /// <summary>
    /// The paper and this run each have one world, so a standard deviation is that between worlds, from a pilot (see
    /// docs/reproductions.md). Four standard errors would then pass almost anything, so they are halved.
    /// </summary>
    private static double BetweenWorlds(double deviation) => Check.ErrorOf(deviation, 1, 1) / 2;

    private static double Small(AreaCurve curve, string measure) => curve.Mean(measure, 300, 3000);

    private static double Large(AreaCurve curve, string measure) => curve.Mean(measure, FitTo, Most);
}
