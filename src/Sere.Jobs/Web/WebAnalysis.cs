using System.Text.Json;
using Sere.Webs;

namespace Sere.Jobs;

/// <summary>What is done to an observed web before it is measured.</summary>
internal sealed partial record WebPreparation
{
    [Parameter("Leave out species that are linked to no other, after any others are dropped")]
    public bool DropIsolated { get; init; }

    [Parameter("Leave out cannibal links")]
    public bool DropSelfLinks { get; init; }

    [Parameter("Join species that have the same prey and the same consumers, after any are dropped")]
    public bool Lump { get; init; }

    /// <summary>Returns the web, and words on what was done to it; empty if nothing was.</summary>
    public (FoodWeb Web, string Change) Apply(FoodWeb web, IEnumerable<string> dropped)
    {
        FoodWeb prepared = dropped.Intersect(web.Species).ToArray() is [_, ..] present ? web.Without(present) : web;
        prepared = DropSelfLinks ? prepared.WithoutSelfLinks() : prepared;
        prepared = DropIsolated ? prepared.WithoutIsolatedSpecies() : prepared;
        string links = Prose.Count(web.Links.Count - prepared.Links.Count, "link");
        string[] species = [.. web.Species.Except(prepared.Species)];
        string change =
            species.Length > 0 ? $" Dropped {Prose.List(species, 8)}, and {links}."
            : DropSelfLinks ? $" Dropped {links}."
            : "";
        if (!Lump)
        {
            return (prepared, change);
        }

        FoodWeb lumped = prepared.LumpTrophicSpecies();
        return (lumped, $"{change} Lumped {Prose.Count(prepared.Count)} species into {Prose.Count(lumped.Count)}.");
    }
}

/// <summary>What is measured in an observed web.</summary>
internal sealed partial record WebMeasureOptions
{
    [Parameter("Whether a cannibal counts among its own prey in its prey-averaged level")]
    public SelfLinks SelfLinks { get; init; }

    [Parameter("Set the measures against random webs of the same size and connectance")]
    public NullModel? Null { get; init; }

    [Parameter("Number of those random webs", AtLeast = 2, AtMost = 1e6)]
    public int Replicates { get; init; } = 1000;
}

/// <summary>Everything that was asked about one observed web.</summary>
internal sealed class WebAnalysis
{
    public WebAnalysis(string name, FoodWeb web, Run run, Execution execution)
    {
        Name = name;
        WebMeasureOptions options = run.Read<WebMeasureOptions>();
        Snapshot = new Snapshot(web) { SelfLinks = options.SelfLinks };
        SensitivityOptions sensitivity = run.Read<SensitivityOptions>();
        Sensitivity = sensitivity.Iss is null ? null : Sensitivity.Of(web, run.Seed, sensitivity, execution);
        Comparisons = options.Null is NullModel model
            ? NullComparison.Of(web, model, options.Replicates, run.Seed, options.SelfLinks, execution)
            : null;
        Measures = Measurements.InDetail(Snapshot, run.Read<MeasuresOption>().Measures, execution.Cancellation);
        List<UndefinedMeasures> problems = [.. Measures.Problems];
        Lacks = [.. Measures.Lacks];
        if (Sensitivity is null)
        {
            string reason = sensitivity.Iss is null ? "`iss` was not given" : "no species eats another";
            (sensitivity.Iss is null ? Lacks : problems).Add(new(reason, ["iss", "iss_interval"]));
        }

        Warnings = [.. WebChecks.Warnings(web), .. problems.Select(problem => problem.Note())];
    }

    public string Name { get; }

    public Snapshot Snapshot { get; }

    public Measurements Measures { get; }

    public Sensitivity? Sensitivity { get; }

    public IReadOnlyList<NullComparison>? Comparisons { get; }

    public List<string> Warnings { get; }

    /// <summary>Why values are null that nobody would expect of this kind of file.</summary>
    public List<UndefinedMeasures> Lacks { get; }

    public static void WriteTables(IReadOnlyList<WebAnalysis> webs, RunFolder folder)
    {
        MeasureViews.WriteTables([.. webs.Select(web => (web.Name, web.Snapshot, web.Measures))], folder);
        if (webs.Any(web => web.Sensitivity is not null))
        {
            using CsvWriter table = folder.Table("sensitivity.csv", "web", "leading_eigenvalue", "spectral_radius");
            foreach (WebAnalysis web in webs)
            {
                foreach ((double leading, double radius) in web.Sensitivity?.Draws ?? [])
                {
                    table.Text(web.Name).Number(leading).Number(radius).EndRow();
                }
            }
        }

        if (webs[0].Comparisons is not null)
        {
            string[] headings = ["web", "measure", "observed", "mean", "sd", "low", "high", "p_value"];
            using CsvWriter table = folder.Table("null_model.csv", headings);
            foreach (WebAnalysis web in webs)
            {
                foreach (NullComparison row in web.Comparisons!)
                {
                    table.Text(web.Name).Text(row.Measure).Number(row.Observed);
                    table.Numbers([row.Mean, row.StandardDeviation, row.Low, row.High, row.PValue]).EndRow();
                }
            }
        }
    }

    /// <summary>Adds the measures to what is known of a web.</summary>
    public WebResult AddTo(WebResult web)
    {
        Dictionary<string, JsonElement> measures = MeasureViews.OfWeb(Measures);
        measures.Remove("links");
        measures["iss"] = MeasureViews.Element(Sensitivity?.Correlation);
        measures["iss_interval"] = MeasureViews.Element(
            Sensitivity is null ? null : [Sensitivity.Interval.Low, Sensitivity.Interval.High]
        );
        return web with
        {
            Measures = measures,
            BySpecies = MeasureViews.OfSpecies(Measures, Snapshot.Web.Species),
            NullModel = Comparisons?.ToDictionary(
                row => row.Measure,
                row => new NullRow(row.Observed, row.Mean, row.StandardDeviation, row.Low, row.High, row.PValue)
            ),
        };
    }
}
