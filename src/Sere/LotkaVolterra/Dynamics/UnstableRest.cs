using Sere.Numerics;

namespace Sere.LotkaVolterra;

/// <summary>
/// Notices an orbit that comes to rest at an unstable equilibrium, as only a start that is exactly balanced can. What
/// follows is then decided by rounding.
/// </summary>
internal sealed class UnstableRest(ScaledPool pool, LogDensityDynamics dynamics)
{
    // In log density.
    private const double Near = 1e-6;
    private static readonly double LogCommon = Portable.Log(1e-7);

    private readonly Equilibrium _equilibrium = new(pool);
    private readonly List<int> _common = [];
    private readonly double[] _logs = new double[Lanes.RoundUp(pool.Count)],
        _rates = new double[Lanes.RoundUp(pool.Count)];
    private int[] _stable = [];

    public bool IsReached()
    {
        ReadOnlySpan<int> species = dynamics.Species;
        int padded = Lanes.RoundUp(species.Length);
        dynamics.LogDensities.CopyTo(_logs);
        dynamics.Derivative(_logs.AsSpan(0, padded), _rates.AsSpan(0, padded));
        _common.Clear();
        for (int i = 0; i < species.Length; i++)
        {
            if (_logs[i] > LogCommon)
            {
                _common.Add(species[i]);
                if (Math.Abs(_rates[i]) > 10 * Near * pool.Paces[species[i]])
                {
                    return false;
                }
            }
        }

        if (_common.SequenceEqual(_stable) || !_equilibrium.Solve([.. _common]))
        {
            return false;
        }

        for (int i = 0; i < _common.Count; i++)
        {
            if (Math.Abs(Portable.Log(_equilibrium.Densities[i]) - _logs[species.IndexOf(_common[i])]) > Near)
            {
                return false;
            }
        }

        bool isUnstable = _equilibrium.EscapeRate() > 0;
        _stable = isUnstable ? _stable : [.. _common];
        return isUnstable;
    }

    /// <summary>Call it once one is reached.</summary>
    public string Warning() =>
        $"By time {Prose.Number(dynamics.Time / pool.FastestRate)}, this start has led to an unstable equilibrium "
        + $"(a saddle) of {Prose.List(pool.Source.NamesOf(_common))}. Only an exactly balanced start, such as a "
        + "symmetric one, gets there. They cannot coexist at rest and the start favours no outcome: the least "
        + "disturbance, even rounding, decides what follows. Give them unequal densities with `initial`.";
}
