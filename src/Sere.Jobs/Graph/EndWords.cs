namespace Sere.Jobs;

/// <summary>The words for end states, which graphs and odds share.</summary>
internal static class EndWords
{
    public const string Unbounded =
        "Unbounded growth: some densities rise without limit, so the model stops being realistic";

    /// <summary>The title of a page. A sample may have missed some.</summary>
    public static string Title(int count, bool isSample) =>
        (count, isSample) switch
        {
            (0, _) => "Some histories were still changing",
            (1, false) => "Assembly ends in one way: order does not matter",
            (1, true) => "Every history ended in one way: order made no difference",
            _ => $"Assembly ends in one of {(isSample ? "at least " : "")}{Prose.Count(count)} ways",
        };

    public static string Heading(int count) =>
        count == 1
            ? "Whatever the order of arrival, assembly ends in the same way:"
            : $"Assembly ends in one of {Prose.Count(count)} ways, depending on the order of arrival:";

    public static string Single(int richness, bool oscillates, IReadOnlyList<string> invaders) =>
        $"{(oscillates ? "An oscillating" : "A")} community of {Prose.Count(richness)} species that "
        + (
            invaders.Count == 0
                ? "nothing can invade:"
                : $"no arrival changes for good, although {Prose.List(invaders, 5)} can invade it:"
        );

    public static string Cycle(int communities, double richness, bool oscillates) =>
        $"An endless cycle through {Prose.Count(communities)} communities, of {Prose.Number(richness)} species on average"
        + (oscillates ? ", some of them oscillating" : "");

    public static string Odds(double probability, double[]? interval = null) =>
        Prose.Percent(probability).PadLeft(6)
        + (IsWide(interval) ? $" ({Prose.Percent(interval![0])} to {Prose.Percent(interval[1])})" : "");

    public static bool IsWide(double[]? interval) => interval is [double low, double high] && low < high;

    /// <summary>The row for the end states past those that are listed, if there are any.</summary>
    public static string[][] Others(double[] odds) =>
        odds.Length == 0
            ? []
            :
            [
                [Odds(odds.Sum()), $"{Prose.Count(odds.Length)} more, which --json or --out lists"],
            ];

    /// <summary>In a few words, for a label.</summary>
    public static string Kind(bool isUnbounded, int communities, double richness, bool oscillates)
    {
        if (isUnbounded)
        {
            return "unbounded growth";
        }

        return communities > 1
            ? $"cycle of {Prose.Count(communities)}"
            : $"{Prose.Number(richness)} species{(oscillates ? ", oscillating" : "")}";
    }
}
