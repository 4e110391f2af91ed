using Sere.LotkaVolterra;
using Sere.Parameters;

namespace Sere.Formats;

/// <summary>A pool as it was read.</summary>
public sealed class PoolFile
{
    internal PoolFile(SpeciesPool pool, IReadOnlyList<string> warnings, IReadOnlyList<InputFile> files) =>
        (Pool, Warnings, Files) = (pool, warnings, files);

    /// <summary>The pool.</summary>
    public SpeciesPool Pool { get; }

    /// <summary>Whatever was guessed, skipped or left unused.</summary>
    public IReadOnlyList<string> Warnings { get; }

    internal IReadOnlyList<InputFile> Files { get; }
}

/// <summary>Reads species pools as people save them.</summary>
public static class PoolReader
{
    private static readonly string[] TableExtensions = [".csv", ".tsv", ".txt", ".dat", ".tab", ".xlsx", ".xls"];

    /// <summary>
    /// Reads a folder with <c>growth.csv</c> and <c>interactions.csv</c>, a folder with one matrix and one vector under
    /// other names, or one table that has a growth column beside its matrix. Species are matched by name where named.
    /// </summary>
    /// <exception cref="InputException">
    /// The path cannot be read as a pool. The message names the file and cell.
    /// </exception>
    /// <exception cref="LimitException">A file or the pool is too large.</exception>
    public static PoolFile Read(string path, PoolReadOptions? options = null)
    {
        List<string> notes = [];
        InputFile[] files = [.. (Directory.Exists(path) ? TablesIn(path) : [path]).Select(InputFile.Read)];
        PoolLayout layout = new(ParameterSet.Validated(options), notes);
        Table[] tables = [.. files.SelectMany(file => TableReader.ReadAll(file, notes))];
        NumberBlock[] blocks = [.. Choose(tables, path).Select(table => new NumberBlock(table, notes))];
        if (blocks is not [NumberBlock first, NumberBlock second])
        {
            return new PoolFile(layout.FromOneTable(blocks[0]), notes, files);
        }

        return new PoolFile(
            HoldsGrowth(first, second) ? layout.FromTwoTables(first, second) : layout.FromTwoTables(second, first),
            notes,
            files
        );
    }

    private static string[] TablesIn(string folder)
    {
        string[] tables;
        try
        {
            tables = [.. Directory.EnumerateFiles(folder).Where(IsTable).Order(StringComparer.Ordinal)];
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw new InputException($"{folder} cannot be read: {failure.Message}");
        }

        // Where a table is there twice, as a workbook and its export, the CSV file is meant.
        string[] named =
        [
            .. tables
                .Where(table => Stem(table) is "growth" or "interactions")
                .GroupBy(Stem)
                .Select(same =>
                    same.MinBy(table => Array.IndexOf(TableExtensions, Path.GetExtension(table).ToLowerInvariant()))!
                ),
        ];
        return named.Length == 2 ? named
            : tables.Length is 1 or 2 ? tables
            : throw new InputException(
                tables.Length == 0
                    ? $"{folder} holds no tables."
                    : $"{folder} holds {tables.Length} tables: "
                        + $"{Prose.List(tables.Select(table => Path.GetFileName(table)), 6)}.",
                "A pool's folder needs growth.csv and interactions.csv, or just one matrix and one vector."
            );
    }

    /// <summary>A workbook's sheets stand in for a folder's files.</summary>
    private static Table[] Choose(Table[] tables, string path) =>
        tables.Where(table => Stem(table) is "growth" or "interactions").ToArray() is [_, _] named ? named
        : tables.Length <= 2 ? tables
        : throw new InputException(
            $"{path} holds {tables.Length} sheets.",
            "Name two of them growth and interactions."
        );

    private static string Stem(Table table) => table.Sheet?.Trim().ToLowerInvariant() ?? Stem(table.Source);

    internal static bool IsTable(string path) =>
        TableExtensions.Contains(Path.GetExtension(path), StringComparer.OrdinalIgnoreCase)
        && Path.GetFileName(path) is not ['.' or '~', ..]
        && Stem(path) is not ("readme" or "license" or "licence" or "notes");

    private static string Stem(string path) => Path.GetFileNameWithoutExtension(path).ToLowerInvariant();

    /// <summary>Tells the two tables apart by their names, then by which is square, then by size.</summary>
    private static bool HoldsGrowth(NumberBlock first, NumberBlock second)
    {
        int comparison = Evidence(first).CompareTo(Evidence(second));
        return comparison != 0
            ? comparison > 0
            : throw new InputException(
                $"It is not clear which of {first.Table.Source} and {second.Table.Source} holds the growth rates.",
                "Name the files growth.csv and interactions.csv."
            );

        static (int, bool, bool, long) Evidence(NumberBlock block) =>
            (
                Stem(block.Table) switch
                {
                    "growth" => 1,
                    "interactions" => -1,
                    _ => 0,
                },
                block.Rows.Count != block.ValueColumns.Count
                    && Math.Min(block.Rows.Count, block.ValueColumns.Count) == 1,
                block.ValueColumns.Any(column =>
                    block.Heading(column).Length > 1 && SpeciesColumn.Growth.IsHeadedBy(block.Heading(column))
                ),
                -(long)block.Rows.Count * block.ValueColumns.Count
            );
    }
}
