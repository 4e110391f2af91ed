using Sere.Drawing;
using Sere.Formats;

namespace Sere.Papers;

/// <summary>
/// The trophic-level model: its closed forms and invasions in part I, and its assembly graphs in part II.
/// </summary>
internal sealed class Capitan : IPaper
{
    /// <summary>Why counts of recurrent communities differ.</summary>
    public const string Restart =
        "The recurrent set depends on the densities from which integration restarts after a loss, "
        + "which the papers leave open. Sere keeps them as they are.";

    public const string Size = "recurrent_communities",
        Richness = "mean_richness";

    public static Scale ByResources { get; } = Scale.Zeroed("Resources, R");

    public string Name => "capitan";

    public string Citation => "Capitán, Cuesta and Bascompte (2010), parts I and II";

    public string Reductions =>
        "maps whole graphs only up to R = 700 and at 1,700, and just the end states between; the "
        + "analytic method, and ρ = 0 and 0.7, take R in steps of 25";

    public IEnumerable<(string, string)> Plan(PaperWorkspace workspace)
    {
        const string EndsOnly = "end_states_only = true";
        double[] all = Resources(5),
            whole = workspace.Size(all, [.. all.Where(resources => resources is <= 700 or 1700)]),
            others = Resources(workspace.Size(5, 25));
        yield return ("graphs", Graphs("", $"resources = {PaperWorkspace.List(whole)}"));
        if (whole.Length < all.Length)
        {
            yield return ("ends", Graphs(EndsOnly, $"resources = {PaperWorkspace.List(all.Except(whole))}"));
        }

        string sweep = $"resources = {PaperWorkspace.List(others)}";
        yield return ("analytic", Graphs($"{EndsOnly}\nmethod = \"analytic\"", sweep));
        yield return ("competition", Graphs(EndsOnly, $"competition = [0, 0.7]\n{sweep}"));
    }

    public void Conclude(PaperWorkspace workspace, Conclusions conclusions)
    {
        StoredTable.Row[] graphs = workspace.Runs("graphs"),
            ends = [.. graphs.Concat(workspace.IsQuick ? workspace.Runs("ends") : []).OrderBy(row => row["resources"])];
        CapitanGraphs mapped = new(new(), workspace.Execution);
        CapitanTheory.Add(ends, mapped.Model, conclusions);
        CapitanTheory.AddApproximations(ends, workspace.Runs("analytic"), mapped, conclusions);
        CapitanEndStates.Add(mapped, conclusions);
        CapitanSweep.Add(graphs, ends, workspace.Runs("competition"), mapped, conclusions);
        CapitanCourse.Add(mapped, conclusions);
    }

    /// <summary>A column against resources.</summary>
    public static Series Of(string name, Mark mark, IEnumerable<StoredTable.Row> rows, string column) =>
        Of(name, mark, rows, row => row[column]);

    public static Series Of(
        string name,
        Mark mark,
        IEnumerable<StoredTable.Row> rows,
        Func<StoredTable.Row, double> y
    ) => Series.Of(name, mark, rows, row => new(row["resources"], y(row)));

    /// <summary>The least resources at which the end state has so many levels.</summary>
    public static double OnsetOfLevel(IEnumerable<StoredTable.Row> ends, int level) =>
        ends.Where(row => row["mean_levels"] > level - 0.5)
            .Select(row => row["resources"])
            .DefaultIfEmpty(double.NaN)
            .Min();

    /// <summary>The start of the last unbroken run of complex end states before a level is gained.</summary>
    public static double OnsetOfComplexity(StoredTable.Row[] ends, int nextLevel)
    {
        double gained = OnsetOfLevel(ends, nextLevel);
        return ends.Where(row => row["resources"] < gained)
            .Reverse()
            .SkipWhile(row => row[Size] == 1)
            .TakeWhile(row => row[Size] > 1)
            .Select(row => row["resources"])
            .LastOrDefault(double.NaN);
    }

    private static double[] Resources(int step) =>
        [.. Enumerable.Range(10, 1691).Where(at => at % step == 0).Select(at => (double)at)];

    private static string Graphs(string parameters, string sweep) =>
        $"""
            model = "levels"
            task = "graph"

            [parameters]
            {parameters}

            [sweep]
            {sweep}
            """;
}
