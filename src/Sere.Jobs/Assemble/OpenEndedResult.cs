using System.Diagnostics.CodeAnalysis;

namespace Sere.Jobs;

/// <summary>Invasions and extinctions for each arrival in the last third, and an interval for their difference.</summary>
internal sealed record BalanceResult(string Trend, double Invasions, double Extinctions, double[] NetInterval)
{
    public static BalanceResult? Of(Balance? found) =>
        found is null
            ? null
            : new(Spelling.SnakeCase(found.Trend), found.Invasions, found.Extinctions, [found.Low, found.High]);
}

/// <summary>What the sequences of an open-ended model came to.</summary>
internal abstract record OpenEndedResult : SequencesResult
{
    protected OpenEndedResult() { }

    [SetsRequiredMembers]
    protected OpenEndedResult(SequencesResult common, Balance? balance)
        : base(common) => Balance = BalanceResult.Of(balance);

    public BalanceResult? Balance { get; init; }

    public override IEnumerable<Finding> Findings(RunRecord run) =>
        new[] { Overview(run), new([.. Richness(), .. Sentences()]) }.Where(finding => finding.Sentences.Length > 0);

    /// <summary>What the model itself has to say.</summary>
    protected abstract IEnumerable<string> Sentences();

    private IEnumerable<string> Richness()
    {
        if (!double.IsNaN(MeanFinalRichness))
        {
            yield return double.IsNaN(SdFinalRichness)
                ? $"The final web has {Prose.Number(MeanFinalRichness)} species."
                : $"Final webs have {Prose.Number(MeanFinalRichness)} species on average, with a standard deviation of {Prose.Number(SdFinalRichness)}.";
        }

        if (Balance is not null)
        {
            yield return $"In the last third, {Prose.Number(100 * Balance.Invasions)} species established and "
                + $"{Prose.Number(100 * Balance.Extinctions)} were lost for every 100 arrivals.";
            yield return Balance.Trend switch
            {
                "balanced" => "Invasion and extinction are in balance.",
                "rising" => "They are not in balance: richness is still rising.",
                "falling" => "They are not in balance: richness is falling.",
                _ => "It would take a longer run, or more replicates, to say whether they are in balance.",
            };
        }
    }
}

/// <summary>With the signatures of the final webs, as in Table 3 of Pawar (2009): each a mean of Spearman's r.</summary>
internal sealed record OpenResult : OpenEndedResult
{
    public OpenResult() { }

    [SetsRequiredMembers]
    public OpenResult(SequencesResult common, Balance? balance, Dictionary<string, double> significantShares)
        : base(common, balance) => SignificantShares = significantShares;

    public double SelfLimitation { get; init; }

    public double? GeneralitySignature => MeanFinalMeasures.GetValueOrDefault("generality_signature");

    public double? LevelSignature => MeanFinalMeasures.GetValueOrDefault("level_signature");

    public double? AttackSignature => MeanFinalMeasures.GetValueOrDefault("attack_signature");

    public required Dictionary<string, double> SignificantShares { get; init; }

    public override IEnumerable<Finding> Findings(RunRecord run)
    {
        string[] between = ["generality and link strength", "level and link strength", "generality and attack rate"];
        List<string[]> rows = [];
        foreach (((string signature, double share), string words) in SignificantShares.Zip(between))
        {
            if (MeanFinalMeasures.GetValueOrDefault(signature) is double mean)
            {
                rows.Add([words, Prose.Number(mean), Prose.Percent(share)]);
            }
        }

        Finding signatures = new()
        {
            Headings = ["Correlation over consumers", "Spearman's r", "Webs with r < 0 and p < 0.01"],
            Rows = rows,
        };
        return rows.Count == 0 ? base.Findings(run) : base.Findings(run).Append(signatures);
    }

    protected override IEnumerable<string> Sentences() =>
        [
            $"Arrivals: {Prose.Count(Remarks["failed"])} failed, {Prose.Count(Remarks["stable_invasion"])} invaded with no loss, "
                + $"and {Prose.Count(Remarks["species_sorting"])} led to species sorting.",
        ];
}

/// <summary>With Webworld's total population, and the seed of its world if that was drawn.</summary>
internal sealed record WebworldResult : OpenEndedResult
{
    public WebworldResult() { }

    [SetsRequiredMembers]
    public WebworldResult(SequencesResult common, Balance? balance)
        : base(common, balance) { }

    public double? MeanPopulationPerResource { get; init; }

    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public long? WorldSeed { get; init; }

    protected override IEnumerable<string> Sentences()
    {
        if (MeanPopulationPerResource is double population && MeanFinalMeasures["max_shortest_level"] is double levels)
        {
            yield return $"Trophic levels: {Prose.Number(levels)}. Total population over R: {Prose.Number(population)}. "
                + $"Shannon index: {Prose.Number(MeanFinalMeasures["shannon"] ?? 0)}.";
        }
    }
}
