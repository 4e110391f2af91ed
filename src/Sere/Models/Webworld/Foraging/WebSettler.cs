using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using Sere.Numerics;

namespace Sere.Models.Webworld;

/// <summary>
/// Runs a web's dynamics. It takes the published method's Euler steps, since who survives depends on the path. But
/// efforts follow by one sweep a step, and the many links at the floor are looked at only now and then.
/// </summary>
internal sealed class WebSettler(ForagingWeb web, WebworldParameters parameters, CancellationToken cancellation)
{
    private const int MaxSweeps = 10_000;
    private const int SweepsBetweenChecks = 20;
    private const int StepsBetweenChecks = 50;
    private const double DriftBetweenChecks = 0.1;

    // In lifetimes.
    private const double MaxTime = 20_000;

    // The effort of a link that has just been woken, which only marks it as active.
    private const double Woken = 1e-100;

    private readonly ActiveLinks _links = new(web, parameters.Saturation);

    // For each species: its growth rate, and its rate of loss to efforts at the floor.
    private readonly double[] _rates = new double[web.Populations.Length],
        _floorLosses = new double[web.Populations.Length];

    public WebSettler(World world, WebworldParameters parameters, CancellationToken cancellation)
        : this(new ForagingWeb(world, parameters), parameters, cancellation) { }

    public ForagingWeb Web => web;

    /// <summary>Whether a loop was cut short since the last newcomer.</summary>
    public bool WasCapped { get; private set; }

    /// <summary>Adds a newcomer, and runs the web. Returns false if it could not grow at all.</summary>
    public bool Introduce(Genome genome, int parent)
    {
        bool parentIsSafe = parent == 0 || Web.Populations[parent] >= 2;
        Web.Add(genome, parent);
        Begin();
        if (!parentIsSafe || _rates[Web.Count - 1] >= 0)
        {
            Run();
            return true;
        }

        Web.Reject();
        if (parameters.TimeBetween is not null)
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
        Array.Clear(_floorLosses, 0, Web.Count);
        ConvergeEfforts();
    }

    private void ConvergeEfforts()
    {
        Web.RefreshBackground(10 * parameters.EffortTolerance);
        _links.Gather();
        bool hasConverged = false;
        for (int sweeps = 1; !hasConverged && sweeps <= MaxSweeps; sweeps++)
        {
            bool isStill = _links.Sweep(parameters.EffortTolerance);
            hasConverged = (isStill || sweeps % SweepsBetweenChecks == 0) && Check() && isStill;
        }

        WasCapped |= !hasConverged;
        FindRates();
    }

    private void Run()
    {
        (double limit, double drift, double time) = (parameters.TimeBetween ?? MaxTime / parameters.Death, 0, 0);
        Pace pace = new(parameters.TimeStep);
        for (int sinceCheck = 1; ; sinceCheck++)
        {
            cancellation.ThrowIfCancellationRequested();
            double step = Math.Min(pace.Step, limit - time);
            (double fastest, bool anyDied) = Advance(step);
            pace.Observe(anyDied ? double.PositiveInfinity : fastest);
            if (anyDied)
            {
                RemoveDead();
                (drift, sinceCheck) = (0, 0);
            }
            else
            {
                _links.Reload();
                _links.Sweep(0);
                bool isSlow = fastest < parameters.SettlingTolerance;
                if (isSlow || (drift += step * fastest) > DriftBetweenChecks || sinceCheck >= StepsBetweenChecks)
                {
                    (drift, sinceCheck) = (0, 0);
                    if (Check() && isSlow)
                    {
                        break;
                    }
                }

                FindRates();
            }

            if ((time += step) >= limit * (1 - 1e-9))
            {
                WasCapped |= parameters.TimeBetween is null;
                break;
            }
        }

        _links.Scatter();
        Web.Keep();
    }

    private (double Fastest, bool AnyDied) Advance(double step)
    {
        (Vector256<double> fastest, Vector256<double> isDead) = (default, default);
        ref double populations = ref Web.Populations[0],
            rates = ref _rates[0];
        for (nuint i = 0, end = (uint)Web.Padded; i < end; i += Lanes.Width)
        {
            Vector256<double> rate = Vector256.LoadUnsafe(ref rates, i),
                next = Vector256.LoadUnsafe(ref populations, i) * (Vector256<double>.One + step * rate);
            next.StoreUnsafe(ref populations, i);
            fastest = Vector256.MaxNative(fastest, Vector256.Abs(rate));
            isDead |= Vector256.LessThan(next, Vector256<double>.One) & IsSpecies(i);
        }

        return (
            Math.Max(Math.Max(fastest[0], fastest[1]), Math.Max(fastest[2], fastest[3])),
            isDead.ExtractMostSignificantBits() != 0
        );
    }

    /// <summary>A mask for the lanes from some position that hold neither the environment nor padding.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector256<double> IsSpecies(nuint from)
    {
        Vector256<long> positions = Vector256<long>.Indices + Vector256.Create((long)from);
        return (
            Vector256.GreaterThan(positions, Vector256<long>.Zero)
            & Vector256.LessThan(positions, Vector256.Create((long)Web.Count))
        ).AsDouble();
    }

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

        Array.Clear(_floorLosses, 0, Web.Count);
        ConvergeEfforts();
    }

    /// <summary>Eqn 2, for each individual.</summary>
    private void FindRates()
    {
        ref double gains = ref _links.Gains[0],
            losses = ref _links.Losses[0],
            tolls = ref _floorLosses[0],
            populations = ref Web.Populations[0],
            rates = ref _rates[0];
        Vector256<double> efficiency = Vector256.Create(parameters.Efficiency),
            death = Vector256.Create(parameters.Death);
        for (nuint i = 0, end = (uint)Web.Padded; i < end; i += Lanes.Width)
        {
            Vector256<double> eaten =
                Vector256.LoadUnsafe(ref losses, i) / Vector256.LoadUnsafe(ref populations, i)
                + Vector256.LoadUnsafe(ref tolls, i);
            ((efficiency * Vector256.LoadUnsafe(ref gains, i) - death - eaten) & IsSpecies(i)).StoreUnsafe(
                ref rates,
                i
            );
        }
    }

    /// <summary>
    /// Looks at every link: wakes those worth some effort, drops idle ones, and finds the floor's toll. Returns whether
    /// little has changed.
    /// </summary>
    private bool Check()
    {
        _links.Scatter();
        Web.RefreshBackground(10 * parameters.EffortTolerance);
        (bool anyWoke, bool isQuiet) = (false, true);
        Span<double> denominators = stackalloc double[Web.Padded];
        for (int prey = 0, position = 0; prey < Web.Count; prey++)
        {
            Web.Background(prey).CopyTo(denominators);
            position = _links.AddCrowding(prey, position, denominators);
            double toll = parameters.EffortFloor * Examine(prey, denominators, ref anyWoke);
            isQuiet &= prey == 0 || Math.Abs(toll - _floorLosses[prey]) <= parameters.EffortTolerance;
            _floorLosses[prey] = toll;
        }

        if (anyWoke || _links.HasIdle())
        {
            _links.Gather();
        }
        else
        {
            _links.ReadBackground();
        }

        return isQuiet && !anyWoke;
    }

    /// <summary>
    /// Wakes the links to a prey that would gain more than their predator does now. Returns Σ S·N/D over its predators.
    /// </summary>
    private double Examine(int prey, ReadOnlySpan<double> denominators, ref bool anyWoke)
    {
        Span<double> efforts = Web.Efforts(prey);
        ref double scores = ref MemoryMarshal.GetReference(Web.Scores(prey)),
            crowding = ref MemoryMarshal.GetReference(denominators);
        ref double populations = ref Web.Populations[0],
            gains = ref _links.Gains[0];
        Vector256<double> own = Vector256.Create(parameters.Saturation * Web.Populations[prey]),
            sum = Vector256<double>.Zero;
        var supply = Vector256.Create(Web.Populations[prey] / (1 + parameters.EffortTolerance));
        for (nuint i = 0; i < (uint)efforts.Length; i += Lanes.Width)
        {
            Vector256<double> yield =
                Vector256.LoadUnsafe(ref scores, i) / (own + Vector256.LoadUnsafe(ref crowding, i));
            sum += yield * Vector256.LoadUnsafe(ref populations, i);
            Vector256<double> now = Vector256.LoadUnsafe(ref efforts[0], i);
            Vector256<double> waking =
                Vector256.GreaterThan(yield * supply, Vector256.LoadUnsafe(ref gains, i))
                & Vector256.Equals(now, Vector256<double>.Zero);
            if (waking.ExtractMostSignificantBits() != 0)
            {
                (now + (waking & Vector256.Create(Woken))).StoreUnsafe(ref efforts[0], i);
                anyWoke = true;
            }
        }

        return sum[0] + sum[1] + (sum[2] + sum[3]);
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

        public void Observe(double fastest)
        {
            if (Step > Short && fastest > 1.2 * _least)
            {
                _wait = _nextWait = Math.Min(2 * _nextWait, 100_000);
            }

            bool doubles = --_wait < 0 && fastest * Short < Creep;
            (Step, _least) = doubles ? (2 * Short, Math.Min(_least, fastest)) : (Short, double.PositiveInfinity);
        }
    }
}
