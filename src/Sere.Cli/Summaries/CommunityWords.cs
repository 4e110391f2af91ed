using Sere.Assembly;
using Sere.Models.Pools;
using Sere.Studies;

namespace Sere.Cli;

/// <summary>The analysis of a community, in plain words.</summary>
internal static class CommunityWords
{
    public static IEnumerable<string> Of(CommunityResults results)
    {
        CommunityAnalysis analysis = results.Analysis;
        List<string> lines = [Verdict(analysis)];
        if (analysis.Equilibrium is { Count: > 0 } equilibrium)
        {
            IEnumerable<string[]> rows = equilibrium.Select(pair => new[] { pair.Key, Prose.Number(pair.Value) });
            lines.AddRange(["", "Densities at equilibrium:", .. Columns.Align(rows)]);
        }

        if (analysis.Invaders is [_, ..] invaders)
        {
            IEnumerable<string[]> rows = invaders.Select(name =>
                new[] { name, Prose.Number(analysis.InvasionRates![name]) }
            );
            lines.AddRange([
                "",
                "These species can invade, growing at these rates while rare:",
                .. Columns.Align(rows),
            ]);
        }
        else if (analysis.InvasionRates is { Count: > 0 })
        {
            lines.AddRange(["", "No other species of the pool can invade."]);
        }

        if (results.Change is CommunityChange change)
        {
            lines.AddRange(["", Describe(change, results)]);
        }
        else if (results.Measures is not null)
        {
            lines.AddRange(WebWords.Of(results.Measures));
        }

        return lines;
    }

    private static string Verdict(CommunityAnalysis analysis)
    {
        string subject = $"This community of {Prose.Count(analysis.Species.Count)} species";
        string stability = analysis.IsStable ? "stable" : "not stable";
        return analysis switch
        {
            { Species: [] } => "The community is empty.",
            { Equilibrium: null } => $"{subject} has no single equilibrium, so it is not feasible.",
            { IsFeasible: false } => $"{subject} cannot persist: at its equilibrium, not every density is positive.",
            { IsPermanent: true } =>
                $"{subject} is permanent: every member recovers from low density. Its equilibrium is {stability}.",
            { IsPermanent: null } =>
                $"{subject} is feasible, and its equilibrium is {stability}. It is too large to test for permanence.",
            _ => $"{subject} is feasible, and its equilibrium is {stability}. It is not shown to be "
                + "permanent, so a member that becomes rare may not recover.",
        };
    }

    private static string Describe(CommunityChange change, CommunityResults results)
    {
        string cause = results.Removed is null
            ? $"If {results.Invader} arrives"
            : $"Without {Prose.List(results.Removed)}";
        string left = $"That leaves {GraphWords.Members(change.Result)}.";
        return change switch
        {
            { Result.IsUnbounded: true } =>
                $"{cause}, there is unbounded growth of {GraphWords.Members(change.Result)}.",
            { Verdict.Outcome: Outcome.Rejected } => $"{cause}, it fails to establish.",
            { Verdict.Outcome: Outcome.Accepted } => $"{cause}, it establishes and nobody is lost.",
            { Lost: [] } => $"{cause}, there are no secondary extinctions. {left}",
            _ => $"{cause}, {Prose.List(change.Lost)} {(change.Lost.Count == 1 ? "dies" : "die")} out. {left}",
        };
    }
}
