using Sere.Formats;

namespace Sere.Drawing;

/// <summary>A figure, which is both a part of the page and a file beside its data.</summary>
/// <param name="Name">The name of its files.</param>
/// <param name="Title">What it shows, in a phrase.</param>
/// <param name="Caption">How to read it.</param>
/// <param name="Picture">What its SVG file holds.</param>
/// <param name="InPage">What the page holds, which may answer to the reader.</param>
internal sealed record Figure(string Name, string Title, string Caption, Picture Picture, Markup InPage)
{
    /// <summary>The widths that a picture can take in the page, in pixels.</summary>
    public const double Laptop = 926,
        Phone = 366;

    /// <summary>What writes each of its tables, after the ending of that table's name.</summary>
    public required IReadOnlyList<(string Suffix, Action<TextWriter> Write)> Data { get; init; }

    /// <summary>What a narrow page holds, where the other would shrink past reading.</summary>
    public Markup? OnPhone { get; init; }

    /// <summary>Draws a figure within the width of a laptop and, if it needs more than a phone has, again within that.</summary>
    public static Figure Fitted(
        string name,
        string title,
        string caption,
        Func<double, (Picture File, Markup InPage)> draw,
        params (string Suffix, Action<TextWriter> Write)[] data
    )
    {
        (Picture file, Markup inPage) = draw(Laptop);
        return new(name, title, caption, file, inPage)
        {
            Data = data,
            OnPhone = IsTooWideForPhone(file) ? draw(Phone).InPage : (Markup?)null,
        };
    }

    public static bool IsTooWideForPhone(Picture picture) => picture.Width > 1.15 * Phone;

    /// <summary>One of <see cref="Data"/>, under headings that are parted by commas.</summary>
    public static (string Suffix, Action<TextWriter> Write) Table<T>(
        string suffix,
        string headings,
        IEnumerable<T> rows,
        Func<CsvWriter, T, CsvWriter> cells
    )
    {
        return (suffix, Write);

        void Write(TextWriter file)
        {
            using CsvWriter table = new(file, headings.Split(','));
            foreach (T row in rows)
            {
                cells(table, row).EndRow();
            }
        }
    }
}
