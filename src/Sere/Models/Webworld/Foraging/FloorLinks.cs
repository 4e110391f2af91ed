using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Sere.Numerics;

namespace Sere.Models.Webworld;

/// <summary>The many links whose effort is at the floor. They take a toll, and may become worth some effort.</summary>
internal sealed class FloorLinks(ForagingWeb web, ActiveLinks active, WebworldParameters parameters)
{
    // The effort of a link that has just been woken, which only marks it as active.
    private const double Woken = 1e-100;

    /// <summary>Each species' rate of loss to these links, as of the last check.</summary>
    public double[] Tolls { get; } = new double[ForagingWeb.Capacity];

    /// <summary>
    /// Looks at every link: wakes those worth some effort, drops idle ones, and finds the tolls. Returns whether little
    /// has changed.
    /// </summary>
    public bool Check()
    {
        bool anyIsIdle = active.Scatter(),
            backgroundMoved = web.RefreshBackground(10 * parameters.EffortTolerance),
            anyWoke = false,
            isQuiet = true;
        for (int prey = 0; prey < web.Count; prey++)
        {
            double toll = parameters.EffortFloor * Examine(prey, ref anyWoke);
            isQuiet &= prey == 0 | Math.Abs(toll - Tolls[prey]) <= parameters.EffortTolerance;
            Tolls[prey] = toll;
        }

        if (anyWoke || anyIsIdle)
        {
            active.Gather();
        }
        else if (backgroundMoved)
        {
            active.ReadBackground();
        }

        return isQuiet && !anyWoke;
    }

    /// <summary>
    /// Wakes the links to a prey that would gain more than their predator does now. Returns Σ S·N/D over its predators.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Examine(int prey, ref bool anyWoke)
    {
        ReadOnlySpan<ActiveLinks.Load> loads = active.LoadsOn(prey);
        int column = prey * web.Stride;
        ref double scores = ref web.AllScores[column],
            background = ref web.AllBackground[column],
            competition = ref web.AllCompetition[0],
            populations = ref web.Populations[0],
            gains = ref active.Gains[0];
        Vector256<double> own = Vector256.Create(parameters.Saturation * web.Populations[prey]),
            supply = Vector256.Create(web.Populations[prey] / (1 + parameters.EffortTolerance)),
            sum = Vector256<double>.Zero;
        for (nuint i = 0, count = (uint)web.Count; i < count; i += ForagingWeb.Pair)
        {
            Vector256<double> low = Vector256.LoadUnsafe(ref background, i),
                high = Vector256.LoadUnsafe(ref background, i + Lanes.Width);
            foreach (ref readonly ActiveLinks.Load load in loads)
            {
                ref double rivalry = ref Unsafe.Add(ref competition, load.Column + i);
                var amount = Vector256.Create(load.Amount);
                low += amount * Vector256.LoadUnsafe(ref rivalry);
                high += amount * Vector256.LoadUnsafe(ref rivalry, Lanes.Width);
            }

            low = Vector256.LoadUnsafe(ref scores, i) / (own + low);
            high = Vector256.LoadUnsafe(ref scores, i + Lanes.Width) / (own + high);
            sum += low * Vector256.LoadUnsafe(ref populations, i);
            sum += high * Vector256.LoadUnsafe(ref populations, i + Lanes.Width);
            uint better =
                Above(low * supply, ref gains, i) | Above(high * supply, ref gains, i + Lanes.Width) << Lanes.Width;
            for (; better != 0; better &= better - 1)
            {
                ref double effort = ref web.AllEfforts[column + (int)i + BitOperations.TrailingZeroCount(better)];
                if (effort == 0)
                {
                    effort = Woken;
                    anyWoke = true;
                }
            }
        }

        return sum[0] + sum[1] + (sum[2] + sum[3]);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint Above(Vector256<double> values, ref double bounds, nuint from) =>
        Vector256.GreaterThan(values, Vector256.LoadUnsafe(ref bounds, from)).ExtractMostSignificantBits();
}
