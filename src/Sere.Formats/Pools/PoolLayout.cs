using System.Globalization;
using Sere.LotkaVolterra;

namespace Sere.Formats;

/// <summary>Makes a pool from a matrix and growth rates, in two tables or in one.</summary>
internal sealed class PoolLayout(PoolReadOptions options, ICollection<string> notes)
{
    public SpeciesPool FromTwoTables(NumberBlock growth, NumberBlock matrix)
    {
        growth.RefuseRowsWithoutNumbers(
            (matrix.RowLabels() ?? matrix.ColumnLabels(matrix.ValueColumns) ?? []).Select(name => name.Text)
        );
        return Combine(
            SpeciesValues.Read(growth, growth.ValueColumns, SpeciesColumn.Growth, options.DecimalMark, notes),
            matrix,
            matrix.ValueColumns
        );
    }

    public SpeciesPool FromOneTable(NumberBlock table)
    {
        // A species may itself be called R.
        HashSet<string> species = [.. table.RowLabels()?.Select(label => label.Text) ?? []];
        int[] others = [.. table.ValueColumns.Where(column => !species.Contains(table.Heading(column)))];
        int growth = SpeciesColumn.Growth.FindIn(table, others)
            ?? throw new InputException(
                $"{table.Table.Source} has no column of growth rates.",
                "Head one 'growth_rate', or give the folder that holds growth.csv and interactions.csv."
            );
        int[] rest =
        [
            .. table.ValueColumns.Except(
                others.Where(column => SpeciesColumn.All.Any(kind => kind.IsHeadedBy(table.Heading(column))))
            ),
        ];
        if (rest.Length == 0)
        {
            throw new InputException(
                $"{table.Table.Source} has growth rates but no interactions.",
                "Give the folder that holds growth.csv and interactions.csv."
            );
        }

        // Other columns may stand on the far side of the growth rates. One beside the matrix could be a species without
        // a row.
        int[] matrix = rest.GroupBy(column => column < growth)
            .Where(side => side.Count() == table.Rows.Count)
            .OrderByDescending(side => side.Count(column => species.Contains(table.Heading(column))))
            .FirstOrDefault()
            ?.ToArray()
            ?? rest;
        return Combine(
            SpeciesValues.Read(
                table,
                [.. table.ValueColumns.Except(matrix)],
                SpeciesColumn.Growth,
                options.DecimalMark,
                notes
            ),
            table,
            matrix
        );
    }

    private SpeciesPool Combine(SpeciesValues growth, NumberBlock matrix, IReadOnlyList<int> columns)
    {
        int count = growth.Values.Length;
        SpeciesPool.CheckCount(Math.Min(count, matrix.Rows.Count));
        string source = matrix.Table.Source;
        matrix.RefuseRowsWithoutNumbers(columns.Select(matrix.Heading).Where(heading => heading.Length > 0));
        Label[]?[] lists = [growth.Names, matrix.RowLabels(), matrix.ColumnLabels(columns)];
        Array.ForEach([.. lists.OfType<Label[]>()], NameMatcher.RefuseBlanksAndRepeats);

        // Row numbers name nothing, unless nothing else does or the species are known by their numbers.
        Label[]? names = lists
            .OfType<Label[]>()
            .OrderBy(list => Label.AreCounters(list.Select(name => name.Text)))
            .FirstOrDefault();
        int[]? inGrowth = Order(lists[0], growth.Source),
            inRows = Order(lists[1], $"the rows of {source}"),
            inColumns = Order(lists[2], $"the columns of {source}");
        if (matrix.Rows.Count != columns.Count || count != columns.Count)
        {
            throw Misshapen(growth, matrix, columns);
        }

        if (inGrowth is null && inRows is not null && inColumns is not null && !inRows.SequenceEqual(inColumns))
        {
            throw new InputException(
                $"The rows and columns of {source} are in different orders, and {growth.Source} names no species.",
                "Name them there."
            );
        }

        int[] inOrder = [.. Enumerable.Range(0, count)];
        int[] rowOrder = inRows ?? inColumns ?? inOrder,
            columnOrder = inColumns ?? rowOrder,
            growthOrder = inGrowth ?? rowOrder;
        string[] texts =
        [
            .. names?.Select(name => name.Text)
                ?? inOrder.Select(i => "s" + (i + 1).ToString(CultureInfo.InvariantCulture)),
        ];
        foreach (
            IGrouping<string, string> alike in texts
                .GroupBy(name => name, StringComparer.OrdinalIgnoreCase)
                .Where(group => group.Count() > 1)
        )
        {
            notes.Add(
                $"{Prose.List(alike.Select(name => $"'{name}'"))} differ only in "
                    + "case, and are kept as different species."
            );
        }

        double[,] effects = ReadEffects(
            matrix,
            [.. rowOrder.Select(i => matrix.Rows[i])],
            [.. columnOrder.Select(j => columns[j])],
            texts
        );
        return new SpeciesPool(
            texts,
            Arrange(growth.Values)!,
            effects,
            Arrange(growth.Masses),
            Arrange(growth.Weights)
        );

        IEnumerable<double>? Arrange(double[]? values) => values is null ? null : growthOrder.Select(i => values[i]);

        int[]? Order(Label[]? list, string place) =>
            list is null
            || (
                Label.AreCounters(list.Select(name => name.Text))
                && !list.All(name => names!.Any(other => other.Text == name.Text))
            )
                ? null
                : NameMatcher.Match(names!, list, place, notes);
    }

    private double[,] ReadEffects(NumberBlock matrix, Row[] rows, int[] columns, string[] names)
    {
        NumberReader numbers = matrix.Numbers(matrix.ValueColumns, options.DecimalMark);
        double[,] effects = new double[names.Length, names.Length];
        int on = 0,
            of = 0;
        Func<string> meaning = () => $"the effect of '{names[of]}' on '{names[on]}'";
        for (int i = 0; i < names.Length; i++)
        {
            for (int j = 0; j < names.Length; j++)
            {
                (on, of) = options.Transpose ? (j, i) : (i, j);
                effects[on, of] = numbers.Read(rows[i], columns[j], meaning);
            }
        }

        if (Enumerable.Range(0, names.Length).All(i => effects[i, i] > 0))
        {
            notes.Add(
                $"{matrix.Table.Source}: every species helps itself. Sere uses "
                    + "dy/dt = y(r + Cy), where harm is negative. "
                    + "Competition coefficients α must first be converted, as c_ij = −r_i·α_ij/K_i."
            );
        }

        return effects;
    }

    private static InputException Misshapen(SpeciesValues growth, NumberBlock matrix, IReadOnlyList<int> columns)
    {
        int usual = matrix.Rows.CountBy(row => row.Cells.Length).MaxBy(length => length.Value).Key;
        return matrix.Rows.FirstOrDefault(row => row.Cells.Length != usual) is Row odd
            ? new InputException(
                $"{matrix.Table.Locate(odd, Math.Min(odd.Cells.Length, usual))}: this line has "
                    + $"{odd.Cells.Length} cells, and most have {usual}.",
                "Give every species one number for every species."
            )
            : new InputException(
                $"{matrix.Table.Source} has {Prose.Count(matrix.Rows.Count, "row")} and "
                    + $"{Prose.Count(columns.Count, "column")} of "
                    + $"interactions, and {growth.Source} has {Prose.Count(growth.Values.Length, "growth rate")}.",
                "A pool needs a square matrix, with a row, a column and a growth rate for each species."
            );
    }
}
