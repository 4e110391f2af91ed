using Sere.Models.Webworld;
using static Sere.Papers.AreaCurve;

namespace Sere.Papers;

/// <summary>The paper's numbers and trends.</summary>
internal static class PowellChecks
{
    private const double Most = 1e6;
    private const string Basal = "basal_share",
        Links = "links_per_species",
        Poorer =
            "Large mainlands are poorer than the paper's. They come near it if the overlap is read as a share of the "
            + "union of two species' attributes, which is a conjecture.";

    public static void Add(AreaCurves curves, Overlap overlap, Checklist checks)
    {
        (AreaCurve islands, AreaCurve mainlands, AreaCurve reduction) = curves;
        (string reading, string poorer) = overlap == Overlap.Union ? (Powell.WithUnion, "") : ("", Poorer);
        double source = reduction.Points[^1].Mean(Richness),
            beyond = Math.Round(Portable.Log10(source / mainlands.Points[^1].Mean(Richness)), 2),
            eachTenfold = SpeciesAreaFit.Gleason(reduction.Fitted(Most))!.Slope * Portable.Log(10),
            even = islands.Between(200, Most).Average(point => Portable.Log(point.Mean(Richness)));

        Rival steep = new("that of mainlands", 0.63);
        Exponent("islands", "Fig. 7a", "0.39", islands);
        checks.Near(
            $"Species–area exponent of mainlands{reading}",
            "Fig. 7b",
            InWorlds("0.63", 0.052),
            mainlands.PowerLaw.Slope,
            new("that of islands", 0.39),
            poorer,
            $"The fit ends at R = 100,000. From there to the source community, the exponent is {Prose.Number(beyond)}."
        );
        Exponent("the reduction", "Fig. 7c", "0.36", reduction);
        Near(
            "Species in the source community",
            "Section II A",
            InWorlds("103", 10),
            source,
            new("half as many", 51.5),
            poorer
        );
        Near(
            "Species for each factor of ten in the reduction",
            "Fig. 7d",
            InWorlds("35", 3.6),
            eachTenfold,
            new("half as many", 17.5),
            poorer
        );
        Near(
            "Total population over R on islands, from R = 200",
            "Fig. 1c",
            InWorlds("0.08", 0.0023),
            islands.Over(PopulationShare, 200, Most).Mean,
            new("the most for a lone species, by eqn 7", 0.1)
        );
        Near(
            "Trophic levels on islands, from R = 200 to 2,000",
            "Fig. 1b",
            InWorlds("2.0", 0.011),
            islands.Over(Levels, 200, 2000).Mean,
            new("a third level in half of them", 2.5)
        );
        Near(
            "log₁₀ of the R at which islands begin to gain a third level",
            "Fig. 1b",
            (Portable.Log10(2000), 0.5),
            Portable.Log10(islands.Onset(3).From),
            new("ten times the resources", Portable.Log10(20_000))
        );
        Near(
            "Shannon index on islands, from R = 200",
            "Fig. 1f",
            (2, 0.5),
            islands.Over("shannon", 200, Most).Mean,
            new("equal abundances", even)
        );

        Above("The share of basal species on islands falls with R", "Fig. 1d", Small(Basal), Large(Basal));
        Above("Links per species on islands rise with R", "Fig. 1e", Large(Links), Small(Links));
        Above("Fisher's α on islands rises with R", "Fig. 1f", Large("fisher_alpha"), Small("fisher_alpha"));
        Above(
            "Mainlands have the steeper species–area curve",
            "Fig. 7",
            Slope(mainlands, 0.052),
            Slope(islands, 0.038)
        );
        Estimate evolved = mainlands.Over(Richness, 300, 3000);
        Above("Islands are richer than mainlands from R = 300 to 3,000", "Fig. 3a", Small(Richness), evolved);
        Above(
            "Mainlands have the greater share of basal species, from R = 300",
            "Fig. 3d",
            mainlands.Over(Basal, 300, FitTo),
            islands.Over(Basal, 300, FitTo)
        );
        Above(
            "Large mainlands have a smaller share of top species than islands",
            "Section V",
            islands.Over("top_share", 3e4, FitTo),
            mainlands.Over("top_share", 3e4, FitTo)
        );

        // A source has only one reduction, which has no sampling error.
        double reduced = islands.Points.Average(at => reduction.Over(Richness, at.Resources, at.Resources).Mean);
        Above(
            "The reduced web is richer than the islands, over the same values of R",
            "Fig. 5a",
            new(reduced, 0),
            islands.Over(Richness, 0, Most)
        );

        void Exponent(string of, string where, string paper, AreaCurve curve)
        {
            (string name, double slope) = ($"Species–area exponent of {of}{reading}", curve.PowerLaw.Slope);
            double whole = Math.Round(SpeciesAreaFit.PowerLaw(curve.Fitted(Most))!.Slope, 2);
            string evidence = $"The fit ends at R = 100,000. Taken on to a million, it gives {Prose.Number(whole)}.";
            checks.Near(name, where, InWorlds(paper, 0.038), slope, steep, "The paper's range is uncertain.", evidence);
        }

        void Near(string name, string where, (double, double) paper, double measured, Rival rival, string cause = "") =>
            checks.Near(name + reading, where, paper, measured, rival, cause);

        void Above(string name, string where, Estimate greater, Estimate lesser) =>
            checks.Above(name + reading, where, greater, lesser);

        Estimate Small(string measure) => islands.Over(measure, 300, 3000);

        Estimate Large(string measure) => islands.Over(measure, FitTo, Most);
    }

    /// <summary>
    /// The paper and this run each have one world, so a standard deviation is that between worlds, from a pilot (see
    /// docs/reproductions.md). Four standard errors would then pass almost anything, so they are halved.
    /// </summary>
    private static (double, double) InWorlds(string printed, double deviation) =>
        Checklist.Printed(printed, Estimate.ErrorOf(deviation, 1, 1) / 2);

    /// <summary>99.9% of worlds are within 3.29 standard deviations.</summary>
    private static Estimate Slope(AreaCurve curve, double deviation) => new(curve.PowerLaw.Slope, 3.29 * deviation);
}
