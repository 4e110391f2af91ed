using Sere.Models.Webworld;
using Sere.Webs;

namespace Sere.Jobs;

/// <summary>Gathers webs into the result and tables of a species–area job.</summary>
internal sealed class AreaTally(AreaOptions options, IReadOnlyList<Measure> measures)
{
    private readonly SpeciesAreaCurve _curve = new(options, measures);
    private readonly SortedDictionary<double, (WebworldParameters Parameters, Octaves Octaves)> _abundances = [];

    public void Add(Mainland web)
    {
        _curve.Add(web);
        _abundances.TryAdd(web.Parameters.Resources, (web.Parameters, new Octaves()));
        _abundances[web.Parameters.Resources].Octaves.Add(web);
    }

    public AreaResult Finish(Run run)
    {
        if (run.Folder is RunFolder folder)
        {
            SequenceTables.WriteBands(folder, "by_resources.csv", "resources", _curve.Means);
            using CsvWriter table = folder.Table(Octaves.FileName, Octaves.Headings);
            foreach ((WebworldParameters parameters, Octaves octaves) in _abundances.Values)
            {
                octaves.Write(table, parameters);
            }
        }

        AreaFit? powerLaw = AreaFit.Of(_curve.PowerLaw);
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
        IEnumerable<Dictionary<string, double>> points =
            from row in _curve.Means.Rows
            group (row.Name, row.Values.Mean) by row.At into point
            select point.Prepend(("resources", point.Key)).ToDictionary();
        return new AreaResult(powerLaw, AreaFit.Of(_curve.Gleason), [.. points]);
    }
}
