using Sere.Assembly;
using Sere.Webs;

namespace Sere.Tests;

/// <summary>
/// A model given as a function, for testing the code above models. A state is a number, and starts at 0.
/// </summary>
internal sealed class TableModel(double[] weights, Func<int, int, int> next) : FiniteModel
{
    internal override int StateWords => 1;

    internal override ReadOnlySpan<double> ArrivalWeights => weights;

    /// <summary>Arrival a at state s leads to targets[s][a].</summary>
    public static TableModel Of(double[] weights, params int[][] targets) =>
        new(weights, (state, arrival) => targets[state][arrival]);

    public static int StateOf(Community community) => int.Parse(community.Species[0], null);

    internal override IArrivalSolver CreateSolver(CancellationToken cancellation) => new Solver(weights.Length, next);

    internal override (int Count, double Weight) PossibleArrivals(ReadOnlySpan<ulong> state) =>
        (weights.Length, weights.Sum());

    internal override Unreachable? FindUnreachable(StateGraph graph, CancellationToken cancellation) => null;

    internal override int Richness(ReadOnlySpan<ulong> state) => (int)state[0];

    internal override Community Describe(ReadOnlySpan<ulong> state) => new([$"{state[0]}"]);

    internal override string NameOf(int arrival) => $"{arrival}";

    internal override IReadOnlyList<string> Losses(
        ReadOnlySpan<ulong> before,
        int arrival,
        ReadOnlySpan<ulong> after
    ) => [];

    private sealed class Solver(int count, Func<int, int, int> next) : IArrivalSolver
    {
        public int FindCandidates(ReadOnlySpan<ulong> state, Span<int> arrivals)
        {
            Enumerable.Range(0, count).ToArray().CopyTo(arrivals);
            return count;
        }

        public Verdict Follow(ReadOnlySpan<ulong> state, int arrival, Span<ulong> result)
        {
            result[0] = (ulong)next((int)state[0], arrival);
            return new Verdict(result[0] == state[0] ? Outcome.Rejected : Outcome.Rearranged);
        }

        public double[] Abundances(ReadOnlySpan<ulong> state) => [1];

        public Vitals Vitals(ReadOnlySpan<ulong> state) => default;

        public Snapshot Snapshot(ReadOnlySpan<ulong> state) =>
            throw new NotSupportedException("Its states have no species.");
    }
}
