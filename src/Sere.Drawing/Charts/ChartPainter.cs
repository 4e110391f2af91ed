using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Axes;
using OxyPlot.Series;

namespace Sere.Drawing;

/// <summary>Draws a chart with OxyPlot.</summary>
internal sealed class ChartPainter
{
    public const double PanelWidth = 410;

    private static readonly double[]?[] Dashes =
    [
        null,
        [4, 2],
        [1, 1.5],
        [6, 2, 1, 2],
        [8, 2],
        [2.5, 1.5],
        [4, 1.5, 1, 1.5, 1, 1.5],
    ];
    private static readonly MarkerType[] Markers =
    [
        MarkerType.Circle,
        MarkerType.Square,
        MarkerType.Triangle,
        MarkerType.Diamond,
    ];

    private readonly Chart _chart;
    private readonly PlotModel _plot = new() { PlotAreaBorderThickness = new(0), DefaultFontSize = Lettering.Size };
    private readonly List<(Picture Symbol, string Label)> _key = [];

    /// <param name="chart">A chart that is <see cref="Chart.Drawable"/>.</param>
    /// <param name="letter">What the caption calls it; empty if it stands alone.</param>
    public ChartPainter(Chart chart, string letter)
    {
        _chart = chart;
        _plot.Axes.Add(ChartAxes.For(chart.X, AxisPosition.Bottom, Extent(across: true)));
        _plot.Axes.Add(ChartAxes.For(chart.Y, AxisPosition.Left, Extent(across: false)));
        foreach (Series series in chart.Series.Where(series => series.IsGuide))
        {
            AddGuide(series);
        }

        foreach (Series series in chart.Series.Where(series => !series.IsGuide))
        {
            AddData(series, OxyColor.Parse(Palette.Series[series.Style!.Value % Palette.Series.Count]));
        }

        Plot = Render(letter);
    }

    public Picture Plot { get; }

    public IReadOnlyList<(Picture Symbol, string Label)> Key => _key;

    private bool HasRows => _chart.Y.Rows is not null;

    private Picture Render(string letter)
    {
        string title = Lettering.Shortened(_chart.Title, _chart.IsWide ? 110 : 52);
        double width = _chart.IsWide ? 2 * PanelWidth : PanelWidth,
            top = letter.Length + title.Length > 0 ? 26 : 10,
            plain = _chart.IsWide ? 280 : 215,
            height = top + 46 + (HasRows ? 16 + 17 * _chart.Y.Rows!.Count : plain);
        (_plot.Padding, _plot.PlotMargins) = (new(4, 0, 0, 0), new(double.NaN, top, 24, 46));
        SvgCanvas canvas = new();
        ((IPlotModel)_plot).Update(updateData: true);

        // The first pass measures the labels. Panels then line up, unless those need more room.
        ((IPlotModel)_plot).Render(new SvgCanvas(), new OxyRect(0, 0, width, height));
        _plot.PlotMargins = new(Math.Max(_plot.ActualPlotMargins.Left, 62), top, 24, 46);
        ((IPlotModel)_plot).Render(canvas, new OxyRect(0, 0, width, height));
        if (_plot.GetLastPlotException() is Exception failure)
        {
            throw new InvalidOperationException($"A chart could not be drawn. {failure.Message}", failure);
        }

        Markup heading = $"""
            <text x="4" y="15"><tspan font-weight="bold" font-size="14">{letter}</tspan><tspan dx="{(
                letter.Length > 0 ? 8 : 0
            )}">{title}</tspan></text>
            """;
        return new Picture(width, height, $"{Markup.If(top > 10, heading)}{canvas.Drawn}");
    }

    /// <summary>Every value that an axis must hold.</summary>
    private IEnumerable<double> Extent(bool across) =>
        from series in _chart.Series
        let intervalsRunAcross = HasRows || series.Mark is Mark.Spans or Mark.Stripes
        let reach = series.Mark == Mark.Bars && across && !HasRows ? 1 : 0
        where series.Mark is not (Mark.Uprights or Mark.Stripes)
        from point in series.Points
        from value in (double[])
            [
                (across ? point.X : point.Y) - reach,
                (across ? point.X : point.Y) + reach,
                .. across == intervalsRunAcross ? new[] { point.Low, point.High } : [],
                .. series.Mark == Mark.Bars && across == HasRows ? [0] : Array.Empty<double>(),
            ]
        select value;

    private void AddGuide(Series guide)
    {
        (Axis across, bool isStripe) = (_plot.Axes[0], guide.Mark == Mark.Stripes);
        LineStyle style = guide.IsDashed == true ? LineStyle.Dash : LineStyle.Dot;
        foreach (Datum point in guide.Points.Where(at => !(at.X < across.Minimum || at.X > across.Maximum)))
        {
            Annotation annotation = isStripe
                ? new RectangleAnnotation
                {
                    MinimumX = Math.Clamp(point.Low, across.Minimum, across.Maximum),
                    MaximumX = Math.Clamp(point.High, across.Minimum, across.Maximum),
                    Fill = OxyColor.Parse(Palette.Faint),
                }
                : new LineAnnotation
                {
                    Type = guide.Mark == Mark.Uprights ? LineAnnotationType.Vertical : LineAnnotationType.Horizontal,
                    X = point.X,
                    Y = point.Y,
                    Color = OxyColor.Parse(Palette.Grey),
                    LineStyle = style,
                };
            annotation.Layer = AnnotationLayer.BelowAxes;
            _plot.Annotations.Add(annotation);
        }

        string dashes = style == LineStyle.Dash ? "4 1" : "1 1";
        AddKey(
            guide,
            isStripe
                ? (Markup)$"""<rect width="26" height="12" fill="{Palette.Faint}"/>"""
                : (Markup)$"""<path d="M0 6H26" stroke="{Palette.Grey}" stroke-dasharray="{dashes}"/>"""
        );
    }

    private void AddData(Series series, OxyColor colour)
    {
        AddIntervals(series, colour);
        XYAxisSeries drawn = series.Mark is Mark.Bars or Mark.Spans ? Bars(series, colour) : Line(series, colour);
        _plot.Series.Add(drawn);
        SvgCanvas symbol = new();
        if (drawn is LineSeries)
        {
            drawn.RenderLegend(symbol, new OxyRect(0, 0, 26, 12));
        }
        else
        {
            symbol.DrawRectangle(new OxyRect(0, 1, 26, 10), Lighter(series, colour), colour, 0.8, default);
        }

        AddKey(series, symbol.Drawn);
    }

    // Bars have no dashes, so every other series is pale instead.
    private static OxyColor Lighter(Series series, OxyColor colour) =>
        series.Style % 2 == 0 ? colour : OxyColor.Interpolate(colour, OxyColors.White, 0.55);

    private void AddKey(Series series, Markup symbol)
    {
        if (series.Name.Length > 0)
        {
            _key.Add((new Picture(26, 12, symbol), Lettering.Shortened(series.Name, 52)));
        }
    }

    private LineSeries Line(Series series, OxyColor colour)
    {
        int style = series.Style!.Value;
        bool isCrowd = series.Mark == Mark.Points && series.Points.Count > 400,
            isHollow = style % 2 == 1 && !isCrowd;
        LineSeries line = new()
        {
            Color = colour,
            StrokeThickness = series.Mark == Mark.Points ? 0 : 1.5,
            Dashes = Dashes[series.IsDashed is bool dashed ? (dashed ? 1 : 0) : style % Dashes.Length],
            MinimumSegmentLength = 0.5,
            MarkerType =
                series.Mark == Mark.Line && series.Points.Count > 1 ? MarkerType.None : Markers[style % Markers.Length],
            MarkerSize =
                isCrowd ? 1.7
                : series.Points.Count > 60 && !HasRows ? 2
                : 3,
            MarkerFill =
                isHollow ? OxyColors.White
                : isCrowd ? OxyColor.FromAColor(90, colour)
                : colour,
            MarkerStroke = isHollow ? colour : OxyColors.Undefined,
        };
        line.Points.AddRange(series.Points.Select(point => new DataPoint(point.X, point.Y)));
        return line;
    }

    private RectangleBarSeries Bars(Series series, OxyColor colour)
    {
        const double half = 0.38;
        RectangleBarSeries bars = new()
        {
            FillColor = Lighter(series, colour),
            StrokeColor = colour,
            StrokeThickness = 0.6,
        };
        foreach ((double x, double y, double low, double high) in series.Points)
        {
            bars.Items.Add(
                series.Mark == Mark.Spans ? new RectangleBarItem(low, y - half, high, y + half)
                : HasRows ? new RectangleBarItem(0, y - half, x, y + half)
                : new RectangleBarItem(x - half, 0, x + half, y)
            );
        }

        return bars;
    }

    private void AddIntervals(Series series, OxyColor colour)
    {
        double floor = _plot.Axes[HasRows ? 0 : 1].Minimum;
        Datum[] points =
        [
            .. series.Points.Where(at => at.HasInterval).Select(at => at with { Low = Math.Max(at.Low, floor) }),
        ];
        if (series.Mark == Mark.Line && points.Length > 1)
        {
            AreaSeries band = new()
            {
                Fill = OxyColor.FromAColor(50, colour),
                Color = OxyColors.Transparent,
                Color2 = OxyColors.Transparent,
            };
            band.Points.AddRange(points.Select(point => new DataPoint(point.X, point.Low)));
            band.Points2.AddRange(points.Select(point => new DataPoint(point.X, point.High)));
            _plot.Series.Insert(0, band);
        }
        else if (series.Mark != Mark.Spans && points.Length > 0)
        {
            LineSeries bars = new()
            {
                Color = colour,
                StrokeThickness = 1.2,
                MinimumSegmentLength = 0,
            };
            bars.Points.AddRange(
                points.SelectMany(at =>
                    HasRows
                        ? new DataPoint[] { new(at.Low, at.Y), new(at.High, at.Y), DataPoint.Undefined }
                        : [new(at.X, at.Low), new(at.X, at.High), DataPoint.Undefined]
                )
            );
            _plot.Series.Add(bars);
        }
    }
}
