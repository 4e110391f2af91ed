using CsCheck;
using Sere.Assembly;
using Sere.Models.Levels;
using Sere.Webs;

namespace Sere.Tests.Models.Levels;

public class LevelGraphTests
{
    /// <summary>
    /// The expected values are those of the independent program benchmarks/baselines/levels.cpp, and of dense linear
    /// algebra on its graphs.
    /// </summary>
    [Theory]
    [InlineData(50, 0.3, 16, 20, 14, 4, 1, 6, 11.0625)]
    [InlineData(80, 0.3, 39, 59, 31, 12, 3, 9, 15.421875)]
    [InlineData(130, 0.3, 90, 148, 48, 50, 8, 12.51875, 21.398437)]
    [InlineData(300, 0.3, 1145, 2647, 1127, 348, 1, 50, 162.000427)]
    [InlineData(390, 0.3, 2329, 5643, 1939, 1004, 46, 61.320978, 178.000025)]
    [InlineData(470, 0.3, 4426, 10963, 3678, 2404, 1, 75, 242.48804)]
    [InlineData(120, 0, 100, 156, 82, 57, 3, 18.75, 58.042911)]
    [InlineData(200, 0.7, 269, 537, 236, 94, 1, 28, 86.001584)]
    [InlineData(990, 0.3, 116_857, 384_670, 125_372, 37_954, 44, 144.018229, null)]
    public void The_graph_has_its_reference_values(
        double resources,
        double competition,
        int communities,
        int accepted,
        int rejected,
        int rearranged,
        int recurrent,
        double richness,
        double? time
    )
    {
        AssemblyGraph graph = new LevelModel(new() { Resources = resources, Competition = competition }).Graph();
        EndState end = Assert.Single(graph.EndStates);
        Assert.Equal(
            (communities, new TransitionCounts(accepted, rejected, rearranged), recurrent),
            (graph.Communities, graph.Transitions, end.Communities.Count)
        );
        Assert.Equal(richness, end.MeanRichness!.Value, 1e-6);
        if (time is not null)
        {
            Assert.Equal(time.Value, graph.AbsorptionTime!.Value, 1e-6);
        }
    }

    [Fact]
    public void The_fast_and_plain_rules_agree()
    {
        Gen<LevelParameters> parameters = Gen.Select(
            Seeded.Uniform(60, 600),
            Seeded.Uniform(0, 0.8),
            Seeded.Uniform(0.4, 0.9),
            Seeded.Uniform(0.5, 2),
            Seeded.Uniform(0.5, 2),
            (r, rho, gain, alpha, unit) =>
                new LevelParameters
                {
                    Resources = r * unit,
                    Competition = rho,
                    Gain = gain,
                    Mortality = alpha,
                    Threshold = unit,
                }
        );
        int rearranged = 0;
        Seeded.ForAll(parameters, 12, rates =>
        {
            LevelModel model = new(rates);
            StateGraph graph = model.Graph().States;
            for (int state = graph.Count - 1; state > 0; state -= 1 + graph.Count / 8)
            {
                int[] before = model.Packer.Unpack(graph.State(state)).ToArray();
                int[][] after = [.. Enumerable.Repeat(before, before.Length + 1)];
                foreach (Edge edge in graph.EdgesFrom(state))
                {
                    after[edge.Arrival] = model.Packer.Unpack(graph.State(edge.Target)).ToArray();
                    rearranged += edge.Verdict.Outcome == Outcome.Rearranged ? 1 : 0;
                }

                Assert.Equal(after.Select((_, i) => new PlainLevels(rates).Invade(before, i + 1)), after);
                Assert.Equal(after.Select((_, i) => model.Invade(before, i + 1).Result.Occupancies!.ToArray()), after);
            }
        });
        Assert.InRange(rearranged, 30, 1000);
    }

    [Theory]
    [InlineData(25, 1, false)]
    [InlineData(30, 1, true)]
    [InlineData(35, 1, true)]
    [InlineData(40, 2, false)]
    [InlineData(75, 2, false)]
    [InlineData(80, 2, true)]
    [InlineData(130, 2, true)]
    [InlineData(135, 3, false)]
    [InlineData(320, 3, false)]
    [InlineData(325, 3, true)]
    [InlineData(465, 3, true)]
    [InlineData(470, 4, false)]
    [InlineData(970, 4, false)]
    [InlineData(975, 4, true)]
    [InlineData(1625, 4, true)]
    [InlineData(1630, 5, false)]
    public void Levels_and_complex_end_states_begin_where_the_paper_finds_them(
        double resources,
        int levels,
        bool complex
    )
    {
        EndState end = Assert.Single(new LevelModel(new() { Resources = resources }).GraphNearEndState().EndStates);
        Assert.Equal(
            (levels, complex),
            (end.Communities.Max(community => community.Occupancies!.Count), end.Communities.Count > 1)
        );
    }

    [Theory]
    [InlineData(LevelMethod.Numeric, 0.3)]
    [InlineData(LevelMethod.Numeric, 0)]
    [InlineData(LevelMethod.Numeric, 1)]
    [InlineData(LevelMethod.Analytic, 0.3)]
    public void Starting_near_the_end_state_finds_that_of_the_whole_graph(LevelMethod method, double competition)
    {
        for (int resources = 3; resources < 480; resources += 17)
        {
            LevelModel model = new(
                new() { Resources = resources, Competition = competition },
                new() { Method = method }
            );
            Dictionary<string, double> whole = Shares(model.Graph()),
                near = Shares(model.GraphNearEndState());
            Assert.Equal(whole.Keys.Order(), near.Keys.Order());
            Near.Equal(whole.Values, whole.Keys.Select(community => near[community]));
        }

        static Dictionary<string, double> Shares(AssemblyGraph graph) =>
            graph
                .EndStates.SelectMany(end => end.Communities.Select(community => community.ToString()).Zip(end.Shares))
                .ToDictionary();
    }

    [Fact]
    public void With_full_competition_the_graph_is_a_chain()
    {
        AssemblyGraph graph = new LevelModel(new() { Resources = 2000, Competition = 1 }).Graph();
        IReadOnlyList<int> end = Assert.Single(Assert.Single(graph.EndStates).Communities).Occupancies!;
        Assert.Equal(Enumerable.Repeat(1, graph.Communities - 1), end);
        Assert.InRange(end.Count, 3, 6);

        // Of the ℓ + 1 levels open at each stage, one accepts.
        Near.Equal(end.Count * (end.Count + 1) / 2, graph.AbsorptionTime);
    }

    [Fact]
    public void Viable_communities_are_those_found_by_trying_all()
    {
        LevelParameters rates = new() { Resources = 170, Competition = 0.2 };
        IEnumerable<int[]> all =
            from a in Enumerable.Range(1, 70)
            from b in Enumerable.Range(0, 20)
            from c in Enumerable.Range(0, b == 0 ? 1 : 5)
            select new[] { a, b, c }.Where(count => count > 0).ToArray();
        Assert.Equal(
            1 + all.Count(species => new PlainLevels(rates).Doomed(species) is []),
            new ViableCommunities(new LevelRates(rates), default).Count(long.MaxValue)
        );
    }

    [Fact]
    public void Part_II_counts_375_unreachable_communities_at_R_470()
    {
        LevelModel model = new(new() { Resources = 470 });
        AssemblyGraph graph = model.Graph();
        Unreachable unreachable = graph.FindUnreachable()!;
        Assert.Equal((375, 375), (unreachable.Count, unreachable.Communities!.Count));
        Assert.All(unreachable.Communities, community =>
            Assert.Empty(new PlainLevels(model.Parameters).Doomed([.. community.Occupancies!]))
        );
        Assert.Empty(
            Enumerable
                .Range(0, graph.Communities)
                .Select(state => $"{model.Describe(graph.States.State(state))}")
                .Intersect(unreachable.Communities.Select(community => $"{community}"))
        );
    }

    [Fact]
    public void Weighted_sequences_agree_with_the_exact_chain()
    {
        LevelModel model = new(new() { Resources = 150 }, arrivalWeights: [3, 0.5]);
        List<double> arrivals = [];
        model.Assemble(1, new() { Replicates = 3000, Measures = MeasureSet.None }, sequence =>
            arrivals.Add(sequence.Arrivals)
        );
        Sampling.AssertMean(model.Graph().AbsorptionTime!.Value, arrivals);
    }

    [Fact]
    public void A_level_that_nobody_arrives_at_closes_those_above()
    {
        LevelModel model = new(new() { Resources = 470 }, arrivalWeights: [1, 1, 0]);
        Assert.All([model.Graph(), model.GraphNearEndState()], graph =>
            Assert.Equal(2, Assert.Single(graph.EndStates).Means()["levels"])
        );
    }
}
