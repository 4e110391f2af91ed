using Sere.Models.Pools;

namespace Sere.Jobs;

/// <summary>An end state. Its size is its number of communities.</summary>
internal sealed record EndOdds(
    IReadOnlyList<string> Species,
    double Probability,
    double[] Interval,
    bool Unbounded,
    bool Oscillates,
    bool Cycle,
    int Size,
    double MeanRichness,
    IReadOnlyList<string> Invaders
)
{
    public static EndOdds Of(Fate end) =>
        new(
            end.Species,
            end.Chance.Probability,
            [end.Chance.Low, end.Chance.High],
            end.IsUnbounded,
            end.Oscillates,
            end.IsCycle,
            end.Communities,
            end.IsUnbounded ? double.NaN : end.MeanRichness,
            end.Invaders
        );

    public EndSketch Sketch() =>
        new(
            Probability,
            EndWords.Kind(Unbounded, Size, MeanRichness, Oscillates),
            Unbounded ? "" : Members.Listed(Species),
            Interval
        );

    public bool Matches(EndOdds other) =>
        Unbounded == other.Unbounded && Cycle == other.Cycle && Species.SequenceEqual(other.Species);
}

/// <summary>Where assembly from a pool ends. See <see cref="AssemblyOdds"/>.</summary>
internal sealed record OddsResult(
    string Method,
    int Draws,
    long? Seed,
    int? Replicates,
    int? MaxSteps,
    int? Communities,
    EndOdds[] EndStates,
    Dictionary<string, double> Presence,
    Dictionary<string, double[]> PresenceIntervals,
    double MeanRichness,
    IReadOnlyList<double> Richness,
    double Unbounded,
    double Unfinished,
    double DoubtfulShare,
    EndOdds[]? MeanParameters,
    IReadOnlyList<Influence> Influences,
    IReadOnlyList<FirstArrival>? FirstArrival,
    DecisiveArrivals? DecisiveArrivals = null,
    double? OrderShare = null
) : Result
{
    private const int EndStatesShown = 10;

    public static OddsResult Of(AssemblyOdds odds, Run run) =>
        new(
            Spelling.SnakeCase(odds.Method),
            odds.Draws,
            (odds.Replicates ?? odds.OfMeanParameters?.Replicates) is null ? null : run.Seed,
            odds.Replicates,
            odds.Replicates is null ? null : odds.MaxSteps,
            odds.Communities,
            [.. odds.EndStates.Select(EndOdds.Of)],
            odds.Presence.ToDictionary(one => one.Key, one => one.Value.Probability),
            odds.Presence.ToDictionary(one => one.Key, one => new[] { one.Value.Low, one.Value.High }),
            odds.MeanRichness ?? double.NaN,
            odds.Richness,
            odds.Unbounded,
            odds.Unfinished,
            odds.DoubtfulShare,
            odds.OfMeanParameters?.EndStates.Take(EndStatesShown).Select(EndOdds.Of).ToArray(),
            odds.Influences,
            odds.FirstArrivals,
            odds.Decisive,
            double.IsFinite(odds.OrderShare) ? odds.OrderShare : null
        );

    /// <summary>A list says little if it leaves out much of the probability, or if its end states are wide cycles.</summary>
    private bool CanBeListed() =>
        double.IsNaN(MeanRichness)
        || EndStates.Take(EndStatesShown).Sum(end => end.Size > 20 ? 0 : end.Probability) > 0.8;

    public FateViews Fates() =>
        new([.. EndStates.Select(end => end.Sketch())], FirstArrival, DecisiveArrivals, Replicates);

    public override IEnumerable<Finding> Findings(RunRecord run)
    {
        yield return Introduction(run);
        Finding[] ends = CanBeListed() ? [Ends(EndStatesShown)] : [Outlook(), Species(), Ends(3)];
        bool isOrderless = OrderShare < 1e-9;
        foreach (Finding finding in ends.Concat(isOrderless ? [] : Fates().Findings()))
        {
            yield return finding;
        }

        if (OrderShare is double share)
        {
            yield return new(
                isOrderless
                    ? "Within each draw, the order of arrival made no difference: the parameters decide."
                    : $"The order of arrival decides {Prose.Percent(share)} of the outcome, and the parameters the rest."
            );
        }

        if (MeanParameters is [EndOdds likeliest, ..])
        {
            string what = likeliest.Unbounded
                ? "unbounded growth"
                : (likeliest.Cycle ? "a cycle among " : "") + Members.Listed(likeliest.Species, 12);
            yield return new(
                $"The mean parameters alone would give {Prose.Percent(likeliest.Probability)} to {what}.",
                $"Across the draws, that has {Prose.Percent(Array.Find(EndStates, likeliest.Matches)?.Probability ?? 0)}."
            );
        }

        if (Draws > 1)
        {
            yield return WhatToMeasure();
        }

        yield return new(
            DoubtfulShare == 0
                ? "None of this hangs on a doubtful step."
                : $"{(Replicates is null ? "" : "Up to ")}{Prose.Percent(DoubtfulShare)} of this hangs on a doubtful step: see the warning."
        );
    }

    public override void Draw(StoredRun run, Report report) => OddsFigures.Draw(this, run, report);

    private static string Describe(EndOdds end)
    {
        if (end.Unbounded)
        {
            return $"{EndWords.Unbounded}.";
        }

        return end.Cycle
            ? $"{EndWords.Cycle(end.Size, end.MeanRichness, end.Oscillates)}, among:"
            : EndWords.Single(end.Species.Count, end.Oscillates, end.Invaders);
    }

    private Finding Introduction(RunRecord run)
    {
        string hurry = run.Options<OddsOptions>().TimeBetween is double interval
                ? $", with arrivals {Prose.Number(interval)} apart"
                : "",
            sample = $"{Prose.Count(Replicates ?? 0, "random history", "random histories")} with seed {Seed}";
        if (Draws > 1)
        {
            return new(
                $"Odds across {Prose.Count(Draws)} draws of {run.Subject}{hurry}, {(Replicates is null ? "each solved exactly" : $"from {sample}")}.",
                "In brackets are 95% intervals, for the error of having only so many draws."
            );
        }

        return Replicates is null
            ? new(
                $"Exact odds for {run.Subject}, from {(Communities == 1 ? "the one community" : $"all {Prose.Count(Communities ?? 0)} communities")} that arrivals can build."
            )
            : new($"Odds for {run.Subject}{hurry}, from {sample}.", "In brackets are 95% intervals.");
    }

    private Finding WhatToMeasure()
    {
        IEnumerable<string[]> rows =
            from one in Influences.Take(5)
            select new[]
            {
                one.Parameter,
                Prose.Number(one.Median),
                Prose.Percent(one.IfLow),
                Prose.Percent(one.IfHigh),
                one.Outcome,
            };
        return Influences.Count == 0
            ? new("These draws show no single parameter that changes the outcome.")
            : new("The parameters whose uncertainty matters most, and so are best measured next:")
            {
                Headings = ["Parameter", "Median", "If lower", "If higher", "The chance that"],
                Rows = [.. rows],
            };
    }

    private Finding Outlook() =>
        new(
            Unfinished > 0.2 || EndStates.Length <= EndStatesShown
                ? "Assembly keeps changing the community."
                : "Assembly can end in many ways, and none is likely.",
            $"{(Unbounded > 0 ? "Where growth is bounded," : "In the end")} there are {Prose.Number(MeanRichness)} species on average, and {RichnessAt(0.025)} to {RichnessAt(0.975)} in 95% of cases."
        );

    private Finding Species() =>
        new("The chance that each species is there:")
        {
            Rows =
            [
                .. Presence
                    .OrderByDescending(one => one.Value)
                    .Select(one => new[] { EndWords.Odds(one.Value, PresenceIntervals[one.Key]), one.Key }),
            ],
            MostRows = 20,
            IsOnlyForTerminal = true,
        };

    private int RichnessAt(double quantile)
    {
        double remaining = quantile * Richness.Sum();
        int richness = 0;
        while (richness < Richness.Count - 1 && (remaining -= Richness[richness]) > 0)
        {
            richness++;
        }

        return richness;
    }

    private Finding Ends(int most)
    {
        List<string[]> rows = [];
        foreach (EndOdds end in EndStates.Take(most))
        {
            rows.Add([EndWords.Odds(end.Probability, end.Interval), Describe(end)]);
            if (!end.Unbounded)
            {
                rows.Add(["", Members.Listed(end.Species)]);
            }
        }

        rows.AddRange(EndWords.Others([.. EndStates.Skip(most).Select(end => end.Probability)]));
        if (Unfinished > 0)
        {
            rows.Add([EndWords.Odds(Unfinished), $"Still changing after {Prose.Count(MaxSteps ?? 0)} invasions."]);
        }

        string source = Draws > 1 ? "draws give" : "histories found",
            heading = (Replicates, Draws, EndStates.Length, Unfinished) switch
            {
                (null, 1, _, _) or (null, _, 1, _) => EndWords.Heading(EndStates.Length),
                (_, _, 1, 0) =>
                    "The order of arrival made no difference, since all these histories ended in the same way:",
                _ => $"These {source} {Prose.Count(EndStates.Length, "end state")}:",
            };
        return new(heading) { Rows = rows };
    }
}
