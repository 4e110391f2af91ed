namespace Sere.Formats;

/// <summary>Takes from cells what nobody can see or meant, and shares the strings that a matrix repeats.</summary>
internal sealed class CellCleaner
{
    private const int MaxShared = 50_000;

    private static readonly char[] Invisible = ['\u200B', '\u200E', '\u200F', '\u2060', '\uFEFF'];

    private readonly HashSet<string> _shared = [];
    private readonly HashSet<string> _bare = [];
    private readonly HashSet<string> _trailed = [];

    /// <summary>The names that were seen both with and without a trailing space.</summary>
    public string[] Merged => [.. _trailed.Intersect(_bare).Where(text => text.Any(char.IsLetter))];

    /// <summary>A name or number without padding, and on one line.</summary>
    public static string Tidy(string text) =>
        text.Replace('\u00A0', ' ').Replace('\n', ' ').Trim().Trim(Invisible).Trim();

    public Row Clean(string source, Row row)
    {
        string[] cells = row.Cells;
        for (int i = 0; i < cells.Length; i++)
        {
            if (cells[i] is "" or "0")
            {
                cells[i] = cells[i].Length == 0 ? "" : "0";
                continue;
            }

            string cell = SpreadsheetText.Unguard(Tidy(cells[i]));
            if (!_shared.TryGetValue(cell, out string? known) && _shared.Count < MaxShared)
            {
                _shared.Add(cell);
            }

            if (cell.Length > 0 && _shared.Count < MaxShared)
            {
                (char.IsWhiteSpace(cells[i][^1]) ? _trailed : _bare).Add(cell);
            }

            cells[i] = known ?? cell;
        }

        int width = Array.FindLastIndex(cells, cell => cell.Length > 0) + 1;
        return width > TableReader.MaxColumns
                ? throw new LimitException(
                    $"{source}, line {row.Line} has more than {Prose.Count(TableReader.MaxColumns)} cells.",
                    "Check that it is a table."
                )
            : width == cells.Length ? row
            : row with { Cells = cells[..width] };
    }
}
