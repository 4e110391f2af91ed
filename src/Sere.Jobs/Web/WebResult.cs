using System.Text.Json;
using System.Text.Json.Nodes;

namespace Sere.Jobs;

/// <summary>A measure beside its mean, spread and 95% range in random webs.</summary>
internal sealed record NullRow(double Observed, double Mean, double Sd, double Low, double High, double PValue);

/// <summary>An observed web. Unless it was only converted, each of its measures is a key beside these.</summary>
internal sealed record WebResult(
    string File,
    string Format,
    string Reading,
    int Species,
    int Links,
    [property: JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)] JsonArray? BySpecies = null,
    [property: JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
        Dictionary<string, NullRow>? NullModel = null,
    [property: JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)] long? Seed = null
) : Result
{
    [JsonExtensionData]
    public Dictionary<string, JsonElement> Measures { get; set; } = [];

    /// <summary>The sensitivity to interaction strengths; NaN if it was not asked for.</summary>
    public double Sensitivity() => MeasureViews.ValueOf(Measures, "iss") ?? double.NaN;

    public override IEnumerable<Finding> Findings(RunRecord run)
    {
        List<Finding> findings =
        [
            new([$"{File}: {Prose.Count(Species)} species and {Prose.Count(Links, "link")}.", Reading, .. Shape()]),
            .. MeasureViews.Headlines(Measures),
        ];
        if (Measures.GetValueOrDefault("iss_interval") is { ValueKind: JsonValueKind.Array } interval)
        {
            findings.Add(
                new(
                    FormattableString.Invariant(
                        $"Interaction-strength sensitivity is {Sensitivity():f2} (95% interval {End(0):f2} to {End(1):f2})."
                    )
                )
            );

            double End(int which) =>
                interval[which].ValueKind == JsonValueKind.Number ? interval[which].GetDouble() : double.NaN;
        }

        if (NullModel is not null)
        {
            WebMeasureOptions asked = run.Options<WebMeasureOptions>();
            findings.Add(
                new(
                    $"Against {Prose.Count(asked.Replicates)} {Spelling.SnakeCase(asked.Null ?? default)} webs, it differs (p < 0.05) in "
                        + $"{NullModel.Values.Count(row => row.PValue < 0.05)} of {Prose.Count(NullModel.Count, "measure")}."
                )
            );
            findings.Add(
                new()
                {
                    Headings = ["", "Observed", "Mean", "95% of them", ""],
                    Rows = [.. NullModel.Select(one => Row(one.Key, one.Value))],
                    IsOnlyForTerminal = true,
                }
            );
        }

        return [.. findings, .. WebsResult.OfSeed(Seed)];
    }

    public override void Draw(StoredRun run, Report report) => WebFigures.Draw([this], run, report);

    private IEnumerable<string> Shape()
    {
        if (
            MeasureViews.ValueOf(Measures, "basal") is double basal
            && MeasureViews.ValueOf(Measures, "top") is double top
        )
        {
            yield return $"There are {Prose.Number(basal)} basal species, and {Prose.Number(top)} that nothing eats.";
        }

        double? weighted = MeasureViews.ValueOf(Measures, "max_weighted_level");
        if ((weighted ?? MeasureViews.ValueOf(Measures, "max_prey_averaged_level")) is double level)
        {
            yield return $"The highest trophic level{(weighted is null ? "" : ", weighted by diet,")} is {Prose.Number(level)}.";
        }
    }

    private static string[] Row(string measure, NullRow row)
    {
        string side = row.Observed > row.Mean ? "higher" : "lower";
        return
        [
            measure,
            Prose.Number(row.Observed),
            Prose.Number(row.Mean),
            $"{Prose.Number(row.Low)} to {Prose.Number(row.High)}",
            row.PValue < 0.05 ? side : "",
        ];
    }
}

/// <summary>Several observed webs.</summary>
internal sealed record WebsResult(
    WebResult[] Webs,
    [property: JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)] long? Seed = null
) : Result
{
    public static Finding[] OfSeed(long? seed) => seed is null ? [] : [new($"The seed was {seed}.")];

    public override IEnumerable<Finding> Findings(RunRecord run) =>
        Webs.SelectMany((web, i) => web.Findings(run).Select(finding => Brief(finding, i))).Concat(OfSeed(Seed));

    public override void Draw(StoredRun run, Report report) => WebFigures.Draw(Webs, run, report);

    /// <summary>The page has only the sentences, and only of the webs that it draws.</summary>
    private static Finding Brief(Finding finding, int web) =>
        finding with
        {
            IsOnlyForTerminal = finding.Rows.Count > 0 || web >= RunView.MaxWebs,
        };
}
