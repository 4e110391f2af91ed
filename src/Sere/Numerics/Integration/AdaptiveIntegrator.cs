namespace Sere.Numerics;

/// <summary>Why a call to <see cref="AdaptiveIntegrator.Step"/> returned.</summary>
internal enum StepResult
{
    Advanced,

    /// <summary>The state is at, or just past, the zero of <see cref="IOdeSystem.DistanceToEvent"/>.</summary>
    Event,

    /// <summary>No step size met the tolerance.</summary>
    Failed,
}

/// <summary>
/// Integrates a step at a time within a tolerance, and stops at events. It uses an explicit method while accuracy
/// limits the step size, and a stiff one while stability would.
/// </summary>
internal sealed class AdaptiveIntegrator(IOdeSystem system, double tolerance)
{
    // In step size × fastest rate. The explicit method is stable up to about 3.3, and a stiff step costs several of its
    // steps.
    private const double StiffAbove = 2;
    private const double ExplicitBelow = 10;
    private const int StepsBeforeSwitching = 10;
    private const int MaxRejections = 200;

    private readonly DormandPrinceStepper _explicit = new();
    private readonly RosenbrockStepper _stiff = new();
    private readonly StepVectors _step = new();
    private double _size;
    private int _votesToSwitch,
        _stepsSinceSwitch,
        _explicitPatience;

    public double Time { get; private set; }

    public bool IsStiff { get; private set; }

    public ReadOnlySpan<double> State => _step.Start[..system.Dimension];

    public ReadOnlySpan<double> Slope => _step.StartSlope[..system.Dimension];

    private IStepper Stepper => IsStiff ? _stiff : _explicit;

    /// <summary>Starts afresh, so that nothing integrated before affects the result.</summary>
    public void Start(ReadOnlySpan<double> state, double time)
    {
        _step.Reset(system.Dimension);
        state.CopyTo(_step.Start);
        system.Derivative(_step.Start, _step.StartSlope);
        (Time, IsStiff, _votesToSwitch, _stepsSinceSwitch, _explicitPatience) = (
            time,
            false,
            0,
            0,
            StepsBeforeSwitching
        );
        _size = 0.01 / Math.Max(Math.Sqrt(Lanes.Dot(_step.StartSlope, _step.StartSlope)), 1);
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
            double growth = double.IsNaN(error) ? 0 : 0.9 * Portable.Pow(error, -1.0 / Stepper.ErrorOrder);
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
                _size = size * Math.Min(growth, rejections == 0 ? 5 : 1);
                ConsiderSwitching(size * Stepper.FastestRate);
            }

            return atEvent ? StepResult.Event : StepResult.Advanced;
        }

        return StepResult.Failed;
    }

    private void ConsiderSwitching(double sizeTimesRate)
    {
        bool otherIsBetter = IsStiff ? sizeTimesRate < ExplicitBelow : sizeTimesRate > StiffAbove;
        _votesToSwitch = otherIsBetter ? _votesToSwitch + 1 : Math.Max(_votesToSwitch - 1, 0);
        _stepsSinceSwitch++;

        // The explicit method's estimate can miss the fastest mode, so a long spell ends in a trial of the other
        // anyway.
        if (
            IsStiff
                ? _votesToSwitch < StepsBeforeSwitching
                : _votesToSwitch < _explicitPatience && _stepsSinceSwitch < 20 * _explicitPatience
        )
        {
            return;
        }

        if (IsStiff)
        {
            // After a stiff spell that gained nothing, wait longer before trying another.
            bool wasWasted = _stepsSinceSwitch < 2 * StepsBeforeSwitching;
            _explicitPatience = wasWasted
                ? Math.Min(2 * _explicitPatience, 50 * StepsBeforeSwitching)
                : StepsBeforeSwitching;
            _size = Math.Min(_size, StiffAbove / _stiff.FastestRate);
        }

        (IsStiff, _votesToSwitch, _stepsSinceSwitch) = (!IsStiff, 0, 0);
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
