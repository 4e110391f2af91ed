using CsCheck;
using MathNet.Numerics.LinearAlgebra;
using Sere.Assembly;

namespace Sere.Tests.Assembly;

public class MarkovChainTests
{
    [Fact]
    public void A_cycle_that_leaks_is_transient()
    {
        AssemblyGraph graph = TableModel.Of([1, 1], [1, 0], [2, 1], [1, 3], [3, 3]).Graph();
        EndState end = Assert.Single(graph.EndStates);
        Assert.Equal((3, 1.0), (TableModel.StateOf(Assert.Single(end.Communities)), end.Probability));

        // Two arrivals to leave the start, then twice round a cycle of two arrivals and one.
        Near.Equal(8, graph.AbsorptionTime);
        Assert.Equal(new TransitionCounts(0, 4, 4), graph.Transitions);
    }

    [Fact]
    public void Probabilities_down_to_1e_minus_50_are_exact_and_sum_to_one()
    {
        // At each rung the common arrival ends assembly, and the rare one climbs.
        AssemblyGraph graph = new TableModel([1, 1e-5], (state, arrival) => state >= 10 ? state
            : arrival == 0 ? 100 + state
            : state + 1).Graph();
        double climb = 1e-5 / (1 + 1e-5);
        Near.Equal(
            Enumerable.Range(0, 11).Select(rung => Math.Pow(climb, rung) * (rung < 10 ? 1 - climb : 1)),
            graph.EndStates.Select(end => end.Probability),
            1e-12
        );
        Assert.Equal(1, graph.EndStates.Sum(end => end.Probability), 1e-15);
    }

    [Theory]
    [InlineData(30)]
    [InlineData(3000)]
    public void A_ring_with_a_leak_of_1e_minus_40_is_solved_to_full_precision(int size)
    {
        AssemblyGraph graph = new TableModel([1, 1e-40], (state, arrival) => state >= size ? state
            : arrival == 0 ? (state + 1) % size
            : size + state % 2).Graph();
        Near.Equal([0.5, 0.5], graph.EndStates.Select(end => end.Probability));
        Near.Equal(1e40, graph.AbsorptionTime);
    }

    [Fact]
    public void The_stationary_distribution_counts_rejected_arrivals()
    {
        EndState end = Assert.Single(TableModel.Of([3, 1], [1, 0], [1, 0]).Graph().EndStates);
        Assert.Equal([1, 0], end.Communities.Select(TableModel.StateOf));
        Near.Equal([0.75, 0.25], end.Shares);
        Near.Equal(0.75, end.MeanRichness!.Value);
    }

    [Fact]
    public void A_slowly_mixing_chain_is_still_exact()
    {
        // A fair walk between two absorbing walls, from one step off the first.
        const int Width = 1500;
        AssemblyGraph graph = new TableModel([1, 1], (state, arrival) => state == 0 ? 2
            : state is 1 or Width + 1 ? state
            : state + 2 * arrival - 1).Graph();
        Near.Equal([1 - 1.0 / Width, 1.0 / Width], graph.EndStates.Select(end => end.Probability));
        Near.Equal(Width, graph.AbsorptionTime);
        Assert.Empty(graph.Warnings);
    }

    [Theory]
    [InlineData(12, 200, 0.15)]
    [InlineData(600, 3, 0.01)]
    public void Random_chains_agree_with_powers_of_the_matrix(int size, int cases, double absorbing)
    {
        Gen<int[][]> tables = Gen.Select(Gen.Int[0, size - 1].Array[3], Seeded.Uniform(0, 1))
            .Array[size]
            .Select(rows =>
                rows.Select((row, state) => row.Item2 < absorbing ? [state, state, state] : row.Item1).ToArray()
            );
        double[] weights = [0.5, 0.3, 0.2];
        Seeded.ForAll(tables, cases, targets =>
        {
            AssemblyGraph graph = TableModel.Of(weights, targets).Graph();
            Matrix<double> step = CreateMatrix.Sparse<double>(size, size);
            foreach ((int state, int[] row) in targets.Index())
            {
                Array.ForEach([0, 1, 2], arrival => step[state, row[arrival]] += weights[arrival]);
            }

            // Standing still half the time changes no limit, rules out periodicity, and doubles the time.
            HashSet<int> recurrent = [.. graph.EndStates.SelectMany(end => end.Communities).Select(TableModel.StateOf)];
            Vector<double> share = CreateVector.Dense(size, state => state == 0 ? 1.0 : 0);
            double time = 0;
            for (Vector<double> before = 0 * share; (share - before).L1Norm() > 1e-15; )
            {
                time += 0.5 * Enumerable.Range(0, size).Sum(state => recurrent.Contains(state) ? 0 : share[state]);
                (before, share) = (share, (share + step.TransposeThisAndMultiply(share)) / 2);
            }

            Near.Equal(time, graph.AbsorptionTime, 1e-8);
            Assert.All(graph.EndStates, end =>
                Near.Equal(
                    end.Communities.Select(community => share[TableModel.StateOf(community)]),
                    end.Shares.Select(part => part * end.Probability),
                    1e-8
                )
            );
        });
    }
}
