namespace Sere.Jobs;

/// <summary>A number for each <see cref="Outcome"/>.</summary>
internal sealed record ByOutcome<T>(T Accepted, T Rejected, T Rearranged);

/// <summary>Some species that grow without bound, and the probability that assembly ends so.</summary>
internal sealed record Runaway(Members Species, double Probability);

/// <summary>An end state. Its size is its number of communities.</summary>
internal sealed record GraphEnd(
    double Probability,
    bool Unbounded,
    int Size,
    double MeanRichness,
    IReadOnlyDictionary<string, double?> Means,
    Members[] Communities,
    IReadOnlyList<double> Stationary,
    Runaway[] Runaways,
    bool Oscillates = false,
    IReadOnlyList<string>? Invaders = null
)
{
    /// <summary>With its commonest community, or who runs away.</summary>
    public EndSketch Sketch() =>
        new(
            Probability,
            EndWords.Kind(Unbounded, Size, MeanRichness, Oscillates),
            $"{(Unbounded ? Runaways[0].Species : Communities[0])}",
            []
        );
}

/// <summary>An assembly graph. Where only a part was explored, what needs the whole is null.</summary>
internal sealed record GraphResult(
    int Communities,
    ByOutcome<long> Transitions,
    ByOutcome<double> TransitionShares,
    double? AbsorptionTime,
    ShortestPathways? ShortestPathways,
    GraphEnd[] EndStates,
    long? UnreachableCount,
    Members[]? Unreachable,
    Dictionary<string, long> Remarks,
    double DoubtfulShare = 0,
    IReadOnlyList<FirstArrival>? FirstArrival = null,
    DecisiveArrivals? DecisiveArrivals = null,
    [property: JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
        Dictionary<string, double?>[]? TimeCourse = null,
    [property: JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)] long? PoolSeed = null
) : Result
{
    private const int EndStatesShown = 10;
    private const int CommunitiesShown = 4;

    public FateViews Fates() => new([.. EndStates.Select(end => end.Sketch())], FirstArrival, DecisiveArrivals);

    public override IEnumerable<Finding> Findings(RunRecord run)
    {
        string communities = Prose.Count(Communities, "community", "communities"),
            source = run.Subject is null ? "" : $" from {run.Subject}";
        yield return new(
            AbsorptionTime is null
                ? $"Near the end of assembly{source}, the search found {communities}."
                : $"Assembly{source} can reach {communities}, counting the empty one.",
            $"Arrivals at them: {Prose.Count(Transitions.Accepted)} accepted with no loss, "
                + $"{Prose.Count(Transitions.Rearranged)} rearranging, {Prose.Count(Transitions.Rejected)} rejected."
        );

        List<string[]> rows =
        [
            .. EndStates.Take(EndStatesShown).SelectMany(Describe),
            .. EndWords.Others([.. EndStates.Skip(EndStatesShown).Select(end => end.Probability)]),
        ];
        bool isOnlyFromThere = AbsorptionTime is null && EndStates.Length == 1;
        yield return new(isOnlyFromThere ? "From there, assembly ends in one way:" : EndWords.Heading(EndStates.Length))
        {
            Rows = rows,
            MostRows = rows.Count,
        };
        foreach (Finding finding in Fates().Findings())
        {
            yield return finding;
        }

        if (AbsorptionTime is not null)
        {
            yield return new([.. TheWayThere()])
            {
                Rows = [.. (Unreachable ?? []).Select(members => new[] { $"{members}" })],
                MostRows = CommunitiesShown,
            };
        }
    }

    public override void Draw(StoredRun run, Report report) => GraphFigures.Draw(this, run, report);

    private static List<string[]> Describe(GraphEnd end)
    {
        if (end.Communities is [Members only])
        {
            return
            [
                [EndWords.Odds(end.Probability), EndWords.Single(only.Richness, end.Oscillates, end.Invaders ?? [])],
                ["", $"{only}"],
            ];
        }

        string heading = end.Unbounded
            ? $"{EndWords.Unbounded}. Who runs away:"
            : $"{EndWords.Cycle(end.Size, end.MeanRichness, end.Oscillates)}. Share of the time in each:";
        IEnumerable<(Members Members, double Share)> parts = end.Unbounded
            ? end.Runaways.Select(runaway => (runaway.Species, runaway.Probability / end.Probability))
            : end.Communities.Zip(end.Stationary);
        Finding list = new()
        {
            Rows = [.. parts.Select(part => new[] { Prose.Percent(part.Share), $"{part.Members}" })],
            MostRows = CommunitiesShown,
        };
        return
        [
            [EndWords.Odds(end.Probability), heading],
            .. list.Lines().Select(line => new[] { "", line.TrimStart() }),
        ];
    }

    private IEnumerable<string> TheWayThere()
    {
        yield return $"Getting there takes {Prose.Number(AbsorptionTime ?? 0)} {(AbsorptionTime == 1 ? "arrival" : "arrivals")} on average, rejected ones included.";
        if (ShortestPathways is (int length, double count, double log10Count))
        {
            string ways = count < 1e9 ? Prose.Count((long)count, "order") : $"about 10^{Math.Round(log10Count)} orders";
            yield return $"The quickest way takes {Prose.Count(length, "invasion")}, and can be done in {ways}.";
        }

        if (TimeCourse?.LastOrDefault() is { } last)
        {
            yield return $"By time {Prose.Count((long)(last["time"] ?? 0))}, the chance of having got there is {Prose.Percent(last["absorbed"] ?? 0)}.";
        }

        if (UnreachableCount is long unreachable)
        {
            yield return unreachable == 0
                ? "Every community that could persist can be reached."
                : $"{Prose.Count(unreachable, "community", "communities")} could persist, but can never be reached by single arrivals"
                    + (Unreachable is null ? "." : ":");
        }
    }
}
