using System.Globalization;
using OxyPlot;

namespace Sere.Drawing;

/// <summary>
/// Text in figures. Widths are Helvetica's, which Arial and Liberation Sans share, so no font is needed.
/// </summary>
internal static class Lettering
{
    public const string Family = "Helvetica, Arial, Liberation Sans, sans-serif";
    public const double Size = 12;

    /// <summary>
    /// Letters beyond ASCII are given generous widths, since a label may be too loose but never too tight.
    /// </summary>
    public static double Width(string text, double size = Size)
    {
        StandardFonts
            .Helvetica.GetFont(bold: false, italic: false)
            .Measure(string.Concat(text.Where(letter => letter is >= ' ' and <= '~')), size, out double width, out _);
        return width
            + size
                * text.Sum(letter =>
                    letter <= '~' ? 0
                    : letter < '\u2e80' ? 0.65
                    : 1
                );
    }

    /// <summary>Breaks a text between words, into at most so many lines.</summary>
    public static string[] Wrapped(string text, double width, int most)
    {
        List<string> lines = [];
        foreach (string word in text.Split(' '))
        {
            if (lines.Count > 0 && Width($"{lines[^1]} {word} …") <= width)
            {
                lines[^1] += $" {word}";
            }
            else
            {
                lines.Add(Fitted(word, width - Width(" …")));
            }
        }

        return lines.Count <= most ? [.. lines] : [.. lines[..(most - 1)], $"{lines[most - 1]} …"];
    }

    /// <summary>Shortened until it fits a width.</summary>
    public static string Fitted(string text, double width) =>
        Enumerable
            .Range(4, 77)
            .Reverse()
            .Select(most => Shortened(text, most))
            .FirstOrDefault(one => Width(one) <= width, "…");

    /// <summary>At most so many letters. Names often differ only at their ends, so the middle gives way.</summary>
    public static string Shortened(string text, int most)
    {
        StringInfo letters = new(text.Length > 20 * most ? text[..(10 * most)] + text[^(10 * most)..] : text);
        return letters.LengthInTextElements <= most
            ? letters.String
            : $"{letters.SubstringByTextElements(0, most - most / 3 - 1)}…"
                + letters.SubstringByTextElements(letters.LengthInTextElements - most / 3);
    }
}
