namespace Sere.Formats;

/// <summary>Takes from cells what nobody can see or meant, and shares the strings that a matrix repeats.</summary>
internal sealed class CellCleaner
{
    private const int MaxShared = 50_000;

    private static readonly char[] Invisible = ['\u200B', '\u200E', '\u200F', '\u2060', '\uFEFF'];

    private readonly HashSet<string> _shared = [];

    public static string Clean(string cell) =>
        SpreadsheetText.Unguard(cell.Replace('\u00A0', ' ').Replace('\n', ' ').Trim().Trim(Invisible).Trim());

    public Row Clean(string source, Row row)
    {
        string[] cells = row.Cells;
        for (int i = 0; i < cells.Length; i++)
        {
            string cell = Clean(cells[i]);
            if (!_shared.TryGetValue(cell, out string? known) && _shared.Count < MaxShared)
            {
                _shared.Add(cell);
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
