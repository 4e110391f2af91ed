using System.Runtime.InteropServices;
using Sere.Assembly;
using Sere.LotkaVolterra;
using Sere.Webs;

namespace Sere.Models.Pools;

/// <summary>Decides arrivals from a pool, on one thread.</summary>
internal sealed class PoolSolver : IArrivalSolver
{
    private readonly PoolModel _model;
    private readonly ScaledPool _pool;
    private readonly PermanenceSolver _permanence;
    private readonly LogDensityDynamics _dynamics;
    private readonly Settler _settler;
    private readonly int[] _species,
        _residents;
    private readonly double[] _logDensities;

    // It is usually left at the survivors of one step, who are the residents of the next.
    private readonly Equilibrium _equilibrium;

    public PoolSolver(PoolModel model, CancellationToken cancellation)
    {
        (_model, _pool) = (model, model.Scaled);
        PoolOptions options = model.Options;
        _equilibrium = new Equilibrium(_pool);
        _permanence = new PermanenceSolver(_pool, _equilibrium, options.MaxSubsetSpecies, cancellation);
        double[] logThresholds = [.. Enumerable.Repeat(Math.Log(options.ExtinctionThreshold), _pool.Count)];
        _dynamics = new LogDensityDynamics(_pool, logThresholds, options.Tolerance);
        _settler = new Settler(_pool, _dynamics, options.Horizon, cancellation);
        (_species, _residents, _logDensities) = (new int[_pool.Count], new int[_pool.Count], new double[_pool.Count]);
    }

    public int FindCandidates(ReadOnlySpan<ulong> state, Span<int> arrivals)
    {
        int count = 0;
        foreach (int invader in arrivals[..EquilibriumOf(state).FindInvaders(arrivals)])
        {
            if (_model.ArrivalWeights[invader] > 0)
            {
                arrivals[count++] = invader;
            }
        }

        return count;
    }

    public Verdict Follow(ReadOnlySpan<ulong> state, int arrival, Span<ulong> result)
    {
        state.CopyTo(result);
        Bits.Add(result, arrival);
        int together = Bits.Count(result);
        PoolRemarks remarks = Resolve(state, result);
        Outcome outcome =
            result.SequenceEqual(state) ? Outcome.Rejected
            : Bits.Count(result) == together && !_model.IsUnbounded(result) ? Outcome.Accepted
            : Outcome.Rearranged;
        return new Verdict(outcome, (int)remarks);
    }

    /// <summary>Replaces a set of species with those that survive.</summary>
    /// <param name="residents">
    /// A feasible community. Its members start at its equilibrium, and others at the inoculum.
    /// </param>
    /// <param name="together">The species that are put together.</param>
    public PoolRemarks Resolve(ReadOnlySpan<ulong> residents, Span<ulong> together)
    {
        ReadOnlySpan<int> species = _species.AsSpan(0, Bits.Unpack(together, _species));
        PermanenceFinding finding =
            _model.Options.Rule == InvasionRule.Dynamics ? PermanenceFinding.Undecided
            : _permanence.TryCertifySurvivors(species) ? PermanenceFinding.Certified
            : _permanence.SearchForSurvivors(species);
        if (finding is PermanenceFinding.Undecided or PermanenceFinding.TooLarge)
        {
            return Integrate(residents, species, together)
                | (finding == PermanenceFinding.TooLarge ? PoolRemarks.TooLarge : PoolRemarks.None);
        }

        Bits.Pack(_equilibrium.Species, together);
        return finding == PermanenceFinding.UniqueWithRival ? PoolRemarks.RivalOutcome : PoolRemarks.None;
    }

    public double[] Abundances(ReadOnlySpan<ulong> state)
    {
        Equilibrium equilibrium = EquilibriumOf(state);
        return
        [
            .. equilibrium
                .Species.ToArray()
                .Zip(equilibrium.Densities.ToArray(), (species, density) =>
                    density * _pool.ReferenceDensities[species]
                ),
        ];
    }

    public Vitals Vitals(ReadOnlySpan<ulong> state)
    {
        Snapshot snapshot = Snapshot(state);
        return snapshot.Web.Count == 0
            ? new Vitals(0, 0, double.NaN)
            : new Vitals(
                snapshot.Rates!.Densities.Sum(),
                snapshot.ShortestLevels is (double[] levels, null) ? levels.Max() : double.NaN,
                snapshot.Rates.LeadingEigenvalue < 0 ? -1 / snapshot.Rates.LeadingEigenvalue : double.NaN
            );
    }

    public Snapshot Snapshot(ReadOnlySpan<ulong> state)
    {
        Equilibrium equilibrium = EquilibriumOf(state);
        int[] species = equilibrium.Species.ToArray();
        double[,] effects = new double[species.Length, species.Length];
        for (int i = 0; i < species.Length; i++)
        {
            for (int j = 0; j < species.Length; j++)
            {
                effects[i, j] = _pool.Source.Effect(species[i], species[j]);
            }
        }

        SpeciesPool pool = _pool.Source;
        Rates rates = new(Abundances(state), [.. species.Select(member => pool.GrowthRates[member])], effects);
        return new Snapshot(Webs.Snapshot.WebOf(pool.NamesOf(species), rates, i => pool.BodyMasses?[species[i]]))
        {
            Rates = rates,
            InvasionResistance =
                1 - (double)equilibrium.FindInvaders(_species) / Math.Max(_pool.Count - species.Length, 1),
            CountBoundaryEquilibria = () =>
                _permanence.CountFeasibleSubsets(species) is int count
                    ? count - 1
                    : new Undefined("there are too many subsets to search, past `max_subset_species`"),
        };
    }

    private Equilibrium EquilibriumOf(ReadOnlySpan<ulong> state)
    {
        _equilibrium.Solve(_residents.AsSpan(0, Bits.Unpack(state, _residents)));
        return _equilibrium;
    }

    private PoolRemarks Integrate(ReadOnlySpan<ulong> residents, ReadOnlySpan<int> species, Span<ulong> result)
    {
        Equilibrium start = EquilibriumOf(residents);
        for (int i = 0; i < species.Length; i++)
        {
            int at = start.Species.IndexOf(species[i]);
            _logDensities[i] = Math.Log(at >= 0 ? start.Densities[at] : _model.Options.Inoculum);
        }

        _dynamics.Start(species, _logDensities);
        Settlement settlement = _settler.Settle();
        Bits.Pack(CollectionsMarshal.AsSpan(_settler.Result), result);
        if (settlement == Settlement.Unbounded)
        {
            Bits.Add(result, _model.UnboundedBit);
        }

        return PoolRemarks.Integrated | (settlement == Settlement.Unsettled ? PoolRemarks.Unsettled : PoolRemarks.None);
    }
}
