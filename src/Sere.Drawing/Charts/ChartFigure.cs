using Sere.Formats;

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
            Data = [("", table => Write(charts, letters, table))],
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

    private static void Write(Chart[] charts, string[] letters, TextWriter file)
    {
        using CsvWriter table = new(file, "panel", "title", "series", "x_axis", "x", "y_axis", "y", "low", "high");
        foreach ((Chart chart, string letter) in charts.Zip(letters))
        {
            foreach (
                (string series, Datum point) in chart.Series.SelectMany(one => one.Points, (one, at) => (one.Name, at))
            )
            {
                table
                    .Text(letter)
                    .Text(chart.Title)
                    .Text(series)
                    .Text(chart.X.Title)
                    .Number(point.X)
                    .Text(chart.Y.Title);
                _ =
                    chart.Y.Rows is { } rows && double.IsFinite(point.Y)
                        ? table.Text(rows[(int)Math.Round(point.Y)])
                        : table.Number(point.Y);
                table.Numbers([point.Low, point.High]).EndRow();
            }
        }
    }
}
