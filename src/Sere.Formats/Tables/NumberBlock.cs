namespace Sere.Formats;

/// <summary>The numbers in a table, with the names of their rows and columns.</summary>
internal sealed class NumberBlock
{
    private readonly BlockBounds _bounds;

    // 1 where the header has no cell above the row names, as R writes it.
    private readonly int _headerShift;

    public NumberBlock(Table table, ICollection<string> notes)
    {
        Table = table;
        _bounds = new BlockBounds(table);
        _headerShift = IsHeaderShort() ? 1 : 0;
        RefuseCellsBeyondHeadings();
        NameColumn = FindNameColumn();
        HashSet<string> names = [.. RowLabels()?.Select(label => label.Text) ?? []];
        IEnumerable<int> headedBySpecies = Enumerable
            .Range(0, table.Width)
            .Where(column => Heading(column).Length > 0 && names.Contains(Heading(column)));
        ValueColumns =
        [
            .. Numeric.Union(headedBySpecies).Where(column => column != NameColumn && !IsIndex(column)).Order(),
        ];
        if (_bounds.SkippedLines.Length > 0)
        {
            notes.Add($"{table.Source}: skipped as titles or footnotes, {Prose.Lines(_bounds.SkippedLines)}.");
        }
    }

    public Table Table { get; }

    public IReadOnlyList<Row> Rows => _bounds.Rows;

    /// <summary>The columns of numbers, without row names or row numbers.</summary>
    public IReadOnlyList<int> ValueColumns { get; }

    public int? NameColumn { get; }

    private int[] Numeric => _bounds.NumericColumns;

    /// <summary>A column's name, from above or below; empty if it has none.</summary>
    public string Heading(int column) =>
        _bounds.Footer?[column] is { Length: > 0 } below ? below : _bounds.Header?[column - _headerShift] ?? "";

    public Label[]? RowLabels() =>
        NameColumn is int column ? [.. Rows.Select(row => new Label(row[column], Table.Locate(row, column)))] : null;

    /// <summary>The names of some columns; null if most have none, as under one heading for them all.</summary>
    public Label[]? ColumnLabels(IReadOnlyList<int> columns)
    {
        if (2 * columns.Count(column => Heading(column).Length > 0) <= columns.Count)
        {
            return null;
        }

        Row headings = (_bounds.Footer ?? _bounds.Header)!;
        return [.. columns.Select(column => new Label(Heading(column), Table.Locate(headings, column - _headerShift)))];
    }

    public NumberReader Numbers(IReadOnlyList<int> columns, DecimalMark mark) =>
        new(Table, Rows.SelectMany(row => columns.Select(column => row[column])), mark);

    /// <summary>
    /// A first or last row without a number looks like a title or footnote, until its name turns up elsewhere.
    /// </summary>
    public void RefuseRowsWithoutNumbers(IEnumerable<string> names)
    {
        HashSet<string> missing = [.. names.Except(RowLabels()?.Select(label => label.Text) ?? [])];
        if (NameColumn is not int column || _headerShift > 0)
        {
            return;
        }

        foreach (Row lost in Table.Rows.Where(row => missing.Contains(row[column])))
        {
            NumberReader numbers = Numbers(ValueColumns, DecimalMark.Auto);
            foreach (int cell in ValueColumns)
            {
                numbers.Read(lost, cell, () => $"in the row of '{lost[column]}'");
            }
        }
    }

    private IEnumerable<string> CellsIn(int column) => Rows.Select(row => row[column]);

    private bool IsHeaderShort()
    {
        if (
            _bounds is not { Header: Row header, Footer: null }
            || Rows.Any(row => row.Cells.Length != header.Cells.Length + 1)
        )
        {
            return false;
        }

        // In a comma-separated file, decimal commas also make rows longer than their header.
        bool namesRows = CellsIn(0).Select(Label.Key).ToHashSet().IsSubsetOf(header.Cells.Select(Label.Key));
        return namesRows || Label.AreCounters(CellsIn(0)) || (Table.Separator != ',' && !Label.HeadsNames(header[0]));
    }

    /// <summary>An unquoted decimal comma splits a number in two, and would push the rest of its row along.</summary>
    private void RefuseCellsBeyondHeadings()
    {
        (Row? header, Row? footer) = (_bounds.Header, _bounds.Footer);
        int headed = Math.Max((header?.Cells.Length ?? 0) + _headerShift, footer?.Cells.Length ?? 0);
        Row? longer = Rows.FirstOrDefault(row => row.Cells.Length > headed && NumberReader.LooksNumeric(row.Cells[^1]));
        if (longer is not null && 2 * _bounds.Coverage(footer ?? header) >= Numeric.Length)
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
        int[] used =
        [
            .. Enumerable.Range(0, Table.Width).Where(column => CellsIn(column).Any(cell => cell.Length > 0)),
        ];
        int[] text = [.. used.Except(Numeric)];
        HashSet<string> headings = [.. used.Select(Heading).Where(heading => heading.Length > 0)];

        // From the surest sign to the weakest.
        int[] candidates =
        [
            .. used.Where(column => Rows.Count > 1 && CellsIn(column).All(headings.Contains)),
            .. text.Where(column => Label.HeadsNames(Heading(column))),
            .. used.Take(1).Where(column => used.Length > 1 && Label.HeadsNames(Heading(column)) && !IsIndex(column)),
            .. text.Where(column => column < Numeric[^1] || Numeric.Length == 1),
            .. used.Where(IsIndex),
        ];
        return candidates.Length > 0 ? candidates[0] : null;
    }

    /// <summary>Whether a column holds row numbers or identifiers, under no heading of its own.</summary>
    private bool IsIndex(int column) =>
        Numeric is [int first, int second, ..]
        && column == first
        && Heading(second).Length > 0
        && Heading(column).ToLowerInvariant() is "" or "id" or "index" or "unnamed: 0" or "no" or "row"
        && CellsIn(column).All(NumberReader.IsWhole)
        && CellsIn(column).Distinct().Count() == Rows.Count;
}
