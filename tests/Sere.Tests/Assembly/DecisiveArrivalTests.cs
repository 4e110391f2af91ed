using System.Text.Json.Nodes;
using Sere.Assembly;
using Sere.LotkaVolterra;
using Sere.Models.Pools;

namespace Sere.Tests.Assembly;

public class DecisiveArrivalTests
{
    /// <summary>A and B run away together unless C, which holds both down, is there first.</summary>
    private static PoolModel Mutualists =>
        new(
            TestPools.Of(
                [1, 1, 1],
                new[,]
                {
                    { -1, 1.5, -3 },
                    { 1.5, -1, -3 },
                    { 0, 0, -1.0 },
                }
            )
        );

    /// <summary>Algae or pondweed comes first, and then roach or pondweed. That gives 1/16 and 2/16 of a variance of 3/16.</summary>
    [Theory]
    [InlineData("graph pool")]
    [InlineData("odds")]
    public void The_pond_is_a_race_between_roach_and_pondweed(string command)
    {
        JsonNode decisive = Sh.Json(command, Paths.Pond)["decisive_arrivals"]!;

        Assert.Equal(["pondweed", "roach", "algae"], decisive["decided"]!.AsObject().Select(one => one.Key));
        Near.Equal([1 / 2.0, 1 / 3.0, 1 / 6.0], decisive["decided"]!.AsObject().Select(one => (double)one.Value!));
        Assert.Equal(
            new() { ["pondweed"] = [1, 0], ["roach"] = [0, 1] },
            decisive["race"]
                .Items()
                .ToDictionary(one => one["species"].Strings().Single(), one => one["probabilities"].Numbers())
        );
    }

    [Fact]
    public void A_sample_finds_the_early_cause_and_not_its_late_signs() =>
        Assert.Contains(
            "If roach establishes before pondweed, the second end state goes from",
            Sh.Sere("odds --method sampled --replicates 400 --seed 1", Paths.Pond).Output
        );

    [Theory]
    [InlineData(OddsMethod.Exact)]
    [InlineData(OddsMethod.Sampled)]
    public void The_meeting_of_two_species_can_decide(OddsMethod method)
    {
        AssemblyOdds odds = Mutualists.Odds(1, new() { Method = method, Replicates = 1000 });

        Winner pair = Assert.Single(odds.Decisive!.Race, one => one.Species.Length == 2);
        Assert.Equal(["A", "B"], pair.Species.Order());
        Assert.Equal([0, 1], pair.Probabilities);
        Sampling.AssertShare(1 / 3.0, (long)Math.Round(500 * pair.Share), 500);
    }

    /// <summary>The states lie in cycles, which the flow must drain from.</summary>
    [Theory]
    [InlineData(8)]
    [InlineData(60)]
    public void The_odds_of_a_race_are_those_of_random_walks(int states)
    {
        AssemblyGraph graph = FateOddsTests.Tangle(states);
        Winner[] race = DecisiveSearch.In(graph, default)!.Race;
        GraphNode[] nodes = [.. graph.Nodes()];
        ILookup<int, GraphEdge> edges = graph.Edges().ToLookup(edge => edge.From);
        Random random = new(1);

        (string? Winner, int End)[] walks = [.. Enumerable.Range(0, 5000).Select(_ => Walk())];

        Assert.True(race.Length > 1);
        foreach (Winner winner in race)
        {
            foreach ((int end, double chance) in winner.Probabilities.Index())
            {
                Sampling.AssertShare(
                    winner.Share * chance,
                    walks.Count(walk => walk == (winner.Species[0], end)),
                    walks.Length
                );
            }
        }

        (string?, int) Walk()
        {
            (string? winner, int node) = (null, 0);
            while (nodes[node].EndState is null)
            {
                double left = random.NextDouble() * edges[node].Sum(edge => edge.Probability);
                GraphEdge taken = edges[node].First(edge => (left -= edge.Probability) < 0);
                winner ??= race.Any(one => one.Species[0] == taken.Arrival) ? taken.Arrival : null;
                node = taken.To;
            }

            return (winner, nodes[node].EndState!.Value);
        }
    }

    [Fact]
    public void Ends_that_have_nothing_to_do_with_the_order_give_no_race()
    {
        PoolModel model = new(TestPools.Competitors(30, 0.1, 0, 1));
        Random random = new(1);
        int found = 0;
        for (int trial = 0; trial < 100; trial++)
        {
            SampledRaces races = new(model);
            int[] ends = [.. Enumerable.Range(0, 200).Select(_ => random.Next(4))];
            foreach (int end in ends)
            {
                int[] order = [.. Enumerable.Range(0, 30)];
                random.Shuffle(order);
                races.Add([.. order], [.. order.Select((_, step) => model.StateOf(order.AsSpan(0, step))[0])], end);
            }

            found += races.Finish([0, 1, 2, 3], [.. Enumerable.Range(0, 4).Select(end => ends.Count(end) / 200.0)])
                is null
                ? 0
                : 1;
        }

        // The test is at 1%, under which 4 in 100 would come 2% of the time.
        Assert.InRange(found, 0, 3);
    }

    /// <summary>Two draws end in one way each, and the third in either: 1/6 of a variance of 1/2 lies within draws.</summary>
    [Fact]
    public void Across_draws_the_outcome_is_shared_between_order_and_parameters()
    {
        AssemblyOdds odds = AssemblyOdds.Across([Pair(2, 0.5), Pair(0.5, 2), Pair(2, 2)], 1);

        Assert.Equal(1 / 3.0, odds.OrderShare, 12);

        static SpeciesPool Pair(double onA, double onB) =>
            TestPools.Of(
                [1, 1],
                new[,]
                {
                    { -1, -onA },
                    { -onB, -1 },
                }
            );
    }
}
