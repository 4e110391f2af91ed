using System.Text.RegularExpressions;

namespace Sere.Formats;

/// <summary>
/// Reads a table that has a row for each link. A row with one name lists a species that may have no links.
/// </summary>
internal sealed partial class EdgeListWeb(Table table, EdgeColumns columns, WebDraft draft)
{
    private readonly string[] _headings =
    [
        .. Enumerable.Range(0, table.Width).Select(column => columns.Header?[column] ?? ""),
    ];

    /// <summary>What to call the file, if not an edge list.</summary>
    public string? Layout { get; init; }

    /// <summary>Is called with each name before it is used, by a caller that knows the species in advance.</summary>
    public Action<Row, int>? CheckName { get; init; }

    private IEnumerable<int> OtherColumns =>
        Enumerable.Range(0, table.Width).Where(column => column != columns.Source && column != columns.Target);

    public void Read()
    {
        List<Row> rows = DataRows();
        RefuseSplitNames(rows);
        int? weights = columns.Weight ?? FindWeights(rows);
        LinkCells cells = new(table, rows.Select(row => row[weights ?? -1]), draft);
        string[] headings =
        [
            .. _headings.Select(
                (heading, column) => column == weights && heading.Length == 0 ? LinkFilter.Weight : heading
            ),
        ];
        Func<Func<int, string>, bool> keeps = draft.Filter.For(table.Source, headings);
        List<int> halves = [];
        foreach (Row row in rows.Where(row => draft.Filter.IsEmpty || keeps(column => row[column])))
        {
            if ((NodeIn(row, columns.Source), NodeIn(row, columns.Target)) is not (int source, int target))
            {
                halves.Add(row.Line);
            }
            else
            {
                draft.Arrow(source, target, weights is int column ? WeightIn(row, column, cells) : 1);
            }
        }

        cells.Note();
        Note(halves, "a name is missing, so there is no link");
        NoteDoubts(rows, weights);
        string layout = Layout
            ?? TabularWeb.Layout(columns.Header is null ? "an edge list without a header" : "an edge list", table);
        draft.Describe(
            weights is int used ? $"{layout}, with weights in {Name(used)}" : layout,
            Name(columns.Source),
            Name(columns.Target),
            columns.SourceEats
        );
    }

    private string Name(int column) => _headings[column].Length > 0 ? $"'{_headings[column]}'" : $"column {column + 1}";

    private int? NodeIn(Row row, int column)
    {
        if (row[column] is "" or "NA")
        {
            return null;
        }

        CheckName?.Invoke(row, column);
        return draft.Node(row[column]);
    }

    private double WeightIn(Row row, int column, LinkCells cells)
    {
        if (row[column].Length > 0 && !NumberReader.IsMissing(row[column]))
        {
            return cells.WeightIn(row, column) ?? 0;
        }

        draft.FirstMissingWeight ??= table.Locate(row, column);
        return 1;
    }

    private void Note(List<int> lines, string what)
    {
        if (lines.Count > 0)
        {
            draft.Notes.Add($"{table.Source}: on {Prose.Lines(lines)}, {what}.");
        }
    }

    /// <summary>The rows without titles, footnotes, and the repeated headers of joined files.</summary>
    private List<Row> DataRows()
    {
        Row? header = columns.Header;
        List<Row> rows = [.. table.Rows.SkipWhile(row => header is null ? row.Filled < 2 : row.Line <= header.Line)];
        while (rows.Count > 0 && IsFootnote(rows[^1]))
        {
            rows.RemoveAt(rows.Count - 1);
        }

        rows.RemoveAll(row => header is not null && row.Cells.SequenceEqual(header.Cells));
        HashSet<int> kept = [.. rows.Select(row => row.Line), header?.Line ?? 0];
        Note(
            [.. table.Rows.Select(row => row.Line).Where(line => !kept.Contains(line))],
            "a title, footnote or second header was skipped"
        );
        return rows;
    }

    private bool IsFootnote(Row row)
    {
        bool hasLink = row[columns.Source].Length > 0 && row[columns.Target].Length > 0;
        return Footnote().IsMatch(row[0])
            || (!hasLink && (Label.Key(row[0]) is "total" or "sum" || row[0].Count(letter => letter == ' ') > 3));
    }

    /// <summary>
    /// A separator inside a name, or a list of several prey on one line, would otherwise be cut off unseen.
    /// </summary>
    private void RefuseSplitNames(List<Row> rows)
    {
        int usual = columns.Header?.Cells.Length
            ?? rows.Select(row => row.Cells.Length).Where(length => length > 1).DefaultIfEmpty().Min();
        bool mayBeWords =
            columns is { IsGuess: true, Header: null } && (table.Separator == ' ' || rows.Count == 1) && usual > 3;
        Row? odd = rows.Find(row =>
            row.Cells.Skip(mayBeWords ? 2 : usual)
                .Any(cell => columns.Header is not null || !NumberReader.LooksNumeric(cell))
        );
        if (odd is not null && draft.Options.Columns is null)
        {
            throw new InputException(
                $"{table.Source}, line {odd.Line} has {odd.Cells.Length} cells, where "
                    + $"{(mayBeWords ? 2 : usual)} were expected.",
                "Quote any name that contains the separator. If the extra cells mean "
                    + "nothing, name the two that do with `columns`."
            );
        }
    }

    private int? FindWeights(List<Row> rows) =>
        OtherColumns
            .Where(column =>
                columns.Header is null ? column == columns.Target + 1 : Roles.HeadsWeights(_headings[column])
            )
            .Where(column =>
                2 * rows.Count(row => LinkCells.IsPlain(row[column])) > rows.Count(row => row[column].Length > 0)
            )
            .Select(column => (int?)column)
            .FirstOrDefault();

    private void NoteDoubts(List<Row> rows, int? weights)
    {
        if (columns.Alternatives.Length > 0)
        {
            draft.Notes.Add(
                $"{table.Source}: {Prose.List(columns.Alternatives)} could also name "
                    + "the species. `columns` chooses the pair."
            );
        }

        if (
            columns is { IsGuess: true, Header: null }
            && rows is [Row first, _, _, ..]
            && !rows.Skip(1)
                .Any(row => row.Cells.Contains(first[columns.Source]) || row.Cells.Contains(first[columns.Target]))
        )
        {
            draft.Notes.Add(
                $"{table.Source}: line {first.Line} was read as a link. If it is a "
                    + "header, name its columns with `columns`."
            );
        }

        foreach (int column in OtherColumns.Where(column => column != weights && draft.Filter.IsEmpty))
        {
            string[] values = [.. rows.Select(row => row[column]).Where(value => value.Length > 0).Distinct().Take(50)];
            bool isYesOrNo = values.Length == 2 && values.Count(LinkCells.SaysNo) == 1 && values.All(LinkCells.IsPlain);
            bool isKinds = columns.Header is null || Roles.HeadsKinds(_headings[column]);
            if (values.Length > 1 && (isYesOrNo || isKinds))
            {
                draft.Notes.Add(
                    $"{table.Source}: every row is a link, whatever its {Name(column)} "
                        + $"({Prose.List(values, 4)}). `where` keeps only some."
                );
            }
        }
    }

    [GeneratedRegex(
        @"^(\*+ |(sources?|notes?|data|references?|citation|legend)\b[^:]{0,20}:)",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Footnote();
}
