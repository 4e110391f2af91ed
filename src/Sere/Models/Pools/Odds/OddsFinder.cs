using Sere.Assembly;
using Sere.LotkaVolterra;

namespace Sere.Models.Pools;

/// <summary>What one pool's odds may take.</summary>
/// <param name="Exact">The work after which mapping gives way to sampling.</param>
/// <param name="Sampling">The work after which a sample stops, at a multiple of the fewest histories.</param>
/// <param name="Fewest">The fewest histories.</param>
/// <param name="Most">The most.</param>
/// <param name="Draw">Which draw this is, from 0. Each has random streams of its own.</param>
internal sealed record OddsBudget(long Exact, long Sampling, int Fewest, int Most, int Draw = 0)
{
    public static OddsBudget Whole { get; } = new(5 * WorkUnits.Second, 8 * WorkUnits.Second, 100, 10_000);

    public static OddsBudget For(OddsOptions options) =>
        options.Replicates is int set ? Whole with { Fewest = set, Most = set } : Whole;
}

/// <summary>Chooses between the exact method and sampling. The seed is asked for only if histories are sampled.</summary>
internal static class OddsFinder
{
    public static AssemblyOdds Find(
        IReadOnlyList<SpeciesPool> draws,
        PoolOptions? rule,
        Func<long> seed,
        OddsOptions options,
        Execution execution
    ) =>
        draws.Count switch
        {
            0 => throw new InputException("There are no draws."),
            1 => Find(new PoolModel(draws[0], rule), seed, options, OddsBudget.For(options), execution),
            _ => new OddsAcrossDraws(draws, rule, seed, options).Find(execution),
        };

    public static AssemblyOdds Find(
        PoolModel model,
        Func<long> seed,
        OddsOptions options,
        OddsBudget budget,
        Execution execution
    )
    {
        if (options.TimeBetween is not null && options.Method == OddsMethod.Exact)
        {
            throw new InputException(
                "Arrivals that do not wait can only be sampled.",
                "Leave out `method` or `time_between`."
            );
        }

        model.Pool.CheckTime(options.TimeBetween, "`time_between`");
        if (options.Method == OddsMethod.Exact)
        {
            return Exactly(model, options, long.MaxValue, execution);
        }

        try
        {
            if (options.Method == OddsMethod.Auto && options.TimeBetween is null)
            {
                return Exactly(model, options, budget.Exact, execution);
            }
        }
        catch (LimitException)
        {
            // The graph is too large, which is what sampling is for.
        }

        return new OddsSampler(model, seed(), options, budget, execution).Run();
    }

    private static AssemblyOdds Exactly(PoolModel model, OddsOptions options, long budget, Execution execution)
    {
        GraphOptions size = new() { MaxCommunities = options.MaxCommunities };
        GraphLimit limit = new(model, size, "leave out `method`, to sample histories") { MaxWork = budget };
        StateGraph states = new GraphBuilder(model, limit, estimate: 0, execution).Build(new ulong[model.StateWords]);
        AssemblyGraph graph = new(states, isWhole: true, execution);
        OddsTally tally = new(model, execution.Cancellation);
        object[] ends = [.. graph.EndStates.Select(end => tally.Add(end, states, end.Probability))];
        IReadOnlyList<FirstArrival>? firsts = graph.FirstArrivals(execution.Cancellation);
        foreach (FirstArrival first in firsts ?? [])
        {
            foreach ((object end, double chance) in ends.Zip(first.Probabilities))
            {
                tally.AddFirst(first.Species, end, first.Share * chance);
            }
        }

        AssemblyOdds odds = tally.Finish(replicates: null);
        return odds with
        {
            FirstArrivals = firsts is null ? null : odds.FirstArrivals,
            Communities = graph.Communities,
            DoubtfulShare = graph.DoubtfulShare,
            Warnings = graph.Warnings,
        };
    }
}
