using Sere.Assembly;
using Sere.Models.Levels;
using Sere.Models.Pools;
using Sere.Webs;

namespace Sere.Tests.Assembly;

/// <summary>The analyses of a chain, against sampled sequences and small cases worked by hand.</summary>
public class AnalysisTests
{
    public static TheoryData<bool> BothModels => [true, false];

    [Theory]
    [MemberData(nameof(BothModels))]
    public void The_time_course_is_the_mean_of_sequences(bool levels)
    {
        FiniteModel model = levels ? new LevelModel(new() { Resources = 130 }) : new PoolModel(TestPools.Pond());
        List<AssemblySequence> sequences = [];
        model.Assemble(
            1,
            new()
            {
                Replicates = 4000,
                MaxSteps = 40,
                Measures = MeasureSet.None,
            },
            sequences.Add
        );
        IReadOnlyList<TimePoint> course = model.Graph().TimeCourse(new() { TimeCourse = 30 });
        Assert.All([5, 18, 29], time =>
        {
            Sampling.AssertMean(
                course[time].Means["richness"]!.Value,
                sequences.Select(one => (double)(one.Steps.LastOrDefault(step => step.Arrivals <= time)?.Richness ?? 0))
            );
            Sampling.AssertShare(course[time].Accepted, Next(Outcome.Accepted), sequences.Count);
            Sampling.AssertShare(course[time].Rearranged, Next(Outcome.Rearranged), sequences.Count);

            int Next(Outcome outcome) =>
                sequences.Count(one => one.Steps.Any(step => step.Arrivals == time + 1 && step.Outcome == outcome));
        });
    }

    [Theory]
    [InlineData(1)]
    [InlineData(0.25)]
    public void At_any_rate_the_number_of_arrivals_is_binomial(double rate)
    {
        // One level fills to the end, so each arrival there is a step nearer.
        AssemblyGraph graph = new LevelModel(new() { Resources = 20 }, arrivalWeights: [1, 0]).Graph();
        int species = graph.Communities - 1;
        Assert.All(graph.TimeCourse(new() { TimeCourse = 12, InvasionRate = rate }), point =>
            Near.Equal(
                Enumerable
                    .Range(species, 100)
                    .Sum(count => MathNet.Numerics.Distributions.Binomial.PMF(rate, (int)point.Time, count)),
                point.Absorbed,
                absolute: 1e-12
            )
        );
    }

    [Fact]
    public void The_chances_of_not_being_absorbed_yet_sum_to_the_absorption_time()
    {
        AssemblyGraph graph = new LevelModel(new() { Resources = 80 }).Graph();
        Near.Equal(graph.TimeCourse(new() { TimeCourse = 300 }).Sum(point => 1 - point.Absorbed), graph.AbsorptionTime);
    }

    [Fact]
    public void Late_in_the_course_means_and_losses_are_those_of_the_end_state()
    {
        AssemblyGraph graph = new LevelModel(new() { Resources = 130 }).Graph();
        TimePoint late = graph.TimeCourse(new() { TimeCourse = 2000 }, ["links"])[^1];
        Near.Equal(
            graph.EndStates[0].Means(["links"]).Values.Select(mean => mean!.Value),
            late.Means.Values.Select(mean => mean!.Value)
        );
        Near.Equal(late.Accepted, late.SpeciesLoss);
        Near.Equal(late.Rearranged, graph.EndStates[0].Avalanches()[0].AtLeast);
    }

    [Fact]
    public void Avalanches_are_weighted_by_the_time_spent_in_each_community()
    {
        // A state's number is its richness. 0 → 4, which falls to 2 or 3; then 2 and 3 alternate, or 3 stays.
        AssemblyGraph graph = TableModel.Of([1, 3], [4, 4], [1, 1], [3, 3], [2, 3], [2, 3]).Graph();
        Assert.Equal(
            [new(0.25, 0.375, 0.5), new(0.5, 0.125, 0.125)],
            graph.TransientAvalanches()!.Where(avalanche => avalanche.Magnitude > 0)
        );
        Avalanche loss = graph.EndStates[0].Avalanches()[^1];
        Near.Equal([1.0 / 3, 0.8 * 0.25], [loss.Magnitude, loss.Probability]);
    }

    [Fact]
    public void Shortest_pathways_across_a_grid_are_binomial_however_many()
    {
        Assert.Equal((20, 184_756), (Grid(10).Length, Grid(10).Count));
        ShortestPathways vast = Grid(600);
        Assert.Equal(double.PositiveInfinity, vast.Count);
        Near.Equal(MathNet.Numerics.SpecialFunctions.BinomialLn(1200, 600) / Math.Log(10), vast.Log10Count);

        static ShortestPathways Grid(int side) =>
            new TableModel([1, 1], (state, arrival) =>
                arrival == 0 ? state + (state % 1000 < side ? 1 : 0) : state + (state / 1000 < side ? 1000 : 0)
            )
                .Graph()
                .CountShortestPathways()!;
    }
}
