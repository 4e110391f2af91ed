namespace Sere.Formats;

/// <summary>Works out which of a matrix's rows and columns are the same species.</summary>
internal sealed class MatrixLabels(
    Table table,
    MatrixLayout layout,
    IReadOnlyList<Row> rows,
    int[] columns,
    WebDraft draft
)
{
    // Comparing every unmatched row with every unmatched column stops being quick here.
    private const int MaxSpellingPairs = 250_000;

    /// <summary>The node of each row and of each column.</summary>
    public (int[] Rows, int[] Columns) Declare()
    {
        string[]? side = layout.KeyColumn is int key
            ? [.. rows.Select(row => row[key].Length > 0 ? row[key] : throw Unnamed(row, key))]
            : null;
        string[]? top = layout.Header is Row header ? [.. columns.Select(column => header[column])] : null;
        bool isSquare = rows.Count == columns.Length;
        if (
            side is null
            || top is null
            || (isSquare && (Label.AreCounters(side) || Label.AreCounters(top)) && !side.ToHashSet().SetEquals(top))
        )
        {
            return ByPosition(new[] { side, top }.OfType<string[]>().OrderBy(Label.AreCounters).FirstOrDefault());
        }

        string[] names = FullNames() ?? side;
        int[] rowNodes = [.. names.Select(draft.DeclareNode)];
        Func<string, string> spelling = ChooseSpelling(side, top);

        // The second column with some label belongs with the second row that has it.
        Dictionary<string, Queue<int>> unmatched = side.Zip(rowNodes)
            .GroupBy(row => spelling(row.First), row => row.Second)
            .ToDictionary(same => same.Key, same => new Queue<int>(same));
        int[] columnNodes =
        [
            .. top.Select(label =>
                unmatched.GetValueOrDefault(spelling(label)) is { Count: > 0 } nodes
                    ? nodes.Dequeue()
                    : draft.DeclareNode(label)
            ),
        ];
        NoteMisspellings(
            [.. rowNodes.Except(columnNodes)],
            [.. columnNodes.Except(rowNodes)],
            anyShared: rowNodes.Intersect(columnNodes).Any()
        );
        return (rowNodes, columnNodes);
    }

    private InputException Unnamed(Row row, int column) =>
        new($"{table.Locate(row, column)} has no species name.", "Name every row, or remove it.");

    private (int[], int[]) ByPosition(string[]? names)
    {
        if (rows.Count == columns.Length)
        {
            int[] nodes = [.. (names ?? Numbered("", rows.Count)).Select(draft.DeclareNode)];
            return (nodes, nodes);
        }

        if (names is not null || draft.Options.Format is null && Math.Abs(rows.Count - columns.Length) == 1)
        {
            throw new InputException(
                $"{table.Source} has {Prose.Count(rows.Count, "row")} and "
                    + $"{Prose.Count(columns.Length, "column")}, without the labels to match them by.",
                names is null
                    ? "If rows and columns are different species, set `format` to matrix."
                    : "Label both the rows and the columns."
            );
        }

        draft.Notes.Add(
            $"{table.Source} has no labels and is not square, so its rows and "
                + "columns are taken to be different species."
        );
        return (
            [.. Numbered("row ", rows.Count).Select(draft.DeclareNode)],
            [.. Numbered("column ", columns.Length).Select(draft.DeclareNode)]
        );
    }

    private static IEnumerable<string> Numbered(string prefix, int count) =>
        Enumerable.Range(1, count).Select(number => $"{prefix}{number}");

    /// <summary>
    /// Where rows have both a code and a name, the name: the longest labels that tell nearly every row apart.
    /// </summary>
    private string[]? FullNames() =>
        Enumerable
            .Range(0, layout.FirstCell)
            .Select(column => rows.Select(row => row[column]).ToArray())
            .Where(labels =>
                labels.All(label => label.Length > 0)
                && labels.Distinct().Count() >= 0.9 * rows.DistinctBy(row => row[layout.KeyColumn!.Value]).Count()
            )
            .MaxBy(labels => labels.Sum(label => label.Count(char.IsLetter)));

    /// <summary>
    /// Labels are compared exactly, unless case and punctuation are all that keep a whole header from its rows, as when
    /// R has turned spaces into dots.
    /// </summary>
    private Func<string, string> ChooseSpelling(string[] side, string[] top)
    {
        int exact = top.Intersect(side).Count(),
            loose = top.Select(Label.LooseKey).Intersect(side.Select(Label.LooseKey)).Count();
        bool inOrder = top.Select(Label.LooseKey).SequenceEqual(side.Select(Label.LooseKey));
        if (loose <= exact || !(inOrder || loose > 2 * exact))
        {
            return label => label;
        }

        string example = top.Except(side)
            .First(label => side.Any(other => Label.LooseKey(other) == Label.LooseKey(label)));
        draft.Notes.Add(
            $"{table.Source}: {Prose.Count(loose - exact, "column")} matched a row "
                + $"despite case or punctuation, such as '{example}'."
        );
        return Label.LooseKey;
    }

    private void NoteMisspellings(int[] onlyRows, int[] onlyColumns, bool anyShared)
    {
        if (!anyShared)
        {
            draft.Notes.Add($"{table.Source}: no species is both a row and a column, so the web has two levels.");
        }

        IEnumerable<string> pairs =
            from row in (long)onlyRows.Length * onlyColumns.Length <= MaxSpellingPairs ? onlyRows : []
            from column in onlyColumns
            where LookAlike(draft.Names[row], draft.Names[column])
            select $"'{draft.Names[row]}' / '{draft.Names[column]}'";
        if (pairs.ToArray() is [_, ..] found)
        {
            draft.Notes.Add(
                $"{table.Source}: a row and a column with nearly the same name are kept "
                    + $"as different species: {Prose.List(found, 5)}."
            );
        }
    }

    /// <summary>"Species 1" and "Species 2" are meant to differ.</summary>
    private static bool LookAlike(string first, string second)
    {
        (string a, string b) = (Label.Key(first), Label.Key(second));
        int allowed = Math.Min(Math.Min(a.Length, b.Length) / 4, 2);
        return Math.Abs(a.Length - b.Length) <= allowed
            && a.Length < 100
            && a.Where(char.IsDigit).SequenceEqual(b.Where(char.IsDigit))
            && Spelling.EditDistance(a, b) <= allowed;
    }
}
