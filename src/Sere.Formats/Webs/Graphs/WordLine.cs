using System.Globalization;
using System.Text.RegularExpressions;
using Sere.Webs;

namespace Sere.Formats;

/// <summary>A line of a Pajek or SCOR file, whose fields lie between spaces.</summary>
internal sealed partial record WordLine(string Source, int Number, string Text)
{
    public string[] Words =>
        field ??= Text.Contains('"')
            ? [.. Word().Matches(Text).Select(word => word.Value)]
            : Text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);

    /// <summary>The lines that are not blank, trimmed.</summary>
    public static IEnumerable<WordLine> In(string text, string source)
    {
        using StringReader reader = new(text);
        for (int number = 1; reader.ReadLine() is string line; number++)
        {
            if (!string.IsNullOrWhiteSpace(line))
            {
                yield return new WordLine(source, number, line.Trim());
            }
        }
    }

    public InputException Fault(string what) => new($"{Source}, line {Number}: {what}.");

    /// <summary>A finite number, which may have Fortran's D for its exponent.</summary>
    public double Real(int word) =>
        word < Words.Length
        && double.TryParse(
            Words[word].Replace('D', 'E').Replace('d', 'e'),
            NumberStyles.Float,
            CultureInfo.InvariantCulture,
            out double value
        )
        && double.IsFinite(value)
            ? value
            : throw Fault($"field {word + 1} of '{Prose.Excerpt(Text)}' should be a number");

    /// <summary>A node's number from 1, as a position from 0.</summary>
    public int Position(int word, int count) =>
        Real(word) is var number && double.IsInteger(number) && number >= 1 && number <= count
            ? (int)number - 1
            : throw Fault($"there is no node {Words[word]} among the {Prose.Count(count)} declared");

    /// <summary>A declared number of nodes.</summary>
    public int Count(int word)
    {
        double count =
            Real(word) is var number && double.IsInteger(number) && number >= 0
                ? number
                : throw Fault($"'{Words[word]}' is no number of nodes");
        FoodWeb.CheckSize((long)Math.Min(count, int.MaxValue), 0, Source);
        return (int)count;
    }

    [GeneratedRegex("\"[^\"]*\"|\\S+")]
    private static partial Regex Word();
}
