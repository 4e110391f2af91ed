namespace Sere.Cli;

/// <summary>Lays out a small table as indented lines.</summary>
internal static class Columns
{
    /// <summary>Aligns the cells of at most so many rows, and says how many more there are.</summary>
    public static IEnumerable<string> Align(IEnumerable<string[]> rows, int most = 40)
    {
        string[][] all = [.. rows],
            shown = [.. all.Take(most)];
        int[] widths =
        [
            .. Enumerable.Range(0, shown.FirstOrDefault()?.Length ?? 0).Select(i => shown.Max(row => row[i].Length)),
        ];
        IEnumerable<string> lines = shown.Select(row =>
            ("  " + string.Join("  ", row.Select((cell, i) => cell.PadRight(widths[i])))).TrimEnd()
        );
        return all.Length > most ? lines.Append($"  and {Prose.Count(all.Length - most)} more") : lines;
    }
}
