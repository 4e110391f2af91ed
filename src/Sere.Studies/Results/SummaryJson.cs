using System.Text.Json.Nodes;
using Sere.Assembly;

namespace Sere.Studies;

/// <summary>The summaries of sequences and communities, whichever model they came from.</summary>
internal static class SummaryJson
{
    /// <summary>The most final communities that a summary lists. The tables have them all.</summary>
    private const int MaxFinals = 100;

    public static JsonObject Of(SequenceSummary summary, AssemblyModel model, long seed) =>
        new()
        {
            ["seed"] = seed,
            ["replicates"] = summary.Replicates,
            ["steps"] = summary.Steps,
            ["arrivals"] = Json.Number(summary.Arrivals),
            ["mean_final_richness"] = summary.MeanFinalRichness,
            ["mean_final_measures"] = Json.Map(
                summary.MeanFinalMeasures,
                mean => mean.Name,
                mean => Json.Number(mean.Mean)
            ),
            ["endings"] = Json.Map(Enum.GetValues<Ending>(), Spelling.SnakeCase, ending => summary.Count(ending)),
            ["final_communities"] = Json.List(summary.Finals.Take(MaxFinals), final => new JsonObject
            {
                ["community"] = Of(final.Community),
                ["replicates"] = final.Count,
            }),
            ["remarks"] = Of(summary.Remarks, model),
        };

    /// <summary>A community's occupancies if it has them, or else its names.</summary>
    public static JsonNode Of(Community community) =>
        community.Occupancies is null
            ? Json.Names(community.Species)!
            : Json.List(community.Occupancies, count => count);

    public static JsonObject Of(RemarkTally remarks, AssemblyModel model) =>
        Json.Map(remarks.Counts(model), remark => remark.Key, remark => remark.Count);
}
