using System.Text.Json.Nodes;
using Sere.Formats;

namespace Sere.Drawing;

/// <summary>An assembly graph as a figure, in which choosing a node shows its community and the way there.</summary>
internal static class GraphFigure
{
    private const int MostWithHeads = 320,
        MostLabelled = 70;

    private static readonly Pen Invasion = new("invasion with no loss", Palette.Grey),
        Rearrangement = new("rearrangement", Palette.Vermilion, Dashes: "4 2.5");

    public static Figure Of(string name, string title, string caption, GraphView graph)
    {
        CommunityView[] nodes = graph.Communities;
        bool hasHeads = graph.Transitions.Length <= MostWithHeads,
            isByHand = nodes.All(node => node.Fates is not null);
        CommunityNetwork network = new(Knots(nodes), Arrows(graph, hasHeads), hasHeads);
        (Picture, string)[] key =
        [
            .. network.Key,
            .. graph.Transitions.Select(PenOf).Distinct().OrderBy(pen => pen == Rearrangement).Select(pen => pen.Key),
        ];
        WebDrawing? wide = Webs(Figure.Laptop);
        var figure = Figure.Fitted(
            name,
            title,
            $"{caption} A transient node's area shows the chance of passing through it, and another's, on a scale "
                + "of their own, the chance of finding it in the long run. A line's width shows its traffic."
                + (hasHeads ? "" : " Invasions with no loss lead up, and rearrangements across or down."),
            Draw,
            Figure.Table("", "community,kind,end_state,richness,probability,members", nodes, (row, node) =>
                row.Number(node.Number)
                    .Text(KindOf(node))
                    .Numbers([node.EndState, node.Richness, node.Probability])
                    .List(node.Members)
            ),
            Figure.Table("_transitions", "from,to,arrival,outcome,chance", graph.Transitions, (row, edge) =>
                row.Numbers([nodes[edge.From].Number, nodes[edge.To].Number])
                    .Text(edge.Arrival)
                    .Text(edge.Rearranges ? "rearranged" : "accepted")
                    .Number(edge.Chance)
            )
        );

        // A narrow graph may still have wide communities.
        return wide is not null && Figure.IsTooWideForPhone(wide.Draw(null))
            ? figure with
            {
                OnPhone = figure.OnPhone ?? Draw(Figure.Phone).InPage,
            }
            : figure;

        WebDrawing? Webs(double width) =>
            nodes.Any(node => node.Web?.Species.Length > 0) ? new([.. nodes.Select(node => node.Web)], width) : null;

        (Picture File, Markup InPage) Draw(double width)
        {
            Picture picture = network.Draw(width);
            WebDrawing? web = width == Figure.Laptop ? wide : Webs(width);
            Markup drawn =
                    $"""
                        <div class="graph">{picture.Inline(title, isLive: true)}{Picture.PageKey(key)}
                        <div class="details" aria-live="polite"></div></div>
                        <p class="hint">Choose a node with a click, or with Tab and the arrow keys.
                        Its likeliest way turns green{(web is null ? "" : ", and its species are drawn below")}.</p>
                        """,
                folded =
                    $"<details><summary>Show all {Prose.Count(nodes.Count(node => node.Richness is not null))} communities</summary>{drawn}</details>";
            Markup inPage = $"""
                <div data-widget="graph">{Markup.If(isByHand, Hand)}{(isByHand && !hasHeads ? folded : drawn)}
                {(web is null ? default : WebFigure.Viewer(web, nodes[0].Web))}{ReportPage.Data(
                    ForScript(graph, web, isByHand)
                )}</div>
                """;
            return (picture.Over(key), inPage);
        }
    }

    private static Markup Hand =>
        $"""
            <div class="hand" role="group" aria-label="Assemble by hand">
            <p><b>Assemble by hand.</b> Introduce one of these; any other arrival fails.</p>
            <div class="arrivals"></div>
            <div class="outcome" aria-live="polite"></div>
            <div class="odds" aria-hidden="true"></div>
            <button type="button" class="undo">Undo</button></div>
            """;

    private static Pen PenOf(TransitionView edge) => edge.Rearranges ? Rearrangement : Invasion;

    private static string KindOf(CommunityView node) =>
        node.EndState is null ? "transient"
        : node.Richness is null ? "unbounded growth"
        : "recurrent";

    /// <summary>A community on a cycle may be visited many times, but is no more than certain.</summary>
    private static double SizeOf(CommunityView node) => Math.Clamp(node.Probability, 1e-300, 1);

    /// <summary>Hollow if transient, and otherwise in the colour of its end state.</summary>
    private static Knot[] Knots(CommunityView[] nodes)
    {
        ILookup<bool, double> sizes = nodes.ToLookup(node => node.EndState is null, SizeOf);
        double mostRadius = Math.Clamp(100 / Math.Sqrt(nodes.Length), 11, 16);
        string[] labels = [.. nodes.Select(node => $"{{{string.Join(", ", node.Members)}}}")];
        if (nodes.Length > MostLabelled || labels.Any(label => label.Length > (nodes.Length <= 20 ? 34 : 18)))
        {
            HashSet<int> named = [];
            labels = [.. nodes.Select(node => node.EndState is int end && named.Add(end) ? $"End {end}" : "")];
        }

        return [.. nodes.Zip(labels, KnotOf)];

        Knot KnotOf(CommunityView node, string label)
        {
            double radius = Math.Max(mostRadius * Math.Sqrt(SizeOf(node) / sizes[node.EndState is null].Max()), 2.5);
            string kind =
                node.EndState <= Assembly.DecisiveArrivals.MaxEnds ? $"end state {node.EndState}" : "rarer end states";
            return node.EndState is int end
                ? new(
                    node.Richness,
                    radius,
                    label,
                    Palette.OfFate(end - 1),
                    node.Richness is null ? KindOf(node) : kind
                )
                : new(node.Richness, radius, label, "#fff", KindOf(node));
        }
    }

    /// <summary>An edge is as strong as the traffic along it, which lets the main roads show in a dense graph.</summary>
    private static Arrow[] Arrows(GraphView graph, bool hasHeads)
    {
        double busiest = graph.Transitions.Select(Traffic).Append(1e-300).Max();
        return
        [
            .. from edge in graph.Transitions
            let share = Math.Sqrt(Traffic(edge) / busiest)
            let opacity = hasHeads ? 0.6 + 0.4 * share : Math.Min(0.14 + 1.5 * share, 0.9)
            select new Arrow(edge.From, edge.To, PenOf(edge) with { Width = 0.5 + 1.8 * share }, opacity),
        ];

        double Traffic(TransitionView edge) => SizeOf(graph.Communities[edge.From]) * edge.Chance;
    }

    private static JsonObject ForScript(GraphView graph, WebDrawing? web, bool isByHand) =>
        new()
        {
            ["web"] = web?.ForScript(),
            ["nodes"] = ReportPage.List(graph.Communities, node => [Members(node), Standing(node)]),
            ["edges"] = ReportPage.List(graph.Transitions, edge => [edge.From, edge.To]),
            ["ways"] = ReportPage.List(graph.Ways, step =>
                [step.Previous, Short(step.Arrival), Prose.Number(step.Chance)]
            ),
            ["hand"] = isByHand ? ForHand(graph) : null,
        };

    /// <summary>Where to start, each community's abundances and odds, and each edge's label and losses.</summary>
    private static JsonObject ForHand(GraphView graph)
    {
        ILookup<(int, string), TransitionView> results = graph.Transitions.ToLookup(edge => (edge.From, edge.Arrival));
        return new()
        {
            ["start"] = Array.FindIndex(graph.Communities, node => node.Number == 0),
            ["nodes"] = ReportPage.List(graph.Communities, node => [Abundances(node), Odds(node), Bar(node)]),
            ["edges"] = ReportPage.List(graph.Transitions, edge =>
                [Label(edge), Prose.List((edge.Lost ?? []).Select(Short))]
            ),
        };

        static JsonArray Bar(CommunityView node) =>
            ReportPage.List(node.Fates!.OrderBy(fate => fate.EndState), fate =>
                [Palette.OfFate(fate.EndState - 1), Math.Round(100 * fate.Chance, 1)]
            );

        // The result of invading a cycle can depend on the moment.
        string Label(TransitionView edge) =>
            results[(edge.From, edge.Arrival)].ToArray() is { Length: > 1 } all
                ? $"{Short(edge.Arrival)} ({Prose.Percent(edge.Chance / all.Sum(one => one.Chance))} of its successes)"
                : Short(edge.Arrival);
    }

    private static string Short(string name) => Lettering.Shortened(name, 60);

    private static string Abundances(CommunityView node) =>
        node.Web is { Species.Length: > 0 and <= 40 } web && (web.Populations ?? web.Biomasses) is double[] values
            ? string.Join(", ", web.Species.Zip(values, (name, value) => $"{Short(name)} {Prose.Number(value)}"))
        : node.Richness == 0 ? "nobody"
        : Members(node);

    private static string Odds(CommunityView node) =>
        string.Join("; ", node.Fates!.Select(fate => $"end state {fate.EndState}, {Prose.Percent(fate.Chance)}"));

    private static string Members(CommunityView node)
    {
        string listed = string.Join(", ", node.Members.Take(40).Select(Short)),
            names = $"{{{listed}{(node.Members.Length > 40 ? ", …" : "")}}}";
        return node.Richness is int richness
            ? $"{Prose.Count(richness)} species: {names}"
            : $"Unbounded growth of {names}";
    }

    private static string Standing(CommunityView node) =>
        node.EndState is int end
            ? $"In end state {end}. The chance of finding it in the long run is {Prose.Percent(node.Probability)}."
            : $"Transient. Assembly passes through it {Prose.Number(node.Probability)} times on average.";
}
