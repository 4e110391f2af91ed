using System.Numerics;

namespace Sere.Drawing;

/// <summary>A pool's signed matrix, and beside it the network of its strongest pairs.</summary>
internal sealed class InteractionFigure(Interactions pool)
{
    public const int MaxSpecies = 500;
    private const int MostRound = 40,
        MostNamedInRing = 14;
    private const string Title = "How the species affect each other";

    private static readonly int[] Strides = [1, 2, 5, 10, 20, 50, 100];

    private readonly int _count = pool.Names.Count;
    private readonly (int Row, int Column)[] _strongest =
    [
        .. pool.Pairs.OrderByDescending(pair => Strength(pool, pair)).Take(Math.Min(12 + pool.Names.Count, 100)),
    ];

    public Figure Draw()
    {
        (Picture, string)[] key =
        [
            .. pool
                .Pairs.CountBy(pool.KindOf)
                .OrderByDescending(kind => kind.Value)
                .Select(kind => (kind.Key.Key.Symbol, $"{kind.Key.Label} ({Prose.Count(kind.Value, "pair")})")),
        ];
        string marks = _count <= MostRound
                ? "a disc harms and a ring helps"
                : "a level dash harms and an upright one helps",
            pairs = _strongest.Length < pool.Pairs.Count()
                ? $"the {_strongest.Length} strongest pairs"
                : "every pair that interacts";
        return Figure.Fitted(
            "interactions",
            Title,
            $"The matrix has the effect of each column on each row: {marks}, and its size is against the largest in the column. "
                + $"The network has {pairs}: an arrowhead points at a species that gains, and a bar at one that loses.",
            width =>
            {
                Picture[] panels = [Matrix(Math.Min(width, 490)), Network(Math.Min(width, 440))];
                Markup inPage = $"""
                    <div class="panels">{panels.Select(panel => panel.Inline(Title))}</div>
                    {Picture.PageKey(key)}{WebFigure.NameList(_count > MostNamedInRing ? pool.Names : [])}
                    """;
                return (Picture.Grid(panels, 2).Over(key), inPage);
            },
            Figure.Table("", "focal,neighbour,effect,kind", pool.Cells, (row, cell) =>
                row.Text(pool.Names[cell.Row])
                    .Text(pool.Names[cell.Column])
                    .Number(pool.Effect(cell))
                    .Text(pool.KindOf(cell).Label)
            )
        );
    }

    private static double Strength(Interactions pool, (int Row, int Column) pair) =>
        (pool.Size(pair) + pool.Size((pair.Column, pair.Row))) / 2;

    /// <summary>The species that are labelled, where each has so much room and a label needs so much.</summary>
    private IEnumerable<int> Labelled(double each, double needed)
    {
        int stride = Strides.FirstOrDefault(stride => stride * each >= needed, Strides[^1]);
        return Enumerable.Range(0, _count).Where(i => (i + 1) % stride == 0);
    }

    private Picture Matrix(double width)
    {
        const double Top = 20;
        string[] labels = [.. pool.Names.Select((name, i) => $"{Lettering.Shortened(name, 20)} {i + 1}")];
        if ((width - labels.Max(label => Lettering.Width(label)) - 20) / _count < 13)
        {
            labels = [.. labels.Select((_, i) => $"{i + 1}")];
        }

        double left = labels.Max(label => Lettering.Width(label)) + 8,
            cell = Math.Min((width - left - 12) / _count, 28),
            side = cell * _count;
        Markup rows = Markup.Each(Labelled(cell, 13), i =>
                $"""<text x="{left - 4}" y="{Top + (i + 0.5) * cell + 4}">{labels[i]}</text>"""
            ),
            columns = Markup.Each(Labelled(cell, Lettering.Width($"{_count}") + 3), i =>
                $"""<text x="{left + (i + 0.5) * cell}" y="{Top - 6}">{i + 1}</text>"""
            ),
            marks = _count <= MostRound ? Markup.Each(pool.Cells, Round) : Dashes();

        // The marks are drawn at ten units to a cell.
        return new Picture(
            left + side + 12,
            Top + side + 8,
            $"""
            <rect x="{left}" y="{Top}" width="{side}" height="{side}" fill="none" stroke="{Palette.Faint}"/>
            <g text-anchor="end">{rows}</g><g text-anchor="middle">{columns}</g>
            <svg x="{left}" y="{Top}" width="{side}" height="{side}" viewBox="-5 -5 {10 * _count} {10
                * _count}" stroke-width="0.8">{marks}</svg>
            """
        );
    }

    private Markup Round((int Row, int Column) cell)
    {
        string colour = pool.KindOf(cell).Colour;
        double radius = Math.Max(4.2 * Math.Sqrt(pool.Size(cell)), 0.7);
        return $"""<circle cx="{10 * cell.Column}" cy="{10 * cell.Row}" r="{radius}" fill="{(pool.Effect(cell) > 0 ? "#fff" : colour)}" stroke="{colour}"/>""";
    }

    /// <summary>One path for each colour and thickness, which takes a dozen bytes a cell.</summary>
    private Markup Dashes() =>
        Markup.Each(
            pool.Cells.GroupBy(cell => (pool.KindOf(cell).Colour, Width: 2 * Math.Ceiling(5 * pool.Size(cell)))),
            alike =>
                $"""<path stroke="{alike.Key.Colour}" stroke-width="{alike.Key.Width}" d="{Markup.Each(alike, Dash)}"/>"""
        );

    private Markup Dash((int Row, int Column) cell) =>
        pool.Effect(cell) > 0
            ? (Markup)$"M{10 * cell.Column} {10 * cell.Row - 4}v9"
            : (Markup)$"M{10 * cell.Column - 4} {10 * cell.Row}h9";

    /// <summary>The species stand in a ring, clockwise from the top.</summary>
    private Picture Network(double width)
    {
        string[] labels =
        [
            .. pool.Names.Select(
                (name, i) => _count > MostNamedInRing ? $"{i + 1}" : Lettering.Fitted(name, width / 4)
            ),
        ];
        float across = (float)(width / 2 - labels.Max(label => Lettering.Width(label)) - 16),
            down = _count > MostNamedInRing ? across : Math.Min(60 + 8 * _count, 150);
        Vector2 centre = new((float)width / 2, down + 26),
            reach = new(Math.Min(across, down), down);
        IEnumerable<double> angles = labels.Select((_, i) => Math.PI * (2 * i + 1) / _count);
        Vector2[] outward =
        [
            .. angles.Select(angle => new Vector2(
                (float)Portable.Cos(angle - Math.PI / 2),
                (float)-Portable.Cos(angle)
            )),
        ];
        double each = 2 * Math.PI * down / _count;
        Disc[] discs = [.. outward.Select(way => new Disc(centre + reach * way, Math.Clamp(each / 4, 1, 6)))];
        Markup dots = Markup.Each(discs, disc =>
            $"""<circle cx="{disc.Centre.X}" cy="{disc.Centre.Y}" r="{disc.Radius}"/>"""
        );
        return new Picture(
            width,
            2 * centre.Y,
            $"{Markup.Each(Enumerable.Reverse(_strongest), Link)}{dots}{Markup.Each(Labelled(each, 24), Label)}"
        );

        Markup Label(int i)
        {
            Vector2 at = discs[i].Centre + outward[i] * new Vector2(11, 16);
            string side = outward[i].X > 0 ? "start" : "end";
            return $"""<text x="{at.X}" y="{at.Y + 4}" text-anchor="{(Math.Abs(outward[i].X) < 0.01 ? "middle" : side)}">{labels[i]}</text>""";
        }

        Markup Link((int Row, int Column) pair)
        {
            (Disc from, Disc to) = (
                discs[pair.Row] with
                {
                    Radius = discs[0].Radius + 2,
                },
                discs[pair.Column] with
                {
                    Radius = discs[0].Radius + 2,
                }
            );
            Vector2 control = (from.Centre + to.Centre + centre) / 3;
            Pen pen = pool.KindOf(pair) with { Width = 0.5 + 2 * Strength(pool, pair) };
            Markup heads =
                $"{Head(new(from, control, to), (pair.Column, pair.Row))}{Head(new(to, control, from), pair)}";
            return $"""<path d="{new Curve(from, control, to).Path()}" {pen.Stroke}opacity="0.8"/><path d="{heads}" fill="{pen.Colour}"/>""";
        }
    }

    private Markup Head(Curve curve, (int Row, int Column) cell) =>
        Markup.If(pool.Effect(cell) != 0, curve.Head(isBar: pool.Effect(cell) < 0));
}
