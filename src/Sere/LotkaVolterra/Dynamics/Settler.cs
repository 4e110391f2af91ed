namespace Sere.LotkaVolterra;

/// <summary>How an integration ended.</summary>
internal enum Settlement
{
    /// <summary>The survivors rest at their equilibrium or cycle around it, and repel those that are fading.</summary>
    Settled,

    /// <summary>The horizon or the step budget came first, and the survivors are a best guess.</summary>
    Unsettled,

    /// <summary>The species returned are those that grow without bound.</summary>
    Unbounded,
}

/// <summary>
/// Integrates until it is clear who survives. Slow change is never taken for rest: exclusion can take any time. Instead
/// the survivors must be feasible and repel the others, who must have faded, and the orbit must hold about the
/// survivors' equilibrium through two windows of time, each twice as long as the last.
/// </summary>
internal sealed class Settler(
    ScaledPool pool,
    LogDensityDynamics dynamics,
    double horizon,
    CancellationToken cancellation
)
{
    /// <summary>Bounds the work on an orbit that never repeats itself.</summary>
    public const int MaxSteps = 200_000;

    private const double FirstWindow = 16;

    // In log density: within this of a stable equilibrium, an orbit is in its basin.
    private const double AtRest = 1e-3;

    // The share of its width by which an oscillation's envelope may shift and still count as the same.
    private const double SameEnvelope = 0.02;

    private static readonly double LogFaded = Math.Log(1e-8);

    private readonly Equilibrium _equilibrium = new(pool);
    private readonly List<int> _candidate = [];
    private Envelope _window = new(pool.Count),
        _earlier = new(pool.Count);

    private enum Motion
    {
        Changing,
        Holding,
        BalancedOnUnstable,
    }

    /// <summary>The survivors of the last integration, in the order given, or those that ran away.</summary>
    public List<int> Result { get; } = [];

    /// <summary>Runs on from where the dynamics were started.</summary>
    public Settlement Settle()
    {
        int steps = 0;
        bool heldBefore = false;
        _window.Open(dynamics);
        for (double end = FirstWindow; steps < MaxSteps && dynamics.Time < horizon; end *= 2)
        {
            (_earlier, _window) = (_window, _earlier);
            _window.Open(dynamics);
            for (double until = Math.Min(end, horizon); steps < MaxSteps && dynamics.Time < until; steps++)
            {
                cancellation.ThrowIfCancellationRequested();
                if (dynamics.Step(until) == DynamicsEvent.Unbounded)
                {
                    Result.Clear();
                    Result.AddRange(dynamics.Runaways());
                    return Settlement.Unbounded;
                }

                _window.Include(dynamics);
            }

            Motion motion = TryFindCandidate() ? JudgeMotion() : Motion.Changing;
            if (motion == Motion.Holding && heldBefore && _candidate.SequenceEqual(Result))
            {
                return Settlement.Settled;
            }

            heldBefore = motion == Motion.Holding;
            Result.Clear();
            Result.AddRange(_candidate);
            if (motion == Motion.BalancedOnUnstable)
            {
                Nudge();
            }
        }

        GuessSurvivors();
        return Settlement.Unsettled;
    }

    /// <summary>Drops faded species, rarest first, until the rest are feasible and repel them.</summary>
    private bool TryFindCandidate()
    {
        _candidate.Clear();
        _candidate.AddRange(dynamics.Species);
        while (!IsSaturated(_candidate))
        {
            if (_candidate.Count == 0 || Rarest(_candidate) is var rarest && _window.High[rarest] > LogFaded)
            {
                return false;
            }

            _candidate.Remove(rarest);
        }

        // A feasible set can still be losing a member for good, if the others repel it.
        while (
            _candidate.Count > 0
            && Rarest(_candidate) is var rarest
            && _window.High[rarest] <= LogFaded
            && IsSaturated(Without(_candidate, rarest))
        )
        {
            _candidate.Remove(rarest);
        }

        return IsSaturated(_candidate);
    }

    private Motion JudgeMotion()
    {
        bool atRest = true,
            widening = false,
            narrowing = false;
        for (int i = 0; i < _candidate.Count; i++)
        {
            int species = _candidate[i];
            double low = _window.Low[species],
                high = _window.High[species],
                centre = Math.Log(_equilibrium.Densities[i]);

            // Over any lasting orbit the mean density is the equilibrium, so the envelope must contain it.
            if (centre < low - AtRest || centre > high + AtRest)
            {
                return Motion.Changing;
            }

            double slack = SameEnvelope * (high - low) + AtRest / 10;
            double below = _earlier.Low[species] - low,
                above = high - _earlier.High[species];
            atRest &= high - low < AtRest;
            widening |= Math.Max(below, above) > slack;
            narrowing |= Math.Min(below, above) < -slack;
        }

        return _equilibrium.IsLocallyStable() ? (widening ? Motion.Changing : Motion.Holding)
            : atRest ? Motion.BalancedOnUnstable
            : widening || narrowing ? Motion.Changing
            : Motion.Holding;
    }

    /// <summary>
    /// Long stiff steps damp the very oscillation that should carry an orbit away from an unstable equilibrium, so
    /// every density is raised by 1%, as any real disturbance would move it.
    /// </summary>
    private void Nudge() =>
        dynamics.Start(dynamics.Species, [.. dynamics.LogDensities.ToArray().Select(x => x + 0.01)], dynamics.Time);

    /// <summary>
    /// Drops species until the rest are feasible: one whom the rest would repel if there is one, else the rarest.
    /// </summary>
    private void GuessSurvivors()
    {
        if (!TryFindCandidate())
        {
            _candidate.Clear();
            _candidate.AddRange(dynamics.Species);
        }

        while (!_equilibrium.Solve([.. _candidate]))
        {
            int[] rarestFirst = [.. _candidate.OrderBy(species => _window.High[species])];
            _candidate.Remove(
                rarestFirst.FirstOrDefault(
                    species =>
                        _equilibrium.Solve([.. Without(_candidate, species)]) && !_equilibrium.IsInvadedBy(species),
                    rarestFirst[0]
                )
            );
        }

        Result.Clear();
        Result.AddRange(_candidate);
    }

    private bool IsSaturated(List<int> survivors)
    {
        bool saturated = _equilibrium.Solve([.. survivors]);
        foreach (int species in dynamics.Species)
        {
            saturated = saturated && (survivors.Contains(species) || !_equilibrium.IsInvadedBy(species));
        }

        return saturated;
    }

    private int Rarest(List<int> species) => species.MinBy(member => _window.High[member]);

    private static List<int> Without(List<int> species, int member) => [.. species.Where(other => other != member)];
}
