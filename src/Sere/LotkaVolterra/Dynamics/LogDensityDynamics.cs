using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Sere.Numerics;

namespace Sere.LotkaVolterra;

/// <summary>What happened in a step of <see cref="LogDensityDynamics"/>.</summary>
internal enum DynamicsEvent
{
    None,

    /// <summary>Some species fell to their threshold, and have been removed for good.</summary>
    Extinction,

    /// <summary>A density passed the ceiling. Integration cannot go on.</summary>
    Unbounded,
}

/// <summary>
/// Integrates a pool's dynamics in the logarithms of scaled densities, and removes species as they fall to their
/// thresholds. It takes Taylor steps, but turns to a stiff method while those make little headway. For annual
/// plants, a step is a year of their map.
/// </summary>
internal sealed class LogDensityDynamics : LogLotkaVolterra
{
    /// <summary>The scaled density past which growth counts as unbounded.</summary>
    public const double Ceiling = 1e10;

    // A step that bends less than this was limited by stability, and not by accuracy.
    private const double Straight = 1e-4;

    // A stiff step costs about this many Taylor steps.
    private const int StiffCost = 8;
    private const int FirstPatience = 12;

    private static readonly double LogCeiling = Portable.Log(Ceiling);

    private readonly ScaledPool _pool;
    private readonly double _tolerance,
        _logTolerance;
    private readonly TaylorSeries _series;
    private readonly AdaptiveIntegrator _stiff;
    private readonly int[] _species;
    private readonly double[] _floors,
        _middle,
        _opening,
        _low,
        _high;
    private double[] _logs,
        _next;
    private double _taylorSize;
    private bool _isStiff;
    private int _straightSteps,
        _patience,
        _stiffCredit;

    /// <param name="pool">The pool.</param>
    /// <param name="tolerance">The error allowed in a step.</param>
    public LogDensityDynamics(ScaledPool pool, double tolerance)
        : base(pool.Count)
    {
        _pool = pool;
        _tolerance = tolerance;
        _logTolerance = Portable.Log(tolerance);
        _series = new TaylorSeries(this);
        _stiff = new AdaptiveIntegrator(this, tolerance);
        _species = new int[pool.Count];
        int padded = Lanes.RoundUp(pool.Count);
        _floors = new double[padded];
        _logs = new double[padded];
        _next = new double[padded];
        _middle = new double[padded];
        _opening = new double[padded];
        _low = new double[padded];
        _high = new double[padded];
    }

    /// <summary>The species still present.</summary>
    public ReadOnlySpan<int> Species => _species.AsSpan(0, Dimension);

    public ReadOnlySpan<double> LogDensities => _logs.AsSpan(0, Dimension);

    /// <summary>The log densities when the window was opened.</summary>
    public ReadOnlySpan<double> Opening => _opening.AsSpan(0, Dimension);

    /// <summary>The lowest log density of each of <see cref="Species"/> since <see cref="OpenWindow"/>.</summary>
    public ReadOnlySpan<double> Lowest => _low.AsSpan(0, Dimension);

    public ReadOnlySpan<double> Highest => _high.AsSpan(0, Dimension);

    public double Time { get; private set; }

    /// <summary>The time of the latest extinction.</summary>
    public double LastExtinction { get; private set; }

    /// <summary>The cost of the steps since the start, in the units of <see cref="WorkUnits"/>.</summary>
    public long Work { get; private set; }

    /// <summary>
    /// After <see cref="DynamicsEvent.Unbounded"/>, the species that are halfway to the ceiling in log density.
    /// </summary>
    public int[] Runaways() => [.. Species.ToArray().Where((_, i) => LogDensities[i] > LogCeiling / 2)];

    /// <summary>Starts at time 0, with those of the species that are above their thresholds.</summary>
    public void Start(ReadOnlySpan<int> species, ReadOnlySpan<double> logDensities, ReadOnlySpan<double> logThresholds)
    {
        species.CopyTo(_species);
        logDensities[..species.Length].CopyTo(_logs);
        logThresholds[..species.Length].CopyTo(_floors);
        (Time, LastExtinction, Work) = (0, 0, 0);
        _patience = FirstPatience;
        KeepTheLiving(species.Length);
        OpenWindow();
    }

    public void OpenWindow()
    {
        _logs.AsSpan(0, Effects.Stride).CopyTo(_low);
        _logs.AsSpan(0, Effects.Stride).CopyTo(_opening);
        _logs.AsSpan(0, Effects.Stride).CopyTo(_high);
    }

    /// <summary>
    /// Raises each log density by between one and two times an amount, and no two by the same. It goes by their rank,
    /// so that the order of the species matters only where they are equal.
    /// </summary>
    public void Displace(double amount)
    {
        double[] logs = [.. LogDensities];
        foreach ((int rank, int i) in Enumerable.Range(0, Dimension).OrderBy(i => Math.Round(logs[i], 8)).Index())
        {
            _logs[i] += amount * (1 + Scatter.Share(rank));
        }

        (_isStiff, _straightSteps) = (false, 0);
    }

    /// <summary>Takes one step, which ends no later than <paramref name="until"/>.</summary>
    /// <exception cref="LimitException">No step size meets the tolerance.</exception>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public DynamicsEvent Step(double until)
    {
        if (Dimension == 0)
        {
            Time = until;
            return DynamicsEvent.None;
        }

        bool isAtEvent =
            _pool.Plants is AnnualPlants plants ? TakeYear(plants)
            : _isStiff ? TakeStiffStep(until)
            : TakeTaylorStep(until);
        for (int i = 0; i < Effects.Stride; i += Lanes.Width)
        {
            Vector256<double> end = Vector256.Create(_logs, i),
                middle = Vector256.Create(_middle, i);
            Vector256.MinNative(Vector256.Create(_low, i), Vector256.MinNative(end, middle)).CopyTo(_low, i);
            Vector256.MaxNative(Vector256.Create(_high, i), Vector256.MaxNative(end, middle)).CopyTo(_high, i);
        }

        if (!isAtEvent)
        {
            return DynamicsEvent.None;
        }

        foreach (double logDensity in LogDensities)
        {
            if (logDensity >= LogCeiling)
            {
                return DynamicsEvent.Unbounded;
            }
        }

        LastExtinction = Time;
        KeepTheLiving(Dimension);
        return DynamicsEvent.Extinction;
    }

    public override double DistanceToEvent(ReadOnlySpan<double> state)
    {
        double distance = double.MaxValue;
        for (int i = 0; i < Dimension; i++)
        {
            distance = double.MinNative(distance, double.MinNative(state[i] - _floors[i], LogCeiling - state[i]));
        }

        return distance;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsPastEvent(double[] state)
    {
        Vector256<double> past = default;
        for (int i = 0; i < Effects.Stride; i += Lanes.Width)
        {
            var logs = Vector256.Create(state, i);
            past |= Vector256.LessThanOrEqual(logs, Vector256.Create(_floors, i));
            past |= Vector256.GreaterThanOrEqual(logs, Vector256.Create(LogCeiling));
        }

        return past.ExtractMostSignificantBits() != 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool TakeTaylorStep(double until)
    {
        Work += WorkUnits.OfStep(Dimension);
        _series.Expand(_logs);
        _taylorSize = _series.SafeStep(_logs, _tolerance, _logTolerance, out double bend);
        bool isCutShort = _taylorSize >= until - Time;
        double size = isCutShort ? until - Time : _taylorSize;
        _series.Evaluate(_logs, size, _next, _middle);
        bool isAtEvent = IsPastEvent(_next);
        double taken = isAtEvent ? ShortenToEvent(size) : size;
        Time = isCutShort && taken == size ? until : Time + taken;
        (_logs, _next) = (_next, _logs);
        _straightSteps = bend < Straight && !isCutShort ? _straightSteps + 1 : 0;
        if (_straightSteps >= _patience && !isAtEvent)
        {
            _stiff.StartStiff(LogDensities, Time, StiffCost * _taylorSize);
            (_isStiff, _stiffCredit) = (true, 3);
        }

        return isAtEvent;
    }

    private bool TakeYear(AnnualPlants plants)
    {
        Work += WorkUnits.OfStep(Dimension) / 2;
        Derivative(_logs.AsSpan(0, Effects.Stride), _next.AsSpan(0, Effects.Stride));
        for (int i = 0; i < Dimension; i++)
        {
            double growth = plants.YearlyGrowth(_species[i], _next[i] * _pool.FastestRate);
            _middle[i] = _logs[i] = Math.Min(_logs[i] + growth, LogCeiling);
        }

        // Counted in whole years, so that it meets any time that is a whole number of them exactly.
        Time = (Math.Round(Time / _pool.FastestRate) + 1) * _pool.FastestRate;
        return IsPastEvent(_logs);
    }

    /// <summary>Bisects the step, and leaves it ending just past the event.</summary>
    private double ShortenToEvent(double size)
    {
        double early = 0,
            late = size;
        while (late - early > _tolerance * size)
        {
            double trial = (early + late) / 2;
            _series.Evaluate(_logs, trial, _next, _middle);
            (early, late) = IsPastEvent(_next) ? (early, trial) : (trial, late);
        }

        _series.Evaluate(_logs, late, _next, _middle);
        return late;
    }

    private bool TakeStiffStep(double until)
    {
        Work += StiffCost * WorkUnits.OfStep(Dimension);
        StepResult result = _stiff.Step(until);
        if (result == StepResult.Failed)
        {
            throw new LimitException(
                $"Integration cannot meet its tolerance for {Prose.List(_pool.Source.NamesOf(Species.ToArray()))}.",
                "Raise `tolerance`."
            );
        }

        bool hasPaid = _stiff.Time == until || _stiff.Time - Time > StiffCost * _taylorSize;
        _stiffCredit = hasPaid ? 4 : _stiffCredit - 1;
        if (hasPaid)
        {
            _patience = Math.Max(_patience - 1, FirstPatience);
        }
        else if (_stiffCredit == 0 || !_stiff.IsStiff)
        {
            // Spells that gain little are tried ever more rarely.
            _patience = Math.Min(2 * _patience, 50 * FirstPatience);
            (_isStiff, _straightSteps) = (false, 0);
        }

        Time = _stiff.Time;
        _stiff.State.CopyTo(_logs);
        _stiff.State.CopyTo(_middle);
        return result == StepResult.Event;
    }

    private void KeepTheLiving(int present)
    {
        int count = 0;
        for (int i = 0; i < present; i++)
        {
            if (_logs[i] > _floors[i])
            {
                _species[count] = _species[i];
                _logs[count] = _logs[i];
                _floors[count] = _floors[i];
                _opening[count] = _opening[i];
                _low[count] = _low[i];
                _high[count++] = _high[i];
            }
        }

        _pool.Gather(_species.AsSpan(0, count), Effects);
        for (int i = 0; i < count; i++)
        {
            double pace = _pool.Paces[_species[i]];
            Growth[i] = pace * _pool.Growth[_species[i]];
            for (int j = 0; j < count; j++)
            {
                Effects[i, j] *= pace;
            }
        }

        for (int i = count; i < Effects.Stride; i++)
        {
            (Growth[i], _logs[i], _floors[i]) = (0, 0, double.NegativeInfinity);
        }

        _series.Reset();
        (_isStiff, _straightSteps) = (false, 0);
    }
}
