using Sere.Assembly;
using Sere.Parameters;

namespace Sere.Models.Levels;

/// <summary>How to record one invasion.</summary>
public sealed partial record HistoryOptions
{
    /// <summary>How long to follow the densities. They are always followed to the last loss.</summary>
    [Parameter("How long to follow the densities, if longer than until the last loss", Above = 0, AtMost = 1e6)]
    public double Time { get; init; } = 3;

    /// <summary>The number of evenly spaced times recorded over that time. Each loss is recorded too.</summary>
    [Parameter("Number of evenly spaced times to record over that time", AtLeast = 2, AtMost = 1e5)]
    public int Points { get; init; } = 301;

    /// <summary>Whether nobody is removed, as in part I's Figs. 2 and 3.</summary>
    [Parameter("Remove nobody, so that densities may pass below the threshold")]
    public bool NoLosses { get; init; }
}

/// <summary>The loss of one species.</summary>
/// <param name="Time">When. The analytic method gives a loss that it cannot time the time of the one before.</param>
/// <param name="Level">Its level.</param>
/// <param name="IsInvader">Whether it is the invader.</param>
public sealed record LevelLoss(double Time, int Level, bool IsInvader);

/// <summary>The densities at one time.</summary>
/// <param name="Time">The time.</param>
/// <param name="Levels">The resource, and then a resident of each level that has any.</param>
/// <param name="Invader">The invader; null once it is lost.</param>
public sealed record LevelDensities(double Time, IReadOnlyList<double> Levels, double? Invader);

/// <summary>One invasion through time, with its order of extinctions, in the model's own units.</summary>
public sealed class InvasionHistory
{
    private const long MaxSteps = 50_000_000;

    private readonly LevelModel _model;
    private readonly Invasion _invasion;
    private readonly HistoryOptions _options;
    private readonly CancellationToken _cancellation;
    private readonly List<LevelLoss> _losses = [];
    private readonly List<LevelDensities> _densities = [];
    private readonly double _unit;
    private readonly double _interval;
    private double _now;
    private long _points;

    internal InvasionHistory(
        LevelModel model,
        Invasion invasion,
        HistoryOptions options,
        CancellationToken cancellation
    )
    {
        (_model, _invasion, _options, _cancellation) = (model, invasion, options, cancellation);
        _unit = model.Rates.Parameters.Threshold;
        _interval = options.Time * _unit / (options.Points - 1);
        while (!invasion.IsOver && !options.NoLosses)
        {
            int place = invasion.ImmediateLoss() is var immediate and >= 0 ? immediate : Follow(untilLoss: true);
            Record(invasion.Densities, _now);
            _losses.Add(new LevelLoss(_now / _unit, invasion.LevelOf(place), place == Densities.Invader));
            invasion.Lose(place);
        }

        Follow(untilLoss: false);
        Result = LevelModel.Describe(invasion.Present);
        Outcome = invasion.Outcome;
    }

    /// <summary>The losses, in order.</summary>
    public IReadOnlyList<LevelLoss> Losses => _losses;

    /// <summary>
    /// The densities through time. The analytic method has them only while a top predator is present.
    /// </summary>
    public IReadOnlyList<LevelDensities> Trajectory => _densities;

    /// <summary>The community that follows.</summary>
    public Community Result { get; }

    /// <summary>What the arrival did.</summary>
    public Outcome Outcome { get; }

    /// <summary>Records the densities up to the next loss, and returns its place; or else up to the end.</summary>
    private int Follow(bool untilLoss) =>
        _model.Options.Method == LevelMethod.Numeric ? Integrate(untilLoss) : Approximate(untilLoss);

    private int Integrate(bool untilLoss)
    {
        TaylorLanes lanes = new(_model.Rates, _model.Options.Tolerance);
        lanes.Load(0, _invasion);
        double end = untilLoss ? _now + LaneScheduler.HorizonFor(_model.Rates) : _options.Time * _unit;
        for (long steps = 0; _now < end; steps++)
        {
            _cancellation.ThrowIfCancellationRequested();
            if (steps > MaxSteps)
            {
                throw new LimitException($"Integration took more than {Prose.Count(MaxSteps)} steps.", "Lower `time`.");
            }

            (int Place, double Time)? loss = (lanes.Step() & 1) != 0 && untilLoss ? lanes.FindLoss(0, _invasion) : null;
            double length = loss?.Time ?? Math.Min(lanes.StepSize[0], end - _now);
            Sample(length, time =>
            {
                Densities densities = default;
                lanes.Read(0, time, ref densities);
                return densities;
            });
            lanes.Read(0, length, ref _invasion.Densities);
            if (loss is not null)
            {
                return loss.Value.Place;
            }
        }

        return untilLoss ? LaneScheduler.LowestDoomed(_invasion) : -1;
    }

    private int Approximate(bool untilLoss)
    {
        MatchedApproximation? approximation = AnalyticLosses.Approximate(_model.Rates, _invasion);
        (int place, double length) = untilLoss
            ? AnalyticLosses.Advance(_invasion, approximation)
            : (-1, Math.Max(_options.Time * _unit - _now, 0));
        if (approximation is not null)
        {
            Sample(length, time => AnalyticLosses.At(approximation, time, _invasion.InvaderLevel));
        }

        return place;
    }

    /// <summary>Moves on by some time, recording the even times that fall within it.</summary>
    private void Sample(double length, Func<double, Densities> after)
    {
        for (; _points * _interval <= (_now + length) * (1 + 1e-12) && _points < 100L * _options.Points; _points++)
        {
            Record(after(_points * _interval - _now), _points * _interval);
        }

        _now += length;
    }

    private void Record(Densities densities, double time)
    {
        if (_densities.Count == 0 || _densities[^1].Time != time / _unit)
        {
            IEnumerable<int> levels = Enumerable
                .Range(0, _invasion.Present.Top + 1)
                .Where(level => _invasion.Residents(level) > 0);
            double? invader = _invasion.InvaderLevel > 0 ? _unit * densities[Densities.Invader] : null;
            _densities.Add(
                new LevelDensities(time / _unit, [.. levels.Select(level => _unit * densities[level])], invader)
            );
        }
    }
}
