namespace Sere.Formats;

/// <summary>Which rows of a table are numbers, which are headings, and which are titles or footnotes.</summary>
internal sealed class BlockBounds
{
    private readonly IReadOnlyList<Row> _all;

    public BlockBounds(Table table)
    {
        _all = table.Rows;
        NumericColumns = FindNumericColumns(table);
        int[] data = [.. Enumerable.Range(0, _all.Count).Where(i => IsData(_all[i]))];
        if (data.Length == 0)
        {
            throw new InputException($"{table.Source} has no rows of numbers.", "Check that it is the right file.");
        }

        int first = IsTitleWithNumber(data[0]) ? data[1] : data[0];
        int end = data[^1] + 1;
        first += NamesNumberedColumns(_all[first], [.. _all.Take((first + 1)..end)]) ? 1 : 0;
        Rows = [.. _all.Take(first..end)];
        Header = first > 0 && !IsTitle(_all[first - 1]) ? _all[first - 1] : null;
        Footer = end < _all.Count && IsFooter(_all[end]) ? _all[end] : null;
        SkippedLines = [.. _all.Take(first).Concat(_all.Skip(end)).Except([Header, Footer]).Select(row => row!.Line)];
    }

    /// <summary>The columns in which the rows that have any number have mostly numbers.</summary>
    public int[] NumericColumns { get; }

    public IReadOnlyList<Row> Rows { get; }

    public Row? Header { get; }

    /// <summary>A row of headings below the numbers.</summary>
    public Row? Footer { get; }

    public int[] SkippedLines { get; }

    /// <summary>How many of the numeric columns a row has something in.</summary>
    public int Coverage(Row? row) => row is null ? 0 : NumericColumns.Count(column => row[column].Length > 0);

    private static int[] FindNumericColumns(Table table)
    {
        int[] numbers = new int[table.Width];
        int[] words = new int[table.Width];
        foreach (Row row in table.Rows.Where(row => row.Cells.Any(NumberReader.LooksNumeric)))
        {
            foreach ((int column, string cell) in row.Cells.Index().Where(pair => pair.Item.Length > 0))
            {
                (NumberReader.LooksNumeric(cell) ? numbers : words)[column]++;
            }
        }

        return [.. Enumerable.Range(0, table.Width).Where(column => numbers[column] >= Math.Max(words[column], 1))];
    }

    /// <summary>Whether a row that looks like numbers is a header, because the species are known by numbers.</summary>
    private static bool NamesNumberedColumns(Row row, Row[] below)
    {
        if (below.Length == 0)
        {
            return false;
        }

        if (NumberReader.LooksNumeric(row[0]))
        {
            // Counters above a square matrix, or above a row too long to be half of one.
            bool fits = below.Length == row.Cells.Length || (below.Length == 1 && row.Cells.Length > 2);
            return fits && row.Cells.Length > 1 && Label.AreCounters(row.Cells);
        }

        HashSet<string> rowNames = [.. below.Select(other => other[0])];
        bool repeatsRowNames = rowNames.Count == below.Length && rowNames.IsSubsetOf(row.Cells.Skip(1));
        bool countsFromBlankCorner =
            row[0].Length == 0 && !rowNames.Contains("") && Label.AreCounters(row.Cells.Skip(1));
        return countsFromBlankCorner || (repeatsRowNames && (below.Length > 1 || Label.HeadsNames(row[0])));
    }

    private bool IsData(Row row) =>
        NumericColumns.Count(column => NumberReader.LooksNumeric(row[column])) is var numbers and > 0
        && 2 * numbers >= Coverage(row);

    /// <summary>A line such as "Lake survey, 2019" above a longer header.</summary>
    private bool IsTitleWithNumber(int index) =>
        index + 2 < _all.Count
        && !IsData(_all[index + 1])
        && IsData(_all[index + 2])
        && _all[index].Filled < _all[index + 1].Filled;

    private bool IsTitle(Row row) => row.Filled == 1 && row[0].Length > 0 && Coverage(row) < NumericColumns.Length;

    private bool IsFooter(Row row) =>
        Coverage(row) > Math.Max(Math.Max(Coverage(Header), NumericColumns.Length / 2), 1);
}
