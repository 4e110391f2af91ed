namespace Sere.LotkaVolterra;

/// <summary>How long to follow an orbit, where the user has not said.</summary>
internal sealed class NaturalDuration(ScaledPool pool, LogDensityDynamics dynamics, CancellationToken cancellation)
{
    public static double PowerOfTenBelow(double value) => Portable.Exp10(Math.Floor(Portable.Log10(value)));

    /// <summary>
    /// A round time, in the pool's own units, by which the survivors have settled and the rest have fallen to their
    /// thresholds. An orbit that comes to rest at an unstable equilibrium stops there, before rounding carries it off.
    /// </summary>
    public double Of(int[] species, double[] start, double[] logThresholds)
    {
        dynamics.Start(species, start, logThresholds);
        double time = TimeToSettle(species, logThresholds);
        dynamics.Start(species, start, logThresholds);
        UnstableRest unstable = new(pool, dynamics);
        for (int step = 0; step < Settler.MaxSteps && dynamics.Time < time; step++)
        {
            cancellation.ThrowIfCancellationRequested();
            if (dynamics.Step(time) == DynamicsEvent.Unbounded)
            {
                break;
            }

            time = unstable.IsReached() ? dynamics.Time : time;
        }

        return RoundUp(time / pool.FastestRate);
    }

    /// <summary>The next of 1, 2, 5, 10, 20 and so on, with a little to spare.</summary>
    private static double RoundUp(double time)
    {
        double unit = PowerOfTenBelow(1.05 * time);
        return unit
            * (1.05 * time / unit) switch
            {
                <= 2 => 2,
                <= 5 => 5,
                _ => 10,
            };
    }

    private double TimeToSettle(int[] followed, double[] logThresholds)
    {
        Settler settler = new(pool, dynamics, horizon: 1e10, cancellation);
        if (
            settler.Settle(double.NegativeInfinity, stopsAtProof: false) is Settlement.Unbounded or Settlement.Unsettled
        )
        {
            return dynamics.Time;
        }

        Equilibrium survivors = new(pool);
        survivors.Solve([.. settler.Result]);

        // The last window only confirmed what the one before had found.
        double time = Math.Max(dynamics.Time / 2, dynamics.LastExtinction);
        for (int i = 0; i < dynamics.Dimension; i++)
        {
            int species = dynamics.Species[i];
            double growth = survivors.GrowthOf(species);
            if (!settler.Result.Contains(species) && growth < -ScaledPool.Tolerance)
            {
                double toFall = dynamics.LogDensities[i] - logThresholds[followed.IndexOf(species)];
                time = Math.Max(time, dynamics.Time - toFall * pool.FastestRate / pool.OwnGrowth(species, growth));
            }
        }

        return time;
    }
}
