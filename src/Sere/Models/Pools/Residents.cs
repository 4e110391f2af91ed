using Sere.Assembly;
using Sere.LotkaVolterra;

namespace Sere.Models.Pools;

/// <summary>A community as an arrival finds it. It is worked out once for all the arrivals that are tried there.</summary>
internal sealed class Residents(PoolModel model, Equilibrium equilibrium, Attractors attractors)
{
    private readonly LyapunovCertificate _certificate = new(model.Scaled);
    private readonly ulong[] _state = new ulong[model.StateWords];
    private readonly int[] _species = new int[model.Pool.Count];
    private readonly double[] _densities = new double[model.Pool.Count],
        _logs = new double[model.Pool.Count];
    private int _count;
    private bool? _isAtRest;

    public ReadOnlySpan<int> Species => _species.AsSpan(0, _count);

    /// <summary>The scaled equilibrium.</summary>
    public ReadOnlySpan<double> Densities => _densities.AsSpan(0, _count);

    public ReadOnlySpan<double> LogDensities => _logs.AsSpan(0, _count);

    /// <summary>Null if it rests, or falls apart.</summary>
    public Oscillation? Oscillation => IsAtRest ? null : attractors.Of(Species);

    /// <summary>Whether two members may be mirror images, between which only rounding would choose.</summary>
    public bool HasTwins
    {
        get
        {
            for (int i = 0; i < _count; i++)
            {
                for (int j = 0; j < i; j++)
                {
                    if (Math.Abs(_logs[i] - _logs[j]) < 1e-10)
                    {
                        return true;
                    }
                }
            }

            return false;
        }
    }

    public bool IsAtRest =>
        _isAtRest ??=
            _certificate.TryCertifyWithin(Species, repairs: 2)
            || (equilibrium.Solve(Species) && equilibrium.IsLocallyStable());

    /// <summary>An absent species' mean growth while it is rare, in the pool's own time.</summary>
    public double GrowthOf(int species)
    {
        double[]? means = model.Pool.Plants is null ? null : Oscillation?.Growth;
        equilibrium.Solve(Species);
        return means?[species] ?? model.Scaled.OwnGrowth(species, equilibrium.GrowthOf(species));
    }

    public bool IsInvadedBy(int species)
    {
        double[]? means = model.Pool.Plants is null ? null : Oscillation?.Growth;
        equilibrium.Solve(Species);
        return means is null ? equilibrium.IsInvadedBy(species) : means[species] > 1e-9;
    }

    public bool Is(ReadOnlySpan<ulong> state) => state.SequenceEqual(_state);

    public void MoveTo(ReadOnlySpan<ulong> state)
    {
        if (Is(state))
        {
            return;
        }

        state.CopyTo(_state);
        _count = Bits.Unpack(state, _species);
        _isAtRest = null;
        equilibrium.Solve(Species);
        equilibrium.Densities.CopyTo(_densities);
        for (int i = 0; i < _count; i++)
        {
            _logs[i] = Portable.Log(_densities[i]);
        }
    }
}
