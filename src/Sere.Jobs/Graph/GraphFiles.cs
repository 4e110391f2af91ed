namespace Sere.Jobs;

/// <summary>The forms in which a whole graph is written.</summary>
internal enum GraphExport
{
    Auto,
    None,
    Csv,
    Graphml,
    Dot,
    All,
}

/// <summary>Which files a graph is written to.</summary>
internal sealed partial record ExportOption
{
    [Parameter("Forms of the whole graph to write; auto is all up to 50,000 communities, and csv up to 2 million")]
    public GraphExport Export { get; init; }
}

/// <summary>Writes a graph's communities and transitions as CSV, GraphML and DOT.</summary>
internal sealed class GraphFiles(AssemblyGraph graph, RunFolder folder, CancellationToken cancellation)
{
    public void Write(GraphExport export, ICollection<string> warnings)
    {
        if (export == GraphExport.Auto)
        {
            export = graph.Communities switch
            {
                <= 50_000 => GraphExport.All,
                <= 2_000_000 => GraphExport.Csv,
                _ => GraphExport.None,
            };
            if (export != GraphExport.All)
            {
                string written =
                    export == GraphExport.Csv ? "it is written only as CSV" : "only its end states are written";
                warnings.Add($"The graph is large, so {written}. Set `export` for more.");
            }
        }

        if (export is GraphExport.Csv or GraphExport.All)
        {
            WriteFates();
            WriteCsv();
        }

        if (export is GraphExport.Graphml or GraphExport.All)
        {
            WriteGraphMl();
        }

        if (export is GraphExport.Dot or GraphExport.All)
        {
            WriteDot();
        }
    }

    private void WriteCsv()
    {
        using CsvWriter communities = folder.Table(
            "communities.csv",
            ["community", "kind", "end_state", "richness", "expected_visits", "stationary_probability", "members"]
        );
        foreach (GraphNode node in graph.Nodes(cancellation))
        {
            communities.Number(node.Id).Text(Kind(node)).Number(node.EndState + 1).Number(Richness(node));
            communities
                .Number(node.ExpectedVisits)
                .Number(node.StationaryProbability)
                .List(node.Community.Parts)
                .EndRow();
        }

        using CsvWriter transitions = folder.Table(
            "transitions.csv",
            ["from", "to", "arrival", "outcome", "probability", "lost", "remarks"]
        );
        foreach (GraphEdge edge in graph.Edges(cancellation))
        {
            transitions.Number(edge.From).Number(edge.To).Text(edge.Arrival).Word(edge.Outcome);
            transitions.Number(edge.Probability).List(edge.Lost).List(edge.Remarks).EndRow();
        }
    }

    private void WriteFates()
    {
        if (graph.EndStates.Count == 1 || graph.Fates(cancellation) is not FateOdds fates)
        {
            return;
        }

        using CsvWriter table = folder.Table("fates.csv", "community", "end_state", "probability");
        for (int state = 0; state < graph.States.Count; state++)
        {
            foreach ((int end, double chance) in fates.Reachable(state).Order())
            {
                table.Numbers([state, end + 1, chance]).EndRow();
            }
        }
    }

    private void WriteGraphMl()
    {
        using GraphMlWriter writer = new(
            folder.Create("graph.graphml"),
            [
                ("label", "string"),
                ("kind", "string"),
                ("end_state", "int"),
                ("richness", "int"),
                ("expected_visits", "double"),
                ("stationary_probability", "double"),
            ],
            [("arrival", "string"), ("outcome", "string"), ("probability", "double")]
        );
        foreach (GraphNode node in graph.Nodes(cancellation))
        {
            writer.Node(
                node.Id,
                node.Community.ToString(),
                Kind(node),
                node.EndState + 1,
                Richness(node),
                node.ExpectedVisits,
                node.StationaryProbability
            );
        }

        foreach (GraphEdge edge in graph.Edges(cancellation))
        {
            writer.Edge(edge.From, edge.To, edge.Arrival, Spelling.SnakeCase(edge.Outcome), edge.Probability);
        }
    }

    private void WriteDot()
    {
        using DotWriter writer = new(
            folder.Create("graph.dot"),
            "rankdir=LR; node [shape=box, style=rounded, fontname=Helvetica, "
                + "fontsize=11]; edge [fontname=Helvetica, fontsize=9];"
        );
        foreach (GraphNode node in graph.Nodes(cancellation))
        {
            IEnumerable<string> label = node
                .Community.Parts.Chunk(node.Community.Occupancies?.Count + 1 ?? 3)
                .Select(names => string.Join(", ", names))
                .DefaultIfEmpty("(empty)");
            writer.Node(
                node.Id,
                node.Community.IsUnbounded ? label.Prepend("unbounded growth:") : label,
                node.EndState is null
                    ? ""
                    : "style=\"rounded,filled,bold\", "
                        + $"fillcolor=\"{(node.Community.IsUnbounded ? "#F5CFA8" : "#BFE0F5")}\""
            );
        }

        foreach (GraphEdge edge in graph.Edges(cancellation))
        {
            writer.Edge(edge.From, edge.To, [edge.Arrival], edge.Outcome == Outcome.Accepted ? "" : "style=dashed");
        }
    }

    private static string Kind(GraphNode node) =>
        node.EndState is null ? "transient"
        : node.Community.IsUnbounded ? "unbounded"
        : "recurrent";

    private static int? Richness(GraphNode node) => node.Community.IsUnbounded ? null : node.Community.Richness;
}
