using System.Globalization;

namespace Sere.Formats;

/// <summary>Tells an edge list from a matrix, and finds the sheet that holds one.</summary>
internal static class TabularWeb
{
    public static WebFormat ReadWorkbook(List<Table> sheets, WebDraft draft)
    {
        string names = Prose.List(sheets.Select(sheet => $"'{sheet.Sheet}'"));
        if (draft.Options.Sheet?.Trim() is string wanted)
        {
            Table? chosen = sheets.Find(sheet => wanted.Equals(sheet.Sheet!.Trim(), StringComparison.OrdinalIgnoreCase))
                ?? sheets.Where((_, i) => wanted == (i + 1).ToString(CultureInfo.InvariantCulture)).FirstOrDefault();
            return Read(
                chosen ?? throw new InputException($"{draft.Source} has no sheet '{wanted}'. It has {names}."),
                draft
            );
        }

        List<Table> webs =
            sheets.Count == 1
                ? sheets
                : sheets.FindAll(sheet =>
                    EdgeColumns.ByRoles(sheet) is not null || MatrixLayout.ByLabels(sheet) is not null
                );
        return webs is [Table only]
            ? Read(only, draft)
            : throw new InputException(
                $"{draft.Source} has the sheets {names}, and "
                    + $"{(webs.Count == 0 ? "none is clearly" : "several could be")} the web.",
                "Choose one with `sheet`, by name or number."
            );
    }

    public static WebFormat Read(Table table, WebDraft draft)
    {
        if (table.MergedNames.Length > 0)
        {
            draft.Notes.Add(
                $"{table.Source}: with and without a trailing space, these count as "
                    + $"one: {Prose.List(table.MergedNames, 5)}."
            );
        }

        WebReadOptions options = draft.Options;
        table = options.Columns is null ? WithNamesFirst(table) : table;
        bool isList =
            options.Format == WebFormat.EdgeList
            || (options.Format is null && (options.Columns is not null || EdgeColumns.ByRoles(table) is not null));
        if (
            !isList
            && (MatrixLayout.ByLabels(table) ?? MatrixLayout.ByShape(table, insist: options.Format == WebFormat.Matrix))
                is MatrixLayout layout
        )
        {
            new MatrixWeb(table, layout, draft).Read();
            return WebFormat.Matrix;
        }

        table = WithRowNumbersHeaded(table);
        new EdgeListWeb(table, EdgeColumns.Find(table, options.Columns), draft).Read();
        return WebFormat.EdgeList;
    }

    /// <summary>Words for a table's kind, with its sheet if it has one.</summary>
    public static string Layout(string kind, Table table) =>
        table.Sheet is null ? kind : $"{kind} on the sheet '{table.Sheet}'";

    /// <summary>
    /// R writes no heading above its row numbers. Beside numbered species they could not be told from names.
    /// </summary>
    private static Table WithRowNumbersHeaded(Table table)
    {
        Row header = table.Rows[0];
        IEnumerable<Row> rows = table.Rows.Skip(1);
        bool isShort =
            rows.All(row => row.Cells.Length == header.Cells.Length + 1 && !NumberReader.IsWhole(row[1]))
            && Label.AreCounters(rows.Select(row => row[0]));
        return isShort && header.Filled > 1
            ? table with
            {
                Rows = [header with { Cells = ["", .. header.Cells] }, .. rows],
            }
            : table;
    }

    /// <summary>Moves a matrix's row names to the first column, if they are in the last.</summary>
    private static Table WithNamesFirst(Table table)
    {
        int last = table.Width - 1;
        Row[] full = [.. table.Rows.Where(row => row.Filled > 1).Take(TableReader.MaxColumns)];
        bool namesAreLast =
            full.Length > 2
            && last > 2
            && full.Skip(1).All(row => LinkCells.IsPlain(row[0]) && !LinkCells.IsPlain(row[last]))
            && 2 * full.Skip(1).Select(row => row[last]).Intersect(full[0].Cells).Count() > Math.Min(last, full.Length);
        return namesAreLast
            ? table with
            {
                Rows =
                [
                    .. table.Rows.Select(row =>
                        row.Filled > 1 ? row with { Cells = [row[last], .. row.Cells.Take(last)] } : row
                    ),
                ],
            }
            : table;
    }
}
