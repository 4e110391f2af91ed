using Sere.Numerics;

namespace Sere.LotkaVolterra;

/// <summary>Why a call to <see cref="AdaptiveIntegrator.Step"/> returned.</summary>
internal enum StepResult
{
    Advanced,

    /// <summary>The state is at, or just past, the zero of <see cref="LogLotkaVolterra.DistanceToEvent"/>.</summary>
    Event,

    /// <summary>No step size met the tolerance.</summary>
    Failed,
}

/// <summary>
/// Integrates a step at a time within a tolerance, and stops at events. It uses an explicit method while accuracy
/// limits the step size, and a stiff one while stability would.
/// </summary>
internal sealed class AdaptiveIntegrator(LogLotkaVolterra system, double tolerance)
{
    // In step size × fastest rate. The explicit method is stable up to about 3.3, and a stiff step costs several of its
    // steps.
    private const double StiffAbove = 2;
    private const double ExplicitBelow = 10;

    // The stiff method is reconsidered after this many steps.
    private const int StiffSpell = 10;
    private const int MostPatience = 500;
    private const double MostGrowth = 5;
    private const double MostTrend = 1.5;
    private const int MaxRejections = 200;

    private readonly DormandPrinceStepper _explicit = new();
    private readonly RosenbrockStepper _stiff = new();
    private readonly StepVectors _step = new();
    private double _size,
        _lastIdeal;
    private int _votesToSwitch,
        _stepsSinceSwitch,
        _explicitPatience;

    public double Time { get; private set; }

    public bool IsStiff { get; private set; }

    public ReadOnlySpan<double> State => _step.Start[..system.Dimension];

    public ReadOnlySpan<double> Slope => _step.StartSlope[..system.Dimension];

    /// <summary>The steps limited by stability to wait for. The larger the system, the dearer is a stiff step.</summary>
    private int FirstPatience => 1 + system.Dimension / 16;

    private IStepper Stepper => IsStiff ? _stiff : _explicit;

    /// <summary>Starts afresh, so that nothing integrated before affects the result.</summary>
    public void Start(ReadOnlySpan<double> state, double time)
    {
        _step.Reset(system.Dimension);
        state.CopyTo(_step.Start);
        system.Derivative(_step.Start, _step.StartSlope);
        Time = time;
        (IsStiff, _votesToSwitch, _stepsSinceSwitch) = (false, 0, 0);
        _explicitPatience = FirstPatience;

        // The first step is within the time in which any species grows, or limits itself.
        double squares = Lanes.Dot(_step.StartSlope, _step.StartSlope);
        Lanes.SetExp(_step.End, _step.Start);
        for (int i = 0; i < state.Length; i++)
        {
            double limitation = system.Effects[i, i] * _step.End[i];
            squares += limitation * limitation;
        }

        _size = 0.7 / Math.Max(Math.Sqrt(squares), 1e-3);
    }

    /// <summary>Starts afresh with the stiff method, and a first step of this size.</summary>
    public void StartStiff(ReadOnlySpan<double> state, double time, double size)
    {
        Start(state, time);
        IsStiff = true;
        _size = size;
    }

    /// <summary>Takes one step, which ends no later than <paramref name="until"/>.</summary>
    public StepResult Step(double until)
    {
        for (int rejections = 0; rejections < MaxRejections; rejections++)
        {
            bool cutShort = _size >= until - Time;
            double size = cutShort ? until - Time : _size;
            double error = Stepper.TryStep(system, _step, size)
                ? Lanes.LargestRelative(_step.Error, _step.Start) / tolerance
                : double.NaN;
            double growth = double.IsNaN(error) ? 0 : 0.9 / Root(error);
            if (!(error <= 1))
            {
                _size = size * Math.Max(growth, 0.1);
                continue;
            }

            bool atEvent = system.DistanceToEvent(_step.End) <= 0;
            double taken = atEvent ? ShortenToEvent(size) : size;
            Time = cutShort && taken == size ? until : Time + taken;
            _step.Accept();
            if (!cutShort)
            {
                ChooseNextSize(size, Math.Min(growth, rejections == 0 ? MostGrowth : 1));
                ConsiderSwitching(size);
            }

            return atEvent ? StepResult.Event : StepResult.Advanced;
        }

        return StepResult.Failed;
    }

    /// <summary>
    /// The error estimate goes with the fourth power of a stiff step, and the fifth of an explicit one. Square roots are
    /// quicker than a power, and 3/16 is near enough to a fifth.
    /// </summary>
    private double Root(double error)
    {
        double fourth = Math.Sqrt(Math.Sqrt(error));
        return IsStiff ? fourth : Math.Sqrt(fourth * Math.Sqrt(fourth));
    }

    /// <summary>As a disturbance dies away, the size that would just meet the tolerance keeps growing.</summary>
    private void ChooseNextSize(double size, double growth)
    {
        double ideal = size * growth;
        bool isTrend = IsStiff && _stepsSinceSwitch > 0 && growth > 1;
        double trend = isTrend ? Math.Clamp(ideal / _lastIdeal, 1, MostTrend) : 1;
        _size = Math.Min(ideal * trend, size * MostGrowth);
        _lastIdeal = ideal;
    }

    private void ConsiderSwitching(double size)
    {
        _stepsSinceSwitch++;
        if (IsStiff ? ShouldTurnExplicit(size) : ShouldTurnStiff(size))
        {
            (IsStiff, _votesToSwitch, _stepsSinceSwitch) = (!IsStiff, 0, 0);
        }
    }

    private bool ShouldTurnStiff(double size)
    {
        bool isAtLimit = size * _explicit.FastestRate > StiffAbove;
        _votesToSwitch = isAtLimit ? _votesToSwitch + 1 : Math.Max(_votesToSwitch - 1, 0);

        // The estimate can miss the fastest mode, so a long spell ends in a trial of the stiff method anyway.
        return _votesToSwitch >= _explicitPatience || _stepsSinceSwitch >= 20 * Math.Max(_explicitPatience, StiffSpell);
    }

    private bool ShouldTurnExplicit(double size)
    {
        if (_stepsSinceSwitch % StiffSpell != 0)
        {
            return false;
        }

        double rate = system.FastestRate(_step.Start);
        if (size * rate >= ExplicitBelow)
        {
            return false;
        }

        // After a stiff spell that gained nothing, wait longer before trying another.
        bool wasWasted = _stepsSinceSwitch == StiffSpell;
        _explicitPatience = wasWasted ? Math.Min(2 * _explicitPatience, MostPatience) : FirstPatience;
        _size = Math.Min(_size, StiffAbove / rate);
        return true;
    }

    /// <summary>
    /// Retakes the step at shorter sizes, by the Illinois form of false position, and leaves it ending just past the
    /// event. Events are rare, and true steps are as accurate as the method where an interpolant would not be.
    /// </summary>
    private double ShortenToEvent(double size)
    {
        double early = 0,
            late = size;
        double before = system.DistanceToEvent(_step.Start),
            after = system.DistanceToEvent(_step.End);
        int lastSide = 0;
        for (int round = 0; round < 60 && before > 0 && after < -tolerance && late - early > 1e-12 * size; round++)
        {
            double trial = early + (late - early) * before / (before - after);
            if (!Stepper.TryStep(system, _step, trial))
            {
                break;
            }

            double distance = system.DistanceToEvent(_step.End);
            if (distance <= 0)
            {
                (late, after, before, lastSide) = (trial, distance, lastSide < 0 ? before / 2 : before, -1);
            }
            else
            {
                (early, before, after, lastSide) = (trial, distance, lastSide > 0 ? after / 2 : after, 1);
            }
        }

        Stepper.TryStep(system, _step, late);
        return late;
    }
}
