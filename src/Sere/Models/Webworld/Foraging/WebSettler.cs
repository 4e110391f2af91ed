using System.Runtime.CompilerServices;

namespace Sere.Models.Webworld;

/// <summary>
/// Runs a web's dynamics. It takes the published method's Euler steps, since who survives depends on the path. But
/// efforts follow by one sweep a step, and the many links at the floor are looked at only now and then.
/// </summary>
internal sealed class WebSettler
{
    private const int MaxSweeps = 10_000;
    private const int SweepsBetweenChecks = 20;
    private const int StepsBetweenChecks = 50;
    private const double DriftBetweenChecks = 0.1;

    // In lifetimes: the longest that a web runs, and the span in which a restless one is checked at every step.
    private const double MaxTime = 20_000;
    private const double WatchFrom = 5_000;
    private const double WatchUntil = 10_000;

    private readonly WebworldParameters _parameters;
    private readonly CancellationToken _cancellation;
    private readonly ActiveLinks _links;
    private readonly FloorLinks _floor;

    public WebSettler(World world, WebworldParameters parameters, CancellationToken cancellation)
    {
        _parameters = parameters;
        _cancellation = cancellation;
        Web = new ForagingWeb(world, parameters);
        _links = new ActiveLinks(Web, parameters.Saturation);
        _floor = new FloorLinks(Web, _links, parameters);
    }

    public ForagingWeb Web { get; }

    /// <summary>Whether a loop was cut short since the last newcomer.</summary>
    public bool WasCapped { get; private set; }

    /// <summary>Adds a newcomer, and runs the web. Returns false if it could not grow at all.</summary>
    public bool Introduce(Genome genome, int parent)
    {
        bool parentIsSafe = parent == 0 || Web.Populations[parent] >= 2;
        Web.Add(genome, parent);
        Begin();
        if (!parentIsSafe || RateOf(Web.Count - 1) >= 0)
        {
            Run();
            return true;
        }

        Web.Reject();
        if (_parameters.TimeBetween is not null)
        {
            Settle();
        }

        return false;
    }

    public void Settle()
    {
        Begin();
        Run();
    }

    private void Begin()
    {
        WasCapped = false;
        Array.Clear(_floor.Tolls, 0, Web.Count);
        ConvergeEfforts();
    }

    private void ConvergeEfforts()
    {
        Web.RefreshBackground(10 * _parameters.EffortTolerance);
        _links.Gather();
        bool hasConverged = false;
        for (int sweeps = 1; !hasConverged && sweeps <= MaxSweeps; sweeps++)
        {
            bool isStill = _links.Sweep(_parameters.EffortTolerance);
            hasConverged = (isStill || sweeps % SweepsBetweenChecks == 0) && _floor.Check() && isStill;
        }

        WasCapped |= !hasConverged;
    }

    private void Run()
    {
        (double limit, double drift, double time) = (_parameters.TimeBetween ?? MaxTime / _parameters.Death, 0, 0);
        Pace pace = new(_parameters.TimeStep);
        for (int sinceCheck = 1; ; sinceCheck++)
        {
            _cancellation.ThrowIfCancellationRequested();
            double step = double.MinNative(pace.Step, limit - time);
            (double fastest, bool anyDied) = Advance(step);
            pace.Observe(anyDied ? double.PositiveInfinity : fastest);
            if (anyDied)
            {
                RemoveDead();
                (drift, sinceCheck) = (0, 0);
            }
            else
            {
                _links.Follow();
                bool isSlow = fastest < _parameters.SettlingTolerance;
                drift += step * fastest;
                if (isSlow || drift > DriftBetweenChecks || sinceCheck >= StepsBetweenChecks || IsWatched(time))
                {
                    (drift, sinceCheck) = (0, 0);
                    if (_floor.Check() && isSlow)
                    {
                        break;
                    }
                }
            }

            if ((time += step) >= limit * (1 - 1e-9))
            {
                WasCapped |= _parameters.TimeBetween is null;
                break;
            }
        }

        _links.Scatter();
        Web.Keep();
    }

    /// <summary>
    /// Where efforts at the floor add up to whole individuals, a rare species' toll rivals its death rate, and a toll
    /// that lags between checks can keep the web swinging for ever. Fresh tolls end that, though not a true cycle.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsWatched(double time) =>
        time * _parameters.Death is > WatchFrom and < WatchUntil && Web.Populations[0] * _parameters.EffortFloor > 1;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private (double Fastest, bool AnyDied) Advance(double step)
    {
        // Most webs are small, and there vectors were measured to be slower.
        Span<double> populations = Web.Populations.AsSpan(0, Web.Count),
            gains = _links.Gains.AsSpan(0, populations.Length),
            losses = _links.Losses.AsSpan(0, populations.Length),
            tolls = _floor.Tolls.AsSpan(0, populations.Length);
        (double fastest, double least) = (0, 1);
        for (int i = 1; i < populations.Length; i++)
        {
            double rate = Rate(gains[i], losses[i] / populations[i], tolls[i]);
            double next = populations[i] * (1 + step * rate);
            populations[i] = next;
            fastest = double.MaxNative(fastest, Math.Abs(rate));
            least = double.MinNative(least, next);
        }

        return (fastest, least < 1);
    }

    private double RateOf(int species) =>
        Rate(_links.Gains[species], _links.Losses[species] / Web.Populations[species], _floor.Tolls[species]);

    /// <summary>Eqn 2, for each individual.</summary>
    private double Rate(double gain, double loss, double toll) =>
        _parameters.Efficiency * gain - _parameters.Death - (loss + toll);

    private void RemoveDead()
    {
        _links.Scatter();
        for (int species = Web.Count - 1; species > 0; species--)
        {
            if (Web.Populations[species] < 1)
            {
                Web.Remove(species);
            }
        }

        Array.Clear(_floor.Tolls, 0, Web.Count);
        ConvergeEfforts();
    }

    /// <summary>
    /// While every population creeps, two Euler steps go where one twice as long does, so they are taken as one. If the
    /// rates then grow, that may be instability, and single steps are taken for a while.
    /// </summary>
    private struct Pace(double length)
    {
        // The most that a population may change in a single step, as a share, for it to be creeping.
        private const double Creep = 0.004;

        private double _least = double.PositiveInfinity;
        private int _wait,
            _nextWait = 25;

        public double Step { get; private set; } = length;

        private double Short { get; } = length;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Observe(double fastest)
        {
            if (Step > Short && fastest > 1.2 * _least)
            {
                _wait = _nextWait = Math.Min(2 * _nextWait, 100_000);
            }

            bool doubles = --_wait < 0 && fastest * Short < Creep;
            (Step, _least) = doubles
                ? (2 * Short, double.MinNative(_least, fastest))
                : (Short, double.PositiveInfinity);
        }
    }
}
