using MathNet.Numerics.LinearAlgebra;
using Sere.Assembly;
using Sere.Models.Pools;

namespace Sere.Tests.Assembly;

public class FateOddsTests
{
    /// <summary>Most states lie in one cycle with exits to three traps. The larger is too large to eliminate.</summary>
    [Theory]
    [InlineData(8)]
    [InlineData(60)]
    [InlineData(600)]
    public void The_odds_from_each_community_solve_the_dense_system(int states)
    {
        AssemblyGraph graph = Tangle(states);

        Matrix<double> expected = Dense(graph);

        Assert.True(graph.EndStates.Count > 1);
        Assert.All(graph.Nodes(), node => Near.Equal(expected.Row(node.Id), graph.OddsFrom(node.Id)!, 0, 1e-9));
    }

    [Theory]
    [InlineData("graph pool")]
    [InlineData("odds")]
    public void The_first_arrival_in_the_pond_decides_whether_pike_have_a_chance(string command)
    {
        var firsts = Sh.Json(command, Paths.Pond)["first_arrival"]
            .Items()
            .ToDictionary(one => (string)one["species"]!, one => one["probabilities"].Numbers());

        Assert.Equal(new() { ["algae"] = [0.5, 0.5], ["pondweed"] = [1, 0] }, firsts);
        Assert.Contains(
            "If algae is first, the second end state goes from 25% to 50%.",
            Sh.Sere(command, Paths.Pond).Output
        );
    }

    [Fact]
    public void A_sample_gives_the_odds_of_each_first_arrival_too()
    {
        AssemblyOdds odds = new PoolModel(TestPools.Pond().WithArrivalWeights([3, 1, 1, 1, 1, 1])).Odds(
            1,
            new() { Method = OddsMethod.Sampled, Replicates = 4000 }
        );
        (FirstArrival algae, FirstArrival pondweed) = (odds.FirstArrivals![0], odds.FirstArrivals[1]);

        Sampling.AssertShare(0.75, (long)Math.Round(4000 * algae.Share), 4000);
        Sampling.AssertShare(
            0.5,
            (long)Math.Round(4000 * algae.Share * algae.Probabilities[0]),
            (long)Math.Round(4000 * algae.Share)
        );
        Assert.Equal([1, 0], pondweed.Probabilities);
    }

    [Fact]
    public void Across_draws_the_first_arrivals_add_up_to_the_odds()
    {
        AssemblyOdds odds = AssemblyOdds.Across(
            [.. Enumerable.Range(1, 5).Select(seed => TestPools.Competitors(5, 1.2, 0.3, seed))],
            1
        );

        Near.Equal(
            odds.EndStates.Select(end => end.Chance.Probability),
            odds.EndStates.Select((_, end) => odds.FirstArrivals!.Sum(one => one.Share * one.Probabilities[end]))
        );
    }

    internal static AssemblyGraph Tangle(int states)
    {
        Random random = new(states);
        int[][] targets =
        [
            .. Enumerable
                .Range(0, states)
                .Select(state =>
                    Enumerable.Range(0, 4).Select(_ => state >= states - 3 ? state : random.Next(states)).ToArray()
                ),
        ];
        return TableModel.Of([1, 2, 3, 0.1], targets).Graph();
    }

    /// <summary>A row of odds for each community, from one dense linear system.</summary>
    internal static Matrix<double> Dense(AssemblyGraph graph)
    {
        GraphNode[] nodes = [.. graph.Nodes()];
        Matrix<double> system = Matrix<double>.Build.DenseIdentity(nodes.Length),
            ends = Matrix<double>.Build.Dense(nodes.Length, graph.EndStates.Count, (node, end) =>
                nodes[node].EndState == end ? 1 : 0
            );
        foreach (
            IGrouping<int, GraphEdge> edges in graph
                .Edges()
                .GroupBy(edge => edge.From)
                .Where(edges => nodes[edges.Key].EndState is null)
        )
        {
            foreach (GraphEdge edge in edges)
            {
                system[edge.From, edge.To] -= edge.Probability / edges.Sum(one => one.Probability);
            }
        }

        return system.Solve(ends);
    }
}
