using Sere.Assembly;

namespace Sere.Cli;

/// <summary>Orders of introductions, in plain words.</summary>
internal static class PathWords
{
    public static IEnumerable<string> Of(Pathways? found, Community from, Community to)
    {
        string journey = $"from {(from.Richness == 0 ? "the empty community" : from)} to {to}";
        return found switch
        {
            null => [$"No order of single introductions leads {journey}."],
            { Shortest.Steps: [] } => ["The start is the target, so nothing needs to be introduced."],
            { AreSame: true } => Describe($"The shortest way {journey} is also the likeliest. It", found.Shortest),
            _ =>
            [
                .. Describe($"The shortest way {journey}", found.Shortest),
                "",
                .. Describe("The likeliest way", found.Likeliest),
            ],
        };
    }

    private static IEnumerable<string> Describe(string subject, Pathway path) =>
        [
            $"{subject} takes {Prose.Count(path.Steps.Count, "introduction")}:",
            .. Columns.Align(
                path.Steps.Select(
                    (step, i) =>
                        new[]
                        {
                            $"{i + 1}.",
                            step.Arrival,
                            step.Lost.Count > 0 ? $"(loses {Prose.List(step.Lost)})" : "",
                        }
                ),
                int.MaxValue
            ),
            $"Random arrivals would take exactly this way {Prose.Percent(path.Probability)} of the time.",
        ];
}
