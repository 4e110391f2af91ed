using Sere.LotkaVolterra;
using Sere.Models.Pools;

namespace Sere.Jobs;

/// <summary><c>sere invasions PATH</c></summary>
internal static class InvasionsJob
{
    public const string CommunitiesFile = "communities.csv",
        EdgesFile = "edges.csv";

    public const int MaxExportedEdges = 200_000;

    public static Job Job =>
        new(
            "invasions",
            "Find the invasion graph, and whether it shows that all species coexist",
            "my-pool --out results",
            Work
        )
        {
            Paths = PoolKinds.Paths,
            Options = [.. ParameterSet.Of<PartOption>(), .. ParameterSet.Of<PoolReadOptions>()],
            StoredAs = _ => typeof(InvasionsResult),
        };

    private static InvasionsResult Work(Run run)
    {
        IReadOnlyList<string>? species = run.Peek<PartOption>().Species;
        SpeciesPool pool = PoolKinds.ReadPool(run, species);
        run.Species("species", species, pool.Names);
        run.Subject = $"a pool of {Prose.Count(pool.Count, "species", "species")}";
        RunFolder? folder = run.OpenFolder();
        InvasionGraph graph = run.Compute("Edges", execution => InvasionGraph.Of(pool, execution));
        if (pool.Plants is not null)
        {
            run.Warnings.Add(
                "For annual plants, the graph and its verdict rest on invasion rates at equilibria. Where residents "
                    + "oscillate, the rates along their orbit can have other signs."
            );
        }

        if (folder is not null)
        {
            WriteCommunities(graph, folder);
            if (graph.EdgeCount <= MaxExportedEdges)
            {
                WriteGraph(graph, folder);
            }
            else
            {
                run.Warnings.Add(
                    $"The edges are not exported, since there are more than {Prose.Count(MaxExportedEdges)}. "
                        + $"{CommunitiesFile} has every community, and who can invade it."
                );
            }

            PoolKinds.SavePool(pool, folder);
        }

        return InvasionsResult.Of(graph);
    }

    private static void WriteCommunities(InvasionGraph graph, RunFolder folder)
    {
        using CsvWriter table = folder.Table(
            CommunitiesFile,
            ["community", "richness", "repels_the_rest", "members", "invaders"]
        );
        for (int number = 0; number < graph.Count; number++)
        {
            Community community = graph.CommunityAt(number);
            table.Number(number).Number(community.Richness).Flag(graph.RepelsTheRest(number));
            table.List(community.Species).List(graph.InvadersOf(number)).EndRow();
        }
    }

    private static void WriteGraph(InvasionGraph graph, RunFolder folder)
    {
        using CsvWriter table = folder.Table(EdgesFile, "from", "to", "gained", "lost", "on_cycle");
        using DotWriter dot = new(folder.Create("graph.dot"), "rankdir=BT; node [shape=box];");
        using GraphMlWriter graphMl = new(
            folder.Create("graph.graphml"),
            [("members", "string"), ("richness", "int")],
            [("gained", "string"), ("lost", "string")]
        );
        foreach ((int number, Community community) in graph.Communities.Index())
        {
            dot.Node(number, [$"{community}"], graph.RepelsTheRest(number) ? "style=bold" : "");
            graphMl.Node(number, string.Join(';', community.Species), community.Richness);
        }

        IReadOnlyList<int> cycle = graph.CycleNumbers;
        HashSet<(int, int)> onCycle = [.. cycle.Select((from, i) => (from, cycle[(i + 1) % cycle.Count]))];
        foreach ((int from, Community before) in graph.Communities.Index())
        {
            foreach (int to in graph.Successors(from))
            {
                IReadOnlyList<string> after = graph.Communities[to].Species;
                string[] gained = [.. after.Except(before.Species)],
                    lost = [.. before.Species.Except(after)];
                table.Number(from).Number(to).List(gained).List(lost).Flag(onCycle.Contains((from, to))).EndRow();
                dot.Edge(from, to, []);
                graphMl.Edge(from, to, string.Join(';', gained), string.Join(';', lost));
            }
        }
    }
}
