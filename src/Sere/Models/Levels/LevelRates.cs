using System.Runtime.CompilerServices;
using Sere.Numerics;
using Sere.Parameters;

namespace Sere.Models.Levels;

/// <summary>The model's equations (part I, eqns 12 and 13) with densities counted in n_c, and time in 1/n_c.</summary>
internal sealed class LevelRates
{
    /// <summary>
    /// A density of exactly 1 is viable, and often occurs with round parameters, so rounding must not decide it.
    /// </summary>
    public const double Viable = 1 - 1e-11;

    private const double MaxResources = 1e6;

    public LevelRates(LevelParameters? parameters)
    {
        Parameters = parameters = ParameterSet.Validated(parameters);
        (Gain, Loss, Competition) = (parameters.Gain, parameters.Loss, parameters.Competition);
        (Resources, Mortality) = (
            parameters.Resources / parameters.Threshold,
            parameters.Mortality / parameters.Threshold
        );
        if (Gain >= Loss)
        {
            throw new InputException("A consumer cannot gain as much as its prey loses.", "Set `gain` below `loss`.");
        }

        if (Resources > MaxResources)
        {
            throw new InputException(
                "The resource is more than a million times the extinction threshold.",
                "Lower `resources`, or raise `threshold`."
            );
        }
    }

    public LevelParameters Parameters { get; }

    public double Resources { get; }

    public double Mortality { get; }

    public double Gain { get; }

    public double Loss { get; }

    public double Competition { get; }

    /// <summary>Solves eqn 13, and returns a bit for each level whose density is below the threshold.</summary>
    public int Solve(in Occupancy species, ref Densities densities)
    {
        // Each density is first written as so much less for each unit of the one above. Both are ratios to a leading
        // minor, whose own recurrence need not wait for any division.
        Unsafe.SkipInit(out Densities perUnitAbove);
        double count = 1,
            above = species[1];
        (double supply, double drain, double minor) = (Resources, Loss * above, 1);
        (densities[0], perUnitAbove[0]) = (supply, drain);
        int top = 0,
            doomed = 0;
        while (species[++top] > 0)
        {
            double food = Gain * count;
            (count, above) = (above, species[top + 1]);
            (supply, drain, minor) = (
                food * supply - Mortality * minor,
                Loss * above * minor,
                (1 + Competition * (count - 1)) * minor + food * drain
            );
            double inverse = 1 / minor;
            (densities[top], perUnitAbove[top]) = (supply * inverse, drain * inverse);
        }

        double density = densities[top] = 0;
        for (int level = top - 1; level >= 0; level--)
        {
            densities[level] = density = densities[level] - perUnitAbove[level] * density;
            doomed = doomed << 1 | (density < Viable ? 1 : 0);
        }

        return doomed & ~1;
    }

    /// <summary>A bit for each level that is below the threshold at equilibrium.</summary>
    public int Doomed(in Occupancy species)
    {
        Unsafe.SkipInit(out Densities densities);
        return Solve(species, ref densities);
    }

    /// <summary>
    /// The growth rate of a species of some density, from the total populations below, at and above its level.
    /// </summary>
    public double Growth(double density, double below, double beside, double above) =>
        -Mortality + Gain * below - Competition * beside - Loss * above - (1 - Competition) * density;

    /// <summary>Fills the Jacobian of eqn 15, in which the species of a level move together.</summary>
    public void Jacobian(in Occupancy species, in Densities densities, PaddedMatrix jacobian)
    {
        int top = species.Top;
        jacobian.Reset(top + 1, top + 1);
        for (int level = 0; level <= top; level++)
        {
            jacobian[level, level] = -densities[level] * (1 + Competition * (species[level] - 1));
            if (level > 0)
            {
                jacobian[level, level - 1] = densities[level] * Gain * species[level - 1];
                jacobian[level - 1, level] = -densities[level - 1] * Loss * species[level];
            }
        }
    }

    /// <summary>
    /// The time to return to equilibrium, in the model's own units. Differences between the species of a level decay at
    /// (1 − ρ) times their density, which is often the slowest rate of all.
    /// </summary>
    public double ReturnTime(in Occupancy species, in Densities densities, EigenvalueSolver solver)
    {
        Jacobian(species, densities, solver.Matrix);
        double slowest = -Spectrum.Abscissa(solver.Solve());
        for (int level = 1; species[level] > 0; level++)
        {
            slowest = species[level] > 1 ? Math.Min(slowest, (1 - Competition) * densities[level]) : slowest;
        }

        return 1 / (slowest * Parameters.Threshold);
    }
}
