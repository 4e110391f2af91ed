using Sere.Models.Pools;

namespace Sere.Jobs;

/// <summary>The size of an invasion graph, and its verdict on the whole pool.</summary>
/// <param name="Communities">The sets of species with a single positive equilibrium.</param>
/// <param name="Edges">The number of edges.</param>
/// <param name="Acyclic">Whether there is no cycle.</param>
/// <param name="Permanent">"yes", "no" or "undecided".</param>
/// <param name="Reason">The grounds for that.</param>
/// <param name="Cycle">The communities of one cycle, in order.</param>
/// <param name="Richness">The number of communities of 0, 1, 2… species.</param>
internal sealed record InvasionsResult(
    int Communities,
    long Edges,
    bool Acyclic,
    string Permanent,
    string Reason,
    IReadOnlyList<string>[] Cycle,
    int[] Richness
) : Result
{
    public static InvasionsResult Of(InvasionGraph graph) =>
        new(
            graph.Count,
            graph.EdgeCount,
            graph.IsAcyclic,
            Spelling.SnakeCase(graph.Permanence),
            graph.Reason,
            [.. graph.CycleNumbers.Select(number => graph.CommunityAt(number).Species)],
            graph.CountByRichness()
        );

    public override IEnumerable<Finding> Findings(RunRecord run)
    {
        string size =
            $"The invasion graph has {Prose.Count(Communities, "community", "communities")} "
            + $"and {Prose.Count(Edges, "edge")}";
        yield return Acyclic
            ? new($"{size}, and no cycle.")
            : new($"{size}.", $"It has a cycle: {string.Join(" → ", Cycle.Append(Cycle[0]).Select(Braced))}.");
        yield return Permanent switch
        {
            "yes" => new("The whole pool is permanent: every species recovers from low density.", Reason),
            "no" => new("The whole pool is not permanent.", Reason),
            _ => new(
                "Whether the whole pool is permanent is undecided.",
                Reason,
                "Jansen's test in 'sere community' may settle it, provided that densities stay bounded."
            ),
        };
    }

    public override void Draw(StoredRun run, Report report)
    {
        report.Title = "The invasion graph";
        if (Communities <= InvasionFigure.MaxCommunities && Edges <= InvasionFigure.MaxEdges)
        {
            report.Add(InvasionFigure.Of(run.Table(InvasionsJob.CommunitiesFile), run.Table(InvasionsJob.EdgesFile)));
        }
        else
        {
            report.Omissions.Add(
                $"The graph is not drawn, since it has more than {InvasionFigure.MaxCommunities} communities or "
                    + $"{InvasionFigure.MaxEdges} edges."
            );
        }

        Series counts = Series.Of("", Mark.Bars, Richness.Index(), one => new(one.Index, one.Item));
        report.AddCharts(
            "richness",
            "The communities by their number of species",
            "Every set of species with a single positive equilibrium counts, stable or not.",
            new Chart("Number of species", "Communities", [counts])
        );
        report.Tables.Add(run.Show("Communities", InvasionsJob.CommunitiesFile));
        if (run.Has(InvasionsJob.EdgesFile))
        {
            report.Tables.Add(run.Show("Edges", InvasionsJob.EdgesFile, "from", "to", "gained", "lost"));
        }
    }

    private static string Braced(IReadOnlyList<string> species) => $"{new Community(species)}";
}
