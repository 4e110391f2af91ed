using System.Numerics;

namespace Sere.Models.Levels;

/// <summary>
/// Often every order in which the doomed levels could lose species ends in the same community. Trying the orders takes
/// a few linear solves, and spares an integration.
/// </summary>
internal sealed class ForcedOutcome(LevelRates rates)
{
    // Past this, integrating is cheaper. It also keeps each level's losses within the four bits that count them.
    private const int MaxCommunities = 15;

    private readonly ulong[] _seen = new ulong[MaxCommunities];
    private int _count;
    private Occupancy _outcome;
    private bool _hasOutcome;

    /// <summary>Ends the invasion, and returns true, if its outcome is forced.</summary>
    public bool TryEnd(Invasion invasion)
    {
        int rejecting = invasion.DoomedLevels & (1 << invasion.RejectingLevel);
        (_count, _hasOutcome, _outcome) = (0, rejecting != 0, invasion.Start);
        if (!AllAgree(invasion.Present, invasion.DoomedLevels ^ rejecting, losses: 0))
        {
            return false;
        }

        invasion.End(_outcome);
        return true;
    }

    private bool AllAgree(in Occupancy present, int doomed, ulong losses)
    {
        for (; doomed != 0; doomed &= doomed - 1)
        {
            int level = BitOperations.TrailingZeroCount(doomed);
            ulong key = losses + (1UL << 4 * level);
            if (_seen.AsSpan(0, _count).Contains(key))
            {
                continue;
            }

            if (_count == MaxCommunities)
            {
                return false;
            }

            _seen[_count++] = key;
            Occupancy next = present;
            next.Remove(level);
            if (
                rates.Doomed(next) is var stillDoomed
                && !(stillDoomed == 0 ? Agrees(next) : AllAgree(next, stillDoomed, key))
            )
            {
                return false;
            }
        }

        return true;
    }

    private bool Agrees(in Occupancy viable)
    {
        if (!_hasOutcome)
        {
            (_outcome, _hasOutcome) = (viable, true);
        }

        return ((ReadOnlySpan<int>)viable).SequenceEqual(_outcome);
    }
}
