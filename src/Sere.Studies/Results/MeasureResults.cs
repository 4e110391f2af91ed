using System.Text.Json.Nodes;
using Sere.Formats;
using Sere.Parameters;
using Sere.Webs;

namespace Sere.Studies;

/// <summary>How much of one web is measured.</summary>
internal sealed record MeasuresOption
{
    [Parameter("Which measures to take")]
    public MeasureSet Measures { get; init; } = MeasureSet.All;
}

/// <summary>The measures of one web, its species and its levels, as JSON and as tables.</summary>
internal static class MeasureResults
{
    /// <summary>The measures of the whole web, and a list for each measure of levels.</summary>
    public static JsonObject OfWeb(Measurements measures)
    {
        JsonObject json = Json.Map(measures.Values);
        foreach ((string name, IReadOnlyList<double?>? values) in measures.ByLevel)
        {
            json[name] = values is null ? null : Json.List(values, Json.Number);
        }

        return json;
    }

    /// <summary>A record for each species, with the measures that the data allow.</summary>
    public static JsonArray OfSpecies(Measurements measures, IReadOnlyList<string> species) =>
        Json.List(species.Index(), member => new JsonObject([
            new("species", member.Item),
            .. measures
                .BySpecies.Where(pair => pair.Value is not null)
                .Select(pair => KeyValuePair.Create(pair.Key, Json.Number(pair.Value![member.Index]))),
        ]));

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
}
