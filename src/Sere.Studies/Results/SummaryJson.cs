using System.Text.Json.Nodes;
using Sere.Assembly;

namespace Sere.Studies;

/// <summary>The summaries of sequences and communities, whichever model they came from.</summary>
internal static class SummaryJson
{
    /// <summary>The most final communities that a summary lists. The tables have them all.</summary>
    private const int MaxFinals = 100;

    public static JsonObject Of(SequenceSummary summary, AssemblyModel model, long seed)
    {
        JsonObject json = new()
        {
            ["seed"] = seed,
            ["replicates"] = summary.Replicates,
            ["steps"] = summary.Steps,
            ["arrivals"] = Json.Number(summary.Arrivals),
            ["mean_final_richness"] = summary.MeanFinalRichness,
            ["sd_final_richness"] = Json.Number(summary.RichnessDeviation),
            ["mean_final_measures"] = Json.Map(
                summary.MeanFinalMeasures,
                mean => mean.Name,
                mean => Json.Number(mean.Mean)
            ),
            ["endings"] = Json.Map(Enum.GetValues<Ending>(), Spelling.SnakeCase, ending => summary.Count(ending)),
            ["remarks"] = Of(summary.Remarks, model),
        };
        if (model.Arrivals is null)
        {
            json["final_communities"] = Json.List(summary.Finals.Take(MaxFinals), final => new JsonObject
            {
                ["community"] = Of(final.Community),
                ["replicates"] = final.Count,
            });
        }
        else
        {
            json["balance"] = summary.Balance is not Balance balance
                ? null
                : new JsonObject
                {
                    ["trend"] = Spelling.SnakeCase(balance.Trend),
                    ["invasions"] = balance.Invasions,
                    ["extinctions"] = balance.Extinctions,
                    ["net_interval"] = new JsonArray(Json.Number(balance.Low), Json.Number(balance.High)),
                };
        }

        return json;
    }

    /// <summary>A community's occupancies if it has them, or else its names.</summary>
    public static JsonNode Of(Community community) =>
        community.Occupancies is null
            ? Json.Names(community.Species)!
            : Json.List(community.Occupancies, count => count);

    public static JsonObject Of(RemarkTally remarks, AssemblyModel model) =>
        Json.Map(remarks.Counts(model), remark => remark.Key, remark => remark.Count);
}
