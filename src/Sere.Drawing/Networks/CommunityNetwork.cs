using System.Numerics;

namespace Sere.Drawing;

/// <summary>A community as it is drawn. No richness stands for unbounded growth, and no kind for one that the key omits.</summary>
internal sealed record Knot(int? Richness, double Radius, string Label, string Fill, string? Kind);

/// <summary>A line between positions among the communities.</summary>
internal sealed record Arrow(int From, int To, Pen Pen, double Opacity = 1);

/// <summary>Draws communities in rows of equal richness, with unbounded growth at the top, and the arrows between them.</summary>
internal sealed class CommunityNetwork(Knot[] knots, Arrow[] arrows, bool hasHeads = true)
{
    public const double LabelSize = 10;
    private const double Margin = 14;

    /// <summary>The kinds of community that it has.</summary>
    public IEnumerable<(Picture Symbol, string Label)> Key =>
        knots
            .Where(knot => knot.Kind is not null)
            .DistinctBy(knot => knot.Kind)
            .Select(knot => (new Picture(18, 18, Shape(knot, new Disc(new(9, 9), 6.5))), knot.Kind!));

    public Picture Draw(double mostWidth)
    {
        int?[] rows = [.. knots.Select(knot => knot.Richness).Distinct().OrderBy(richness => richness ?? int.MaxValue)];
        Box[] boxes = [.. knots.Select(knot => BoxOf(knot, Array.IndexOf(rows, knot.Richness)))];
        double widest = boxes.GroupBy(box => box.Row).Max(row => row.Sum(box => box.Width + 44));
        RowLayout layout = new(
            boxes,
            arrows.Select(arrow => (arrow.From, arrow.To)),
            Math.Min(Math.Max(widest, 330), mostWidth - UprightAxis.Width - Margin),
            pitch: Math.Clamp(620.0 / rows.Length, 44, 76)
        );
        Disc[] discs =
        [
            .. knots.Select((knot, i) => layout.DiscOf(i, knot.Radius, (UprightAxis.Width, Margin), inset: 1.5)),
        ];
        HashSet<(int, int)> pairs = [.. arrows.Select(arrow => (arrow.From, arrow.To))];
        (double width, double height) = (UprightAxis.Width + layout.Width + Margin, layout.Height + 2 * Margin);
        IEnumerable<(double, string)> ticks = layout.RowY.Zip(rows, (y, row) =>
            (Margin + y, row is int count ? Prose.Count(count) : "∞")
        );
        return new Picture(
            width,
            height,
            $"""
            {UprightAxis.Draw("Species", ticks, width, height)}
            <g class="edges">{Markup.Each(arrows, DrawArrow)}</g>
            <g class="nodes" font-size="{LabelSize}">{knots.Zip(discs, DrawKnot)}</g>
            """
        );

        Markup DrawArrow(Arrow arrow)
        {
            var curve = Curve.Between(
                discs[arrow.From],
                discs[arrow.To],
                hasHeads ? discs : [],
                pairs.Contains((arrow.To, arrow.From))
            );
            Markup head = Markup.If(hasHeads, $"""<path d="{curve.Head()}" fill="{arrow.Pen.Colour}"/>""");
            return $"""<g opacity="{arrow.Opacity}"><path d="{curve.Path()}" {arrow.Pen.Stroke}/>{head}</g>""";
        }
    }

    private static Box BoxOf(Knot knot, int row) =>
        new(
            row,
            2 * knot.Radius + Lettering.Width(knot.Label, LabelSize) + (knot.Label is "" ? 3 : 9),
            Math.Max(2 * knot.Radius, 10) + 6
        );

    private static Markup DrawKnot(Knot knot, Disc disc) =>
        $"<g>{Shape(knot, disc)}{LabelPlace.Beside.Draw(knot.Label, disc)}</g>";

    /// <summary>A circle, or for unbounded growth a square of the same area.</summary>
    private static Markup Shape(Knot knot, Disc disc)
    {
        (Vector2 at, double half) = (disc.Centre, disc.Radius * Math.Sqrt(Math.PI) / 2);
        Markup square = $"""rect x="{at.X - half}" y="{at.Y - half}" width="{2 * half}" height="{2 * half}" """,
            circle = $"""circle cx="{at.X}" cy="{at.Y}" r="{disc.Radius}" """;
        return $"""<{(knot.Richness is null ? square : circle)}fill="{knot.Fill}" stroke="{Palette.Text}" stroke-width="0.8"/>""";
    }
}
