using System.Text.Json.Nodes;
using Sere.Assembly;
using Sere.Formats;

namespace Sere.Studies;

/// <summary>
/// The best orders of introductions, as a summary and a table. Null pathways mean that there are none.
/// </summary>
internal static class PathResults
{
    public static JsonObject Summary(Pathways? found) =>
        new()
        {
            ["reachable"] = found is not null,
            ["shortest"] = Json.Names(found?.Shortest.Steps.Select(step => step.Arrival)),
            ["shortest_probability"] = Json.Number(found?.Shortest.Probability),
            ["likeliest"] = Json.Names(found?.Likeliest.Steps.Select(step => step.Arrival)),
            ["likeliest_probability"] = Json.Number(found?.Likeliest.Probability),
        };

    /// <summary>The warnings that apply to the steps on the paths.</summary>
    public static IEnumerable<string> Warnings(Pathways found, AssemblyModel model)
    {
        RemarkTally remarks = new();
        foreach (
            AssemblyStep step in found.AreSame
                ? found.Shortest.Steps
                : found.Shortest.Steps.Concat(found.Likeliest.Steps)
        )
        {
            remarks.Add(step.Verdict);
        }

        return remarks.Warnings(model);
    }

    public static void WriteTable(Pathways? found, AssemblyModel model, RunFolder folder)
    {
        using CsvWriter table = folder.Table(
            "paths.csv",
            "path",
            "step",
            "arrival",
            "outcome",
            "lost",
            "remarks",
            "richness",
            "members"
        );
        (string Name, Pathway Path)[] paths = found is null
            ? []
            : [("shortest", found.Shortest), ("likeliest", found.Likeliest)];
        foreach ((string name, Pathway path) in paths)
        {
            foreach ((int index, AssemblyStep step) in path.Steps.Index())
            {
                table
                    .Text(name)
                    .Number(index + 1)
                    .Text(step.Arrival)
                    .Word(step.Outcome)
                    .List(step.Lost)
                    .List(model.RemarksOn(step.Verdict))
                    .Number(step.Richness)
                    .List(path.Communities[index].Species)
                    .EndRow();
            }
        }
    }
}
