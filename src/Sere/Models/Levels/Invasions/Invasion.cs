using System.Numerics;
using Sere.Assembly;

namespace Sere.Models.Levels;

/// <summary>
/// One invasion under way. While the equilibrium of those present is not viable, the levels below the threshold there
/// are doomed, and the first to be at or below it and falling loses a species. If the first loss of all is at the
/// invaded level, the invader is rejected.
/// </summary>
internal sealed class Invasion(LevelRates rates)
{
    /// <summary>A density within this of the threshold is at it.</summary>
    public const double AtThreshold = 1 + 1e-9;

    private Occupancy _start;
    private Occupancy _present;
    private Densities _densities;

    /// <summary>Everyone present, the invader included. Once it is over, this is the result.</summary>
    public ref Occupancy Present => ref _present;

    /// <summary>The community that was invaded.</summary>
    public ref readonly Occupancy Start => ref _start;

    /// <summary>The present densities. The invader has its own, beside the residents of its level.</summary>
    public ref Densities Densities => ref _densities;

    /// <summary>The invader's level; 0 once it is lost.</summary>
    public int InvaderLevel { get; private set; }

    /// <summary>A bit for each doomed level.</summary>
    public int DoomedLevels { get; private set; }

    /// <summary>The level at which a loss would now be a rejection; 0 once anyone has been lost.</summary>
    public int RejectingLevel { get; private set; }

    public bool IsOver => DoomedLevels == 0;

    /// <summary>What it has come to.</summary>
    public Outcome Outcome =>
        InvaderLevel > 0 && RejectingLevel > 0 ? Outcome.Accepted
        : ((ReadOnlySpan<int>)_start).SequenceEqual(_present) ? Outcome.Rejected
        : Outcome.Rearranged;

    /// <summary>A bit for each place in <see cref="Densities"/> that holds a doomed population.</summary>
    public int DoomedPlaces
    {
        get
        {
            int invaded = DoomedLevels & (1 << InvaderLevel);
            return invaded == 0
                ? DoomedLevels
                : (_present[InvaderLevel] > 1 ? DoomedLevels : DoomedLevels ^ invaded) | 1 << Densities.Invader;
        }
    }

    public void Begin(in Occupancy residents, in Densities equilibrium, int level)
    {
        (_start, _present, _densities, InvaderLevel, RejectingLevel) = (
            residents,
            residents,
            equilibrium,
            level,
            level
        );
        _present[level]++;
        _densities[Densities.Invader] = 1;

        // At ρ = 1 an invader never catches up with the residents of its level (part II, eqns 3 to 6).
        DoomedLevels = rates.Competition == 1 && residents[level] > 0 ? 1 << level : rates.Doomed(_present);
    }

    /// <summary>The species at a level other than the invader.</summary>
    public int Residents(int level) => _present[level] - (level > 0 && level == InvaderLevel ? 1 : 0);

    /// <summary>The level of a place in <see cref="Densities"/>.</summary>
    public int LevelOf(int place) => place == Densities.Invader ? InvaderLevel : place;

    /// <summary>
    /// The place of the lowest doomed population that is at or below the threshold and falling now; −1 if none is.
    /// </summary>
    public int ImmediateLoss()
    {
        int lost = -1;
        for (int places = DoomedPlaces; places != 0; places &= places - 1)
        {
            int place = BitOperations.TrailingZeroCount(places),
                level = LevelOf(place);
            if (
                _densities[place] <= AtThreshold
                && (lost < 0 || _densities[place] < _densities[lost])
                && rates.Growth(_densities[place], Total(level - 1), Total(level), Total(level + 1)) < 0
            )
            {
                lost = place;
            }
        }

        return lost;
    }

    /// <summary>Removes one species, and keeps the densities.</summary>
    public void Lose(int place)
    {
        int level = LevelOf(place);
        if (level == RejectingLevel)
        {
            End(_start);
            return;
        }

        _present.Remove(level);
        InvaderLevel = place == Densities.Invader || _present[InvaderLevel] == 0 ? 0 : InvaderLevel;
        (RejectingLevel, DoomedLevels) = (0, rates.Doomed(_present));
    }

    public void End(in Occupancy result) => (_present, DoomedLevels, InvaderLevel) = (result, 0, 0);

    private double Total(int level) =>
        (Residents(level) is var count and > 0 ? count * _densities[level] : 0)
        + (level > 0 && level == InvaderLevel ? _densities[Densities.Invader] : 0);
}
