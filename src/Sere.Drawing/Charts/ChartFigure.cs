namespace Sere.Drawing;

/// <summary>Sets charts out as the lettered panels of one figure.</summary>
internal static class ChartFigure
{
    private const int MaxPoints = 2000;

    /// <summary>Panels with nothing to show are left out. Null if that is all of them.</summary>
    public static Figure? Of(string name, string title, string caption, params IEnumerable<Chart> panels)
    {
        Chart[] charts = [.. panels.Select(chart => chart.Drawable()).OfType<Chart>()];
        if (charts.Length == 0)
        {
            return null;
        }

        string[] letters = [.. charts.Select((_, i) => charts.Length > 1 ? $"{(char)('a' + i)}" : "")];
        (Picture file, Markup inPage) = Draw(charts, letters);
        return new Figure(name, title, caption, file, inPage)
        {
            Data = [Table(charts, letters)],
            OnPhone = charts.Any(chart => chart.IsWide)
                ? Draw([.. charts.Select(chart => chart with { IsWide = false })], letters).InPage
                : (Markup?)null,
        };
    }

    private static (Picture File, Markup InPage) Draw(Chart[] charts, string[] letters)
    {
        ChartPainter[] painted = [.. charts.Zip(letters, (chart, letter) => new ChartPainter(Thinned(chart), letter))];

        // One key serves all the panels if they have the same series.
        bool sharesKey = painted.All(one => Labels(one).SequenceEqual(Labels(painted[0])));
        Picture[] pictures = [.. painted.Select(one => sharesKey ? one.Plot : one.Plot.Over(one.Key))];
        IReadOnlyList<(Picture, string)> key = sharesKey ? painted[0].Key : [];
        IEnumerable<Markup> panels = charts.Zip(pictures, (chart, picture) =>
            picture.Inline($"{chart.Y.Title} by {chart.X.Title}".Trim())
        );
        Markup inPage = $"""<div class="panels">{panels}</div>{Picture.PageKey(key)}""";
        return (Picture.Grid(pictures, charts.Any(chart => chart.IsWide) ? 1 : 2).Over(key), inPage);
    }

    private static IEnumerable<string> Labels(ChartPainter painter) => painter.Key.Select(entry => entry.Label);

    private static Chart Thinned(Chart chart) =>
        chart with
        {
            Series = [.. chart.Series.Select(series => series.Thinned(MaxPoints))],
        };

    private static (string, Action<TextWriter>) Table(Chart[] charts, string[] letters)
    {
        IEnumerable<(Chart Chart, string Letter, string Series, Datum At)> points =
            from panel in charts.Zip(letters)
            from series in panel.First.Series
            from point in series.Points
            select (panel.First, panel.Second, series.Name, point);
        return Figure.Table("", "panel,title,series,x_axis,x,y_axis,y,low,high", points, (row, point) =>
        {
            (Chart chart, string letter, string series, Datum at) = point;
            row.Text(letter).Text(chart.Title).Text(series).Text(chart.X.Title).Number(at.X).Text(chart.Y.Title);
            bool isNamed = chart.Y.Rows is not null && double.IsFinite(at.Y);
            return (isNamed ? row.Text(chart.Y.Rows![(int)Math.Round(at.Y)]) : row.Number(at.Y)).Numbers([
                at.Low,
                at.High,
            ]);
        });
    }
}
