using System.Numerics;
using Sere.Numerics;

namespace Sere.LotkaVolterra;

/// <summary>
/// The equilibrium of one set of species after another, in scaled units. Each depends only on the set, never on what
/// was solved before.
/// </summary>
internal sealed class Equilibrium(ScaledPool pool)
{
    private const double SingularBelow = 1e-13;

    private readonly LuSolver _solver = new();
    private readonly EigenvalueSolver _eigenvalues = new();
    private readonly int[] _species = new int[pool.Count];
    private readonly double[] _densities = new double[Lanes.RoundUp(pool.Count)];
    private readonly double[] _growth = new double[Lanes.RoundUp(pool.Count)];
    private int _count;

    public ReadOnlySpan<int> Species => _species.AsSpan(0, _count);

    /// <summary>The density of each of <see cref="Species"/>, which may be negative.</summary>
    public ReadOnlySpan<double> Densities => _densities.AsSpan(0, _count);

    /// <summary>False if the set has no equilibrium, or a continuum of them.</summary>
    public bool IsUnique { get; private set; } = true;

    /// <summary>Whether the equilibrium is unique and every density is positive.</summary>
    public bool IsFeasible { get; private set; } = true;

    /// <summary>Moves to the equilibrium of these species, and returns <see cref="IsFeasible"/>.</summary>
    public bool Solve(ReadOnlySpan<int> species)
    {
        if (species.SequenceEqual(Species))
        {
            return IsFeasible;
        }

        species.CopyTo(_species);
        _count = species.Length;
        pool.Gather(species, _solver.Matrix);
        IsFeasible = IsUnique = _solver.TryFactor(SingularBelow);
        if (!IsUnique)
        {
            return false;
        }

        Span<double> densities = _densities.AsSpan(0, Lanes.RoundUp(_count));
        for (int i = 0; i < densities.Length; i++)
        {
            densities[i] = i < _count ? -pool.Growth[species[i]] : 0;
        }

        _solver.Solve(densities);
        foreach (double density in Densities)
        {
            IsFeasible &= density > ScaledPool.Tolerance;
        }

        return IsFeasible;
    }

    /// <summary>The scaled growth rate of a species while it is rare (Virgo et al., inequality A9).</summary>
    public double GrowthOf(int species)
    {
        double growth = pool.Growth[species];
        for (int j = 0; j < _count; j++)
        {
            growth += _densities[j] * pool.Effects[species, _species[j]];
        }

        return growth;
    }

    /// <summary>Writes the density of every species of the pool, in the pool's own units.</summary>
    public void CopyTo(Span<double> densities)
    {
        densities.Clear();
        for (int i = 0; i < _count; i++)
        {
            densities[_species[i]] = _densities[i] * pool.Units[_species[i]];
        }
    }

    public bool IsInvadedBy(int species) => GrowthOf(species) > ScaledPool.Tolerance;

    /// <summary>
    /// The growth of an absent species at a small density, once the members have made room for it. Where its growth
    /// while rare is near zero, this can have the other sign.
    /// </summary>
    public double GrowthAt(int species, double density)
    {
        Span<double> shifts = _growth.AsSpan(0, Lanes.RoundUp(_count));
        for (int i = 0; i < shifts.Length; i++)
        {
            shifts[i] = i < _count ? -pool.Effects[_species[i], species] : 0;
        }

        if (_count > 0)
        {
            _solver.Solve(shifts);
        }

        double feedback = pool.Effects[species, species];
        for (int i = 0; i < _count; i++)
        {
            feedback += pool.Effects[species, _species[i]] * shifts[i];
        }

        return GrowthOf(species) + feedback * density;
    }

    /// <summary>Lists the absent species of the pool whose growth while rare is above a bound, and counts them.</summary>
    public int FindInvaders(Span<int> invaders, double above = ScaledPool.Tolerance)
    {
        Span<double> growth = _growth;
        pool.Growth.CopyTo(growth);
        for (int j = 0; j < _count; j++)
        {
            Lanes.AddScaled(growth, _densities[j], pool.Effects.Column(_species[j]));
        }

        foreach (int resident in Species)
        {
            growth[resident] = double.NegativeInfinity;
        }

        growth[pool.Count..].Fill(double.NegativeInfinity);

        int count = 0;
        for (int from = 0; from < growth.Length; from += 64)
        {
            ulong growing = Lanes.MaskAbove(growth.Slice(from, Math.Min(64, growth.Length - from)), above);
            for (; growing != 0; growing &= growing - 1)
            {
                invaders[count++] = from + BitOperations.TrailingZeroCount(growing);
            }
        }

        return count;
    }

    /// <summary>Whether every small displacement from a feasible equilibrium dies away.</summary>
    public bool IsLocallyStable() => EscapeRate() < 0;

    /// <summary>
    /// The rate, in scaled time, at which small displacements from a feasible equilibrium grow. It is 0 for a neutral
    /// cycle.
    /// </summary>
    public double EscapeRate()
    {
        PaddedMatrix jacobian = _eigenvalues.Matrix;
        pool.Gather(Species, jacobian);
        for (int j = 0; j < _count; j++)
        {
            for (int i = 0; i < _count; i++)
            {
                jacobian[i, j] *= pool.Paces[_species[i]] * _densities[i];
            }
        }

        if (pool.Plants is AnnualPlants plants)
        {
            return EscapeRateOfMap(plants, jacobian);
        }

        // Beside a far faster species, a slow one's return is lost in rounding. It is still no cycle.
        ReadOnlySpan<Complex> eigenvalues = _eigenvalues.Solve();
        double escape = Spectrum.Abscissa(eigenvalues);
        bool isReal = true;
        foreach (Complex value in eigenvalues)
        {
            isReal &= value.Imaginary == 0 || value.Real < -1e-9 * value.Magnitude;
        }

        return escape == 0 && isReal ? -double.Epsilon : escape;
    }

    /// <summary>Each year multiplies a displacement by I + J, with each row of J scaled by that plant's response.</summary>
    private double EscapeRateOfMap(AnnualPlants plants, PaddedMatrix jacobian)
    {
        for (int i = 0; i < _count; i++)
        {
            for (int j = 0; j < _count; j++)
            {
                jacobian[i, j] = (i == j ? 1 : 0) + jacobian[i, j] * pool.FastestRate * plants.Response(_species[i]);
            }
        }

        return Portable.Log(Spectrum.Radius(_eigenvalues.Solve())) / pool.FastestRate;
    }
}
