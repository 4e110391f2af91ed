namespace Sere.Drawing;

/// <summary>Some SVG, and the room that it takes in pixels.</summary>
internal sealed record Picture(double Width, double Height, Markup Body)
{
    /// <summary>Pictures in rows of so many.</summary>
    public static Picture Grid(IEnumerable<Picture> pictures, int columns = 1)
    {
        List<Markup> placed = [];
        (double width, double y) = (0, 0);
        foreach (Picture[] row in pictures.Chunk(columns))
        {
            double x = 0;
            foreach (Picture picture in row)
            {
                placed.Add(picture.At(x, y));
                x += picture.Width;
            }

            (width, y) = (Math.Max(width, x), y + row.Max(picture => picture.Height));
        }

        return new Picture(width, y, $"{placed}");
    }

    /// <summary>A key, whose entries run on into as many lines as a width needs.</summary>
    public static Picture Key(IEnumerable<(Picture Symbol, string Label)> entries, double width)
    {
        const double Indent = 16;
        (Picture Symbol, string Label)[] all = [.. entries];
        double line = all.Select(entry => entry.Symbol.Height + 4).Append(18).Max();
        (double x, double y) = (Indent, 0);
        List<Markup> placed = [];
        foreach ((Picture symbol, string label) in all)
        {
            double length = symbol.Width + 5 + Lettering.Width(label);
            (x, y) = x > Indent && x + length > width ? (Indent, y + line) : (x, y);
            placed.Add(symbol.At(x, y + (line - symbol.Height) / 2));
            placed.Add($"""<text x="{x + symbol.Width + 5}" y="{y + line / 2 + 4}">{label}</text>""");
            x += length + 16;
        }

        return new Picture(width, all.Length == 0 ? 0 : y + line + 4, $"{placed}");
    }

    /// <summary>In a page a key is a list, which wraps at any width.</summary>
    public static Markup PageKey(IReadOnlyCollection<(Picture Symbol, string Label)> key)
    {
        Markup items = Markup.Each(key, entry => $"""
                <li><svg aria-hidden="true" width="{entry.Symbol.Width}" height="{entry.Symbol.Height}">
                {entry.Symbol.Body}</svg>{entry.Label}</li>
                """);
        return Markup.If(key.Count > 0, $"""<ul class="key">{items}</ul>""");
    }

    /// <summary>The element for a page, where it shrinks to fit. One that answers to the reader shrinks only so far, and then scrolls.</summary>
    public Markup Inline(string title, bool isLive = false) =>
        $"""
            <div class="scroll" style="width:{Width}px"><svg role="{(
                isLive ? "group" : "img"
            )}" aria-label="{title}" {Frame}
            style="min-width:{(isLive ? 0.7 * Width : 0)}px">{Body}</svg></div>
            """;

    public Picture Over(IEnumerable<(Picture Symbol, string Label)> key) => Grid([this, Key(key, Width)]);

    /// <summary>A whole file.</summary>
    public Markup Document(string title) =>
        $"""
            <?xml version="1.0" encoding="UTF-8"?>
            <svg xmlns="http://www.w3.org/2000/svg" width="{Width}" height="{Height}" {Frame}>
            <title>{title}</title>
            <rect width="{Width}" height="{Height}" fill="#fff"/>
            {Body}
            </svg>

            """;

    private Markup Frame =>
        $"""viewBox="0 0 {Width} {Height}" font-family="{Lettering.Family}" font-size="{Lettering.Size}" fill="{Palette.Text}" """;

    private Markup At(double x, double y) => $"""<g transform="translate({x} {y})">{Body}</g>""";
}
