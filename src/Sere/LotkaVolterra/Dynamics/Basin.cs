using System.Runtime.CompilerServices;
using Sere.Numerics;

namespace Sere.LotkaVolterra;

/// <summary>
/// An equilibrium x* that repels its losers, and a region from which every orbit must reach it.
/// </summary>
/// <remarks>
/// Take weights d that make Q = −(DA + AᵀD)/2 positive definite on the survivors, and let C be Q's Schur complement on
/// the losers, whose densities are z and whose growth rates at x* are g &lt; 0. With paces p,
/// W = Σ (d/p)(x − x* − x* log(x/x*)) has dW/dt ≤ Σ d g z − zᵀCz. Since Σ (d/p) z ≤ W, that is negative while
/// W &lt; d_j g_j d_k / (p_k C_jk) for every C_jk &lt; 0. The region is W below that level, and below the one at which a
/// survivor could touch its floor.
/// </remarks>
internal sealed class Basin(ScaledPool pool)
{
    private readonly PaddedMatrix _form = new();

    // A row for each species of the orbit.
    private readonly PaddedMatrix _vectors = new();
    private double _level,
        _offset;

    public List<int> Survivors { get; } = [];

    private Span<double> Weights => _vectors.Column(0);

    /// <summary>d/p.</summary>
    private Span<double> Heights => _vectors.Column(1);

    /// <summary>x*·d/p, which is 0 for a loser.</summary>
    private Span<double> Pulls => _vectors.Column(2);

    /// <summary>g for a loser that is still in the Schur complement; otherwise 0.</summary>
    private Span<double> Repulsions => _vectors.Column(3);

    /// <summary>Makes it hold nothing.</summary>
    public void Clear() => _level = 0;

    /// <param name="species">The species of the orbit.</param>
    /// <param name="equilibrium">A feasible subset of them, in the same order.</param>
    /// <param name="certificate">Its certificate.</param>
    /// <param name="logFloor">No survivor may fall below this share of its reference density.</param>
    public void Find(
        ReadOnlySpan<int> species,
        Equilibrium equilibrium,
        LyapunovCertificate certificate,
        double logFloor
    )
    {
        Survivors.Clear();
        Survivors.AddRange(equilibrium.Species);
        _vectors.Reset(species.Length, 4);
        _offset = _level = 0;
        double highest = double.PositiveInfinity;
        for (int i = 0, member = 0; i < species.Length; i++)
        {
            if (member < Survivors.Count && Survivors[member] == species[i])
            {
                double density = equilibrium.Densities[member++],
                    log = Portable.Log(density);
                Weights[i] = certificate.WeightOf(species[i]);
                Pulls[i] = density * Weights[i] / pool.Paces[species[i]];
                _offset += Pulls[i] * (log - 1);
                highest = Math.Min(highest, Pulls[i] * (log - logFloor - pool.LogReferences[species[i]] - 1));
            }
            else if ((Repulsions[i] = equilibrium.GrowthOf(species[i])) >= -ScaledPool.Tolerance)
            {
                return;
            }
        }

        FindForm(species);

        // A slow loser holds the level down. It can join the survivors' side as long as Q stays positive definite.
        do
        {
            _level = Math.Max(_level, SafeLevel(species.Length));
        } while (_level < highest && TryAbsorb(SlowestLoser(species.Length)));

        _level = Math.Min(_level, highest);
    }

    /// <summary>Both arguments are padded like a column.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Contains(ReadOnlySpan<double> logs, ReadOnlySpan<double> densities) =>
        _level > 0 && _offset + Lanes.Dot(Heights, densities) - Lanes.Dot(Pulls, logs) < _level;

    private void FindForm(ReadOnlySpan<int> species)
    {
        pool.Gather(species, _form);
        Span<double> weights = Weights,
            repulsions = Repulsions;
        for (int j = 0; j < species.Length; j++)
        {
            weights[j] = repulsions[j] < 0 ? LoserWeight(j) : weights[j];
            Heights[j] = weights[j] / pool.Paces[species[j]];
        }

        for (int j = 0; j < species.Length; j++)
        {
            for (int i = j; i < species.Length; i++)
            {
                _form[i, j] = _form[j, i] = -(weights[i] * _form[i, j] + weights[j] * _form[j, i]) / 2;
            }
        }

        for (int k = 0; k < species.Length; k++)
        {
            if (repulsions[k] == 0)
            {
                Eliminate(k, firstSurvivor: k + 1);
            }
        }
    }

    /// <summary>Any weight is valid. This one balances its effects on the survivors against theirs on it.</summary>
    private double LoserWeight(int loser)
    {
        double given = 0,
            taken = 0;
        for (int i = 0; i < _form.Rows; i++)
        {
            if (Repulsions[i] == 0)
            {
                given += Weights[i] * Math.Abs(_form[i, loser]);
                taken += Math.Abs(_form[loser, i]);
            }
        }

        return given > 0 && taken > 0 ? Math.Clamp(given / taken, 1e-12, 1e12) : 1;
    }

    /// <summary>Updates the columns that are still needed: the losers', and the survivors' from one on.</summary>
    private void Eliminate(int k, int firstSurvivor)
    {
        ReadOnlySpan<double> pivot = _form.Column(k),
            repulsions = Repulsions;
        for (int j = 0; j < _form.Columns; j++)
        {
            if (repulsions[j] < 0 || j >= firstSurvivor)
            {
                Lanes.AddScaled(_form.Column(j), -_form[k, j] / pivot[k], pivot);
            }
        }
    }

    private bool TryAbsorb(int loser)
    {
        if (loser < 0 || !(_form[loser, loser] > 1e-9 * Weights[loser]))
        {
            return false;
        }

        Repulsions[loser] = 0;
        Eliminate(loser, firstSurvivor: _form.Columns);
        return true;
    }

    private double SafeLevel(int count)
    {
        ReadOnlySpan<double> repulsions = Repulsions;
        double level = double.PositiveInfinity;
        for (int j = 0; j < count; j++)
        {
            for (int k = 0; k < count && repulsions[j] < 0; k++)
            {
                if (repulsions[k] < 0 && _form[k, j] < 0)
                {
                    level = Math.Min(level, Weights[j] * repulsions[j] * Heights[k] / _form[k, j]);
                }
            }
        }

        return level;
    }

    private int SlowestLoser(int count)
    {
        ReadOnlySpan<double> repulsions = Repulsions;
        int slowest = -1;
        for (int j = 0; j < count; j++)
        {
            if (repulsions[j] < 0 && (slowest < 0 || repulsions[j] > repulsions[slowest]))
            {
                slowest = j;
            }
        }

        return slowest;
    }
}
