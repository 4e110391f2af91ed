namespace Sere.Assembly;

/// <summary>
/// A stationary distribution by Gauss–Seidel sweeps: each state in turn passes on what it holds. Mass is conserved and
/// never negative, and one sweep carries it along any path that follows the order of the states.
/// </summary>
internal static class SweepSolver
{
    /// <summary>The relative error to reach in every state.</summary>
    public const double Aim = 1e-11;

    // The share of its mass that a state keeps back, which stops a periodic chain from circling for ever.
    private const double Damping = 0.05;
    private const int SweepsPerCheck = 10;
    private const double MostJumpsFollowed = 2e10;
    private const int MostSweeps = 100_000;

    public static (double[] Stationary, double Error) Solve(SparseChain chain, CancellationToken cancellation)
    {
        double[] held = new double[chain.Count],
            passed = new double[chain.Count],
            earlier = new double[chain.Count];
        held[^1] = 1;
        double error = double.PositiveInfinity,
            earlierChange = double.PositiveInfinity;
        double mostSweeps = Math.Clamp(MostJumpsFollowed / chain.JumpCount, 1000, MostSweeps);
        int sweeps = 0;
        for (; sweeps < mostSweeps && error > Aim; sweeps += SweepsPerCheck)
        {
            passed.CopyTo(earlier, 0);
            for (int i = 0; i < SweepsPerCheck; i++)
            {
                cancellation.ThrowIfCancellationRequested();
                Sweep(chain, held, passed);
            }

            // Changes shrink geometrically, so what remains is the sum of that series.
            double change = LargestChange(earlier, passed),
                ratio = change / earlierChange;
            error =
                change < 1e-14 ? change
                : ratio < 1 ? change / (1 - ratio)
                : double.PositiveInfinity;
            earlierChange = change;
        }

        return (passed, error);
    }

    private static void Sweep(SparseChain chain, double[] held, double[] passed)
    {
        for (int state = 0; state < held.Length; state++)
        {
            double kept = Damping * held[state],
                mass = passed[state] = held[state] - kept;
            held[state] = kept;
            foreach ((int target, double probability) in chain.JumpsFrom(state))
            {
                held[target] += mass * probability;
            }
        }
    }

    private static double LargestChange(double[] before, double[] after)
    {
        double largest = 0;
        for (int state = 0; state < after.Length; state++)
        {
            // A state that mass has yet to reach is not converged, but one below 1e-280 cannot matter.
            double size = Math.Max(before[state], after[state]);
            largest = Math.Max(largest, size > 1e-280 ? Math.Abs(after[state] - before[state]) / size : 0);
        }

        return largest;
    }
}
