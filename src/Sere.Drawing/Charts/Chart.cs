namespace Sere.Drawing;

/// <summary>One panel of a figure, as data. <see cref="ChartPainter"/> draws it.</summary>
internal sealed record Chart(Scale X, Scale Y, IReadOnlyList<Series> Series)
{
    public string Title { get; init; } = "";

    /// <summary>Whether it takes the width of two panels.</summary>
    public bool IsWide { get; init; }

    /// <summary>A bar across for each named value.</summary>
    public static Chart OfBars(string axis, IEnumerable<KeyValuePair<string, double>> values) =>
        new(
            axis,
            Scale.OfRows(values.Select(one => one.Key)),
            [Drawing.Series.Of("", Mark.Bars, values.Index(), one => new(one.Item.Value, one.Index))]
        );

    /// <summary>The same without what its axes cannot show; null if that leaves no data.</summary>
    public Chart? Drawable()
    {
        Series[] series =
        [
            .. Series
                .Select(one => one.IsGuide ? one : one with { Points = [.. one.Points.Where(Shows)] })
                .Select((one, i) => one with { Style = one.Style ?? i })
                .Where(one => one.Points.Count > 0),
        ];
        return series.All(one => one.IsGuide) ? null : this with { Series = series };

        bool Shows(Datum point) => X.Shows(point.X) && Y.Shows(point.Y);
    }
}

/// <summary>An axis, under its name and unit.</summary>
internal sealed record Scale(string Title)
{
    public bool IsLog { get; init; }

    /// <summary>Whether it reaches 0, so that lengths can be compared.</summary>
    public bool FromZero { get; init; }

    /// <summary>On the vertical axis, a name for each row from the top. Intervals then run across.</summary>
    public IReadOnlyList<string>? Rows { get; init; }

    public static implicit operator Scale(string title) => new(title);

    public static Scale Log(string title) => new(title) { IsLog = true };

    public static Scale Zeroed(string title) => new(title) { FromZero = true };

    public static Scale OfRows(IEnumerable<string> names) => new("") { Rows = [.. names] };

    public bool Shows(double value) => double.IsFinite(value) && (!IsLog || value > 0);
}

/// <summary>How a series is drawn.</summary>
internal enum Mark
{
    /// <summary>A line, with its intervals as a band.</summary>
    Line,

    /// <summary>A line with a marker at each point, and its intervals as bars.</summary>
    MarkedLine,

    /// <summary>Markers, with their intervals as bars.</summary>
    Points,

    /// <summary>Bars from 0, at whole numbers.</summary>
    Bars,

    /// <summary>For each point, a bar across from its low to its high end.</summary>
    Spans,

    /// <summary>A guide: an upright line at each X.</summary>
    Uprights,

    /// <summary>A guide: a level line at each Y.</summary>
    Levels,

    /// <summary>A guide: an upright stripe from each low to each high end.</summary>
    Stripes,
}

/// <summary>Some points. Those with a name are in the key.</summary>
internal sealed record Series(string Name, Mark Mark, IReadOnlyList<Datum> Points)
{
    /// <summary>Chooses its colour, dashes and marker, which differ together so that it reads in grey too.</summary>
    public int? Style { get; init; }

    /// <summary>
    /// Whether a line is dashed whatever its style, as an approximation of the solid one of that colour.
    /// </summary>
    public bool? IsDashed { get; init; }

    public bool IsGuide => Mark >= Mark.Uprights;

    public static Series Of<T>(string name, Mark mark, IEnumerable<T> items, Func<T, Datum> toPoint) =>
        new(name, mark, [.. items.Select(toPoint)]);

    /// <summary>Upright or level lines.</summary>
    public static Series Guide(string name, Mark mark, params IEnumerable<double> values) =>
        Of(name, mark, values, value => mark == Mark.Uprights ? new(value, double.NaN) : new(double.NaN, value));

    /// <summary>At most so many of its points, evenly spread and with both ends.</summary>
    public Series Thinned(int most) =>
        Points.Count <= most
            ? this
            : this with
            {
                Points =
                [
                    .. Enumerable.Range(0, most).Select(i => Points[(int)(i * (Points.Count - 1L) / (most - 1))]),
                ],
            };
}

/// <summary>A point, and perhaps an interval. NaN is a missing value.</summary>
internal readonly record struct Datum(double X, double Y, double Low = double.NaN, double High = double.NaN)
{
    public bool HasInterval => double.IsFinite(Low) && double.IsFinite(High);
}
