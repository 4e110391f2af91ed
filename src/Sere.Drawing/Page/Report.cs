namespace Sere.Drawing;

/// <summary>What a report says, before it is set as a page.</summary>
internal sealed class Report
{
    private readonly List<Figure> _figures = [];

    public string Title { get; set; } = "";

    /// <summary>The version of Sere that made the results, and their seed.</summary>
    public string Origin { get; set; } = "";

    /// <summary>What was found, in plain words.</summary>
    public List<Finding> Findings { get; } = [];

    /// <summary>The figure that answers the question, which comes before the findings.</summary>
    public Figure? Lead { get; set; }

    public IReadOnlyList<Figure> Figures => Lead is null ? _figures : [Lead, .. _figures];

    /// <summary>False where the titles have numbers of their own.</summary>
    public bool NumbersFigures { get; set; } = true;

    public List<ReportTable> Tables { get; } = [];

    public List<string> Warnings { get; } = [];

    /// <summary>What there was no room for, and where it is.</summary>
    public List<string> Omissions { get; } = [];

    /// <summary>What to type to repeat the run, each part under a line of explanation.</summary>
    public List<(string Lead, string Text)> Recipe { get; } = [];

    /// <summary>Every parameter and input.</summary>
    public List<ReportTable> Settings { get; } = [];

    /// <summary>Null stands for a figure with nothing to show.</summary>
    public void Add(Figure? figure) => _figures.AddRange(figure is null ? [] : [figure]);

    public void AddCharts(string name, string title, string caption, params IEnumerable<Chart> panels) =>
        Add(ChartFigure.Of(name, title, caption, panels));
}
