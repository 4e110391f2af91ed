using Sere.Assembly;
using Sere.LotkaVolterra;

namespace Sere.Models.Pools;

/// <summary>What one pool's odds may take.</summary>
/// <param name="Exact">The work after which mapping gives way to sampling.</param>
/// <param name="Sampling">The work after which a sample stops, at a multiple of the fewest histories.</param>
/// <param name="Fewest">The fewest histories.</param>
/// <param name="Most">The most.</param>
/// <param name="Draw">Which of several draws this is, from 0. Each has random streams of its own.</param>
internal sealed record OddsBudget(long Exact, long Sampling, int Fewest, int Most, int? Draw = null)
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
            return Exactly(model, options, budget with { Exact = long.MaxValue }, execution);
        }

        try
        {
            if (options.Method == OddsMethod.Auto && options.TimeBetween is null)
            {
                return Exactly(model, options, budget, execution);
            }
        }
        catch (LimitException)
        {
            // The graph is too large, which is what sampling is for.
        }

        return new OddsSampler(model, seed(), options, budget, execution).Run();
    }

    private static AssemblyOdds Exactly(PoolModel model, OddsOptions options, OddsBudget budget, Execution execution)
    {
        GraphOptions size = new() { MaxCommunities = options.MaxCommunities };
        GraphLimit limit = new(model, size, "leave out `method`, to sample histories") { MaxWork = budget.Exact };
        StateGraph states = new GraphBuilder(model, limit, estimate: 0, execution).Build(new ulong[model.StateWords]);
        AssemblyGraph graph = new(states, isWhole: true, execution);
        OddsTally tally = new(model, execution.Cancellation);
        foreach (EndState end in graph.EndStates)
        {
            tally.Add(end, states, end.Probability);
        }

        // The tally numbers the ends as the graph does, but may break a tie between them differently.
        int[] order = tally.Order;
        double[] Reordered(IReadOnlyList<double> odds) => [.. order.Select(end => odds[end])];
        DecisiveArrivals? decisive = budget.Draw is null ? DecisiveSearch.In(graph, execution.Cancellation) : null;
        return tally.Finish(replicates: null) with
        {
            FirstArrivals = graph
                .FirstArrivals(execution.Cancellation)
                ?.Select(one => one with { Probabilities = Reordered(one.Probabilities) })
                .ToArray(),
            Decisive = decisive is null
                ? null
                : decisive with
                {
                    Race = [.. decisive.Race.Select(one => one with { Probabilities = Reordered(one.Probabilities) })],
                },
            Communities = graph.Communities,
            DoubtfulShare = graph.DoubtfulShare,
            Warnings = graph.Warnings,
        };
    }
}
