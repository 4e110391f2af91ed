using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Sere.LotkaVolterra;

/// <summary>How an integration ended.</summary>
internal enum Settlement
{
    /// <summary>The survivors rest at their equilibrium or cycle around it, and repel those that are fading.</summary>
    Settled,

    /// <summary>As <see cref="Settled"/>, but they keep to a cycle although their equilibrium is stable.</summary>
    BesideRest,

    /// <summary>The horizon or the step budget came first, and the survivors are a best guess.</summary>
    Unsettled,

    /// <summary>The species returned are those that grow without bound.</summary>
    Unbounded,
}

/// <summary>
/// Integrates until it is clear who survives. Slow change is never taken for rest: exclusion can take any time. Either
/// the orbit enters a <see cref="Basin"/>, which is a proof, or it holds about the equilibrium of survivors who repel
/// the others through two windows of time, each twice as long as the last.
/// </summary>
internal sealed class Settler
{
    /// <summary>Bounds the work on an orbit that never repeats itself.</summary>
    public const int MaxSteps = 60_000;

    private const double FirstWindow = 16;
    private const int StepsPerLook = 4;

    // In log density: within this of a stable equilibrium, an orbit is in its basin.
    private const double AtRest = 1e-3;

    // The share of its width by which an oscillation's envelope may shift and still count as the same.
    private const double SameEnvelope = 0.02;

    // A window of so many steps is long enough to judge, however slowly the equilibrium attracts or repels.
    private const int LongWindow = 4000;

    private static readonly double LogFaded = Portable.Log(1e-5);

    private readonly ScaledPool _pool;
    private readonly LogDensityDynamics _dynamics;
    private readonly double _horizon;
    private readonly CancellationToken _cancellation;
    private readonly Equilibrium _equilibrium;
    private readonly BasinSearch _basins;
    private readonly SurvivorGuess _guess;

    // For each species of the pool.
    private readonly double[] _earlierLow,
        _earlierHigh;
    private readonly bool[] _hasDipped;
    private readonly int _maxSteps;
    private long _work;

    /// <param name="pool">The pool.</param>
    /// <param name="dynamics">What is integrated.</param>
    /// <param name="horizon">The longest time, in units of the slowest species that takes part.</param>
    /// <param name="cancellation">Stops it.</param>
    public Settler(ScaledPool pool, LogDensityDynamics dynamics, double horizon, CancellationToken cancellation)
    {
        _pool = pool;
        _dynamics = dynamics;
        _horizon = horizon;

        // A map cannot lengthen its steps where change is slow.
        _maxSteps = pool.Plants is null ? MaxSteps : 10 * MaxSteps;
        _cancellation = cancellation;
        _equilibrium = new Equilibrium(pool);
        _basins = new BasinSearch(pool, _equilibrium, dynamics);
        _guess = new SurvivorGuess(pool, _equilibrium, dynamics, LogFaded);
        _earlierLow = new double[pool.Count];
        _earlierHigh = new double[pool.Count];
        _hasDipped = new bool[pool.Count];
    }

    private enum Motion
    {
        Changing,
        Holding,
        HoldingBesideRest,
        BalancedOnUnstable,

        /// <summary>On an oscillation that is known to last, or on one that is known not to settle.</summary>
        OnSureOrbit,
        OnUnsureOrbit,
    }

    /// <summary>Gives the orbit that some species with an unstable equilibrium keep to, if they have one.</summary>
    public Func<ReadOnlySpan<int>, Oscillation?>? OscillationOf { get; init; }

    /// <summary>The survivors of the last integration, in the order given, or those that ran away.</summary>
    public List<int> Result { get; } = [];

    /// <summary>Whether some species came back from below the depth that was watched.</summary>
    public bool HasRecovery { get; private set; }

    public int Steps { get; private set; }

    public long Work => _work + _dynamics.Work + _basins.Work;

    /// <summary>Runs on from where the dynamics were started.</summary>
    /// <param name="logDepth">The share of its reference density below which a species is watched.</param>
    /// <param name="stopsAtProof">Whether to stop as soon as the end is certain, or only on reaching it.</param>
    public Settlement Settle(double logDepth, bool stopsAtProof = true)
    {
        (double slowest, double fastest) = Begin();
        double limit = _horizon / slowest,
            first = _pool.Plants is null ? FirstWindow / fastest : FirstWindow * _pool.FastestRate;
        stopsAtProof &= _pool.Plants is null;
        Motion before = Motion.Changing;
        for (double end = first; Steps < _maxSteps && _dynamics.Time < limit; end = 2 * _dynamics.Time)
        {
            _cancellation.ThrowIfCancellationRequested();
            (double opened, int firstStep) = (_dynamics.Time, Steps);
            OpenWindow();
            if (Advance(Math.Min(end, limit), logDepth, stopsAtProof) is Settlement early)
            {
                return early;
            }

            Watch(logDepth);
            Motion motion = JudgeMotion(_dynamics.Time - opened, Steps - firstStep, logDepth);
            bool isSame = motion == before && CollectionsMarshal.AsSpan(Result).SequenceEqual(_guess.Survivors);
            Keep(_guess.Survivors);
            if (motion is Motion.OnSureOrbit or Motion.OnUnsureOrbit)
            {
                return motion == Motion.OnSureOrbit ? Settlement.Settled : Settlement.Unsettled;
            }

            if (isSame && motion is (Motion.Holding or Motion.HoldingBesideRest))
            {
                return motion == Motion.Holding ? Settlement.Settled : Settlement.BesideRest;
            }

            // Long stiff steps damp the very oscillation that should carry an orbit away from an unstable equilibrium,
            // so densities are raised by 1 to 2%, as any real disturbance would move them.
            if (motion == Motion.BalancedOnUnstable)
            {
                _dynamics.Displace(0.01);
            }

            before = motion;
        }

        _guess.Force();
        Keep(_guess.Survivors);
        return Settlement.Unsettled;
    }

    private (double Slowest, double Fastest) Begin()
    {
        (Steps, HasRecovery, _work) = (0, false, 0);
        _basins.Start();
        (double slowest, double fastest) = _dynamics.Dimension == 0 ? (1, 1) : (double.MaxValue, 0);
        foreach (int species in _dynamics.Species)
        {
            slowest = Math.Min(slowest, _pool.Paces[species]);
            fastest = Math.Max(fastest, _pool.Paces[species]);
            _hasDipped[species] = false;
        }

        return (slowest, fastest);
    }

    private void OpenWindow()
    {
        for (int i = 0; i < _dynamics.Dimension; i++)
        {
            _earlierLow[_dynamics.Species[i]] = _dynamics.Lowest[i];
            _earlierHigh[_dynamics.Species[i]] = _dynamics.Highest[i];
        }

        _dynamics.OpenWindow();
    }

    /// <summary>Integrates through a window, unless the end becomes certain on the way.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Settlement? Advance(double until, double logDepth, bool stopsAtProof)
    {
        for (; Steps < _maxSteps && _dynamics.Time < until; Steps++)
        {
            // A long orbit is looked at less often.
            if (Steps % (Steps < 256 ? StepsPerLook : 4 * StepsPerLook) == 0)
            {
                Watch(logDepth);
                if (stopsAtProof && _basins.Prove(logDepth) is List<int> survivors)
                {
                    Keep(CollectionsMarshal.AsSpan(survivors));
                    return Settlement.Settled;
                }
            }

            DynamicsEvent happened = _dynamics.Step(until);
            if (happened == DynamicsEvent.Unbounded)
            {
                Watch(logDepth);
                Keep(_dynamics.Runaways());
                return Settlement.Unbounded;
            }

            if (happened == DynamicsEvent.Extinction)
            {
                _basins.Forget();
            }
        }

        return null;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Watch(double logDepth)
    {
        ReadOnlySpan<int> species = _dynamics.Species;
        for (int i = 0; i < species.Length; i++)
        {
            double reference = _pool.LogReferences[species[i]];
            _hasDipped[species[i]] |= _dynamics.Lowest[i] < logDepth + reference;
            HasRecovery |= _hasDipped[species[i]] && _dynamics.LogDensities[i] > logDepth / 3 + reference;
        }
    }

    private void Keep(ReadOnlySpan<int> survivors)
    {
        Result.Clear();
        Result.AddRange(survivors);
        foreach (int species in survivors)
        {
            HasRecovery |= _hasDipped[species];
        }
    }

    private Motion JudgeMotion(double duration, int steps, double logDepth)
    {
        _work += 2 * WorkUnits.OfSolve(_dynamics.Dimension);
        if (!_guess.TryFind())
        {
            return Motion.Changing;
        }

        bool isAtRest = true,
            isWidening = false,
            isNarrowing = false;
        for (int i = 0; i < _equilibrium.Species.Length; i++)
        {
            int species = _equilibrium.Species[i],
                position = _dynamics.Species.IndexOf(species);
            double low = _dynamics.Lowest[position],
                high = _dynamics.Highest[position],
                centre = Portable.Log(_equilibrium.Densities[i]);

            // Over any lasting orbit the mean density is the equilibrium, so the envelope must contain it.
            if (centre < low - AtRest || centre > high + AtRest)
            {
                return Motion.Changing;
            }

            double slack = SameEnvelope * (high - low) + AtRest / 10;
            double below = _earlierLow[species] - low,
                above = high - _earlierHigh[species];
            isAtRest &= high - low < AtRest;
            isWidening |= Math.Max(below, above) > slack;
            isNarrowing |= Math.Min(below, above) < -slack;
        }

        _work += 8 * WorkUnits.OfSolve(_equilibrium.Species.Length);
        double escape = _equilibrium.EscapeRate();
        if (
            escape > 0
            && OscillationOf?.Invoke(_equilibrium.Species) is Oscillation known
            && HasJoined(known, logDepth)
        )
        {
            return known.IsSure ? Motion.OnSureOrbit : Motion.OnUnsureOrbit;
        }

        if (isAtRest)
        {
            return escape > 0 ? Motion.BalancedOnUnstable : Motion.Holding;
        }

        if (isWidening)
        {
            return Motion.Changing;
        }

        if (isNarrowing)
        {
            return escape < 0 ? Motion.Holding : Motion.Changing;
        }

        // A slow spiral looks like a cycle, in a window that is short beside the time it takes to grow or shrink.
        if (Math.Abs(escape) * duration < 1)
        {
            return steps >= LongWindow || escape == 0 ? Motion.Holding : Motion.Changing;
        }

        return escape < 0 ? Motion.HoldingBesideRest : Motion.Holding;
    }

    private bool HasJoined(Oscillation known, double logDepth)
    {
        ReadOnlySpan<int> members = _equilibrium.Species;
        for (int i = 0; i < members.Length && !known.IsPermanent; i++)
        {
            int position = _dynamics.Species.IndexOf(members[i]);
            if (!known.Encloses(i, _dynamics.Lowest[position], _dynamics.Highest[position]))
            {
                return false;
            }
        }

        for (int i = 0; i < _dynamics.Dimension; i++)
        {
            int species = _dynamics.Species[i];
            if (
                !members.Contains(species)
                && (known.Growth?[species] > 0 || known.CouldLift(species, _dynamics.LogDensities[i]))
            )
            {
                return false;
            }
        }

        // An oscillation that dips below the watched depth is followed in full, since a threshold may end it.
        for (int i = 0; i < members.Length; i++)
        {
            if (known.Lowest[i] < logDepth + _pool.LogReferences[members[i]])
            {
                return false;
            }
        }

        return true;
    }
}
