using System.Text.Json.Nodes;
using Sere.Formats;
using Sere.LotkaVolterra;

namespace Sere.Studies;

/// <summary>Densities through time, as a summary and tables.</summary>
internal static class TrajectoryResults
{
    public static JsonObject Summary(Trajectory trajectory) =>
        new()
        {
            ["time"] = trajectory.Times[^1],
            ["extinct_below"] = trajectory.Options.ExtinctBelow,
            ["final"] = Json.Map(trajectory.Species.Zip(trajectory.Densities[^1], KeyValuePair.Create)),
            ["lost"] = Json.Names(trajectory.Extinctions.Select(loss => loss.Species)),
            ["extinction_times"] = Json.Map(trajectory.Extinctions, loss => loss.Species, loss => loss.Time),
            ["unbounded"] = trajectory.Runaways.Count > 0,
            ["runaways"] = Json.Names(trajectory.Runaways),
        };

    public static void WriteTables(Trajectory trajectory, RunFolder folder)
    {
        using CsvWriter densities = folder.Table("densities.csv", "time", "species", "density");
        foreach ((double time, IReadOnlyList<double> values) in trajectory.Times.Zip(trajectory.Densities))
        {
            foreach ((string species, double density) in trajectory.Species.Zip(values))
            {
                densities.Number(time).Text(species).Number(density).EndRow();
            }
        }

        using CsvWriter extinctions = folder.Table("extinctions.csv", "species", "time");
        foreach (Extinction loss in trajectory.Extinctions)
        {
            extinctions.Text(loss.Species).Number(loss.Time).EndRow();
        }
    }
}
