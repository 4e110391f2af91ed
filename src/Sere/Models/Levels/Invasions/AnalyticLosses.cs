using System.Numerics;

namespace Sere.Models.Levels;

/// <summary>
/// The next loss in an invasion by the rules of part I, section 5. A population at the threshold and falling is lost at
/// once. After a top predator has arrived, the matched approximation says who crosses first. Otherwise the highest
/// doomed level is taken to.
/// </summary>
internal static class AnalyticLosses
{
    private const int StepsPerTimeScale = 8;
    private const int LongTimeScales = 30;

    /// <summary>
    /// The approximation from an invasion's present state, if it has a top predator and one can be made.
    /// </summary>
    public static MatchedApproximation? Approximate(LevelRates rates, Invasion invasion)
    {
        int level = invasion.InvaderLevel;
        if (level == 0 || invasion.Residents(level) > 0)
        {
            return null;
        }

        Densities start = invasion.Densities;
        start[level] = start[Densities.Invader];
        return MatchedApproximation.TryCreate(rates, invasion.Present, start);
    }

    /// <summary>
    /// Moves an invasion to its next loss, and returns that loss's place and how long it took; 0 if no time is known.
    /// </summary>
    public static (int Place, double Time) Advance(Invasion invasion, MatchedApproximation? approximation)
    {
        if (
            approximation is null
            || FirstCrossing(approximation, invasion.DoomedLevels) is not (int level, double time)
        )
        {
            return (
                BitOperations.Log2((uint)invasion.DoomedLevels) is var highest && invasion.Residents(highest) > 0
                    ? highest
                    : Densities.Invader,
                0
            );
        }

        invasion.Densities = At(approximation, time, invasion.InvaderLevel);
        return (level == invasion.InvaderLevel ? Densities.Invader : level, time);
    }

    public static Densities At(MatchedApproximation approximation, double time, int invaderLevel)
    {
        Densities densities = approximation.At(time);
        densities[Densities.Invader] = densities[invaderLevel];
        return densities;
    }

    private static (int Level, double Time)? FirstCrossing(MatchedApproximation approximation, int doomed)
    {
        int lowest = BitOperations.TrailingZeroCount(doomed);
        (double quick, double slow) = approximation.TimeScales;
        Densities before = approximation.At(0, lowest);

        // The quick part soon dies away, so the steps can lengthen.
        for (double early = 0, late; early < LongTimeScales * slow; early = late)
        {
            late = early + Math.Max(quick, early / 4) / StepsPerTimeScale;
            if (FallenAt(late) == 0)
            {
                before = approximation.At(late, lowest);
                continue;
            }

            for (int halving = 0; halving < 30; halving++)
            {
                double middle = (early + late) / 2;
                (early, late) = FallenAt(middle) > 0 ? (early, middle) : (middle, late);
            }

            return (FallenAt(late), late);
        }

        return null;

        int FallenAt(double time)
        {
            Densities now = approximation.At(time, lowest),
                earlier = before;
            return Enumerable
                .Range(1, Occupancy.MaxLevels + 1)
                .Where(level => (doomed >> level & 1) != 0 && now[level] < Math.Min(LevelRates.Viable, earlier[level]))
                .OrderBy(level => now[level])
                .FirstOrDefault();
        }
    }
}
