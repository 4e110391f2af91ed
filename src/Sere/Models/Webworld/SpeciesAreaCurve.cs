using Sere.Numerics;
using Sere.Parameters;
using Sere.Webs;

namespace Sere.Models.Webworld;

/// <summary>The resources at which webs are compared, up to the model's own.</summary>
internal sealed partial record AreaOptions
{
    [Parameter("The least resources", AtLeast = 1e-9, AtMost = 1e15)]
    public double LeastResources { get; init; } = 100;

    [Parameter(
        "Number of values of the resources, evenly spaced in the logarithm (default: four for each factor of ten)",
        AtLeast = 2,
        AtMost = 1000
    )]
    public int? Points { get; init; }

    [Parameter("The least resources used in the fits", AtLeast = 0)]
    public double FitFrom { get; init; } = 1000;

    [Parameter("The greatest resources used in the fits (default: all)", Above = 0)]
    public double? FitTo { get; init; }

    /// <summary>In rising order, to six digits.</summary>
    public double[] Values(double most)
    {
        if (LeastResources >= most)
        {
            throw new InputException(
                $"The least resources are not below the greatest, {Prose.Number(most)}.",
                "Lower `least_resources`."
            );
        }

        int gaps = Points - 1 ?? Math.Max((int)Math.Round(4 * Portable.Log10(most / LeastResources)), 1);
        IEnumerable<double> between = Enumerable
            .Range(1, gaps - 1)
            .Select(i => Prose.Rounded(LeastResources * Portable.Pow(most / LeastResources, (double)i / gaps), 6));
        return [LeastResources, .. between.Where(value => value > LeastResources && value < most).Distinct(), most];
    }
}

/// <summary>The mean measures of webs at each value of the resources, and the species–area fits.</summary>
internal sealed class SpeciesAreaCurve(AreaOptions options, IReadOnlyList<Measure> measures)
{
    public MeanCurves Means { get; } =
        new(["richness", "population_per_resource", .. measures.Select(measure => measure.Name)]);

    public SpeciesAreaFit? PowerLaw => SpeciesAreaFit.PowerLaw(Fitted);

    public SpeciesAreaFit? Gleason => SpeciesAreaFit.Gleason(Fitted);

    private IEnumerable<(double Resources, double Richness)> Fitted =>
        from row in Means.Rows
        where row.Name == "richness" && row.At >= options.FitFrom && !(row.At > options.FitTo)
        select (row.At, row.Values.Mean);

    public void Add(Mainland web)
    {
        WebworldParameters parameters = web.Parameters;
        double?[] values =
        [
            web.State.Genomes.Length,
            web.State.Populations.Sum() * parameters.Threshold / parameters.Resources,
            .. new Measurements(measures, Mainland.Snapshot(web.State, parameters)).Values.Select(value => value.Value),
        ];
        Means.Add(parameters.Resources, values);
    }
}
