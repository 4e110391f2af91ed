using Sere.Drawing;
using Sere.Models.Webworld;
using static Sere.Papers.AreaCurve;

namespace Sere.Papers;

/// <summary>Figs. 1 to 7.</summary>
internal static class PowellFigures
{
    private const string Levels = "max_shortest_level",
        Stripes = "Stripes mark where the islands gain a trophic level.";

    private static readonly (string Axis, (string Name, string Measure)[] Lines)[] Panels =
    [
        (
            "Trophic level",
            [
                ("number of levels", Levels),
                ("mean of species", "mean_shortest_level"),
                ("mean of individuals", "mean_individual_level"),
            ]
        ),
        ("Total population over R", [("", PopulationShare)]),
        ("Share of species", [("basal", "basal_share"), ("top", "top_share")]),
        ("Prey and predators per species", [("", "links_per_species")]),
        ("Index", [("Shannon's H", "shannon"), ("Fisher's α", "fisher_alpha")]),
        ("Index", [("Simpson's D", "simpson"), ("equitability", "equitability")]),
    ];

    private static readonly string[] Compared =
    [
        Levels,
        PopulationShare,
        "basal_share",
        "links_per_species",
        "shannon",
        "simpson",
    ];

    private static readonly Scale ByResources = Scale.Log(Wording.Axis(Resources)),
        ByRichness = Scale.Log(Wording.Axis(Richness));

    public static void Add(AreaCurve islands, AreaCurve mainlands, AreaCurve reduction, Conclusions conclusions)
    {
        Series stripes = Transitions(islands);
        conclusions.Charts("1", "islands against resources", Stripes, AgainstResources(islands));
        conclusions.Charts("2", "islands against richness", "", Measures(islands, ByRichness, Richness, []));
        conclusions.Charts(
            "3",
            "mainlands against resources",
            $"{Stripes} From R = 10,000, the full reproduction has ten mainlands at each point and not 100.",
            AgainstResources(mainlands, islands)
        );
        conclusions.Charts("4", "mainlands beside islands", "", Beside(mainlands, islands));
        conclusions.Charts("5", "the reduction sequence", Stripes, AgainstResources(reduction, islands));
        conclusions.Charts("6", "the reduction sequence beside islands", "", Beside(reduction, islands));

        AreaCurve[] all = [islands, mainlands, reduction];
        SpeciesAreaFit gleason = SpeciesAreaFit.Gleason(reduction.Fitted(double.MaxValue))!;
        conclusions.Charts(
            "7",
            "species–area relations",
            "Power laws are fitted from R = 1,000 to 100,000, and Gleason's line to the reduction from 1,000 up.",
            [
                .. all.Select(curve => new Chart(
                    ByResources,
                    ByRichness,
                    [curve.Line("", Richness, mark: Mark.Points), Line("", curve.PowerLaw, Portable.Exp)]
                )
                {
                    Title = $"{Wording.Plain(curve.Name)}: z = {Wording.Number(Math.Round(curve.PowerLaw.Slope, 2))}",
                }),
                new Chart(
                    ByResources,
                    Wording.Axis(Richness),
                    [
                        .. all.Select(curve => curve.Line(curve.Name, Richness)),
                        Line("Gleason's line", gleason, value => value),
                    ]
                ),
            ]
        );

        Chart[] AgainstResources(AreaCurve curve, params AreaCurve[] others) =>
            [
                new(
                    ByResources,
                    ByRichness,
                    [.. others.Prepend(curve).Select(one => one.Line(others is [] ? "" : one.Name, Richness)), stripes]
                ),
                .. Measures(curve, ByResources, Resources, [stripes]),
            ];
    }

    private static IEnumerable<Chart> Measures(AreaCurve curve, Scale across, string against, Series[] guides) =>
        Panels.Select(panel => new Chart(
            across,
            panel.Axis,
            [.. panel.Lines.Select(line => curve.Line(line.Name, line.Measure, against)), .. guides]
        ));

    private static IEnumerable<Chart> Beside(params AreaCurve[] curves) =>
        Compared.Select(measure => new Chart(
            ByRichness,
            Wording.Axis(measure),
            [.. curves.Select(curve => curve.Line(curve.Name, measure, Richness))]
        ));

    private static Series Line(string name, SpeciesAreaFit fit, Func<double, double> toRichness) =>
        Series.Of(name, Mark.Line, [fit.From, fit.To], resources =>
            new(resources, toRichness(fit.Intercept + fit.Slope * Portable.Log(resources)))
        );

    /// <summary>Each runs from the last R at which few islands have a level to the first at which most do.</summary>
    private static Series Transitions(AreaCurve islands) =>
        new(
            "",
            Mark.Stripes,
            [
                .. from level in Enumerable.Range(2, 4)
                let after = Array.FindIndex(islands.Points, point => point.Mean(Levels) > level - 0.2)
                where after > 0
                let before = Array.FindLastIndex(islands.Points, after, point => point.Mean(Levels) < level - 0.8)
                select new Datum(
                    double.NaN,
                    double.NaN,
                    islands.Points[Math.Max(before, 0)].Resources,
                    islands.Points[after].Resources
                ),
            ]
        );
}
