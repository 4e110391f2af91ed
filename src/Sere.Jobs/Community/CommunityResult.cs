using System.Diagnostics.CodeAnalysis;
using System.Text.Json;
using System.Text.Json.Nodes;
using Sere.Models.Pools;
using Sere.Webs;

namespace Sere.Jobs;

/// <summary>Whether some species coexist. See <see cref="CommunityAnalysis"/>.</summary>
internal record CommunityResult : Result
{
    private const int MaxCharted = 40;

    public required IReadOnlyList<string> Species { get; init; }

    public bool Feasible { get; init; }

    public bool Stable { get; init; }

    public bool? Permanent { get; init; }

    public IReadOnlyDictionary<string, double>? PermanenceWeights { get; init; }

    public IReadOnlyDictionary<string, double>? Equilibrium { get; init; }

    public IReadOnlyList<string>? Invaders { get; init; }

    public IReadOnlyDictionary<string, double>? InvasionRates { get; init; }

    public Dictionary<string, JsonElement>? Measures { get; init; }

    public JsonArray? BySpecies { get; init; }

    public static CommunityResult Of(CommunityAnalysis analysis, Measurements? measures) =>
        new()
        {
            Species = analysis.Species,
            Feasible = analysis.IsFeasible,
            Stable = analysis.IsStable,
            Permanent = analysis.IsPermanent,
            PermanenceWeights = analysis.PermanenceWeights,
            Equilibrium = analysis.Equilibrium,
            Invaders = analysis.Invaders,
            InvasionRates = analysis.InvasionRates,
            Measures = measures is null ? null : MeasureViews.OfWeb(measures),
            BySpecies = measures is null ? null : MeasureViews.OfSpecies(measures, analysis.Species),
        };

    public override IEnumerable<Finding> Findings(RunRecord run)
    {
        yield return new(Verdict());
        if (Equilibrium?.Count > 0)
        {
            yield return new("Densities at equilibrium:")
            {
                Rows = [.. Equilibrium.Select(one => new[] { one.Key, Prose.Number(one.Value) })],
                MostRows = 40,
            };
        }

        if (Invaders?.Count > 0 && InvasionRates is not null)
        {
            yield return new("These species can invade, growing at these rates while rare:")
            {
                Rows = [.. Invaders.Select(name => new[] { name, Prose.Number(InvasionRates[name]) })],
            };
        }
        else if (InvasionRates?.Count > 0)
        {
            yield return new("No other species of the pool can invade.");
        }

        foreach (Finding finding in Conclusion(run))
        {
            yield return finding;
        }
    }

    public override void Draw(StoredRun run, Report report)
    {
        report.Title = $"A community of {Prose.Count(Species.Count)} species";
        run.AddWebs(report, name => name);
        if (!Feasible && Equilibrium is not null)
        {
            report.AddCharts(
                "equilibrium",
                "Densities at equilibrium",
                $"The species can coexist there only if all are positive. The lowest {MaxCharted} at most are shown.",
                Chart.OfBars(
                    "Density (units of the pool)",
                    Equilibrium.OrderByDescending(one => one.Value).TakeLast(MaxCharted)
                )
            );
        }

        report.AddCharts(
            "invasion_rates",
            "Who can invade",
            $"An absent species invades if it grows while rare. The fastest {MaxCharted} at most are shown.",
            Chart.OfBars(
                "Growth while rare (per unit time)",
                InvasionRates?.OrderByDescending(one => one.Value).Take(MaxCharted) ?? []
            )
        );
        run.AddInteractions(report, onlyInPlaceOfWebs: true);
        if (run.Has("measures.csv"))
        {
            WebFigures.AddMeasures(run, report);
        }
    }

    protected virtual IEnumerable<Finding> Conclusion(RunRecord run) => MeasureViews.Headlines(Measures ?? []);

    private string Verdict()
    {
        string subject = $"This community of {Prose.Count(Species.Count)} species",
            stability = Stable ? "stable" : "not stable";
        return this switch
        {
            { Species.Count: 0 } => "The community is empty.",
            { Equilibrium: null } => $"{subject} has no single equilibrium, so it is not feasible.",
            { Feasible: false } => $"{subject} cannot persist: at its equilibrium, not every density is positive.",
            { Permanent: true } =>
                $"{subject} is permanent: every member recovers from low density. Its equilibrium is {stability}.",
            { Permanent: null } =>
                $"{subject} is feasible, and its equilibrium is {stability}. It is too large to test for permanence.",
            _ => $"{subject} is feasible, and its equilibrium is {stability}. It is not shown to be "
                + "permanent, so a member that becomes rare may not recover.",
        };
    }
}

/// <summary>The same, with what follows an arrival or a removal.</summary>
internal sealed record ChangeResult : CommunityResult
{
    public ChangeResult() { }

    [SetsRequiredMembers]
    public ChangeResult(CommunityResult community, CommunityChange change, AssemblyModel model)
        : base(community)
    {
        Unbounded = change.Result.IsUnbounded;
        Result = Unbounded ? null : change.Result.Species;
        Outcome = Spelling.SnakeCase(change.Outcome);
        Lost = change.Lost;
        Runaways = Unbounded ? change.Result.Species : [];
        Remarks = [.. model.RemarksOn(change.Verdict)];
    }

    public IReadOnlyList<string>? Result { get; init; }

    public required string Outcome { get; init; }

    public required IReadOnlyList<string> Lost { get; init; }

    public bool Unbounded { get; init; }

    public required IReadOnlyList<string> Runaways { get; init; }

    public required string[] Remarks { get; init; }

    protected override IEnumerable<Finding> Conclusion(RunRecord run)
    {
        CommunityOptions asked = run.Options<CommunityOptions>();
        string cause = asked.Invader is null
                ? $"Without {Prose.List(asked.Remove ?? [])}"
                : $"If {asked.Invader.Trim()} arrives",
            left = $"That leaves {Members.Listed(Result ?? [])}.";
        yield return new(
            this switch
            {
                { Unbounded: true } => $"{cause}, there is unbounded growth of {Members.Listed(Runaways)}.",
                { Outcome: "rejected" } => $"{cause}, it fails to establish.",
                { Outcome: "accepted" } => $"{cause}, it establishes and nobody is lost.",
                { Lost.Count: 0 } => $"{cause}, there are no secondary extinctions. {left}",
                _ => $"{cause}, {Prose.List(Lost)} {(Lost.Count == 1 ? "dies" : "die")} out. {left}",
            }
        );
    }
}
