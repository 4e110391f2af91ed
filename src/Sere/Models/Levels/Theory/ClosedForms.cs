using MathNet.Numerics.LinearAlgebra;

namespace Sere.Models.Levels;

/// <summary>The closed forms of part I, sections 4 and 6, with densities counted in n_c.</summary>
internal static class ClosedForms
{
    /// <summary>
    /// The least resources at which the top of so many levels has room for so many species (eqns 24 and 37).
    /// </summary>
    public static double LeastResources(LevelRates rates, int levels, double topSpecies)
    {
        double mu = Mu(rates);
        return Portable.Pow(rates.Loss / rates.Gain, levels)
                * ((topSpecies + mu) * Sum(rates, levels) + mu * Sum(rates, levels - 1))
            - mu * (rates.Loss + 1);
    }

    /// <summary>Eqn 31: the species that a top level needs for a predator on it to grow at first.</summary>
    public static double TopSpeciesForPredator(LevelRates rates) => (rates.Mortality + 1) / rates.Gain;

    /// <summary>The most levels that the resources allow.</summary>
    public static int MostLevels(LevelRates rates) =>
        Enumerable
            .Range(1, 1000)
            .TakeWhile(levels => LeastResources(rates, levels, 1) <= rates.Resources * (1 + 1e-9))
            .Count();

    /// <summary>Eqn 23: the occupancies, not yet whole, at which every density is at the threshold.</summary>
    public static double[] LargestOccupancies(LevelRates rates, int levels)
    {
        double mu = Mu(rates),
            supply = rates.Resources + mu * rates.Loss + mu,
            whole = Sum(rates, levels);
        return
        [
            .. Enumerable
                .Range(1, levels)
                .Select(level =>
                    Portable.Pow(rates.Gain / rates.Loss, level) * supply * A(rates, levels - level) / whole
                    - mu * (((levels + level) % 2 == 0 ? 1 : -1) * Sum(rates, level - 1) / whole + 1)
                ),
        ];
    }

    /// <summary>
    /// Eqn 27: each level's density if it has many species, and the resources are far above the death rate.
    /// </summary>
    public static double[] LimitingDensities(LevelRates rates, int[] species) =>
        [
            .. species.Select(
                (count, i) =>
                    rates.Resources
                    / count
                    * Portable.Pow(rates.Gain / rates.Loss, i + 1)
                    * A(rates, species.Length - i - 1)
                    / Sum(rates, species.Length)
            ),
        ];

    /// <summary>
    /// Eqn 26: Cramer's rule for eqn 25, with numerator and denominator cut at first order in 1/s. With the matrix
    /// A + B, where B holds the terms in 1/s, and P = A⁻¹b, that comes to P − A⁻¹BP / (1 + trace A⁻¹B).
    /// </summary>
    public static double[] ApproximateDensities(LevelRates rates, int[] species)
    {
        int size = species.Length + 1;
        Matrix<double> inverse = CreateMatrix
            .Dense(size, size, (i, j) => j == i ? (i == 0 ? 1 : rates.Competition)
                : j == i + 1 ? rates.Loss
                : j == i - 1 ? -rates.Gain
                : 0)
            .Inverse();
        Matrix<double> correction =
            inverse
            * CreateMatrix.DenseDiagonal(size, size, i => i == 0 ? 0 : (1 - rates.Competition) / species[i - 1]);
        Vector<double> leading = inverse * CreateVector.Dense(size, i => i == 0 ? rates.Resources : -rates.Mortality);
        return
        [
            .. (leading - correction * leading / (1 + correction.Trace()))
                .Skip(1)
                .Zip(species, (total, count) => total / count),
        ];
    }

    private static double Mu(LevelRates rates) =>
        (1 - rates.Competition + rates.Mortality) / (rates.Loss - rates.Gain + rates.Competition);

    private static double Sum(LevelRates rates, int level) => A(rates, level) + rates.Gain * A(rates, level - 1);

    /// <summary>Eqn 18, by its recurrence, from a₋₁ = 0 and a₀ = 1.</summary>
    private static double A(LevelRates rates, int level)
    {
        (double before, double value) = (rates.Loss / rates.Gain, 0);
        for (int i = 0; i <= level; i++)
        {
            (before, value) = (value, (rates.Competition * value + rates.Gain * before) / rates.Loss);
        }

        return value;
    }
}
