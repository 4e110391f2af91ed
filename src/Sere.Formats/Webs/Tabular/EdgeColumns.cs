using System.Text.RegularExpressions;

namespace Sere.Formats;

/// <summary>Where an edge list keeps its links.</summary>
/// <param name="Header">Its header, if it has one.</param>
/// <param name="Source">The column from which arrows run.</param>
/// <param name="Target">The column to which they run.</param>
/// <param name="SourceEats">The direction, if the headings name roles.</param>
internal sealed partial record EdgeColumns(Row? Header, int Source, int Target, bool? SourceEats)
{
    private const int TitleRows = 15;

    /// <summary>The column of weights, if the user has named one.</summary>
    public int? Weight { get; private init; }

    /// <summary>Other headings that could as well have been chosen.</summary>
    public string[] Alternatives { get; private init; } = [];

    /// <summary>Whether the columns were taken by position alone.</summary>
    public bool IsGuess { get; private init; }

    public static EdgeColumns Find(Table table, string? named) =>
        named is not null
            ? ByName(table, named.Split(',', StringSplitOptions.TrimEntries))
            : ByRoles(table) ?? ByPosition(table);

    /// <summary>The columns under headings such as prey and predator, or from and to; null if there are none.</summary>
    public static EdgeColumns? ByRoles(Table table) =>
        (
            from row in table.Rows.Take(TitleRows).Where(row => row.Cells.Length < 500)
            from columns in new[] { Pair(row, Role.Resource, Role.Consumer), Pair(row, Role.Source, Role.Target) }
            where columns is not null && !NamesSpecies(table, columns)
            select columns
        ).FirstOrDefault();

    private static EdgeColumns? Pair(Row row, Role eaten, Role eater)
    {
        int[] resources = Best(eaten),
            consumers = Best(eater);
        if (resources.Length == 0 || consumers.Length == 0)
        {
            return null;
        }

        (int resource, int consumer) = (resources[0], consumers[0]);
        EdgeColumns columns =
            eater == Role.Target
                ? new(row, resource, consumer, null)
                : new(row, Math.Min(resource, consumer), Math.Max(resource, consumer), consumer < resource);
        return columns with
        {
            Alternatives = [.. resources.Skip(1).Concat(consumers.Skip(1)).Order().Select(column => row[column])],
        };

        int[] Best(Role role) =>
            [
                .. row.Cells.Select((cell, column) => (Found: Roles.Of(cell), Column: column))
                    .Where(heading => heading.Found?.Role == role && heading.Found?.Rank < Roles.Doubtful)
                    .GroupBy(heading => heading.Found?.Rank, heading => heading.Column)
                    .MinBy(rank => rank.Key)
                    ?? Enumerable.Empty<int>(),
            ];
    }

    /// <summary>
    /// In a teaching web, "prey" and "predator" may be species, which a matrix also lists down its side.
    /// </summary>
    private static bool NamesSpecies(Table table, EdgeColumns columns)
    {
        Row header = columns.Header!;
        HashSet<string> side = [.. table.Rows.Where(row => row.Line != header.Line).Take(1000).Select(row => row[0])];
        return side.Contains(header[columns.Source]) && side.Contains(header[columns.Target]);
    }

    private static EdgeColumns ByName(Table table, string[] names)
    {
        if (names.Length is not (2 or 3))
        {
            throw new InputException(
                "An edge list has two columns of species, and perhaps one of weights.",
                "Write `columns` as Prey,Predator or 2,3."
            );
        }

        Row? header = names.All(NumberReader.IsWhole)
            ? (ByRoles(table) ?? ByPosition(table)).Header
            : table
                .Rows.Take(TitleRows)
                .MaxBy(row => (row.Cells.Select(Label.Key).Intersect(names.Select(Label.Key)).Count(), row.Filled > 1));
        string[] headings = [.. Enumerable.Range(0, table.Width).Select(column => header?[column] ?? "")];
        int[] columns = [.. names.Select(name => LinkFilter.ColumnIn(table.Source, headings, name))];
        bool isReversed =
            Roles.Of(headings[columns[0]])?.Role == Role.Consumer
            && Roles.Of(headings[columns[1]])?.Role == Role.Resource;
        return columns.Distinct().Count() == columns.Length
            ? new EdgeColumns(header, columns[0], columns[1], isReversed)
            {
                Weight = columns.Length > 2 ? columns[2] : null,
            }
            : throw new InputException("One column is named twice.", "Give `columns` different ones.");
    }

    /// <summary>The first two columns, passing over row numbers that have no heading.</summary>
    private static EdgeColumns ByPosition(Table table)
    {
        Row[] rows = [.. table.Rows.SkipWhile(row => row.Filled < 2)];
        int[] used = [.. Enumerable.Range(0, table.Width).Where(column => rows.Any(row => row[column].Length > 0))];
        if (rows.Length == 0)
        {
            throw new InputException(
                $"{table.Source} has only one column, so it is neither an edge list nor a matrix.",
                "Check that it is the right file, and its separator."
            );
        }

        Row first = rows[0];
        bool isIndexed =
            used.Length > 2
            && first[used[0]].Length == 0
            && Label.AreCounters(rows.Skip(1).Select(row => row[used[0]]));
        (int source, int target) = isIndexed ? (used[1], used[2]) : (used[0], used[1]);
        bool isNew = !rows.Skip(1).Any(row => row.Cells.Contains(first[source]) || row.Cells.Contains(first[target]));
        bool headsNumbers =
            rows.Length > 1
            && used.Any(column =>
                first[column].Length > 0
                && !NumberReader.LooksNumeric(first[column])
                && rows.Skip(1).All(row => NumberReader.LooksNumeric(row[column]))
            );
        bool isHeader =
            isIndexed
            || (isNew && (headsNumbers || (Neutral().IsMatch(first[source]) && Neutral().IsMatch(first[target]))));
        return new EdgeColumns(isHeader ? first : null, source, target, null) { IsGuess = true };
    }

    [GeneratedRegex(
        @"^(v|x|sp|species|taxon|node|vertex|col|column|name|id)[ ._]?[012abij]$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Neutral();
}
