using System.Text.Json.Nodes;
using Sere.Formats;
using Sere.Models.Levels;

namespace Sere.Studies;

/// <summary>
/// The closed forms and single invasions of the trophic-level model, as summaries and, given a folder, tables.
/// </summary>
internal static class LevelResults
{
    public static JsonObject Theory(
        LevelTheory theory,
        LevelThreshold[] thresholds,
        IReadOnlyList<LevelState>? community,
        RunFolder? folder
    )
    {
        JsonObject json = new()
        {
            ["levels"] = theory.Levels,
            ["largest_occupancies"] = Json.List(theory.LargestOccupancies, count => count),
            ["top_species_for_predator"] = theory.TopSpeciesForPredator,
            ["transient_invasion_below"] = Json.Number(theory.TransientInvasionBelow),
            ["thresholds"] = Records(folder, "thresholds.csv", thresholds, threshold => new()
                {
                    ["levels"] = threshold.Levels,
                    ["least_resources"] = threshold.LeastResources,
                    ["complex_from"] = threshold.ComplexFrom,
                }),
        };
        if (community is not null)
        {
            json["community"] = Records(folder, "community.csv", community, level => new()
                {
                    ["level"] = level.Level,
                    ["species"] = level.Species,
                    ["density"] = Json.Number(level.Density),
                    ["first_order_density"] = Json.Number(level.FirstOrderDensity),
                    ["limiting_density"] = Json.Number(level.LimitingDensity),
                    ["invader_growth"] = level.InvaderGrowth,
                    ["invader_likely_lost"] = level.InvaderIsLikelyLost,
                });
        }

        return json;
    }

    public static JsonObject Invasion(InvasionHistory history, int invaderLevel, RunFolder? folder)
    {
        using CsvWriter? table = folder?.Table("densities.csv", "time", "population", "level", "density");
        foreach (LevelDensities point in history.Trajectory.Where(_ => table is not null))
        {
            foreach ((int level, double density) in point.Levels.Index())
            {
                table!.Number(point.Time).Text(level == 0 ? "resource" : "resident").Numbers([level, density]).EndRow();
            }

            if (point.Invader is not null)
            {
                table!.Number(point.Time).Text("invader").Numbers([invaderLevel, point.Invader]).EndRow();
            }
        }

        return new JsonObject
        {
            ["outcome"] = Spelling.SnakeCase(history.Outcome),
            ["result"] = SummaryJson.Of(history.Result),
            ["extinction_order"] = Json.List(history.Losses, loss => loss.Level),
            ["extinctions"] = Records(
                history.Losses.Count > 0 ? folder : null,
                "extinctions.csv",
                history.Losses,
                loss =>
                    new()
                    {
                        ["time"] = loss.Time,
                        ["level"] = loss.Level,
                        ["invader"] = loss.IsInvader,
                    }
            ),
        };
    }

    /// <summary>The same rows as a list in the summary, and as a table.</summary>
    private static JsonArray Records<T>(
        RunFolder? folder,
        string name,
        IEnumerable<T> items,
        Func<T, JsonObject> toRecord
    )
    {
        JsonObject[] records = [.. items.Select(toRecord)];
        folder?.WriteRecords(name, records);
        return [.. records];
    }
}
