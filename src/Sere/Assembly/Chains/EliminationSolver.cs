using Sere.Numerics;

namespace Sere.Assembly;

/// <summary>
/// A stationary distribution by the state reduction of Grassmann, Taksar and Heyman (1985). It never subtracts, so
/// every probability has a small relative error, however small it is.
/// </summary>
internal static class EliminationSolver
{
    public static double[] Solve(SparseChain chain, CancellationToken cancellation)
    {
        // Column i holds the jumps from state i.
        PaddedMatrix jumps = new(chain.Count, chain.Count);
        for (int state = 0; state < chain.Count; state++)
        {
            foreach ((int target, double probability) in chain.JumpsFrom(state))
            {
                jumps[target, state] += probability;
            }
        }

        double[] onward = new double[jumps.Stride];
        for (int last = chain.Count - 1; last > 0; last--)
        {
            cancellation.ThrowIfCancellationRequested();
            Array.Clear(onward);
            jumps.Column(last)[..last].CopyTo(onward);
            double leaving = onward.Sum();
            for (int state = 0; state < last; state++)
            {
                if ((jumps[last, state] /= leaving) is var through and > 0)
                {
                    Lanes.AddScaled(jumps.Column(state)[..Lanes.RoundUp(last)], through, onward);
                }
            }
        }

        double[] stationary = new double[jumps.Stride],
            inflows = new double[jumps.Stride];
        for (int state = 0; state < chain.Count; state++)
        {
            stationary[state] = state == 0 ? 1 : inflows[state];
            Lanes.AddScaled(inflows, stationary[state], jumps.Column(state));
        }

        return stationary[..chain.Count];
    }
}
