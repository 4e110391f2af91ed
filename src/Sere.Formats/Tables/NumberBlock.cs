namespace Sere.Formats;

/// <summary>The rows of numbers in a table, told apart from their headings, row names, titles and footnotes.</summary>
internal sealed class NumberBlock
{
    private static readonly HashSet<string> NameHeadings =
    [
        "species",
        "speciesname",
        "name",
        "names",
        "taxon",
        "taxa",
        "sp",
        "spp",
        "label",
        "strain",
        "otu",
        "id",
        "speciesid",
    ];

    private readonly int[] _numeric;
    private readonly Row? _header,
        _footer;

    // 1 where the header has no cell above the row names, as R writes it.
    private readonly int _headerShift;

    public NumberBlock(Table table, ICollection<string> notes)
    {
        Table = table;
        IReadOnlyList<Row> all = table.Rows;
        _numeric = NumericColumns(table);
        int first = FirstDataRow(),
            last = all.Count - 1;
        if (first < 0)
        {
            throw new InputException($"{table.Source} has no rows of numbers.", "Check that it is the right file.");
        }

        while (!IsData(all[last]))
        {
            last--;
        }

        first += IsNumberedHeader(all[first], [.. all.Take((first + 1)..(last + 1))]) ? 1 : 0;
        Rows = [.. all.Take(first..(last + 1))];
        _header =
            first > 0
            && (
                all[first - 1].Filled > 1
                || HeadedColumns(all[first - 1]) == _numeric.Length
                || all[first - 1][0].Length == 0
            )
                ? all[first - 1]
                : null;
        _footer =
            last + 1 < all.Count
            && HeadedColumns(all[last + 1]) > Math.Max(Math.Max(HeadedColumns(_header), _numeric.Length / 2), 1)
                ? all[last + 1]
                : null;
        _headerShift = IsHeaderShort() ? 1 : 0;
        RefuseCellsBeyondHeadings();
        NameColumn = FindNameColumn();
        HashSet<string> names = [.. RowLabels()?.Select(label => label.Text) ?? []];
        ValueColumns =
        [
            .. Enumerable
                .Range(0, table.Width)
                .Where(column =>
                    column != NameColumn
                    && !IsIndex(column)
                    && (_numeric.Contains(column) || names.Contains(Heading(column)))
                ),
        ];
        int[] skipped =
        [
            .. all.Take(first).Concat(all.Skip(last + 1)).Except([_header, _footer]).Select(row => row!.Line),
        ];
        if (skipped.Length > 0)
        {
            notes.Add($"{table.Source}: skipped as titles or footnotes, {Prose.Lines(skipped)}.");
        }
    }

    public Table Table { get; }

    public IReadOnlyList<Row> Rows { get; }

    /// <summary>The columns of numbers, without row names or row numbers.</summary>
    public IReadOnlyList<int> ValueColumns { get; }

    public int? NameColumn { get; }

    /// <summary>A column's name, from above or below; empty if it has none.</summary>
    public string Heading(int column) =>
        _footer?[column] is { Length: > 0 } below ? below : _header?[column - _headerShift] ?? "";

    public Label[]? RowLabels() =>
        NameColumn is int column ? [.. Rows.Select(row => new Label(row[column], Table.Locate(row, column)))] : null;

    /// <summary>The names of some columns; null if most have none, as under one heading for them all.</summary>
    public Label[]? ColumnLabels(IReadOnlyList<int> columns) =>
        2 * columns.Count(column => Heading(column).Length > 0) > columns.Count
            ?
            [
                .. columns.Select(column => new Label(
                    Heading(column),
                    Table.Locate((_footer ?? _header)!, column - _headerShift)
                )),
            ]
            : null;

    public NumberReader Numbers(IReadOnlyList<int> columns, DecimalMark mark) =>
        new(Table, Rows.SelectMany(row => columns.Select(column => row[column])), mark);

    /// <summary>Columns in which the rows that have any number have mostly numbers.</summary>
    private static int[] NumericColumns(Table table)
    {
        int[] balance = new int[table.Width];
        bool[] hasNumber = new bool[table.Width];
        foreach (Row row in table.Rows.Where(row => row.Cells.Any(NumberReader.LooksNumeric)))
        {
            foreach ((int column, string cell) in row.Cells.Index().Where(pair => pair.Item.Length > 0))
            {
                bool numeric = NumberReader.LooksNumeric(cell);
                (balance[column], hasNumber[column]) = (
                    balance[column] + (numeric ? 1 : -1),
                    hasNumber[column] || numeric
                );
            }
        }

        return [.. Enumerable.Range(0, table.Width).Where(column => hasNumber[column] && balance[column] >= 0)];
    }

    private int Numbers(Row row) => _numeric.Count(column => NumberReader.LooksNumeric(row[column]));

    private int HeadedColumns(Row? row) => row is null ? 0 : _numeric.Count(column => row[column].Length > 0);

    private bool IsData(Row row) => Numbers(row) is var numbers and > 0 && 2 * numbers >= HeadedColumns(row);

    /// <summary>
    /// The first row of numbers, passing over a title that has one in it, as "Lake survey, 2019" does.
    /// </summary>
    private int FirstDataRow()
    {
        IReadOnlyList<Row> rows = Table.Rows;
        int first = Enumerable.Range(0, rows.Count).FirstOrDefault(i => IsData(rows[i]), -1);
        bool isTitle =
            first >= 0
            && first + 2 < rows.Count
            && !IsData(rows[first + 1])
            && IsData(rows[first + 2])
            && rows[first].Filled < rows[first + 1].Filled;
        return isTitle ? first + 2 : first;
    }

    /// <summary>Whether a row of whole numbers names the columns, because the species are numbered.</summary>
    private static bool IsNumberedHeader(Row row, Row[] below)
    {
        bool hasCorner = !NumberReader.LooksNumeric(row[0]);
        string[] cells = [.. row.Cells.Skip(hasCorner ? 1 : 0)];
        if (below.Length == 0 || !cells.All(NumberReader.IsWhole) || cells.Distinct().Count() < cells.Length)
        {
            return false;
        }

        return (
                hasCorner
                && row[0].Length == 0
                && below.All(other => other[0].Length > 0 && other.Cells.Length == row.Cells.Length)
                && (Label.AreCounters(cells) || below.Length == 1)
            )
            || (
                below[0].Cells.Length == cells.Length + 1
                && below.Select(other => other[0]).Order().SequenceEqual(cells.Order())
            )
            || (
                !hasCorner
                && cells.Length > 1
                && Label.AreCounters(cells)
                && (below.Length == cells.Length || below.Length == 1)
            );
    }

    private bool IsHeaderShort()
    {
        string[] firstCells = [.. Rows.Select(row => row[0])];
        return _header is not null
            && _footer is null
            && Rows.All(row => row.Cells.Length == _header.Cells.Length + 1)
            && (
                Label.AreCounters(firstCells)
                || firstCells.Select(Label.Key).ToHashSet().IsSubsetOf(_header.Cells.Select(Label.Key))
                || (Table.Separator != ',' && !NameHeadings.Contains(Label.Key(_header[0])))
            );
    }

    /// <summary>An unquoted decimal comma splits a number in two, and would push the rest of its row along.</summary>
    private void RefuseCellsBeyondHeadings()
    {
        int headed = Math.Max((_header?.Cells.Length ?? 0) + _headerShift, _footer?.Cells.Length ?? 0);
        if (
            2 * Math.Max(HeadedColumns(_header), HeadedColumns(_footer)) >= _numeric.Length
            && Rows.FirstOrDefault(row => row.Cells.Length > headed && NumberReader.LooksNumeric(row.Cells[^1]))
                is Row longer
        )
        {
            throw new InputException(
                $"{Table.Locate(longer, longer.Cells.Length - 1)} holds "
                    + $"'{longer.Cells[^1]}', but that column has no heading.",
                "Give it one, or quote any cell that contains the separator."
            );
        }
    }

    private int? FindNameColumn()
    {
        int[] used = [.. Enumerable.Range(0, Table.Width).Where(column => Rows.Any(row => row[column].Length > 0))];
        HashSet<string> headings = [.. used.Select(Heading).Where(heading => heading.Length > 0)];
        IEnumerable<int> text = used.Except(_numeric);
        return used.Where(column => Rows.Count > 1 && Rows.All(row => headings.Contains(row[column])))
            .Concat(text.Where(column => NameHeadings.Contains(Label.Key(Heading(column)))))
            .Concat(
                used.Take(1)
                    .Where(column =>
                        used.Length > 1
                        && NameHeadings.Contains(Label.Key(Heading(column)))
                        && Rows.All(row => NumberReader.IsWhole(row[column]))
                        && !text.Any()
                    )
            )
            .Concat(text.Where(column => column < _numeric[^1] || _numeric.Length == 1))
            .Concat(used.Where(IsIndex))
            .Select(column => (int?)column)
            .FirstOrDefault();
    }

    /// <summary>Whether a column holds row numbers or identifiers, under no heading of its own.</summary>
    private bool IsIndex(int column) =>
        column == _numeric[0]
        && _numeric.Length > 1
        && _header is not null
        && Heading(_numeric[1]).Length > 0
        && Label.Key(Heading(column)) is "" or "id" or "index" or "unnamed0" or "no" or "row"
        && Rows.All(row => NumberReader.IsWhole(row[column]))
        && Rows.DistinctBy(row => row[column]).Count() == Rows.Count;
}
