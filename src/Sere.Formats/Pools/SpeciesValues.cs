namespace Sere.Formats;

/// <summary>
/// A number for each species, as a column or a row, with any body masses and arrival weights beside it.
/// </summary>
internal sealed record SpeciesValues(string Source, Label[]? Names, double[] Values)
{
    public double[]? Masses { get; private init; }

    public double[]? Weights { get; private init; }

    /// <param name="block">The table.</param>
    /// <param name="columns">The columns that are not part of a matrix.</param>
    /// <param name="wanted">The kind of number.</param>
    /// <param name="mark">The decimal mark.</param>
    /// <param name="notes">Is told of columns that go unused.</param>
    public static SpeciesValues Read(
        NumberBlock block,
        IReadOnlyList<int> columns,
        SpeciesColumn wanted,
        DecimalMark mark,
        ICollection<string> notes
    )
    {
        string source = block.Table.Source;
        bool isOneRow =
            block.Rows.Count == 1
            && (block.NameColumn is null || (columns.Count > 1 && wanted.FindIn(block, columns) is null));
        if (isOneRow && !(columns.Count == 1 && wanted.IsHeadedBy(block.Heading(columns[0]))))
        {
            Label[]? headings = block.ColumnLabels(columns);
            NumberReader inRow = block.Numbers(columns, mark);
            return new(
                source,
                headings,
                [.. columns.Select((column, i) => wanted.Read(block, inRow, block.Rows[0], column, headings?[i].Text))]
            );
        }

        int? mass = SpeciesColumn.Mass.FindIn(block, columns),
            weight = SpeciesColumn.Weight.FindIn(block, columns);
        int main = wanted.FindIn(block, columns)
            ?? (
                columns.Where(column => column != mass && column != weight).ToArray() is [int only]
                    ? only
                    : throw new InputException(
                        $"{source} has no column that is clearly the {wanted.Meaning}.",
                        $"Head one '{wanted.Meaning.Replace(' ', '_')}'."
                    )
            );
        if (
            mass is int masses
            && block.Rows.FirstOrDefault(row => row[masses].Length == 0 || NumberReader.IsMissing(row[masses]))
                is Row gap
        )
        {
            notes.Add($"{block.Table.Locate(gap, masses)} has no body mass, so none are used.");
            (columns, mass) = ([.. columns.Except([masses])], null);
        }

        if (columns.Where(column => column != main && column != mass && column != weight).ToArray() is [_, ..] unused)
        {
            notes.Add(
                $"{source}: not used, "
                    + $"{Prose.List(unused.Select(column => $"column {column + 1} '{block.Heading(column)}'"), 5)}."
            );
        }

        Label[]? names = block.RowLabels();
        NumberReader numbers = block.Numbers(block.ValueColumns, mark);
        return new(source, names, Column(wanted, main)!)
        {
            Masses = Column(SpeciesColumn.Mass, mass),
            Weights = Column(SpeciesColumn.Weight, weight),
        };

        double[]? Column(SpeciesColumn kind, int? column) =>
            column is int at
                ? [.. block.Rows.Select((row, i) => kind.Read(block, numbers, row, at, names?[i].Text))]
                : null;
    }
}
