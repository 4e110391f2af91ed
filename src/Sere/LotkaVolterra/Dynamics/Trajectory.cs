using Sere.Parameters;

namespace Sere.LotkaVolterra;

/// <summary>The loss of a species.</summary>
/// <param name="Species">Its name.</param>
/// <param name="Time">When it fell to the threshold; 0 if it started there or below.</param>
public sealed record Extinction(string Species, double Time);

/// <summary>Densities through time, in the pool's own units. An extinct species is exactly 0 from then on.</summary>
public sealed class Trajectory
{
    private const long MaxValues = 20_000_000;
    private const long MaxSteps = 20_000_000;

    private readonly ScaledPool _pool;
    private readonly int[] _species;
    private readonly List<double> _times = [];
    private readonly List<IReadOnlyList<double>> _densities = [];
    private readonly List<Extinction> _extinctions = [];
    private readonly List<string> _warnings = [];

    private Trajectory(ScaledPool pool, int[] species, SimulationOptions options) =>
        (_pool, _species, Species, Options) = (pool, species, pool.Source.NamesOf(species), options);

    /// <summary>The species followed, in the order of the pool.</summary>
    public IReadOnlyList<string> Species { get; }

    /// <summary>The options, with the time and the threshold that were used.</summary>
    public SimulationOptions Options { get; }

    /// <summary>The times recorded. They end early if growth is unbounded.</summary>
    public IReadOnlyList<double> Times => _times;

    /// <summary>For each of <see cref="Times"/>, the density of each of <see cref="Species"/>.</summary>
    public IReadOnlyList<IReadOnlyList<double>> Densities => _densities;

    /// <summary>The losses, in order.</summary>
    public IReadOnlyList<Extinction> Extinctions => _extinctions;

    /// <summary>The species that grow without bound, if any do.</summary>
    public IReadOnlyList<string> Runaways { get; private set; } = [];

    /// <summary>What a reader of the densities should know.</summary>
    public IReadOnlyList<string> Warnings => _warnings;

    /// <summary>Integrates the dynamics of some species of a pool.</summary>
    /// <param name="pool">The pool.</param>
    /// <param name="initial">The first density of each species to follow.</param>
    /// <param name="options">How long to run, and what to record.</param>
    /// <param name="cancellation">Stops the run.</param>
    /// <exception cref="InputException">A species is unknown, or a density or option is out of range.</exception>
    /// <exception cref="LimitException">
    /// The run would record more than 2e7 values, or take more than 2e7 steps.
    /// </exception>
    public static Trajectory Simulate(
        SpeciesPool pool,
        IReadOnlyDictionary<string, double> initial,
        SimulationOptions? options = null,
        CancellationToken cancellation = default
    )
    {
        ArgumentNullException.ThrowIfNull(pool);
        ArgumentNullException.ThrowIfNull(initial);
        options = ParameterSet.Validated(options);
        ScaledPool scaled = new(pool, Scales.Shared(pool));
        int[] species = pool.IndicesOf(initial.Keys);
        if ((long)species.Length * options.Points > MaxValues)
        {
            throw new LimitException(
                $"That would record more than {Prose.Count(MaxValues)} densities.",
                "Lower `points`."
            );
        }

        double[] start = [.. species.Select(member => LogScaled(scaled, member, initial[pool.Names[member]]))];
        double threshold = options.ExtinctBelow ?? NaturalDuration.PowerOfTenBelow(1e-12 * scaled.Units.Min());
        double[] logThresholds = [.. species.Select(member => Portable.Log(threshold / scaled.Units[member]))];
        LogDensityDynamics dynamics = new(scaled, options.Tolerance);
        NaturalDuration duration = new(scaled, dynamics, cancellation);
        double time = options.Time ?? duration.Of(species, start, logThresholds);

        if (pool.Plants is not null)
        {
            time = options.Time is null ? Math.Ceiling(time) : AnnualPlants.WholeYears(time, "time");
            options = options with { Points = (int)Math.Min(options.Points, time + 1) };
        }

        Trajectory trajectory = new(scaled, species, options with { Time = time, ExtinctBelow = threshold });
        dynamics.Start(species, start, logThresholds);
        trajectory.Follow(dynamics, time, cancellation);
        return trajectory;
    }

    /// <summary>
    /// A density at which a species has little effect: a round number near 1% of its reference density.
    /// </summary>
    internal static double SmallDensity(ScaledPool pool, int species) =>
        NaturalDuration.PowerOfTenBelow(0.03 * pool.Units[species]);

    private static double LogScaled(ScaledPool pool, int species, double density)
    {
        double ceiling = LogDensityDynamics.Ceiling * pool.Units[species];
        return density >= 0 && density < ceiling
            ? Portable.Log(density / pool.Units[species])
            : throw new InputException(
                $"The first density of '{pool.Source.Names[species]}' is "
                    + $"{Prose.Number(density)}, but must be 0 or more, "
                    + $"and below {Prose.Number(ceiling)}."
            );
    }

    private void Follow(LogDensityDynamics dynamics, double duration, CancellationToken cancellation)
    {
        List<int> present = [.. _species];
        NoteLosses(dynamics, present);
        UnstableRest unstable = new(_pool, dynamics);
        long steps = 0;
        for (int point = 0; point < Options.Points; point++)
        {
            double time = duration * point / (Options.Points - 1);
            time = _pool.Plants is null ? time : Math.Round(time);
            double until = time * _pool.FastestRate;
            while (dynamics.Time < until)
            {
                cancellation.ThrowIfCancellationRequested();
                if (++steps > MaxSteps)
                {
                    throw new LimitException(
                        $"Integration took {Prose.Count(MaxSteps)} steps to reach time "
                            + $"{Prose.Number(dynamics.Time / _pool.FastestRate)}.",
                        "Lower `time`, or raise `tolerance`."
                    );
                }

                if (dynamics.Step(until) == DynamicsEvent.Unbounded)
                {
                    Runaways = _pool.Source.NamesOf(dynamics.Runaways());
                    _warnings.Add(
                        $"Growth is unbounded, so the run stopped early. The species that ran away: {Prose.List(Runaways)}. "
                            + RunawayCauses.Explain(_pool.Source, [Runaways])
                    );
                    Record(dynamics, dynamics.Time / _pool.FastestRate);
                    return;
                }

                NoteLosses(dynamics, present);
                if (_warnings.Count == 0 && unstable.IsReached())
                {
                    _warnings.Add(unstable.Warning());
                }
            }

            Record(dynamics, time);
        }
    }

    private void NoteLosses(LogDensityDynamics dynamics, List<int> present)
    {
        if (present.Count > dynamics.Dimension)
        {
            int[] lost = [.. present.Except(dynamics.Species.ToArray())];
            _extinctions.AddRange(
                _pool.Source.NamesOf(lost).Select(name => new Extinction(name, dynamics.Time / _pool.FastestRate))
            );
            present.RemoveAll(lost.Contains);
        }
    }

    private void Record(LogDensityDynamics dynamics, double time)
    {
        double[] densities = new double[_species.Length];
        for (int i = 0; i < dynamics.Dimension; i++)
        {
            int species = dynamics.Species[i];
            densities[Array.BinarySearch(_species, species)] =
                Portable.Exp(dynamics.LogDensities[i]) * _pool.Units[species];
        }

        _times.Add(time);
        _densities.Add(densities);
    }
}
