using Sere.Numerics;

namespace Sere.LotkaVolterra;

/// <summary>The orbit on which a community with an unstable equilibrium lasts. Densities are scaled, and logged.</summary>
/// <param name="Moments">Its densities at moments spread evenly over its phases. So are the first three.</param>
/// <param name="Lowest">The least density of each member.</param>
/// <param name="Highest">The greatest.</param>
/// <param name="Surges">
/// For each species of the pool, the most by which its log density could rise in one stretch of the orbit, while it is
/// rare. A species that declines on average may still surge from its inoculum to a density that ends the cycle.
/// </param>
internal sealed record Oscillation(double[][] Moments, double[] Lowest, double[] Highest, double[] Surges)
{
    private const int LoopsTimed = 6;

    // A multiple of every short period, and long enough to average over chaos.
    private const int YearsAveraged = 5040;
    private const double Never = 1e30;

    /// <summary>
    /// For annual plants, the mean yearly growth of each species of the pool while rare. In continuous time this is
    /// null, since the mean is then the growth at the equilibrium.
    /// </summary>
    public double[]? Growth { get; init; }

    /// <summary>Whether it is known to last: it repeats itself, or else its members are permanent.</summary>
    public bool IsSure { get; init; }

    /// <summary>Whether its members pass Jansen's test, so that no bounded orbit of theirs loses any.</summary>
    public bool IsPermanent { get; init; }

    /// <summary>Follows an orbit on from where it has settled. Returns null if it loses a species.</summary>
    /// <param name="pool">The pool.</param>
    /// <param name="dynamics">The orbit.</param>
    /// <param name="logEquilibrium">What it goes round.</param>
    /// <param name="count">The number of moments, a multiple of three.</param>
    public static Oscillation? Sample(
        ScaledPool pool,
        LogDensityDynamics dynamics,
        ReadOnlySpan<double> logEquilibrium,
        int count
    )
    {
        SurgeMeter surges = new(pool, dynamics);
        if (TimeOneLoop(dynamics, logEquilibrium, surges) is not double loop)
        {
            return null;
        }

        surges.RestartMeans();
        for (int year = 0; year < YearsAveraged && pool.Plants is not null; year++)
        {
            if (dynamics.Step(Never) != DynamicsEvent.None)
            {
                return null;
            }

            surges.Add(pool.FastestRate);
        }

        double start = dynamics.Time;
        double[][] moments = new double[count][];
        for (int moment = 0, steps = 0; moment < count; moment++)
        {
            // Each falls in a loop of its own, in case the loops differ.
            double phase = (moment % 3 + (moment / 3 + 0.5) * 3 / count) / 3,
                time = start + loop * (moment + phase);
            for (; dynamics.Time < time && steps < Settler.MaxSteps; steps++)
            {
                if (dynamics.Step(time) != DynamicsEvent.None)
                {
                    return null;
                }
            }

            moments[moment] = [.. dynamics.LogDensities];
        }

        return new Oscillation(moments, [.. dynamics.Lowest], [.. dynamics.Highest], surges.Greatest)
        {
            Growth = pool.Plants is null ? null : [.. surges.Totals.Select(total => total / YearsAveraged)],
        };
    }

    /// <summary>Whether a species at this scaled log density could surge far enough to be felt.</summary>
    public bool CouldLift(int species, double logDensity) => logDensity + 1.3 * Surges[species] > Portable.Log(1e-2);

    /// <summary>Whether a member's range lies within its range on this orbit, give or take a little.</summary>
    public bool Encloses(int member, double low, double high)
    {
        double slack = 0.05 * (Highest[member] - Lowest[member]) + 1e-3;
        return low > Lowest[member] - slack && high < Highest[member] + slack;
    }

    /// <summary>The mean time between two rises of the widest-ranging member through its equilibrium.</summary>
    private static double? TimeOneLoop(
        LogDensityDynamics dynamics,
        ReadOnlySpan<double> logEquilibrium,
        SurgeMeter surges
    )
    {
        int widest = Enumerable.Range(0, dynamics.Dimension).MaxBy(i => dynamics.Highest[i] - dynamics.Lowest[i]);
        double opened = dynamics.Time;
        List<double> rises = [];
        for (int step = 0; step < Settler.MaxSteps / 8 && rises.Count <= LoopsTimed; step++)
        {
            (double time, double before) = (dynamics.Time, dynamics.LogDensities[widest] - logEquilibrium[widest]);
            if (dynamics.Step(Never) != DynamicsEvent.None)
            {
                return null;
            }

            surges.Add(dynamics.Time - time);
            double after = dynamics.LogDensities[widest] - logEquilibrium[widest];
            if (before < 0 && after >= 0)
            {
                rises.Add(time + (dynamics.Time - time) * before / (before - after));
            }
        }

        return rises.Count > 1
            ? (rises[^1] - rises[0]) / (rises.Count - 1)
            : (dynamics.Time - opened) * Scatter.Share(1);
    }

    /// <summary>Sums every species' growth along an orbit, by trapezoids, and keeps its greatest rise.</summary>
    private sealed class SurgeMeter(ScaledPool pool, LogDensityDynamics dynamics)
    {
        private readonly double[] _rise = new double[pool.Count];
        private double[]? _earlier;

        public double[] Greatest { get; } = new double[pool.Count];

        public double[] Totals { get; } = new double[pool.Count];

        public void RestartMeans() => Array.Clear(Totals);

        public void Add(double duration)
        {
            double[] growth = [.. pool.Growth];
            for (int i = 0; i < dynamics.Dimension; i++)
            {
                Lanes.AddScaled(
                    growth,
                    Portable.Exp(dynamics.LogDensities[i]),
                    pool.Effects.Column(dynamics.Species[i])
                );
            }

            for (int species = 0; species < pool.Count && _earlier is not null; species++)
            {
                double gain = pool.Plants is null
                    ? duration * pool.Paces[species] * (growth[species] + _earlier[species]) / 2
                    : pool.OwnGrowth(species, growth[species]);
                Totals[species] += gain;
                _rise[species] = Math.Max(_rise[species] + gain, 0);
                Greatest[species] = Math.Max(Greatest[species], _rise[species]);
            }

            _earlier = growth;
        }
    }
}
