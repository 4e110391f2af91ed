using MathNet.Numerics.Statistics;
using Sere.Drawing;
using Sere.Numerics;

namespace Sere.Papers;

/// <summary>What one paper's reproduction comes to.</summary>
internal sealed class Conclusions(IPaper paper)
{
    // The interval of fewer values is so wide that it would flatten the rest of a chart.
    private const int LeastForInterval = 8;

    public IPaper Paper => paper;

    public Checklist Checks { get; } = new(paper.Name);

    public List<Figure> Figures { get; } = [];

    public List<PaperTable> Tables { get; } = [];

    /// <summary>
    /// A mean with the 99% confidence interval that the papers use, over the values that are defined.
    /// </summary>
    public static Datum Mean(double x, IEnumerable<double> values)
    {
        RunningStatistics statistics = new(values.Where(double.IsFinite));
        return statistics.Count >= LeastForInterval && statistics.Interval(0.99) is (double low, double high)
            ? new(x, statistics.Mean, low, high)
            : new(x, statistics.Mean);
    }

    /// <summary>Adds charts as the paper's figure of some number, such as "2" or "II.12".</summary>
    public void Charts(string number, string title, string caption, params IEnumerable<Chart> panels) =>
        Draw(number, title, (name, heading) => ChartFigure.Of(name, heading, caption, panels));

    /// <summary>Adds any figure, which is made from the name of its files and its heading.</summary>
    public void Draw(string number, string title, Func<string, string, Figure?> draw) =>
        Figures.AddRange(
            draw(NameOf("fig", number), HeadingOf("Fig.", number, title)) is Figure figure ? [figure] : []
        );

    /// <summary>Adds a table, each of whose rows is a label and some numbers.</summary>
    public void Table(string number, string title, string[] headings, IEnumerable<(string, double[])> rows) =>
        Tables.Add(new($"{NameOf("table", number)}.csv", HeadingOf("Table", number, title), headings, [.. rows]));

    /// <summary>Adds a table with a published and a measured column for each heading after the first.</summary>
    public void SideBySide(
        string number,
        string title,
        string[] headings,
        IEnumerable<(string Label, IEnumerable<(double Published, double Measured)> Pairs)> rows
    ) =>
        Table(
            number,
            title,
            [headings[0], .. headings[1..].SelectMany(heading => new[] { $"published_{heading}", heading })],
            rows.Select(row =>
                (row.Label, row.Pairs.SelectMany(pair => new[] { pair.Published, pair.Measured }).ToArray())
            )
        );

    private string NameOf(string kind, string number) =>
        $"{paper.Name}_{kind}_{number.Replace('.', '_').ToLowerInvariant()}";

    private string HeadingOf(string kind, string number, string title) =>
        $"{paper.Citation.Split([',', ' '])[0]}, {kind} {number}: {title}";
}

/// <summary>One of a paper's tables, with published and measured values side by side.</summary>
internal sealed record PaperTable(string File, string Title, string[] Headings, (string Label, double[] Values)[] Rows);
