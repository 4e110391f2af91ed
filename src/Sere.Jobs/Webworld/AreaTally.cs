using MathNet.Numerics.Statistics;
using Sere.Models.Webworld;
using Sere.Webs;

namespace Sere.Jobs;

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

/// <summary>Webworld's measures against resources, and the species–area fits.</summary>
internal sealed class AreaTally(AreaOptions options, IReadOnlyList<Measure> measures)
{
    private readonly SortedDictionary<double, Point> _points = [];

    private string[] Names => ["richness", "population_per_resource", .. measures.Select(measure => measure.Name)];

    private IEnumerable<(double Resources, double Richness)> Fitted =>
        _points
            .Where(point => point.Key >= options.FitFrom && !(point.Key > options.FitTo))
            .Select(point => (point.Key, point.Value.Values[0].Mean));

    public void Add(Mainland web)
    {
        WebworldParameters parameters = web.Parameters;
        Point point = _points[parameters.Resources] = _points.GetValueOrDefault(parameters.Resources)
            ?? new(parameters, [.. Names.Select(_ => new RunningStatistics())], new Octaves());
        point.Octaves.Add(web);
        double?[] values =
        [
            web.State.Genomes.Length,
            web.State.Populations.Sum() * parameters.Threshold / parameters.Resources,
            .. new Measurements(measures, Mainland.Snapshot(web.State, parameters)).Values.Select(value => value.Value),
        ];
        foreach (
            (double? value, RunningStatistics statistics) in values
                .Zip(point.Values)
                .Where(pair => pair.First is not null)
        )
        {
            statistics.Push(value!.Value);
        }
    }

    public AreaResult Finish(Run run)
    {
        if (run.Folder is not null)
        {
            Write(run.Folder);
        }

        AreaFit? powerLaw = AreaFit.Of(SpeciesAreaFit.PowerLaw(Fitted));
        if (powerLaw is null)
        {
            run.Warnings.Add(
                "The fits need three values of the resources that support species, between `fit_from` and `fit_to`."
            );
        }

        run.Explanations.Add(
            "A mean is over the webs in which its measure is defined, and is null where "
                + "there are none. R² is null if richness never varies."
        );
        IEnumerable<Dictionary<string, double>> points = _points.Select(point =>
            Names.Zip(point.Value.Values.Select(values => values.Mean)).Prepend(("resources", point.Key)).ToDictionary()
        );
        return new AreaResult(powerLaw, AreaFit.Of(SpeciesAreaFit.Gleason(Fitted)), [.. points]);
    }

    private void Write(RunFolder folder)
    {
        using CsvWriter table = folder.Table(
                "by_resources.csv",
                "resources",
                "measure",
                "mean",
                "low",
                "high",
                "replicates"
            ),
            octaves = folder.Table(Octaves.FileName, Octaves.Headings);
        foreach ((double resources, Point point) in _points)
        {
            point.Octaves.Write(octaves, point.Parameters);
            foreach ((string name, RunningStatistics values) in Names.Zip(point.Values))
            {
                SeriesTables.WriteBand(table, resources, name, values);
            }
        }
    }

    private sealed record Point(WebworldParameters Parameters, RunningStatistics[] Values, Octaves Octaves);
}
