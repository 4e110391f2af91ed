using Sere.Assembly;
using Sere.Models.Pools;

namespace Sere.Tests.Assembly;

public class GraphTests
{
    [Fact]
    public void A_graph_is_numbered_alike_on_any_number_of_threads()
    {
        PoolModel model = new(TestPools.Fixture("pool101_a"));
        Assert.Equal(Edges(1), Edges(5));

        (int, int, int, double)[] Edges(int threads)
        {
            AssemblyGraph graph = model.Graph(execution: new Execution { Threads = threads });
            List<(int, int, int, double)> edges = [];
            for (int state = 0; state < graph.States.Count; state++)
            {
                foreach (Edge edge in graph.States.EdgesFrom(state))
                {
                    edges.Add((state, edge.Arrival, edge.Target, graph.Chain.Occupancy(state)));
                }
            }

            return [.. edges];
        }
    }

    [Fact]
    public void A_graph_deeper_than_any_call_stack_is_solved()
    {
        const int Length = 300_000;
        AssemblyGraph graph = new TableModel([1, 1], (state, arrival) => Math.Min(state + arrival, Length)).Graph(
            execution: new Execution { Threads = 1 }
        );
        Assert.Equal((Length + 1, 2.0 * Length), (graph.Communities, graph.AbsorptionTime));
    }

    [Fact]
    public void The_limit_on_communities_is_exact()
    {
        PoolModel model = new(TestPools.Pond());
        Assert.Equal(7, model.Graph(new GraphOptions { MaxCommunities = 7 }).Communities);
        Assert.Contains(
            "`max_communities`",
            Assert.Throws<LimitException>(() => model.Graph(new GraphOptions { MaxCommunities = 6 })).Message
        );
    }

    [Fact]
    public void An_endless_graph_stops_when_cancelled()
    {
        using CancellationTokenSource source = new();
        TableModel endless = new([1, 1], (state, arrival) =>
        {
            if (state == 5000)
            {
                source.Cancel();
            }

            return 2 * state + arrival + 1;
        });
        Assert.Throws<OperationCanceledException>(() =>
            endless.Graph(execution: new Execution { Cancellation = source.Token, Threads = 3 })
        );
    }

    [Fact]
    public void A_failure_on_any_thread_reaches_the_caller()
    {
        TableModel failing = new([1, 1], (state, arrival) =>
            state == 5000 ? throw new LimitException("Stuck.", "") : 2 * state + arrival + 1
        );
        Assert.Equal(
            "Stuck.",
            Assert.Throws<LimitException>(() => failing.Graph(execution: new Execution { Threads = 3 })).Message
        );
    }

    [Fact]
    public void The_shortest_and_the_likeliest_path_can_differ()
    {
        TableModel model = TableModel.Of([1, 9], [3, 1], [1, 2], [4, 3], [3, 3], [4, 4]);
        Pathways found = Search(model, 0, 3)!;
        Assert.Equal(["0"], found.Shortest.Steps.Select(step => step.Arrival));
        Assert.Equal([1, 2, 3], found.Likeliest.Communities.Select(TableModel.StateOf));
        Near.Equal([0.1, 0.81], [found.Shortest.Probability, found.Likeliest.Probability]);
        Assert.Null(Search(model, 3, 0));
    }

    [Fact]
    public void Following_a_path_builds_its_target()
    {
        PoolModel model = new(TestPools.Fixture("pool101_a"));
        IReadOnlyList<string> target = model.Graph().EndStates[0].Communities[0].Species;
        Pathways found = model.FindPathways([], target)!;
        Assert.All([found.Shortest, found.Likeliest], path =>
            Assert.Equal(
                target,
                path.Steps.Aggregate((IReadOnlyList<string>)[], (residents, step) =>
                    model.Analyze(residents).Invade(step.Arrival).Result.Species
                )
            )
        );
        Assert.InRange(found.Shortest.Steps.Count, target.Count, found.Likeliest.Steps.Count);
        Assert.InRange(found.Shortest.Probability, double.Epsilon, found.Likeliest.Probability);
    }

    private static Pathways? Search(TableModel model, ulong from, ulong to) =>
        new PathSearch(model, new GraphOptions(), new Execution()).Find([from], [to]);
}
