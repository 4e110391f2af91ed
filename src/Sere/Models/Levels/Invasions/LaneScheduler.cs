using System.Numerics;
using System.Runtime.Intrinsics;
using Sere.Numerics;

namespace Sere.Models.Levels;

/// <summary>Finishes invasions by integration, keeping the vector lanes full. They end in no set order.</summary>
/// <param name="rates">The model.</param>
/// <param name="tolerance">The error allowed in a step.</param>
/// <param name="forced">Spares what integration it can.</param>
/// <param name="onEnd">Is given each invasion that was added, with its tag, once it is over.</param>
/// <param name="cancellation">Stops a long integration.</param>
internal sealed class LaneScheduler(
    LevelRates rates,
    double tolerance,
    ForcedOutcome forced,
    Action<Invasion, int> onEnd,
    CancellationToken cancellation
)
{
    private const uint AllLanes = (1 << Lanes.Width) - 1;

    private readonly TaylorLanes _lanes = new(rates, tolerance);
    private readonly Invasion[] _running = [.. Enumerable.Range(0, Lanes.Width).Select(_ => new Invasion(rates))];
    private readonly int[] _tags = new int[Lanes.Width];
    private readonly double _horizon = HorizonFor(rates);
    private Vector256<double> _elapsed;
    private uint _busy;

    /// <summary>An invasion to begin and then <see cref="Add"/>.</summary>
    public Invasion Free => _running[BitOperations.TrailingZeroCount(~_busy)];

    /// <summary>
    /// By this time even the slowest mode has died away, and what is left is within rounding of the threshold.
    /// </summary>
    public static double HorizonFor(LevelRates rates) => 100 / Math.Max(1 - rates.Competition, 1e-2);

    /// <summary>The doomed population that is lowest now.</summary>
    public static int LowestDoomed(Invasion invasion) =>
        Enumerable
            .Range(0, Densities.Invader + 1)
            .Where(place => (invasion.DoomedPlaces >> place & 1) != 0)
            .MinBy(place => invasion.Densities[place]);

    /// <summary>Takes over <see cref="Free"/>, and returns when another is free.</summary>
    public void Add(int tag)
    {
        int lane = BitOperations.TrailingZeroCount(~_busy);
        _tags[lane] = tag;
        Advance(lane);
        while (_busy == AllLanes)
        {
            Step();
        }
    }

    public void Finish()
    {
        while (_busy != 0)
        {
            Step();
        }
    }

    /// <summary>
    /// Takes the losses that need no integration. Then the invasion is over, or is loaded into its lane.
    /// </summary>
    private void Advance(int lane)
    {
        Invasion invasion = _running[lane];
        while (!invasion.IsOver && invasion.ImmediateLoss() is var place and >= 0)
        {
            invasion.Lose(place);
        }

        if (!invasion.IsOver && !forced.TryEnd(invasion))
        {
            _lanes.Load(lane, invasion);
            (_busy, _elapsed) = (_busy | 1u << lane, _elapsed.WithElement(lane, 0));
            return;
        }

        if ((_busy >> lane & 1) != 0)
        {
            _lanes.Load(lane, null);
            _busy &= ~(1u << lane);
        }

        onEnd(invasion, _tags[lane]);
    }

    private void Step()
    {
        cancellation.ThrowIfCancellationRequested();
        uint below = _lanes.Step();
        _elapsed += _lanes.StepSize;
        uint overdue = ~Vector256.LessThan(_elapsed, Vector256.Create(_horizon)).ExtractMostSignificantBits();
        for (uint lanes = (below | overdue) & _busy; lanes != 0; lanes &= lanes - 1)
        {
            int lane = BitOperations.TrailingZeroCount(lanes);
            Invasion invasion = _running[lane];
            (int Place, double Time)? loss = _lanes.FindLoss(lane, invasion);
            if (loss is not null || (overdue >> lane & 1) != 0)
            {
                _lanes.Read(lane, loss?.Time ?? 0, ref invasion.Densities);
                invasion.Lose(loss?.Place ?? LowestDoomed(invasion));
                Advance(lane);
            }
        }
    }
}
