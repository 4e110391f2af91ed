using Sere.Models.Webworld;

namespace Sere.Jobs;

/// <summary>A line through richness, or its logarithm, against the logarithm of the resources over a range.</summary>
internal sealed record AreaFit(double Slope, double[] Interval, double Intercept, double? RSquared, double[] Range)
{
    public static AreaFit? Of(SpeciesAreaFit? fit) =>
        fit is null ? null : new(fit.Slope, [fit.Low, fit.High], fit.Intercept, fit.RSquared, [fit.From, fit.To]);

    public string[] Words(string slope) =>
        [$"{slope} = {Prose.Number(Slope)} ({Prose.Number(Interval[0])} to {Prose.Number(Interval[1])})"];
}

/// <summary>Webworld's mean measures at each value of the resources. There is a seed unless one web was starved.</summary>
internal sealed record AreaResult(
    AreaFit? PowerLaw,
    AreaFit? Gleason,
    IReadOnlyList<Dictionary<string, double>> Points,
    [property: JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)] long? Seed = null
) : Result
{
    private static readonly string[] Measures =
    [
        "max_shortest_level",
        "population_per_resource",
        "basal_share",
        "top_share",
        "links_per_species",
        "shannon",
    ];

    public override IEnumerable<Finding> Findings(RunRecord run)
    {
        yield return new(
            Seed is null
                ? "The species left as the resources fall:"
                : $"The mean richness of {run.Subject ?? "the webs"} at each value of the resources, with seed {Seed}:"
        )
        {
            Headings = ["Resources", "Species"],
            Rows =
            [
                .. Points.Select(point => new[] { Prose.Number(point["resources"]), Prose.Number(point["richness"]) }),
            ],
        };
        if (PowerLaw is not null && Gleason is not null)
        {
            yield return new(
                $"Fits from R = {Prose.Number(PowerLaw.Range[0])} to {Prose.Number(PowerLaw.Range[1])}, with 95% intervals:"
            )
            {
                Rows = [PowerLaw.Words("Power law: z"), Gleason.Words("Gleason: species for each factor of e")],
            };
        }
    }

    public override void Draw(StoredRun run, Report report)
    {
        ILookup<string, StoredTable.Row> rows = run.Table("by_resources.csv").Rows.ToLookup(row => row.Text("measure"));
        Scale resources = Scale.Log(Wording.Axis("resources"));
        string richness = Wording.Axis("richness"),
            bands = rows["richness"].Any(row => row["replicates"] > 1)
                ? "Means over the webs, with 99% confidence intervals."
                : "";
        Series points = Of("richness", "richness", Mark.Points);
        report.Title = "Species and area";
        report.AddCharts(
            "species_area",
            "The species–area curve, with its fits",
            $"Resources stand for area. {bands}",
            new Chart(resources, Scale.Log(richness), [points, Line(PowerLaw, Portable.Exp)]) { Title = "Power law" },
            new Chart(resources, richness, [points, Line(Gleason, value => value)]) { Title = "Gleason's line" }
        );
        report.AddCharts(
            "measures",
            "Measures against resources",
            bands,
            Measures.Select(measure => new Chart(resources, Wording.Axis(measure), [Of("", measure, Mark.MarkedLine)]))
        );
        report.Tables.Add(run.Show("Every measure", "by_resources.csv"));

        Series Of(string name, string measure, Mark mark) =>
            Series.Of(name, mark, rows[measure], row => new(row["resources"], row["mean"], row["low"], row["high"]));
    }

    private static Series Line(AreaFit? fit, Func<double, double> toRichness) =>
        Series.Of("fit", Mark.Line, fit?.Range ?? [], resources =>
            new(resources, toRichness(fit!.Intercept + fit.Slope * Portable.Log(resources)))
        );
}
