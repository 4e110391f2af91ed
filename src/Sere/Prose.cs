using System.Globalization;

namespace Sere;

/// <summary>Numbers and lists as they are written in messages, the same under every locale.</summary>
internal static class Prose
{
    public static string Count(long count) => count.ToString("N0", CultureInfo.InvariantCulture);

    public static string Count(long count, string one, string? many = null) =>
        $"{Count(count)} {(count == 1 ? one : many ?? one + "s")}";

    /// <summary>Four significant digits, and whole numbers in full up to a billion.</summary>
    public static string Number(double value) =>
        Math.Abs(value) is >= 1000 and < 1e9
            ? Count((long)Math.Round(value))
            : value.ToString("g4", CultureInfo.InvariantCulture);

    /// <summary>A percentage that never rounds to impossible or to certain.</summary>
    public static string Percent(double probability) =>
        probability switch
        {
            > 0.9995 and < 1 - 1e-12 => ">99.9%",
            _ => (100 * probability).ToString("g3", CultureInfo.InvariantCulture) + "%",
        };

    /// <summary>"line 3" or "lines 1, 2 and 9".</summary>
    public static string Lines(IReadOnlyCollection<int> lines) =>
        $"{(lines.Count == 1 ? "line" : "lines")} "
        + $"{List(lines.Select(line => line.ToString(CultureInfo.InvariantCulture)), 6)}";

    /// <summary>The start of a cell that may be of any length.</summary>
    public static string Excerpt(string text) => text.Length <= 60 ? text : text[..60] + "…";

    /// <summary>Text without the control characters that would steer a terminal, or that XML cannot hold.</summary>
    public static string Printable(string text) =>
        text.Any(IsUnprintable)
            ? string.Concat(text.Select(letter => IsUnprintable(letter) ? '\uFFFD' : letter))
            : text;

    /// <summary>"A, B and C", cut short after <paramref name="most"/> items.</summary>
    public static string List(IEnumerable<string> items, int most = 30)
    {
        string[] all = [.. items];
        return all.Length switch
        {
            0 => "none",
            1 => all[0],
            _ when all.Length > most => $"{string.Join(", ", all[..most])} and {Count(all.Length - most)} more",
            _ => $"{string.Join(", ", all[..^1])} and {all[^1]}",
        };
    }

    private static bool IsUnprintable(char letter) => char.IsControl(letter) || letter >= '\uFFFE';

    /// <summary>
    /// A value to so many significant digits, so that it is the same when it is printed and typed again.
    /// </summary>
    public static double Rounded(double value, int digits) =>
        double.Parse(value.ToString($"g{digits}", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);
}
