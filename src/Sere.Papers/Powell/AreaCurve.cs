using MathNet.Numerics.Statistics;
using Sere.Drawing;
using Sere.Formats;
using Sere.Models.Webworld;

namespace Sere.Papers;

/// <summary>The webs at one value of the resources, each as a function that gives its measures.</summary>
internal sealed record AreaPoint(double Resources, Func<string, double>[] Webs)
{
    public double Mean(string measure) => Of(measure).Mean;

    public Estimate Of(string measure) =>
        measure switch
        {
            AreaCurve.Resources => new(Resources, 0),
            AreaCurve.PopulationShare => Estimate.Of(Webs.Select(web => web("total_abundance") / Resources)),
            _ => Estimate.Of(Webs.Select(web => web(measure))),
        };
}

/// <summary>Webs of one kind, in rising order of their resources.</summary>
internal sealed record AreaCurve(string Name, AreaPoint[] Points)
{
    public const string Resources = "resources",
        Richness = "richness",
        Levels = "max_shortest_level",
        PopulationShare = "population_per_resource";

    /// <summary>
    /// The paper marks its ranges only by arrows. Below this one richness has plateaux, and above it islands fill up.
    /// </summary>
    public const double FitFrom = 1e3,
        FitTo = 1e5;

    public SpeciesAreaFit PowerLaw => SpeciesAreaFit.PowerLaw(Fitted(FitTo))!;

    public static AreaCurve Of(string name, IEnumerable<StoredTable.Row> runs) =>
        Of(name, runs, run => run[Resources], run => measure => run[measure]);

    public static AreaCurve Of(string name, IEnumerable<Mainland> webs) =>
        Of(
            name,
            webs.Select(web => (web.Parameters, Taken: web.Measure())),
            web => web.Parameters.Resources,
            web => measure => web.Taken[measure] ?? double.NaN
        );

    public IEnumerable<(double Resources, double Richness)> Fitted(double upTo) =>
        Between(FitFrom, upTo).Select(point => (point.Resources, point.Mean(Richness)));

    public IEnumerable<AreaPoint> Between(double from, double to) =>
        Points.Where(point => point.Resources >= from && point.Resources <= to);

    /// <summary>A mean over a range of resources. Points share random streams, so margins do not cancel.</summary>
    public Estimate Over(string measure, double from, double to)
    {
        Estimate[] all = [.. Between(from, to).Select(at => at.Of(measure)).Where(one => double.IsFinite(one.Mean))];
        return new(all.Select(one => one.Mean).Mean(), all.Select(one => one.Margin).Mean());
    }

    /// <summary>From the last R at which few webs have a level to the first at which most do; NaN if none is.</summary>
    public (double From, double To) Onset(int level)
    {
        int after = Array.FindIndex(Points, point => point.Mean(Levels) > level - 0.2);
        if (after <= 0)
        {
            return (double.NaN, double.NaN);
        }

        int before = Array.FindLastIndex(Points, after, point => point.Mean(Levels) < level - 0.8);
        return (Points[Math.Max(before, 0)].Resources, Points[after].Resources);
    }

    public Series Line(string name, string measure, string against = Resources, Mark mark = Mark.Line) =>
        Series.Of(name, mark, Points, point => new(point.Mean(against), point.Mean(measure)));

    private static AreaCurve Of<T>(
        string name,
        IEnumerable<T> webs,
        Func<T, double> at,
        Func<T, Func<string, double>> measures
    ) =>
        new(
            name,
            [.. webs.GroupBy(at, measures).OrderBy(one => one.Key).Select(one => new AreaPoint(one.Key, [.. one]))]
        );
}

/// <summary>The paper's three kinds of web, under one reading of the overlap.</summary>
internal sealed record AreaCurves(AreaCurve Islands, AreaCurve Mainlands, AreaCurve Reduction);
