using Sere.Assembly;

namespace Sere.Cli;

/// <summary>What an assembly graph means, in plain words.</summary>
internal static class GraphWords
{
    private const int EndStatesShown = 10;
    private const int CommunitiesShown = 4;

    public static IEnumerable<string> Of(AssemblyGraph graph, IReadOnlyList<Community>? unreachable, string title)
    {
        (long accepted, long rejected, long rearranged) = graph.Transitions;
        int ends = graph.EndStates.Count;
        return
        [
            $"Assembly from {title} can reach "
                + $"{Prose.Count(graph.Communities, "community", "communities")}, counting the empty one.",
            $"Arrivals at them: {Prose.Count(accepted)} accepted with no loss, {Prose.Count(rearranged)} rearranging, "
                + $"{Prose.Count(rejected)} rejected.",
            "",
            ends == 1
                ? "Whatever the order of arrival, assembly ends in the same way:"
                : $"Assembly ends in one of {Prose.Count(ends)} ways, depending on the order of arrival:",
            .. graph.EndStates.Take(EndStatesShown).SelectMany(Describe),
            .. ends > EndStatesShown
                ?
                [
                    $"{Prose.Percent(graph.EndStates.Skip(EndStatesShown).Sum(end => end.Probability)), 8}  "
                        + $"{Prose.Count(ends - EndStatesShown)} more; --out lists them all",
                ]
                : Array.Empty<string>(),
            "",
            $"Getting there takes {Prose.Number(graph.AbsorptionTime)} arrivals on average, rejected ones included.",
            .. Describe(unreachable),
        ];
    }

    public static string Members(Community community) =>
        community.Richness == 0 ? "no species" : Prose.List(community.Species);

    private static IEnumerable<string> Describe(EndState end)
    {
        string odds = $"{Prose.Percent(end.Probability), 8}  ",
            indent = new(' ', odds.Length);
        if (end is { IsUnbounded: false, Communities: [Community only] })
        {
            return
            [
                $"{odds}A community of {Prose.Count(only.Richness)} species that nothing can invade:",
                indent + Members(only),
            ];
        }

        string heading = end.IsUnbounded
            ? "Unbounded growth: some densities rise without limit, so the model stops being realistic. Who runs away:"
            : $"An endless cycle through {Prose.Count(end.Communities.Count)} communities, of "
                + $"{Prose.Number(end.MeanRichness!.Value)} species on average. Share of the time in each:";
        IEnumerable<string[]> rows = end.Communities.Zip(end.Shares, (community, share) =>
            new[] { Prose.Percent(share), Members(community) }
        );
        return [odds + heading, .. Columns.Align(rows, CommunitiesShown).Select(line => indent + line[2..])];
    }

    private static IEnumerable<string> Describe(IReadOnlyList<Community>? unreachable) =>
        unreachable switch
        {
            null => [],
            [] => ["Every permanent community can be reached."],
            _ =>
            [
                $"{Prose.Count(unreachable.Count, "permanent community", "permanent communities")} "
                    + "can never be reached by single arrivals:",
                .. Columns.Align(unreachable.Select(community => new[] { Members(community) }), CommunitiesShown),
            ],
        };
}
