using System.Text.Json.Nodes;
using Sere.Assembly;

namespace Sere.Studies;

/// <summary>The summaries of sequences and graphs, whichever model they came from.</summary>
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

    public static JsonObject Of(AssemblyGraph graph, IReadOnlyList<Community>? unreachable) =>
        new()
        {
            ["communities"] = graph.Communities,
            ["transitions"] = new JsonObject
            {
                ["accepted"] = graph.Transitions.Accepted,
                ["rejected"] = graph.Transitions.Rejected,
                ["rearranged"] = graph.Transitions.Rearranged,
            },
            ["absorption_time"] = Json.Number(graph.AbsorptionTime),
            ["end_states"] = Json.List(graph.EndStates, Of),
            ["unreachable"] = unreachable is null ? null : Json.List(unreachable, Of),
            ["remarks"] = Of(graph.States.Remarks, graph.States.Model),
        };

    public static JsonNode Of(Community community) => Json.Names(community.Species)!;

    private static JsonObject Of(RemarkTally remarks, AssemblyModel model) =>
        Json.Map(remarks.Counts(model), remark => remark.Key, remark => remark.Count);

    private static JsonObject Of(EndState end) =>
        new()
        {
            ["probability"] = Json.Number(end.Probability),
            ["unbounded"] = end.IsUnbounded,
            ["size"] = end.IsUnbounded ? 0 : end.Communities.Count,
            ["mean_richness"] = Json.Number(end.MeanRichness),
            ["communities"] = end.IsUnbounded ? [] : Json.List(end.Communities, Of),
            ["stationary"] = end.IsUnbounded ? [] : Json.List(end.Shares, share => Json.Number(share)),
            ["runaways"] = !end.IsUnbounded
                ? []
                : Json.List(end.Communities.Zip(end.Shares), runaway => new JsonObject
                {
                    ["species"] = Of(runaway.First),
                    ["probability"] = Json.Number(runaway.Second * end.Probability),
                }),
        };
}
