namespace Sere.Drawing;

/// <summary>Where some flows end: a heading, and a longer account of it.</summary>
internal sealed record FlowEnd(string Heading, string Detail, string Colour);

/// <summary>A way that some histories take, and the share of all histories that go by it to each end.</summary>
internal sealed record FlowWay(string Label, double[] Shares);

/// <summary>Bands from the empty community, by a few ways, to the ends. They are as wide as their shares, and coloured by their ends.</summary>
internal static class FlowFigure
{
    private const double Top = 26,
        Whole = 190,
        Bar = 7,
        Line = 14;

    public static Figure Of(
        string name,
        string title,
        string caption,
        string heading,
        FlowWay[] ways,
        FlowEnd[] ends
    ) =>
        Figure.Fitted(
            name,
            title,
            caption,
            width =>
            {
                Picture picture = Draw(heading, ways, ends, Math.Min(width, 860));
                return (picture, picture.Inline(title));
            },
            Figure.Table(
                "",
                "from,to,share",
                ways.SelectMany(way => ends.Zip(way.Shares), (way, to) => (way, to)),
                (row, one) => row.Text(one.way.Label).Text(one.to.First.Heading).Number(one.to.Second)
            )
        );

    private static Picture Draw(string heading, FlowWay[] ways, FlowEnd[] ends, double width)
    {
        double right = 0.54 * width,
            middle = right / 2;
        string[][] labels = [.. ways.Select(way => Lettering.Wrapped(way.Label, right - 10, 3))],
            details =

            [
                .. ends.Select(end =>
                    Lettering.Wrapped(end.Detail, width - right - Bar - 6, width > Figure.Phone ? 4 : 6)
                ),
            ];
        double[] outflows = [.. ways.Select(way => Whole * way.Shares.Sum())],
            inflows = [.. ends.Select((_, end) => Whole * ways.Sum(way => way.Shares[end]))],
            wayRooms = [.. outflows.Zip(labels, (flow, lines) => Line * lines.Length + flow + 14)],
            endRooms = [.. inflows.Zip(details, (flow, lines) => Math.Max(flow, Line * (lines.Length + 1)) + 14)];
        double height = Math.Max(wayRooms.Sum(), endRooms.Sum()),
            start = Top + (height - Whole) / 2;
        double[] starts = [.. Stack(wayRooms, height).Zip(labels, (top, lines) => top + Line * lines.Length)],
            stops = Stack(endRooms, height);
        List<Markup> bands = [],
            posts =

            [
                $"""<g fill="{Palette.Grey}"><text y="12">Empty</text><text x="{middle}" y="12" text-anchor="middle">{heading}</text>""",
                $"""<text x="{right}" y="12">Where it ends</text></g>{Post(0, start, Whole, Palette.Text)}""",
            ];
        foreach ((int i, FlowEnd end) in ends.Index())
        {
            Markup lines = Markup.Each(details[i].Index(), line =>
                $"""<text y="{Line * (line.Index + 1)}">{line.Item}</text>"""
            );
            posts.Add(Post(right, stops[i], inflows[i], end.Colour));
            posts.Add(
                $"""<g transform="translate({right + Bar + 5} {stops[i] + 10})"><text font-weight="bold" font-size="13">{end.Heading}</text>{lines}</g>"""
            );
        }

        foreach ((int i, FlowWay way) in ways.Index())
        {
            Markup label = Markup.Each(Enumerable.Reverse(labels[i]).Index(), line =>
                LabelPlace.Above.Draw(line.Item, new Disc(new((float)middle, (float)starts[i]), Line * line.Index))
            );
            posts.Add(
                $"""{Post(middle - Bar / 2, starts[i], outflows[i], Palette.Text)}<g text-anchor="middle">{label}</g>"""
            );
            foreach ((int end, double share) in way.Shares.Index().Where(one => one.Item > 1e-9))
            {
                double size = Whole * share;
                Markup into = Band(Bar, start, middle, starts[i], size),
                    onward = Band(middle, starts[i], right, stops[end], size);
                bands.Add($"""<path fill="{ends[end].Colour}" fill-opacity="0.6" d="{into}{onward}"/>""");
                (start, starts[i], stops[end]) = (start + size, starts[i] + size, stops[end] + size);
            }
        }

        return new Picture(width, Top + height, $"{bands}{posts}");
    }

    /// <summary>The tops of some rooms, one under another in the middle of a height.</summary>
    private static double[] Stack(double[] rooms, double height) =>
        [.. rooms.Select((_, i) => Top + (height - rooms.Sum()) / 2 + rooms[..i].Sum())];

    private static Markup Band(double x, double y, double toX, double toY, double size)
    {
        double turn = (x + toX) / 2;
        return $"M{x} {y}C{turn} {y} {turn} {toY} {toX} {toY}v{size}C{turn} {toY + size} {turn} {y + size} {x} {y + size}z";
    }

    private static Markup Post(double x, double y, double size, string colour) =>
        $"""<rect x="{x}" y="{y}" width="{Bar}" height="{Math.Max(size, 0.5)}" fill="{colour}"/>""";
}
