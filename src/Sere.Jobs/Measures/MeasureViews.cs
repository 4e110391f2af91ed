using System.Text.Json;
using System.Text.Json.Nodes;
using Sere.Webs;

namespace Sere.Jobs;

/// <summary>How much of one web is measured.</summary>
internal sealed partial record MeasuresOption
{
    [Parameter("Which measures to take")]
    public MeasureSet Measures { get; init; } = MeasureSet.All;
}

/// <summary>The measures of one web, its species and its levels, as JSON and as tables.</summary>
internal static class MeasureViews
{
    // A summary is short. The JSON and the tables have every measure.
    private static readonly HashSet<string> Main =
    [
        .. (
            "self_links basal top link_density connectance prey_per_consumer "
            + "consumers_per_prey max_shortest_level mean_prey_averaged_level "
            + "max_prey_averaged_level mean_chain_length omnivore_share looped_share "
            + "robustness_most_connected total_abundance shannon "
            + "npp invasion_resistance log10_return_time reactivity throughput ascendency capacity "
            + "max_weighted_level mean_weighted_level finn_cycling_index"
        ).Split(' '),
    ];

    /// <summary>The measures that mean something even where nobody eats anybody.</summary>
    public static HashSet<string> BeyondFeeding { get; } =
    [
        .. (
            "richness extinctions abundance relative_abundance total_abundance shannon simpson equitability fisher_alpha "
            + "invasion_resistance boundary_equilibria leading_eigenvalue log10_return_time reactivity dominance_distance"
        ).Split(' '),
    ];

    /// <summary>The measures of the whole web, and a list for each measure of levels.</summary>
    public static Dictionary<string, JsonElement> OfWeb(Measurements measures)
    {
        Dictionary<string, JsonElement> values = measures.Values.ToDictionary(
            one => one.Key,
            one => Element(one.Value)
        );
        foreach ((string name, IReadOnlyList<double?>? byLevel) in measures.ByLevel)
        {
            values[name] = Element(byLevel);
        }

        return values;
    }

    public static JsonElement Element(double? value) => JsonElement.Parse(Text(value));

    public static JsonElement Element(IEnumerable<double?>? values) =>
        JsonElement.Parse(values is null ? "null" : $"[{string.Join(',', values.Select(Text))}]");

    /// <summary>Null unless the measure is a single number.</summary>
    public static double? ValueOf(Dictionary<string, JsonElement> measures, string name) =>
        measures.GetValueOrDefault(name) is { ValueKind: JsonValueKind.Number } value ? value.GetDouble() : null;

    /// <summary>A record for each species, with the measures that the data allow.</summary>
    public static JsonArray OfSpecies(Measurements measures, IReadOnlyList<string> species)
    {
        JsonArray records = [];
        foreach ((int index, string name) in species.Index())
        {
            JsonNode record = new JsonObject { ["species"] = name };
            foreach (
                (string measure, IReadOnlyList<double?>? values) in measures.BySpecies.Where(one =>
                    one.Value is not null
                )
            )
            {
                record[measure] = ResultJson.Number(values![index]);
            }

            records.Add(record);
        }

        return records;
    }

    /// <summary>The main measures that are defined, if there are any.</summary>
    public static IEnumerable<Finding> Headlines(Dictionary<string, JsonElement> measures)
    {
        // Prey-averaged levels count a trace of food as much as a staple, so they give way to weighted ones.
        bool isWeighted = ValueOf(measures, "max_weighted_level") is not null;
        List<string[]> rows = [];
        foreach (string name in measures.Keys.Where(Main.Contains))
        {
            if (
                ValueOf(measures, name) is double value
                && !(isWeighted && name.EndsWith("prey_averaged_level", StringComparison.Ordinal))
            )
            {
                rows.Add([name, Prose.Number(value)]);
            }
        }

        return rows.Count == 0
            ? []
            : [new("The main measures (--json or --out gives them all):") { Rows = rows, IsOnlyForTerminal = true }];
    }

    /// <summary>
    /// Writes measures.csv, species_measures.csv, levels.csv and links.csv, each with a column that names the web.
    /// </summary>
    public static void WriteTables(
        IReadOnlyList<(string Name, Snapshot Snapshot, Measurements Measures)> webs,
        RunFolder folder
    )
    {
        Measurements first = webs[0].Measures;
        using CsvWriter whole = folder.Table("measures.csv", ["web", .. first.Values.Select(pair => pair.Key)]);
        using CsvWriter species = folder.Table("species_measures.csv", ["web", "species", .. first.BySpecies.Keys]);
        using CsvWriter levels = folder.Table("levels.csv", ["web", "level", .. first.ByLevel.Keys]);
        using CsvWriter links = folder.Table("links.csv", "web", "resource", "consumer", "weight", "strength");
        foreach ((string name, Snapshot snapshot, Measurements measures) in webs)
        {
            FoodWeb web = snapshot.Web;
            EndWith(whole.Text(name), measures.Values.Select(pair => pair.Value));
            foreach (int i in web.Each)
            {
                EndWith(
                    species.Text(name).Text(web.Species[i]),
                    measures.BySpecies.Values.Select(values => values?[i])
                );
            }

            foreach (int i in Enumerable.Range(0, measures.ByLevel.Values.Max(values => values?.Count) ?? 0))
            {
                EndWith(levels.Text(name).Number(i + 1), measures.ByLevel.Values.Select(values => values?[i]));
            }

            foreach ((int resource, int consumer, double weight) in web.Links)
            {
                EndWith(
                    links.Text(name).Text(web.Species[resource]).Text(web.Species[consumer]),
                    [weight, snapshot.Rates?.LinkStrength(resource, consumer)]
                );
            }
        }
    }

    private static void EndWith(CsvWriter row, IEnumerable<double?> values) => row.Numbers(values).EndRow();

    private static string Text(double? value) => ResultJson.Number(value)?.ToJsonString() ?? "null";
}
