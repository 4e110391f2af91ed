using System.Numerics;

namespace Sere.Models.Levels;

/// <summary>
/// Often every order in which the doomed levels could lose species ends in the same community, and that spares an
/// integration. Neighbouring invasions pass through the same occupancies, so the ends of recent ones are remembered.
/// </summary>
internal sealed class ForcedOutcome(LevelRates rates, OccupancyPacker packer)
{
    // Past this many new occupancies, integrating is cheaper.
    private const int MaxExplored = 100;

    // Neither is a packed community.
    private const ulong Unknown = ulong.MaxValue;
    private const ulong Several = ulong.MaxValue - 1;

    // The more resources, the more occupancies are in play at once. A fresh entry is true: the empty community stays so.
    private readonly (ulong Start, ulong End)[] _recent = new (ulong, ulong)[
        BitOperations.RoundUpToPowerOf2((uint)Math.Clamp(rates.Resources * rates.Resources / 64, 64, 1 << 14))
    ];
    private int _explored;

    /// <summary>Ends the invasion, and returns true, if its outcome is forced.</summary>
    public bool TryEnd(Invasion invasion)
    {
        if (packer.Words > 1)
        {
            return false;
        }

        int rejecting = invasion.DoomedLevels & (1 << invasion.RejectingLevel);
        _explored = 0;
        ulong end = CommonEnd(
            Packed(invasion.Present),
            invasion.DoomedLevels ^ rejecting,
            rejecting == 0 ? Unknown : Packed(invasion.Start)
        );
        if (end == Several)
        {
            return false;
        }

        invasion.End(packer.Unpack([end]));
        return true;
    }

    private ulong Packed(in Occupancy species)
    {
        ulong state = 0;
        packer.Pack(species, new Span<ulong>(ref state));
        return state;
    }

    /// <summary>The end that follows a first loss at any of these levels, if it agrees with one that is known.</summary>
    private ulong CommonEnd(ulong state, int levels, ulong common)
    {
        for (; levels != 0; levels &= levels - 1)
        {
            ulong end = EndOf(packer.Remove(state, BitOperations.TrailingZeroCount(levels)));
            if (end == Several || (common != Unknown && end != common))
            {
                return Several;
            }

            common = end;
        }

        return common;
    }

    private ulong EndOf(ulong state)
    {
        ref (ulong Start, ulong End) entry = ref _recent[
            (int)(state * 0x9E3779B97F4A7C15 >> 48) & (_recent.Length - 1)
        ];
        if (entry.Start == state)
        {
            return entry.End;
        }

        // To say Several is always safe, since the invasion is then integrated.
        int doomed = rates.Doomed(packer.Unpack([state]));
        ulong end =
            doomed == 0 ? state
            : ++_explored > MaxExplored ? Several
            : CommonEnd(state, doomed, Unknown);
        entry = (state, end);
        return end;
    }
}
