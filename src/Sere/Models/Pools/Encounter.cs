using System.Runtime.InteropServices;
using Sere.Assembly;
using Sere.LotkaVolterra;

namespace Sere.Models.Pools;

/// <summary>The settings of one integration. Densities are log shares of each species' reference density.</summary>
/// <param name="LogInoculum">Where a newcomer starts.</param>
/// <param name="LogThreshold">Where a species is removed.</param>
/// <param name="LogDepth">The depth from which a recovery is noted, and which no proof may rely on.</param>
/// <param name="Displacement">How far the start is moved, to part species that are mirror images.</param>
internal readonly record struct Conditions(
    double LogInoculum,
    double LogThreshold,
    double LogDepth,
    double Displacement = 0
)
{
    /// <summary>As they were set.</summary>
    public static Conditions Of(PoolOptions options) =>
        new(
            Portable.Log(options.Inoculum),
            Portable.Log(options.ExtinctionThreshold),
            Portable.Log(options.ExtinctionThreshold)
        );
}

/// <summary>Integrates residents and newcomers together, until it is clear who survives.</summary>
internal sealed class Encounter
{
    private readonly PoolModel _model;
    private readonly ScaledPool _pool;
    private readonly Equilibrium _equilibrium;
    private readonly double[] _start,
        _thresholds;

    /// <summary>With <paramref name="attractors"/>, an orbit ends once it joins an oscillation that is known.</summary>
    public Encounter(PoolModel model, Attractors? attractors, CancellationToken cancellation)
    {
        _model = model;
        _pool = model.Scaled;
        _equilibrium = new Equilibrium(_pool);
        _start = new double[_pool.Count];
        _thresholds = new double[_pool.Count];
        Dynamics = new LogDensityDynamics(_pool, model.Options.Tolerance);
        Settler = new Settler(_pool, Dynamics, model.Options.Horizon, cancellation)
        {
            OscillationOf = attractors is null ? null : attractors.Of,
        };
    }

    public LogDensityDynamics Dynamics { get; }

    public Settler Settler { get; }

    /// <summary>Whether a species that the threshold removed could invade the survivors.</summary>
    public bool HasLostInvader { get; private set; }

    /// <param name="species">Those who are put together, in ascending order.</param>
    /// <param name="residents">Those who were there already, in ascending order.</param>
    /// <param name="logDensities">The residents' log scaled densities.</param>
    /// <param name="conditions">The settings.</param>
    /// <param name="result">Takes the state that follows.</param>
    public Settlement Follow(
        ReadOnlySpan<int> species,
        ReadOnlySpan<int> residents,
        ReadOnlySpan<double> logDensities,
        Conditions conditions,
        Span<ulong> result
    )
    {
        for (int i = 0; i < species.Length; i++)
        {
            int resident = residents.IndexOf(species[i]);
            double reference = _pool.LogReferences[species[i]];
            _start[i] = resident >= 0 ? logDensities[resident] : reference + conditions.LogInoculum;
            _thresholds[i] = reference + conditions.LogThreshold;
        }

        Dynamics.Start(species, _start, _thresholds);
        if (conditions.Displacement != 0)
        {
            Dynamics.Displace(conditions.Displacement);
        }

        Settlement settlement = Settler.Settle(conditions.LogDepth);
        ReadOnlySpan<int> survivors = CollectionsMarshal.AsSpan(Settler.Result);
        Bits.Pack(survivors, result);
        HasLostInvader = false;
        if (settlement == Settlement.Unbounded)
        {
            Bits.Add(result, _model.UnboundedBit);
        }
        else if (Dynamics.Dimension < species.Length)
        {
            _equilibrium.Solve(survivors);
            bool isOnCycle = _pool.Plants is not null && !_equilibrium.IsLocallyStable();
            double[]? means = isOnCycle ? Settler.OscillationOf?.Invoke(survivors)?.Growth : null;
            foreach (int member in species)
            {
                HasLostInvader |=
                    !survivors.Contains(member)
                    && (means is null ? _equilibrium.IsInvadedBy(member) : means[member] > 0);
            }
        }

        return settlement;
    }
}
