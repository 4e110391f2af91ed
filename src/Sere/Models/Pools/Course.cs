using System.Runtime.InteropServices;
using Sere.LotkaVolterra;

namespace Sere.Models.Pools;

/// <summary>
/// Follows a pool's dynamics from any densities, on one thread. There is a density for each species, in the pool's own
/// units, with 0 for one that is absent or extinct. Where growth is unbounded, they are left as they were at the ceiling.
/// </summary>
internal sealed class Course(PoolModel model, CancellationToken cancellation)
{
    private readonly ScaledPool _pool = model.Scaled;
    private readonly Encounter _encounter = new(model, null, cancellation);
    private readonly Equilibrium _equilibrium = new(model.Scaled);
    private readonly double _logThreshold = Portable.Log(model.Options.ExtinctionThreshold);
    private readonly int[] _species = new int[model.Pool.Count];
    private readonly double[] _logs = new double[model.Pool.Count],
        _thresholds = new double[model.Pool.Count];

    /// <summary>The cost of the last call, in the units of <see cref="WorkUnits"/>.</summary>
    public long Work { get; private set; }

    private LogDensityDynamics Dynamics => _encounter.Dynamics;

    /// <summary>Goes on for a time in the pool's units, or whole years. Returns false if growth is unbounded.</summary>
    public bool Advance(Span<double> densities, double time)
    {
        Start(densities);
        bool isBounded = true;
        for (double until = time * _pool.FastestRate; isBounded && Dynamics.Time < until; )
        {
            cancellation.ThrowIfCancellationRequested();
            isBounded = Dynamics.Step(until) != DynamicsEvent.Unbounded;
        }

        Work = Dynamics.Work;
        Read(densities);
        return isBounded;
    }

    /// <summary>Goes on until it is clear who survives, and leaves the survivors' equilibrium.</summary>
    public Settlement Settle(Span<double> densities)
    {
        Start(densities);
        Settlement settlement = _encounter.Settler.Settle(_logThreshold);
        Work = _encounter.Settler.Work;
        if (settlement == Settlement.Unbounded)
        {
            Read(densities);
            return settlement;
        }

        _equilibrium.Solve(CollectionsMarshal.AsSpan(_encounter.Settler.Result));
        _equilibrium.CopyTo(densities);
        return settlement;
    }

    private void Start(ReadOnlySpan<double> densities)
    {
        int count = 0;
        for (int species = 0; species < _pool.Count; species++)
        {
            if (densities[species] > 0)
            {
                _species[count] = species;
                _logs[count] = Portable.Log(densities[species] / _pool.Units[species]);
                _thresholds[count++] = _pool.LogReferences[species] + _logThreshold;
            }
        }

        Dynamics.Start(_species.AsSpan(0, count), _logs, _thresholds);
    }

    private void Read(Span<double> densities)
    {
        densities.Clear();
        for (int i = 0; i < Dynamics.Dimension; i++)
        {
            densities[Dynamics.Species[i]] = Portable.Exp(Dynamics.LogDensities[i]) * _pool.Units[Dynamics.Species[i]];
        }
    }
}
