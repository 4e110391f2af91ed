using Sere.Drawing;
using Sere.Formats;
using Sere.Models.Open;
using Sere.Webs;

namespace Sere.Papers;

/// <summary>Fig. 3: the sensitivity of webs from the linking rule, and from the niche and cascade models.</summary>
internal static class ModelWebs
{
    private const string Folder = "model-webs",
        Study = "model-sensitivity";

    private static readonly (string Key, string Name, Func<int, long, int, FoodWeb> Draw)[] Kinds =
    [
        ("linked100", "p_v = 1", Linked(1)),
        ("linked075", "p_v = 0.75", Linked(0.75)),
        ("linked050", "p_v = 0.5", Linked(0.5)),
        ("niche", "niche", Static(NullModel.Niche)),
        ("cascade", "cascade", Static(NullModel.Cascade)),
    ];

    public static (string, string) Plan(PaperWorkspace workspace)
    {
        foreach ((string key, _, Func<int, long, int, FoodWeb> draw) in Kinds)
        {
            foreach (int species in workspace.Size<int[]>([5, 10, 20, 40, 80], [5, 10, 20, 40]))
            {
                // A web without links has no sensitivity.
                IEnumerable<FoodWeb> webs = Enumerable
                    .Range(1, int.MaxValue - 1)
                    .Select(replicate => draw(species, workspace.Seed, replicate))
                    .Where(web => web.Prey.EdgeCount > 0);
                foreach ((int i, FoodWeb web) in webs.Take(workspace.Size(50, 10)).Index())
                {
                    WebWriter.Write(web, WebFormat.EdgeList, $"{key}-{species}-{i + 1}", name =>
                        workspace.Create($"{Folder}/{name}")
                    );
                }
            }
        }

        return (Study, Pawar.SensitivityStudy(workspace, Folder, "standard"));
    }

    public static void Add(PaperWorkspace workspace, Conclusions conclusions)
    {
        ILookup<string, StoredTable.Row> runs = workspace
            .Runs(Study)
            .ToLookup(run => Path.GetFileName(run.Text("web")).Split('-')[0]);
        IEnumerable<Series> curves = Kinds.Select(kind =>
            Series.Of(kind.Name, Mark.MarkedLine, BySize(kind.Key), size => Conclusions.Mean(size.Key, size))
        );
        conclusions.Charts(
            "3",
            "sensitivity against richness",
            "Means with 99% confidence intervals. Every kind of web has a link between 30% of its pairs, on average.",
            new Chart(Scale.Zeroed("Number of species"), Wording.Axis("iss"), [.. curves])
        );
        Checklist checks = conclusions.Checks;
        foreach ((string key, string name, _) in Kinds)
        {
            checks.Above($"Sensitivity rises with richness ({name})", "Fig. 3", At(key, ^1), At(key, 0));
        }

        checks.Above("Less hierarchical webs are more sensitive", "Fig. 3", At("linked050", ^1), At("linked100", ^1));

        IGrouping<double, double>[] BySize(string kind) =>
            [.. runs[kind].GroupBy(run => run["richness"], run => run["iss"]).OrderBy(size => size.Key)];

        Estimate At(string kind, Index size) => Estimate.Of(BySize(kind)[size]);
    }

    private static Func<int, long, int, FoodWeb> Linked(double vulnerability) =>
        new OpenModel(new LinkingRule { Vulnerability = vulnerability }).LinkedWeb;

    private static Func<int, long, int, FoodWeb> Static(NullModel model) =>
        (species, seed, replicate) =>
            RandomWebs.Generate(
                model,
                new RandomWebParameters
                {
                    Species = species,
                    Connectance = new LinkingRule().LinkProbability * (species - 1) / (2 * species),
                },
                seed,
                replicate
            );
}
