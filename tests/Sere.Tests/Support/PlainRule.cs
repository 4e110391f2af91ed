using MathNet.Numerics.LinearAlgebra;
using Sere.LotkaVolterra;

namespace Sere.Tests;

/// <summary>
/// The assembly rule as Virgo et al. state it, with nothing tuned and nothing shared with the library: every subset is
/// solved afresh in the pool's own units.
/// </summary>
internal sealed class PlainRule(SpeciesPool pool)
{
    private const double Zero = 1e-11;

    private readonly Dictionary<string, double[]?> _equilibria = [];

    /// <summary>The densities of a set; null unless it is feasible.</summary>
    public double[]? Equilibrium(int[] species)
    {
        string key = string.Join(',', species);
        return _equilibria.TryGetValue(key, out double[]? known)
            ? known
            : _equilibria[key] = species.Length == 0 ? [] : Solve(species);
    }

    public double Growth(int invader, int[] residents) =>
        pool.GrowthRates[invader]
        + residents.Zip(Equilibrium(residents)!, (resident, density) => pool.Effect(invader, resident) * density).Sum();

    public int[] Invaders(int[] residents) =>
        [.. Enumerable.Range(0, pool.Count).Except(residents).Where(invader => Growth(invader, residents) > Zero)];

    /// <summary>The growth rates of a set's members at each equilibrium that lacks some of them.</summary>
    public double[][] BoundaryGrowth(int[] species) =>
        [
            .. FeasibleSubsets(species)
                .Where(subset => subset.Length < species.Length)
                .Select(subset =>
                    species
                        .Select(member =>
                            subset.Contains(member) || Math.Abs(Growth(member, subset)) < Zero
                                ? 0
                                : Growth(member, subset)
                        )
                        .ToArray()
                ),
        ];

    public double JansenMargin(int[] species) =>
        PlainSimplex.Maximin([
            .. BoundaryGrowth(species)
                .Select(rates => rates.Select(rate => rate / Math.Max(rates.Max(Math.Abs), 1e-300)).ToArray()),
        ]);

    public bool IsPermanent(int[] species) =>
        species.Length == 0 || (Equilibrium(species) is not null && JansenMargin(species) > 1e-10);

    /// <summary>Who is left after a successful invasion; null where the rule calls for integration.</summary>
    public int[]? Follow(int[] residents, int invader)
    {
        int[] grown = [.. residents.Append(invader).Order()];
        return IsPermanent(grown) ? grown
            : FeasibleSubsets(grown)
                .Where(subset => !Invaders(subset).Intersect(grown).Any() && IsPermanent(subset))
                .ToArray()
                is [int[] only]
                ? only
            : null;
    }

    public IEnumerable<int[]> FeasibleSubsets(int[] species) =>
        Enumerable
            .Range(0, 1 << species.Length)
            .Select(mask => species.Where((_, i) => (mask >> i & 1) != 0).ToArray())
            .Where(subset => Equilibrium(subset) is not null);

    private double[]? Solve(int[] species)
    {
        Matrix<double> effects = Matrix<double>.Build.Dense(species.Length, species.Length, (i, j) =>
            pool.Effect(species[i], species[j])
        );
        var factors = effects.LU();
        if (factors.U.Diagonal().AbsoluteMinimum() < 1e-13)
        {
            return null;
        }

        double[] densities =
        [
            .. factors.Solve(Vector<double>.Build.Dense(species.Length, i => -pool.GrowthRates[species[i]])),
        ];
        return densities.All(density => density > Zero) ? densities : null;
    }
}
