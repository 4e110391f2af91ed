namespace Sere.Models.Levels;

/// <summary>
/// Finds every viable community without trying each. From the top down, each level's total population is a rising
/// linear function of the one below, so given the upper levels, the viable occupancies of the first form one range.
/// </summary>
internal sealed class ViableCommunities(LevelRates rates, CancellationToken cancellation)
{
    private const double Slack = 1 + 1e-9;

    private Occupancy _species;

    /// <summary>Takes the upper levels and the range of the first, and returns whether to go on.</summary>
    public delegate bool RangeVisitor(Occupancy upper, int fewest, int most);

    /// <summary>
    /// The number of viable communities, the empty one included, or some number above the limit if there are more.
    /// </summary>
    public long Count(long limit)
    {
        long count = 1;
        Visit((_, fewest, most) => (count += most - fewest + 1) <= limit);
        return count;
    }

    public void Visit(RangeVisitor visit)
    {
        for (int top = 1, levels = ClosedForms.MostLevels(rates); top <= levels; top++)
        {
            _species = Occupancy.Of([]);
            if (!Descend(top, offset: 0, slope: 0, least: 0, visit))
            {
                return;
            }
        }
    }

    /// <summary>
    /// The level above has the total offset + slope·P, and all above are viable if this level's total P is at least so
    /// much.
    /// </summary>
    private bool Descend(int level, double offset, double slope, double least, RangeVisitor visit)
    {
        if (level == 1)
        {
            return VisitFirstLevel(offset, slope, least, visit);
        }

        cancellation.ThrowIfCancellationRequested();
        for (int count = 1; ; count++)
        {
            // Eqn 25 at this level, solved for its total, and the least food that the total needs.
            double pivot = rates.Competition + (1 - rates.Competition) / count + rates.Loss * slope;
            double ownOffset = -(rates.Mortality + rates.Loss * offset) / pivot,
                ownSlope = rates.Gain / pivot;
            double total = Math.Max(least, count),
                food = (total - ownOffset) / ownSlope;
            _species[level] = count;
            if (ResourcesFor(level - 1, food, total) <= rates.Resources * Slack)
            {
                if (!Descend(level - 1, ownOffset, ownSlope, food, visit))
                {
                    return false;
                }
            }
            else if (count >= least)
            {
                return true;
            }
        }
    }

    /// <summary>
    /// The least resources that give a level and the one above these totals: those with every species below at the
    /// threshold.
    /// </summary>
    private double ResourcesFor(int level, double total, double above)
    {
        for (; level > 0; level--)
        {
            (total, above) = (
                (rates.Mortality + 1 - rates.Competition + rates.Competition * total + rates.Loss * above) / rates.Gain,
                total
            );
        }

        return total + rates.Loss * above;
    }

    private bool VisitFirstLevel(double offset, double slope, double least, RangeVisitor visit)
    {
        // The first level's total is supply / (drain + (1 − ρ)/s).
        double supply = rates.Gain * rates.Resources - rates.Mortality - rates.Loss * offset;
        double drain = rates.Gain * rates.Loss + rates.Competition + rates.Loss * slope,
            own = 1 - rates.Competition;
        double spare = supply * Slack - least * drain;
        int most = (int)Math.Max((supply * Slack - own) / drain, 0),
            fewest = spare > 0 ? (int)Math.Clamp(own * least / spare, 1, most + 1) : most + 1;

        // The ends are settled by the same solve as the graph uses, so that ties fall the same way.
        while (fewest <= most && !IsViable(most))
        {
            most--;
        }

        while (fewest < most && !IsViable(fewest))
        {
            fewest++;
        }

        return fewest > most || visit(_species, fewest, most);
    }

    private bool IsViable(int first)
    {
        _species[1] = first;
        return rates.Doomed(_species) == 0;
    }
}
