namespace Sere.Formats;

/// <summary>Where a table keeps a matrix of links.</summary>
/// <param name="Header">The row of column labels, if there is one.</param>
/// <param name="Rows">The rows of cells.</param>
/// <param name="KeyColumn">The column of row labels that answers to the header, if there is one.</param>
/// <param name="FirstCell">The first column of cells. Those before it hold labels.</param>
internal sealed record MatrixLayout(Row? Header, IReadOnlyList<Row> Rows, int? KeyColumn, int FirstCell)
{
    private const int TitleRows = 15;
    private const int LabelColumns = 5;

    /// <summary>Finds a header and a column that name some of the same species; null if there are none.</summary>
    public static MatrixLayout? ByLabels(Table table)
    {
        (int Header, int Key, int Shared) best = default;
        for (int key = 0; key < Math.Min(LabelColumns, table.Width); key++)
        {
            for (int header = 0; header < Math.Min(TitleRows, table.Rows.Count - 1); header++)
            {
                best =
                    SharedLabels(table, header, key) is var shared && shared > best.Shared
                        ? (header, key, shared)
                        : best;
            }
        }

        if (best.Shared < 2)
        {
            return null;
        }

        Row[] below = [.. table.Rows.Skip(best.Header + 1)];
        Row labels = Aligned(table.Rows[best.Header], below);
        HashSet<string> keys = [.. below.Select(row => Label.Key(row[best.Key]))];

        // Further columns of labels, such as names beside numbers, hold text that is no code.
        int first = best.Key + 1;
        while (
            first < table.Width
            && (labels[first].Length == 0 || (!keys.Contains(Label.Key(labels[first])) && IsText(below, first)))
        )
        {
            first++;
        }

        return new MatrixLayout(labels, WithoutMargins(labels, below, best.Key, first), best.Key, first);
    }

    /// <summary>
    /// Finds a matrix whose rows and columns share no names; null if the table looks like an edge list.
    /// </summary>
    /// <param name="table">The table.</param>
    /// <param name="insist">Whether the user has said that it is a matrix.</param>
    public static MatrixLayout? ByShape(Table table, bool insist)
    {
        Row[] all = [.. table.Rows.SkipWhile(row => row.Filled == 1 && row[0].Length > 0 && table.Width > 1)];
        if (all.Length == 0)
        {
            return insist ? throw new InputException($"{table.Source} holds no matrix.") : null;
        }

        int margin = all.Min(row => Array.FindIndex(row.Cells, cell => cell.Length > 0));
        bool namesRoles = all[0][margin].AsSpan().ContainsAny('\\', '/') && Roles.RowsEat(all[0][margin]) is not null;
        bool hasCorner =
            all.Length > 1
            && (namesRoles || all[0][margin].Length == 0)
            && all.Skip(1).All(row => row[margin].Length > 0);
        bool isCounted =
            all.Length == all[0].Filled + 1 && all[0].Filled > 3 && Label.AreCounters(all[0].Cells.Skip(margin));
        bool hasHeader = hasCorner || isCounted || (all.Length > 1 && !LinkCells.IsPlain(all[0].Cells[^1]));
        Row[] below = hasHeader ? all[1..] : all;
        Row? header = hasHeader ? Aligned(all[0], below) : null;
        int first = margin + (hasCorner || header?[margin].Length == 0 ? 1 : 0);
        while (
            first < table.Width
            && (
                IsText(below, first)
                || (first == margin && !LinkCells.IsPlain(below[0][first]) && below[0][first].Length > 0)
            )
        )
        {
            first++;
        }

        MatrixLayout layout = new(
            header,
            WithoutMargins(header, below, margin, first),
            first > margin ? margin : null,
            first
        );
        return
            insist
            || (namesRoles && hasCorner)
            || layout.IsLikelierThanEdgeList(table.Source, labelColumns: first - margin)
            ? layout
            : null;
    }

    /// <summary>The columns of cells: those that have a label or, without a header, all.</summary>
    public int[] CellColumns() =>
        [
            .. Enumerable
                .Range(0, Header?.Cells.Length ?? Rows.Max(row => row.Cells.Length))
                .Skip(FirstCell)
                .Where(column => Header is null || Header[column].Length > 0),
        ];

    private static int SharedLabels(Table table, int header, int key)
    {
        Row row = table.Rows[header];
        string[] labels = [.. row.Cells.Skip(key + 1).Where(cell => cell.Length > 0)];
        if (labels.Length < 2 || labels.Distinct().Count() < 0.6 * labels.Length || NumberReader.IsWhole(row[key]))
        {
            return 0;
        }

        // An edge list repeats its names down a column, and has names, not cells, beside them.
        Row[] below = [.. table.Rows.Skip(header + 1).Take(TableReader.MaxColumns)];
        HashSet<string> keys = [.. below.Select(other => Label.Key(other[key]))];
        int[] shared =
        [
            .. Enumerable
                .Range(0, row.Cells.Length)
                .Skip(key + 1)
                .Where(column => row[column].Length > 0 && keys.Contains(Label.Key(row[column]))),
        ];
        return shared.Length < 2 || keys.Count < 0.5 * below.Length || IsText(below, shared[^1]) ? 0 : shared.Length;
    }

    /// <summary>Whether a column holds names. Codes are short or much repeated.</summary>
    private static bool IsText(Row[] rows, int column)
    {
        string[] words =
        [
            .. rows.Select(row => row[column]).Where(cell => cell.Length > 0 && !LinkCells.IsPlain(cell)),
        ];
        return 2 * words.Length > rows.Length
            && (
                words.Distinct().Count() > 0.5 * words.Length
                || column < rows.Max(row => row.Cells.Length) - 1 && words.Length == rows.Length
            );
    }

    /// <summary>R writes no cell above the row names.</summary>
    private static Row Aligned(Row header, Row[] below) =>
        header[0].Length > 0
        && 2 * below.Count(row => row.Cells.Length == header.Cells.Length + 1) > below.Length
        && (
            below.Any(row => Label.Key(row[0]) == Label.Key(header[0]))
            || below.All(row => row.Cells.Length == header.Cells.Length + 1 && LinkCells.IsPlain(row[1]))
        )
            ? header with
            {
                Cells = ["", .. header.Cells],
            }
            : header;

    /// <summary>Drops further rows of labels from the top, and footnotes from the bottom.</summary>
    private static Row[] WithoutMargins(Row? header, Row[] below, int key, int firstCell)
    {
        HashSet<string> labels = [.. header?.Cells.Skip(firstCell).Select(Label.Key) ?? []];
        int last = Array.FindLastIndex(below, row =>
            row.Cells.Skip(firstCell).Any(LinkCells.IsPlain) || IsListed(row) || IsCoded(row)
        );
        return
        [
            .. below[..(last + 1)]
                .SkipWhile(row =>
                    header is not null && key < firstCell && row[key].Length == 0 && !row.Cells.Any(cell => cell is "0")
                ),
        ];

        bool IsListed(Row row) => row[key].Length > 0 && labels.Contains(Label.Key(row[key]));

        bool IsCoded(Row row) =>
            row.Cells.Length > firstCell && row.Cells.Skip(firstCell).All(cell => cell.Length <= 2);
    }

    private bool IsLikelierThanEdgeList(string source, int labelColumns)
    {
        if (Rows.Count == 0 || CellColumns() is not [_, ..] columns)
        {
            return false;
        }

        IEnumerable<string> cells = Rows.SelectMany(row => columns.Select(column => row[column]));
        bool isBinary = cells.All(cell => cell is "1" or "x" or "X" || LinkCells.SaysNo(cell)),
            isSquare = columns.Length == Rows.Count;
        bool areCells = isBinary || cells.Count(cell => cell.Length > 2 && !LinkCells.IsPlain(cell)) < 0.2 * Rows.Count;
        if (KeyColumn is int key)
        {
            bool areSpecies = Rows.DistinctBy(row => row[key]).Count() > 0.6 * Rows.Count,
                areRowNumbers = Label.AreCounters(Rows.Select(row => row[key]));
            bool fits =
                Header is null ? isSquare && labelColumns == 1 && (isBinary || columns.Length > 1)
                : areRowNumbers ? isBinary || (isSquare && columns.Length > 3)
                : labelColumns == 1 ? columns.Length > 1 || isBinary
                : isBinary && columns.Length > 1;
            return fits && areSpecies && areCells;
        }

        // Without labels, a few columns of whole numbers are the numbered species of an edge list.
        bool areIdentifiers =
            !isBinary
            && Rows.All(row => NumberReader.IsWhole(row[FirstCell]) && NumberReader.IsWhole(row[FirstCell + 1]));
        if (areIdentifiers && isSquare && Header is null && columns.Length <= 3 && cells.Contains("0"))
        {
            throw new InputException(
                $"{source} could be a matrix, or a list of links between numbered species.",
                "Set `format` to matrix or edge-list."
            );
        }

        return areCells
            && cells.Any(LinkCells.IsPlain)
            && (
                !areIdentifiers
                    ? isBinary || isSquare || columns.Length > 3
                    : columns.Length > 4 || (isSquare && columns.Length > 3)
            );
    }
}
