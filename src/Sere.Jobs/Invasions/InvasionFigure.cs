namespace Sere.Jobs;

/// <summary>Draws a small invasion graph in rows of equal richness.</summary>
internal static class InvasionFigure
{
    public const int MaxCommunities = 64,
        MaxEdges = 700;

    private const string Title = "Which community can lead to which";
    private const double MostRow = 860;

    /// <summary>For each <see cref="EdgeKind"/>.</summary>
    private static readonly Pen[] Pens =
    [
        new("several species gained", "#c9ced3", 0.6),
        new("at most one gained", Palette.Grey, 1),
        new("a cycle", Palette.Vermilion, 2.2),
    ];

    /// <summary>In the order in which they are drawn.</summary>
    private enum EdgeKind
    {
        Several,
        Single,
        Cycle,
    }

    public static Figure Of(StoredTable communities, StoredTable edges)
    {
        Node[] nodes =
        [
            .. communities.Rows.Select(
                (row, i) => new Node(i, (int)row["richness"], row.Text("members"), IsTrue(row, "repels_the_rest"))
            ),
        ];
        Edge[] lines = [.. edges.Rows.Select(row => EdgeOf(row, nodes.Length))];
        bool hasRoomForNames = nodes
            .GroupBy(node => node.Richness)
            .All(row => row.Sum(node => Lettering.Width(node.Members, CommunityNetwork.LabelSize) + 30) <= MostRow);
        Arrow[] arrows =
        [
            .. lines.OrderBy(edge => edge.Kind).Select(edge => new Arrow(edge.From, edge.To, Pens[(int)edge.Kind])),
        ];
        CommunityNetwork network = new([.. nodes.Select(KnotOf)], arrows);
        (Picture, string)[] key =
        [
            .. arrows.Select(arrow => arrow.Pen).Distinct().Select(pen => pen.Key),
            .. network.Key,
        ];
        return Figure.Fitted(
            "invasion_graph",
            Title,
            "Along an arrow, each species that is gained grows while rare at the start, and each that is lost "
                + "declines while rare at the end."
                + (hasRoomForNames ? "" : " The numbers are those of the table of communities."),
            width =>
            {
                Picture picture = network.Draw(width);
                return (picture.Over(key), (Markup)$"{picture.Inline(Title)}{Picture.PageKey(key)}");
            },
            Figure.Table("", "community,richness,repels_the_rest,members", nodes, (row, node) =>
                row.Number(node.Number).Number(node.Richness).Flag(node.Repels).Text(node.Members)
            ),
            Figure.Table("_edges", "from,to,kind", lines, (row, edge) =>
                row.Number(edge.From).Number(edge.To).Word(edge.Kind)
            )
        );

        Knot KnotOf(Node node)
        {
            string label = hasRoomForNames ? $"{{{node.Members.Replace(';', ',')}}}" : $"{node.Number}";
            return node.Repels
                ? new(node.Richness, 6, label, Palette.Blue, "every absent species declines")
                : new(node.Richness, 6, label, "#fff", null);
        }
    }

    private static bool IsTrue(StoredTable.Row row, string column) =>
        row.Text(column).Equals("true", StringComparison.OrdinalIgnoreCase);

    private static Edge EdgeOf(StoredTable.Row row, int communities)
    {
        int from = (int)row["from"],
            to = (int)row["to"];
        if (Math.Min(from, to) < 0 || Math.Max(from, to) >= communities)
        {
            throw new InputException(
                $"{InvasionsJob.EdgesFile} names a community that {InvasionsJob.CommunitiesFile} lacks.",
                "Restore the files, or repeat the run."
            );
        }

        EdgeKind kind = row.Text("gained").Contains(';') ? EdgeKind.Several : EdgeKind.Single;
        return new Edge(from, to, IsTrue(row, "on_cycle") ? EdgeKind.Cycle : kind);
    }

    private sealed record Node(int Number, int Richness, string Members, bool Repels);

    private sealed record Edge(int From, int To, EdgeKind Kind);
}
