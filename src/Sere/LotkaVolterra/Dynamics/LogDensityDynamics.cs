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
/// thresholds.
/// </summary>
internal sealed class LogDensityDynamics : LogLotkaVolterra
{
    /// <summary>The scaled density past which growth counts as unbounded.</summary>
    public const double Ceiling = 1e10;

    private static readonly double LogCeiling = Math.Log(Ceiling);

    private readonly ScaledPool _pool;
    private readonly double[] _logThresholds;
    private readonly AdaptiveIntegrator _integrator;
    private readonly int[] _species;
    private readonly double[] _floors,
        _start;

    /// <param name="pool">The pool.</param>
    /// <param name="logThresholds">For each species of the pool, the log scaled density at which it is extinct.</param>
    /// <param name="tolerance">The error allowed in a step.</param>
    public LogDensityDynamics(ScaledPool pool, double[] logThresholds, double tolerance)
        : base(pool.Count)
    {
        (_pool, _logThresholds) = (pool, logThresholds);
        _integrator = new AdaptiveIntegrator(this, tolerance);
        _species = new int[pool.Count];
        (_floors, _start) = (new double[pool.Count], new double[pool.Count]);
    }

    /// <summary>The species still present.</summary>
    public ReadOnlySpan<int> Species => _species.AsSpan(0, Dimension);

    public ReadOnlySpan<double> LogDensities => _integrator.State;

    public double Time => _integrator.Time;

    /// <summary>The time of the latest extinction since time 0.</summary>
    public double LastExtinction { get; private set; }

    /// <summary>
    /// After <see cref="DynamicsEvent.Unbounded"/>, the species that are halfway to the ceiling in log density.
    /// </summary>
    public int[] Runaways() => [.. Species.ToArray().Where((_, i) => LogDensities[i] > LogCeiling / 2)];

    /// <summary>Starts with those of the species that are above their thresholds.</summary>
    public void Start(ReadOnlySpan<int> species, ReadOnlySpan<double> logDensities, double time = 0)
    {
        int count = 0;
        for (int i = 0; i < species.Length; i++)
        {
            if (logDensities[i] > _logThresholds[species[i]])
            {
                (_species[count], _start[count], _floors[count]) = (
                    species[i],
                    logDensities[i],
                    _logThresholds[species[i]]
                );
                count++;
            }
        }

        LastExtinction = count < species.Length || time == 0 ? time : LastExtinction;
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

        _integrator.Start(_start.AsSpan(0, count), time);
    }

    /// <summary>Takes one step, which ends no later than <paramref name="until"/>.</summary>
    /// <exception cref="LimitException">No step size meets the tolerance.</exception>
    public DynamicsEvent Step(double until)
    {
        StepResult result = _integrator.Step(until);
        if (result == StepResult.Advanced)
        {
            return DynamicsEvent.None;
        }

        if (result == StepResult.Failed)
        {
            throw new LimitException(
                $"Integration cannot meet its tolerance for {Prose.List(_pool.Source.NamesOf(Species.ToArray()))}.",
                "Raise `tolerance`."
            );
        }

        foreach (double logDensity in LogDensities)
        {
            if (logDensity >= LogCeiling)
            {
                return DynamicsEvent.Unbounded;
            }
        }

        Start(Species, LogDensities, Time);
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
}
