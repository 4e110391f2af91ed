using System.Globalization;
using OxyPlot;
using OxyPlot.Axes;

namespace Sere.Drawing;

/// <summary>OxyPlot's axes, with their ranges and labels.</summary>
internal static class ChartAxes
{
    private const int LongestRowName = 30;

    /// <summary>An axis that holds all of some values.</summary>
    public static Axis For(Scale scale, AxisPosition position, IEnumerable<double> values)
    {
        double[] shown = [.. values.Where(scale.Shows)];
        Axis axis =
            scale.Rows is not null ? Rows(scale.Rows)
            : scale.IsLog ? Logarithmic(shown.Min(), shown.Max())
            : Linear(scale.FromZero ? [0, .. shown] : shown);
        (axis.Position, axis.Title) = (position, Literal(scale.Title));
        (axis.AxislineStyle, axis.AxislineThickness, axis.AxislineColor) = (
            LineStyle.Solid,
            0.8,
            OxyColor.Parse(Palette.Text)
        );
        (axis.MajorTickSize, axis.MinorTickSize) = (4, scale.IsLog ? 2.5 : 0);
        (axis.AxisTickToLabelDistance, axis.AxisTitleDistance, axis.TitleClippingLength) = (3, 6, 1.15);
        axis.IntervalLength = position == AxisPosition.Left ? 36 : 56;
        return axis;
    }

    /// <summary>OxyPlot takes ^{ and _{ for markup, which an invisible joiner breaks.</summary>
    private static string Literal(string text) => text.Replace("{", "\u2060{", StringComparison.Ordinal);

    private static LinearAxis Rows(IReadOnlyList<string> names) =>
        new()
        {
            Minimum = -0.6,
            Maximum = names.Count - 0.4,
            MajorStep = 1,
            MinorStep = 1,
            StartPosition = 1,
            EndPosition = 0,
            LabelFormatter = row =>
                Literal(Lettering.Shortened(names.ElementAtOrDefault((int)Math.Round(row)) ?? "", LongestRowName)),
        };

    private static LinearAxis Linear(double[] values)
    {
        (double least, double most) = (values.Min(), values.Max());
        double reach = Math.Max(-least, most);
        bool isWhole = values.All(double.IsInteger);

        // A range that is only rounding is drawn as the constant that it is.
        double margin =
            most - least > 1e-4 * reach ? 0.04 * (most - least)
            : isWhole ? Math.Max(1, 0.01 * reach)
            : 0.1 * reach;
        return new LinearAxis
        {
            Minimum = least == 0 && most > 0 ? 0 : least - margin,
            Maximum = most + margin,
            MinimumMajorStep = isWhole && most - least > 1 ? 1 : 0,
            LabelFormatter = value =>
                Label(Math.Abs(value) < 1e-9 * reach ? 0 : value, reach is > 0 and < 2e-3 or >= 1e5),
        };
    }

    /// <summary>It spans at least a factor of ten, so that it always has labelled ticks.</summary>
    private static DecadeAxis Logarithmic(double least, double most)
    {
        (double low, double high) = (Portable.Log10(least), Portable.Log10(most));
        double margin = Math.Max(0.04 * (high - low), (1.05 - (high - low)) / 2);
        return new DecadeAxis
        {
            Minimum = Portable.Exp10(Math.Max(low - margin, -320)),
            Maximum = Portable.Exp10(Math.Min(high + margin, 308)),
            LabelFormatter = value => Label(value, least < 2e-3 || most > 5e3),
        };
    }

    private static string Label(double value, bool withPowers)
    {
        string[] parts = value.ToString("0.####e0", CultureInfo.InvariantCulture).Split('e');
        string text =
            !withPowers || value == 0 ? Prose.Rounded(value, 8).ToString("#,0.########", CultureInfo.InvariantCulture)
            : parts[0] == "1" ? $"10^{{{parts[1]}}}"
            : $"{parts[0]}×10^{{{parts[1]}}}";
        return text.Replace('-', '−');
    }

    /// <summary>Labels stand at powers of ten, and at 2 and 5 times those on a short axis, and nowhere else.</summary>
    private sealed class DecadeAxis : LogarithmicAxis
    {
        public override void GetTickValues(
            out IList<double> majorLabelValues,
            out IList<double> majorTickValues,
            out IList<double> minorTickValues
        )
        {
            (int first, int last) = (
                (int)Math.Floor(Portable.Log10(Minimum)),
                (int)Math.Floor(Portable.Log10(Maximum))
            );
            double decades = Portable.Log10(Maximum) - Portable.Log10(Minimum);
            int stride = (int)Math.Ceiling(decades / 8);
            majorLabelValues = majorTickValues = Ticks(decades < 2 ? [1, 2, 5] : [1], stride);
            minorTickValues = stride == 1 ? Ticks([2, 3, 4, 5, 6, 7, 8, 9], 1) : Ticks(decades < 60 ? [1] : [], 1);

            double[] Ticks(int[] digits, int every) =>
                [
                    .. Enumerable
                        .Range(first, last - first + 1)
                        .Where(power => power % every == 0)
                        .SelectMany(power => digits.Select(digit => digit * Portable.Exp10(power)))
                        .Where(value => value >= Minimum && value <= Maximum),
                ];
        }
    }
}
