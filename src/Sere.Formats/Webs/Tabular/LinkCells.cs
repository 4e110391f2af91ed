namespace Sere.Formats;

/// <summary>Reads the cells that say whether there is a link, and keeps count of those that were not plain.</summary>
internal sealed class LinkCells(Table table, IEnumerable<string> cells, WebDraft draft)
{
    private readonly NumberReader _numbers = new(table, cells, draft.Options.DecimalMark);
    private readonly OrderedDictionary<string, (string First, int Count)> _doubts = [];
    private readonly SortedSet<string> _codes = new(StringComparer.Ordinal);

    public static bool SaysNo(string cell) =>
        cell is "" or "0" or "-" or "." or "–" or "—" || cell.ToUpperInvariant() is "NO" or "FALSE";

    /// <summary>Whether a cell is a number, or a word for yes or no.</summary>
    public static bool IsPlain(string cell) =>
        cell.Length > 0 && (NumberReader.LooksNumeric(cell) || SaysNo(cell) || SaysYes(cell));

    /// <summary>The weight of the link in a cell, or null if there is none.</summary>
    public double? WeightIn(Row row, int column)
    {
        string cell = row[column];
        if (cell == "1" || SaysNo(cell) || SaysYes(cell))
        {
            return SaysNo(cell) ? null : 1;
        }

        if (cell is "NA" or "N/A" or "n/a" or "NaN" or "nan" or "?")
        {
            Doubt("cells without a value are read as no link", row, column);
            return null;
        }

        if (cell.Length <= 20 && !cell.Any(char.IsDigit) && !NumberReader.IsMissing(cell))
        {
            _codes.Add(cell);
            Doubt("cells with a code are read as links", row, column);
            return 1;
        }

        double weight = _numbers.Read(row, column, () => "a link's weight");
        if (weight < 0)
        {
            Doubt("negative cells are read as links, unless `where` is weight>0", row, column);
        }

        return weight == 0 ? null : weight;
    }

    public void Note()
    {
        foreach ((string what, (string first, int count)) in _doubts)
        {
            string codes = what.Contains("code") ? $" The codes are {Prose.List(_codes, 8)}." : "";
            draft.Notes.Add($"{table.Source}: {what} ({Prose.Count(count)}, from {first}).{codes}");
        }
    }

    private static bool SaysYes(string cell) => cell.ToUpperInvariant() is "X" or "+" or "YES" or "TRUE";

    private void Doubt(string what, Row row, int column) =>
        _doubts[what] = _doubts.TryGetValue(what, out (string First, int Count) known)
            ? (known.First, known.Count + 1)
            : ($"line {row.Line}, column {column + 1}", 1);
}
