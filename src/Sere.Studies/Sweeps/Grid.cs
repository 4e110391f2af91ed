using System.Globalization;
using Sere.Formats;

namespace Sere.Studies;

/// <summary>A swept parameter, and its values as they would be typed.</summary>
internal sealed record Axis(string Name, string[] Values)
{
    /// <summary>The number in a value; NaN if there is none.</summary>
    public static double NumberIn(ReadOnlySpan<char> text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double number)
            ? number
            : double.NaN;

    /// <summary>Whether its values are all numbers. It is a method so that it is not stored.</summary>
    public bool IsNumeric() => Values.All(value => double.IsFinite(NumberIn(value)));
}

/// <summary>Every combination of some axes, counted from 0, with the last axis changing fastest.</summary>
internal sealed class Grid(IReadOnlyList<Axis> axes)
{
    private readonly bool[] _isNumeric = [.. axes.Select(axis => axis.IsNumeric())];

    public int Points { get; } = axes.Aggregate(1, (count, axis) => count * axis.Values.Length);

    public IEnumerable<string> Headings => axes.Select(axis => axis.Name).Prepend("point");

    public (string Name, string Value)[] At(int point)
    {
        var values = new (string, string)[axes.Count];
        for (int i = axes.Count - 1; i >= 0; i--)
        {
            (point, int position) = Math.DivRem(point, axes[i].Values.Length);
            values[i] = (axes[i].Name, axes[i].Values[position]);
        }

        return values;
    }

    /// <summary>The CSV cells that begin each of a point's rows.</summary>
    public string Cells(int point)
    {
        using StringWriter text = new();
        using CsvWriter row = new(text);
        row.Number(point + 1);
        foreach (((_, string value), bool isNumeric) in At(point).Zip(_isNumeric))
        {
            _ = isNumeric ? row.Number(Axis.NumberIn(value)) : row.Text(value);
        }

        return text.ToString();
    }
}
