using Sere.Assembly;
using Sere.Models.Pools;
using Sere.Webs;

namespace Sere.Tests.Assembly;

public class SequenceTests
{
    [Theory]
    [InlineData(new double[] { 1, 1, 1, 1, 1, 1 }, 0.75)]
    [InlineData(new double[] { 3, 1, 0.2, 1, 4, 1 }, 1 - 0.75 * 0.8)]
    [InlineData(new double[] { 1, 0, 1, 1, 1, 1 }, 1)]
    public void Frequencies_and_times_agree_with_the_exact_chain(double[] weights, double likeliest)
    {
        PoolModel model = new(TestPools.Pond().WithArrivalWeights(weights));
        AssemblyGraph graph = model.Graph();
        Near.Equal(Math.Max(likeliest, 1 - likeliest), graph.EndStates[0].Probability);
        List<AssemblySequence> sequences = Run(model, new SequenceOptions { Replicates = 20_000 });
        Assert.All(graph.EndStates, end =>
            Sampling.AssertShare(
                end.Probability,
                sequences.Count(sequence => sequence.Final.Species.SequenceEqual(end.Communities[0].Species)),
                sequences.Count
            )
        );
        Sampling.AssertMean(graph.AbsorptionTime!.Value, sequences.Select(sequence => sequence.Arrivals));
    }

    [Fact]
    public void Sequences_sample_the_stationary_distribution_of_a_cycle()
    {
        PoolModel model = new(TestPools.Fixture("pool20"));
        EndState cycle = Assert.Single(model.Graph().EndStates);
        List<int> richness = [];
        model.Assemble(
            3,
            new SequenceOptions
            {
                Replicates = 3000,
                MaxSteps = 400,
                Measures = MeasureSet.None,
            },
            sequence =>
            {
                Assert.Equal(Ending.Limit, sequence.Ending);
                richness.Add(sequence.Steps.Last(step => step.Arrivals <= 1000).Richness!.Value);
            }
        );
        Assert.All(cycle.Communities.Zip(cycle.Shares).GroupBy(pair => pair.First.Richness), size =>
            Sampling.AssertShare(
                size.Sum(pair => pair.Second),
                richness.Count(value => value == size.Key),
                richness.Count
            )
        );
    }

    [Fact]
    public void Arrivals_that_turn_out_to_be_rejected_are_counted_but_are_no_steps()
    {
        TableModel model = TableModel.Of([1, 2, 5], [0, 1, 0], [1, 1, 2], [2, 2, 2]);
        SequenceSummary summary = model.Assemble(
            1,
            new SequenceOptions { Replicates = 40_000, Measures = MeasureSet.None }
        );
        Assert.Equal((80_000, 40_000), (summary.Steps, summary.Count(Ending.Uninvadable)));

        // The two waits are geometric, with variances 12 and 0.96.
        Assert.Equal(8.0 / 2 + 8.0 / 5, summary.Arrivals / 40_000, 4 * Math.Sqrt(12.96 / 40_000));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(4)]
    public void Replicate_7_is_the_same_alone_as_among_100(int threads)
    {
        PoolModel model = new(TestPools.Fixture("pool101_a"));
        AssemblySequence alone = Run(model, new SequenceOptions { FirstReplicate = 7 })[0];
        List<AssemblySequence> all = Run(model, new SequenceOptions { Replicates = 100 }, threads);
        Assert.Equal(Enumerable.Range(1, 100), all.Select(sequence => sequence.Replicate));
        Assert.Equal(History(alone), History(all[6]));
        Assert.NotEqual(History(alone), History(all[7]));

        static string[] History(AssemblySequence sequence) =>
            [
                .. sequence.Steps.Select(step =>
                    $"{step.Arrivals} {step.Arrival} {string.Join(',', step.Lost)} {step.Measures["total_abundance"]}"
                ),
            ];
    }

    [Fact]
    public void The_recorded_steps_replay_to_the_final_community()
    {
        foreach (
            AssemblySequence sequence in Run(
                new PoolModel(TestPools.Fixture("pool101_b")),
                new SequenceOptions { Replicates = 5, MaxSteps = 150 }
            )
        )
        {
            HashSet<string> present = [];
            foreach (AssemblyStep step in sequence.Steps)
            {
                Assert.True(present.Add(step.Arrival));
                Assert.All(step.Lost, lost => Assert.True(present.Remove(lost)));
                Assert.Equal((present.Count, step.Lost.Count == 0), (step.Richness, step.Outcome == Outcome.Accepted));
            }

            Assert.Equal(150, sequence.Steps.Count);
            Assert.Equal(sequence.Final.Species, present.Order());
        }
    }

    private static List<AssemblySequence> Run(AssemblyModel model, SequenceOptions options, int threads = 2)
    {
        List<AssemblySequence> sequences = [];
        model.Assemble(11, options, sequences.Add, new Execution { Threads = threads });
        return sequences;
    }
}
