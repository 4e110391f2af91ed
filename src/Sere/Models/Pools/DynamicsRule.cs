using Sere.Assembly;
using Sere.LotkaVolterra;

namespace Sere.Models.Pools;

/// <summary>
/// The result is what the dynamics do from the residents' attractor, unless a proof gives it sooner.
/// </summary>
/// <remarks>
/// Each orbit is first followed with a far lower extinction threshold. If nobody comes back from near a far higher one,
/// no threshold between the two could have mattered. Only an orbit that is delicate in this or another way is followed
/// again under other settings, to see whether its result is firm.
/// </remarks>
internal sealed class DynamicsRule : IPoolRule
{
    /// <summary>The bolder inoculum is this many times the one that was set, and the shyer this many times less.</summary>
    private const double InoculumRange = 300;

    // These moments are always tried. The rest are tried if these disagree, or there is another attractor to reach.
    private const int FirstMoments = 3;
    private const int MostSearchedForRivals = 16;

    // A longer orbit may have wandered, so that its end is a matter of chance.
    private const int LongOrbit = 5000;
    private const double Asymmetry = 1e-7;

    private readonly PoolModel _model;
    private readonly Equilibrium _equilibrium;
    private readonly Encounter _encounter;
    private readonly CertifiedOutcome _certified;
    private readonly Residents _residents;
    private readonly SubsetEquilibria _subsets;
    private readonly Conditions _set,
        _probe,
        _bold,
        _shy;
    private readonly int[] _together;
    private readonly ulong[] _seen;
    private readonly List<(ulong[] State, int Moments)> _results = [];
    private int _count;
    private long _work;
    private bool _isUnsettled,
        _isOpen,
        _hasLostInvader;

    public DynamicsRule(PoolModel model, Equilibrium equilibrium, CancellationToken cancellation)
    {
        _model = model;
        _equilibrium = equilibrium;
        _certified = new CertifiedOutcome(model.Scaled, equilibrium);
        _subsets = new SubsetEquilibria(model.Scaled);
        _together = new int[model.Pool.Count];
        _seen = new ulong[model.StateWords];

        double inoculum = Portable.Log(model.Options.Inoculum),
            threshold = Portable.Log(model.Options.ExtinctionThreshold),
            gap = inoculum - threshold,
            high = inoculum - gap / 3,
            low = threshold - gap / 2,
            range = Portable.Log(InoculumRange);
        _set = Conditions.Of(model.Options);
        _probe = new Conditions(inoculum, low, high);
        _bold = new Conditions(Math.Min(inoculum + range, 0), high, high, Asymmetry);
        _shy = new Conditions(inoculum - range, low - range, low - range, -Asymmetry);
        Attractors attractors = new(model, _set, cancellation);
        _encounter = new Encounter(model, attractors, cancellation);
        _residents = new Residents(model, equilibrium, attractors);
    }

    private ReadOnlySpan<int> Together => _together.AsSpan(0, _count);

    /// <summary>
    /// Beside those that grow while rare, this lists any that a larger inoculum might let in: one that only just
    /// declines, or that surges in some phase of the residents' cycle.
    /// </summary>
    public int FindCandidates(ReadOnlySpan<ulong> residents, Span<int> arrivals)
    {
        _residents.MoveTo(residents);
        Oscillation? oscillation = _residents.Oscillation;
        double near = Math.Min(3 * Portable.Exp(_bold.LogInoculum), 1);
        _equilibrium.Solve(_residents.Species);
        int count = 0;
        foreach (
            int species in arrivals[
                .._equilibrium.FindInvaders(arrivals, oscillation is null ? -30 * near : double.MinValue)
            ]
        )
        {
            double inoculum = _model.Scaled.LogReferences[species] + _bold.LogInoculum;
            if (
                _residents.IsInvadedBy(species)
                || (
                    oscillation?.CouldLift(species, inoculum)
                    ?? _equilibrium.GrowthAt(species, near) > ScaledPool.Tolerance
                )
            )
            {
                arrivals[count++] = species;
            }
        }

        return count;
    }

    public Ruling Resolve(ReadOnlySpan<ulong> residents, Span<ulong> together)
    {
        _count = Bits.Unpack(together, _together);
        _work = 4 * WorkUnits.OfSolve(_count);
        _residents.MoveTo(residents);
        if (_certified.TryFind(Together, _residents.Species, _residents.Densities))
        {
            Bits.Pack(_equilibrium.Species, together);
            return new Ruling(PoolRemarks.None, _work);
        }

        _results.Clear();
        _isUnsettled = _hasLostInvader = false;
        Oscillation? oscillation = _residents.Oscillation;
        _isOpen = !_residents.IsAtRest && oscillation?.IsSure != true;
        if (oscillation is null)
        {
            FollowFromRest();
        }
        else
        {
            FollowFromOrbit(oscillation.Moments);
        }

        (ulong[] State, int Moments)[]? results = IsFirm ? null : [.. _results.OrderByDescending(seen => seen.Moments)];
        (results?[0] ?? _results[0]).State.CopyTo(together);
        PoolRemarks remarks =
            PoolRemarks.Integrated
            | (_isUnsettled ? PoolRemarks.Unsettled : PoolRemarks.None)
            | (IsFirm ? PoolRemarks.None : PoolRemarks.Doubtful);
        return new Ruling(remarks, _work, results, _isOpen);
    }

    private bool IsFirm => _results.Count == 1 && !_isOpen && !_hasLostInvader;

    private void FollowFromRest()
    {
        ReadOnlySpan<double> start = _residents.LogDensities;
        bool metThreshold = Probe(start, Doubt.Moments);
        bool isDelicate =
            _residents.HasTwins || DeclinesWhileRare() || (_encounter.Settler.Steps > LongOrbit && HasRivalAttractor());
        if (!_isOpen && (metThreshold || isDelicate))
        {
            Follow(start, _bold, moments: 0);
        }

        if (!_isOpen && isDelicate)
        {
            Follow(start, _shy, moments: 0);
        }
    }

    /// <summary>For a newcomer that grows on average, another moment does what another inoculum would.</summary>
    private void FollowFromOrbit(double[][] moments)
    {
        bool restsOnInoculum = DeclinesWhileRare(),
            isDelicate = false;
        for (int moment = 0; moment < moments.Length; moment++)
        {
            if (!IsFirm && moment > 0)
            {
                // The doubt is known, and only the weights are still wanted.
                Follow(moments[moment], _set, moments: 1);
            }
            else if ((Probe(moments[moment], moments: 1) || restsOnInoculum) && !_isOpen)
            {
                isDelicate = true;
                bool hasEstablished = restsOnInoculum && !_residents.Is(_seen);
                Follow(moments[moment], hasEstablished ? _shy : _bold, moments: 0);
            }

            bool isPlain = moment + 1 == FirstMoments && IsFirm && !isDelicate && !HasRivalAttractor();
            if (isPlain || _isUnsettled)
            {
                Note(moments.Length - moment - 1);
                return;
            }
        }
    }

    /// <summary>Finds the result under the settings, and returns whether another threshold might change it.</summary>
    private bool Probe(ReadOnlySpan<double> start, int moments)
    {
        Settlement settlement = Run(start, _probe);
        if (!_encounter.Settler.HasRecovery && !_encounter.HasLostInvader)
        {
            Accept(settlement, moments);
            return false;
        }

        Note(0);
        Follow(start, _set, moments);
        return true;
    }

    private void Follow(ReadOnlySpan<double> start, Conditions conditions, int moments) =>
        Accept(Run(start, conditions), moments);

    private void Accept(Settlement settlement, int moments)
    {
        Note(moments);
        if (moments > 0)
        {
            _hasLostInvader |= _encounter.HasLostInvader;
            _isUnsettled |= settlement == Settlement.Unsettled;
            _isOpen |= settlement is Settlement.Unsettled or Settlement.BesideRest;
        }
    }

    private Settlement Run(ReadOnlySpan<double> start, Conditions conditions)
    {
        Settlement settlement = _encounter.Follow(Together, _residents.Species, start, conditions, _seen);
        _work += _encounter.Settler.Work;
        return settlement;
    }

    /// <summary>Counts the last orbit's result. All unbounded growth is one result, whoever runs away.</summary>
    private void Note(int moments)
    {
        for (int i = 0; i < _results.Count; i++)
        {
            (ulong[] state, int before) = _results[i];
            if (state.AsSpan().SequenceEqual(_seen) || (_model.IsUnbounded(state) && _model.IsUnbounded(_seen)))
            {
                _results[i] = (before == 0 && moments > 0 ? [.. _seen] : state, before + moments);
                return;
            }
        }

        _results.Add(([.. _seen], moments));
    }

    /// <summary>Whether a newcomer could establish only by the size of its inoculum.</summary>
    private bool DeclinesWhileRare()
    {
        foreach (int species in Together)
        {
            if (!_residents.Species.Contains(species) && !_residents.IsInvadedBy(species))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Species that last together average an equilibrium that repels the rest, so this counts those.</summary>
    private bool HasRivalAttractor()
    {
        if (_count > MostSearchedForRivals || _model.Pool.Plants is not null)
        {
            return true;
        }

        _work += 10L << _count;
        _subsets.TrySearch(Together);
        int saturated = Enumerable.Range(0, _subsets.Count).Count(_subsets.IsSaturated);
        return saturated != (_model.IsUnbounded(_seen) ? 0 : 1);
    }
}
