using Sere.Models.Pools;

namespace Sere.Jobs;

/// <summary>
/// The best orders of introductions, who is lost at each, and the cheapest plan of any allowed actions. Each is null if
/// there is no such way.
/// </summary>
internal sealed record PathResult(
    bool Reachable,
    string[]? Shortest,
    double ShortestProbability,
    string[]? Likeliest,
    double LikeliestProbability,
    IReadOnlyList<string>[]? ShortestLosses = null,
    IReadOnlyList<string>[]? LikeliestLosses = null,
    PlannedAction[]? Cheapest = null,
    double? CheapestCost = null,
    PlannedResult[]? CheapestResults = null,
    bool IntroductionsCutShort = false
) : Result
{
    public static PathResult Of(Pathways? found, Plan? plan) =>
        new(
            plan is not null,
            found?.Shortest.Steps.Select(step => step.Arrival).ToArray(),
            found?.Shortest.Probability ?? double.NaN,
            found?.Likeliest.Steps.Select(step => step.Arrival).ToArray(),
            found?.Likeliest.Probability ?? double.NaN,
            found?.Shortest.Steps.Select(step => step.Lost).ToArray(),
            found?.Likeliest.Steps.Select(step => step.Lost).ToArray(),
            plan?.Steps.Select(step => new PlannedAction(Spelling.SnakeCase(step.Action), step.Name)).ToArray(),
            plan?.Cost,
            plan?.Steps.Select(step => new PlannedResult(step.Cost, step.Result.Species, step.Lost, step.IsFirm))
                .ToArray()
        );

    public override IEnumerable<Finding> Findings(RunRecord run)
    {
        JourneyOptions ends = run.Options<JourneyOptions>();
        string journey = $"from {Named(ends.From)} to {Named(ends.To)}";
        List<Finding> findings = [.. Introductions(journey)];
        if (!AsksForPlan(run))
        {
            return findings;
        }

        if (Cheapest is null || CheapestResults is null)
        {
            return [new($"No plan of the allowed actions leads {journey}.")];
        }

        if (Cheapest.Length > 0)
        {
            findings.Insert(0, PlanViews.Describe(journey, Cheapest, CheapestResults, CheapestCost ?? double.NaN));
        }

        return findings;
    }

    public override void Draw(StoredRun run, Report report)
    {
        report.Title = Reachable ? "The way to a chosen community" : "There is no way to this community";
        if (AsksForPlan(run.Record) && Cheapest?.Length > 0 && CheapestResults is not null)
        {
            PlanViews.Draw(Cheapest, CheapestResults, run, report);
        }

        SequenceFigures.AddFirstSequence(run.View.Steps, report, "the shortest way", byArrivals: false);
        run.AddInteractions(report, onlyInPlaceOfWebs: true);
        report.Tables.Add(run.Show("The introductions", "paths.csv", "path", "step", "arrival", "lost", "richness"));
    }

    /// <summary>Otherwise the cheapest plan says nothing that the shortest way does not.</summary>
    private static bool AsksForPlan(RunRecord run) =>
        run.Options<PlanCosts>() != new PlanCosts() || run.Options<EnvironmentOption>().Environment is not null;

    private Finding[] Introductions(string journey)
    {
        if (IntroductionsCutShort)
        {
            return [new("Whether introductions alone lead there is not known.")];
        }

        if (Shortest is null || Likeliest is null)
        {
            return [new($"No order of single introductions leads {journey}.")];
        }

        if (Shortest.Length == 0)
        {
            return [new("The start is the target, so nothing needs to be introduced.")];
        }

        bool areSame = Shortest.SequenceEqual(Likeliest);
        string subject = $"The shortest way {journey}{(areSame ? " is also the likeliest. It" : "")}";
        Finding first = Describe(subject, Shortest, ShortestLosses, ShortestProbability);
        return areSame
            ? [first]
            : [first, Describe("The likeliest way", Likeliest, LikeliestLosses, LikeliestProbability)];
    }

    private static string Named(IReadOnlyList<string>? species) =>
        species is null ? "the empty community" : $"{new Community(species)}";

    private static Finding Describe(
        string subject,
        string[] arrivals,
        IReadOnlyList<string>[]? losses,
        double probability
    ) =>
        new(
            $"{subject} takes {Prose.Count(arrivals.Length, "introduction")}.",
            $"Random arrivals would take exactly this way {Prose.Percent(probability)} of the time:"
        )
        {
            Rows =
            [
                .. arrivals.Select(
                    (arrival, i) =>
                        new[] { $"{i + 1}.", arrival, losses?[i].Count > 0 ? $"(loses {Prose.List(losses[i])})" : "" }
                ),
            ],
            MostRows = arrivals.Length,
        };
}
