using Sere.Drawing;
using Sere.Formats;
using Sere.Webs;

namespace Sere.Papers;

/// <summary>Table 1 and Fig. 1, for those of the 17 field webs that the user supplies.</summary>
internal static class FieldWebs
{
    private const string Folder = "field-webs",
        Study = "field-sensitivity";

    private static readonly Published[] Table1 =
    [
        new("carpinteria", "Carpinteria Salt Marsh", "0.83", [125, 14.4, 0.23, 16.6, 14.8, 7.4, 2.7]),
        new("skipwith", "Skipwith Pond", "0.82", [33, 9.7, 0.61, 17.8, 10.4, 4.2, 0.6]) { DropsDetritus = true },
        new("broadstone", "Broadstone Stream", "0.78", [28, 4.9, 0.37, 15.3, 5.1, 4.6, 0.8]),
        new("company", "Company Bay Mudflat", "0.77", [76, 6.8, 0.18, 7.5, 7.8, 6.9, 1.5]),
        new("broom", "Scotch Broom", "0.72", [153, 2.4, 0.03, 10.2, 77.0, 3.2, 0.1]),
        new("caricaie", "Grand Caricaie Marsh", "0.71", [163, 12.8, 0.16, 24.0, 12.9, 4.8, 1.1]),
        new("caribbean", "Caribbean Sea", "0.59", [248, 13.1, 0.11, 13.5, 13.1, 4.6, 0.5]) { DropsDetritus = true },
        new("bridge", "Bridge Brook Lake", "0.57", [73, 7.3, 0.20, 15.8, 7.5, 3.4, 0.2]),
        new("ythan", "Ythan Estuary", "0.56", [121, 3.3, 0.05, 6.1, 63.5, 3.1, 0.6]),
        new("weddell", "Eastern Weddell Sea", "0.49", [391, 4.3, 0.02, 9.5, 196.0, 2.9, 0.2]),
        new("tuesday", "Tuesday Lake", "0.48", [72, 5.4, 0.15, 12.3, 5.7, 3.8, 0.2]),
        new("martins", "Martins Stream", "0.45", [96, 2.7, 0.06, 5.4, 3.7, 2.9, 0.2]),
        new("grass", "UK Grassland", "0.36", [75, 1.5, 0.04, 1.7, 2.6, 2.5, 0.1]),
        new("rock", "Little Rock Lake", "0.32", [117, 4.3, 0.07, 5.6, 7.2, 3.9, 0.3]),
        new("dempster", "Dempster's Tussock Stream", "0.28", [107, 9.0, 0.17, 16.9, 10.3, 3.1, 0.3]),
        new("mill", "Mill Stream", "0.17", [74, 5.0, 0.14, 8.2, 10.5, 1.2, 0.0]),
        new("pine", "North Carolina Pine Logs", "0.08", [90, 1.7, 0.04, 1.7, 4.0, 1.7, 0.0]),
    ];

    private static readonly string[] Structure =
    [
        "richness",
        "link_density",
        "pair_connectance",
        "prey_per_consumer",
        "consumers_per_prey",
        "mean_path_length",
        "omnivory_degree",
    ];

    /// <summary>The file of each web that a folder has.</summary>
    /// <exception cref="InputException">It has none of them, or two files for one.</exception>
    public static (string Keyword, string Path)[] Find(string folder)
    {
        string[] entries = Directory.Exists(folder)
            ? [.. Directory.GetFileSystemEntries(folder, "*", new EnumerationOptions()).Order(StringComparer.Ordinal)]
            : throw new InputException($"There is no folder {folder}.", "Give `webs` a folder of field webs.");
        (string Keyword, string Path)[] found =
        [
            .. from web in Table1
            from entry in entries
            where Path.GetFileName(entry).Contains(web.Keyword, StringComparison.OrdinalIgnoreCase)
            select (web.Keyword, entry),
        ];
        if (found is [])
        {
            throw new InputException(
                $"{folder} has none of Table 1's webs.",
                $"Put one of these words in each file's name: {Prose.List(Table1.Select(web => web.Keyword))}."
            );
        }

        ILookup<string, string> files = found.ToLookup(one => one.Keyword, one => Path.GetFileName(one.Path));
        return files.FirstOrDefault(names => names.Count() > 1) is { } twice
            ? throw new InputException(
                $"{Prose.List(twice)} all have '{twice.Key}' in their names.",
                "Keep one of them in the folder."
            )
            : found;
    }

    /// <summary>Saves each web as it is to be measured.</summary>
    public static IEnumerable<(string, string)> Plan(PaperWorkspace workspace)
    {
        if (workspace.Webs is null)
        {
            yield break;
        }

        foreach ((string keyword, string path) in Find(workspace.Webs))
        {
            // The grassland is published as a .pairs file that lists the consumer first, and does not say so.
            WebFile file = WebReader.Read(
                path,
                new WebReadOptions { Consumers = Path.GetExtension(path) == ".pairs" ? ConsumerSide.Source : null }
            );
            FoodWeb web = file.Web.Without(
                file.Web.Species.Where(name =>
                    Row(keyword).DropsDetritus && name.Equals("detritus", StringComparison.OrdinalIgnoreCase)
                )
            );
            foreach (
                string warning in file.Warnings.Concat(WebChecks.Warnings(web).Select(warning => $"{path}: {warning}"))
            )
            {
                workspace.Warnings.Add(warning);
            }

            WebWriter.Write(web, WebFormat.EdgeList, keyword, name => workspace.Create($"{Folder}/{name}"));
        }

        yield return (Study, Pawar.SensitivityStudy(workspace, Folder, "all"));
    }

    public static void Add(PaperWorkspace workspace, Conclusions conclusions)
    {
        if (workspace.Webs is null)
        {
            workspace.Warnings.Add(
                "Pawar's Table 1 and Fig. 1 need field webs, which Sere cannot ship. Give a folder of them as `webs`."
            );
            return;
        }

        (Published Paper, StoredTable.Row Run)[] webs =
        [
            .. from web in Table1
            join run in workspace.Runs(Study) on web.Keyword equals Path.GetFileNameWithoutExtension(run.Text("web"))
            select (web, run),
        ];
        string[] columns = ["iss", .. Structure];
        conclusions.SideBySide(
            "1",
            "the sensitivity and structure of field webs",
            ["web", .. columns],
            webs.Select(web =>
                (web.Paper.Name, web.Paper.Structure.Prepend(web.Paper.Value).Zip(columns.Select(one => web.Run[one])))
            )
        );
        foreach ((Published paper, StoredTable.Row run) in webs)
        {
            AddCheck(paper, run, Pawar.Randomizations(workspace), conclusions.Checks);
        }

        if (webs is [])
        {
            return;
        }

        // The paper draws its least sensitive web, and Skipwith Pond.
        List<Chart> panels = [];
        List<double> stable = [];
        foreach (
            Published paper in new[]
            {
                webs[^1].Paper,
                webs.MaxBy(web => web.Paper.Keyword == "skipwith").Paper,
            }.Distinct()
        )
        {
            FoodWeb web = WebReader.Read(workspace.PathOf($"{Folder}/{paper.Keyword}.csv")).Web;
            if (
                Sensitivity.Of(
                    web,
                    workspace.Seed,
                    new() { Iss = Pawar.Randomizations(workspace) },
                    workspace.Execution
                )
                is Sensitivity result
            )
            {
                panels.Add(WebFigures.Sensitivity($"{paper.Name}: ", result.Correlation, result.Draws));
                stable.AddRange(result.Draws.Select(draw => draw.Leading < 0 ? 1.0 : 0));
            }
        }

        conclusions.Charts(
            "1",
            "the leading eigenvalue against the spectral radius",
            "Each point is one random set of strengths.",
            panels
        );
        conclusions.Checks.Near(
            "Share of the randomized webs that are stable",
            "Fig. 1",
            (1, 0),
            Estimate.Of(stable).Mean,
            new("half of them", 0.5),
            "With Appendix A's strengths, which reach 100, a diagonal of at most 1 can seldom make a web stable."
        );
    }

    private static Published Row(string keyword) => Table1.Single(web => web.Keyword == keyword);

    /// <summary>The standard error of a correlation r over n draws is (1 − r²)/√n.</summary>
    private static void AddCheck(Published paper, StoredTable.Row run, int draws, Checklist checks) =>
        checks.Near(
            $"Sensitivity of {paper.Name}",
            "Table 1",
            Checklist.Printed(paper.Iss, Estimate.ErrorOf(1 - paper.Value * paper.Value, 2000, draws)),
            run["iss"],
            new("the mean of all the paper's webs", Table1.Average(web => web.Value)),
            run["richness"] == paper.Structure[0] ? "" : "The paper used another version of this web.",
            $"The web has {Prose.Number(run["richness"])} species and "
                + $"{Prose.Number(Math.Round(run["link_density"], 1))} links for each, "
                + $"and the paper's has {Prose.Number(paper.Structure[0])} and {Prose.Number(paper.Structure[1])}."
        );

    /// <summary>A row of the table, and the word by which its file is known.</summary>
    private sealed record Published(string Keyword, string Name, string Iss, double[] Structure)
    {
        /// <summary>Whether the paper's richness is that of the published web without its detritus.</summary>
        public bool DropsDetritus { get; init; }

        public double Value => Checklist.Parse(Iss);
    }
}
