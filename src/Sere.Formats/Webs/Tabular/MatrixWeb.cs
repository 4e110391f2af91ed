using Sere.Webs;

namespace Sere.Formats;

/// <summary>Reads a table that has a cell for each pair of species. An empty cell is no link.</summary>
internal sealed class MatrixWeb(Table table, MatrixLayout layout, WebDraft draft)
{
    public void Read()
    {
        Row[] rows = [.. layout.Rows.Where(row => !IsTotal(row[layout.KeyColumn ?? -1]))];
        int[] headed = rows.Length > 0 ? layout.CellColumns() : [];
        int[] columns = [.. headed.Where(column => !IsTotal(layout.Header?[column] ?? "") && !IsRemarks(rows, column))];
        if (columns.Length == 0)
        {
            throw new InputException($"{table.Source} holds no matrix.", "Check that it is the right file.");
        }

        FoodWeb.CheckSize(Math.Max(rows.Length, columns.Length), 0, table.Source);
        RefuseStrayCells(rows, headed);
        NoteSkipped(rows, [.. headed.Except(columns)]);
        (int[] rowNodes, int[] columnNodes) = new MatrixLabels(table, layout, rows, columns, draft).Declare();
        LinkCells cells = new(table, rows.SelectMany(row => row.Cells.Skip(layout.FirstCell)), draft);
        Func<string, bool> keeps = draft.Filter.ForWeights(table.Source);
        foreach ((Row row, int node) in rows.Zip(rowNodes))
        {
            for (int j = 0; j < columns.Length; j++)
            {
                if (
                    row[columns[j]] is not ("0" or "") and var cell
                    && keeps(cell)
                    && cells.WeightIn(row, columns[j]) is double weight
                )
                {
                    draft.Arrow(node, columnNodes[j], weight);
                }
            }
        }

        cells.Note();
        bool? rowsEat = layout
            .Header?.Cells.Take(layout.FirstCell)
            .Select(Roles.RowsEat)
            .FirstOrDefault(said => said is not null);
        string labels = layout is { Header: null, KeyColumn: null } ? " without labels" : "";
        draft.Describe(
            TabularWeb.Layout(
                $"a matrix of {Prose.Count(rows.Length, "row")} and {Prose.Count(columns.Length, "column")}{labels}",
                table
            ),
            "a row",
            "a column",
            rowsEat
        );
    }

    private static bool IsTotal(string label) =>
        label.Length < 12 && Label.Key(label) is "total" or "totals" or "sum" or "grandtotal";

    /// <summary>A row that is longer than the header, or shorter than rows that are all full, has slipped.</summary>
    private void RefuseStrayCells(Row[] rows, int[] columns)
    {
        int[] unheaded = [.. Enumerable.Range(0, table.Width).Skip(layout.FirstCell).Except(columns)];
        foreach (Row row in rows)
        {
            if (Array.FindIndex(unheaded, column => row[column].Length > 0) is var stray and >= 0)
            {
                throw new InputException(
                    $"{table.Locate(row, unheaded[stray])} holds "
                        + $"'{Prose.Excerpt(row[unheaded[stray]])}', but that column has no name.",
                    "Name it, or quote any cell that contains the separator."
                );
            }
        }

        Row[] gappy = [.. rows.Where(row => columns.Any(column => row[column].Length == 0))];
        if (gappy.Length > 0 && rows.Any(row => row.Cells.Contains("0")))
        {
            // Between spaces an empty cell cannot be seen, so the cells after it would be in the wrong columns.
            string where = table.Locate(gappy[0], columns.First(column => gappy[0][column].Length == 0));
            draft.Notes.Add(
                table.Separator != ' '
                    ? $"{where} is empty among zeros. Empty cells, in "
                        + $"{Prose.Count(gappy.Length, "row")}, are read as no link."
                    : throw new InputException($"{where} is missing.", "Give every row a cell for each column.")
            );
        }
    }

    private void NoteSkipped(Row[] rows, int[] unused)
    {
        HashSet<int> used = [.. rows.Select(row => row.Line), layout.Header?.Line ?? 0];
        if (table.Rows.Select(row => row.Line).Where(line => !used.Contains(line)).ToArray() is [_, ..] skipped)
        {
            draft.Notes.Add($"{table.Source}: skipped as titles, totals or footnotes, {Prose.Lines(skipped)}.");
        }

        if (unused.Length > 0)
        {
            draft.Notes.Add(
                $"{table.Source}: skipped as totals or remarks, "
                    + $"{Prose.List(unused.Select(column => $"'{layout.Header![column]}'"))}."
            );
        }
    }

    /// <summary>A column that has only words, beside numbers, and is headed by no row's name.</summary>
    private bool IsRemarks(Row[] rows, int column) =>
        layout is { Header: Row header, KeyColumn: int key }
        && rows.All(row => row[column].Length == 0 || (row[column].Length > 1 && !LinkCells.IsPlain(row[column])))
        && rows.Any(row => row[column].Length > 0)
        && rows.All(row => row[key] != header[column])
        && rows.Any(row => row.Cells.Skip(layout.FirstCell).Any(NumberReader.LooksNumeric));
}
