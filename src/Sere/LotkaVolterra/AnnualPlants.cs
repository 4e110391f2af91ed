namespace Sere.LotkaVolterra;

/// <summary>How neighbours reduce an annual plant's fecundity.</summary>
internal enum Crowding
{
    /// <summary>It is λ / (1 + Σ α g x).</summary>
    BevertonHolt,

    /// <summary>It is λ · exp(−Σ α g x).</summary>
    Ricker,
}

/// <summary>
/// Annual plants with a seed bank. From one year to the next, the seeds x of a species are multiplied by
/// s(1 − g) + g · F, where F is its fecundity among its neighbours.
/// </summary>
/// <param name="Crowding">The form of F.</param>
/// <param name="Fecundities">λ: the seeds of a plant with no neighbours.</param>
/// <param name="Germination">g: the share of seeds that germinate in a year.</param>
/// <param name="Survival">s: the share of the other seeds that survive the year.</param>
/// <param name="Competition">α, whose entry [i, j] is the harm that one plant of j does to i.</param>
internal sealed record AnnualPlants(
    Crowding Crowding,
    double[] Fecundities,
    double[] Germination,
    double[] Survival,
    double[,] Competition
)
{
    /// <exception cref="InputException">The time is not a whole number.</exception>
    public static double WholeYears(double time, string parameter) =>
        double.IsInteger(time)
            ? time
            : throw new InputException("Annual plants live in whole years.", $"Set `{parameter}` to a whole number.");

    /// <summary>s(1 − g): the share of seeds that wait in the soil for another year.</summary>
    public double Carryover(int species) => Survival[species] * (1 - Germination[species]);

    /// <summary>η: the seeds that one seed leaves in its lifetime, with no neighbours.</summary>
    public double LifetimeSeeds(int species) => Fecundities[species] * Germination[species] / (1 - Carryover(species));

    /// <summary>
    /// The log of the factor by which a species' seeds grow in a year, where its rate in the equivalent pool is as
    /// given. It is infinite where facilitation takes the Beverton–Holt denominator to zero.
    /// </summary>
    public double YearlyGrowth(int species, double equivalentRate)
    {
        double waiting = Carryover(species);
        if (Crowding == Crowding.Ricker)
        {
            return waiting == 0 || equivalentRate > 500
                ? equivalentRate
                : Portable.Log(waiting + (1 - waiting) * Portable.Exp(equivalentRate));
        }

        double alone = LifetimeSeeds(species);
        return equivalentRate < alone
            ? Portable.Log(waiting + (1 - waiting) * alone / (alone - equivalentRate))
            : double.PositiveInfinity;
    }

    /// <summary>The slope of <see cref="YearlyGrowth"/> at an equilibrium.</summary>
    public double Response(int species) =>
        (1 - Carryover(species)) / (Crowding == Crowding.Ricker ? 1 : LifetimeSeeds(species));

    /// <summary>The Lotka–Volterra pool with the same equilibria, which keeps these plants for its dynamics.</summary>
    /// <exception cref="InputException">A value is out of range.</exception>
    public SpeciesPool ToPool(
        IReadOnlyList<string> names,
        IEnumerable<double>? bodyMasses = null,
        IEnumerable<double>? arrivalWeights = null
    )
    {
        double[] growth = new double[names.Count];
        double[,] effects = new double[names.Count, names.Count];
        for (int i = 0; i < names.Count; i++)
        {
            Check(i, names[i]);
            growth[i] = Crowding == Crowding.Ricker ? Portable.Log(LifetimeSeeds(i)) : LifetimeSeeds(i) - 1;
            for (int j = 0; j < names.Count; j++)
            {
                // Subtracting from zero never gives −0.
                effects[i, j] = 0 - Competition[i, j] * Germination[j];
            }
        }

        return new SpeciesPool(names, growth, effects, bodyMasses, arrivalWeights) { Plants = this };
    }

    public AnnualPlants Only(int[] species)
    {
        double[,] competition = SpeciesPool.Submatrix(Competition, species);
        return new(Crowding, Kept(Fecundities), Kept(Germination), Kept(Survival), competition);

        double[] Kept(double[] values) => [.. species.Select(member => values[member])];
    }

    private void Check(int species, string name)
    {
        Require(Fecundities[species] > 0, "fecundity", Fecundities[species], "above 0");
        Require(Germination[species] is > 0 and <= 1, "germination", Germination[species], "above 0 and at most 1");
        Require(Survival[species] is >= 0 and <= 1, "seed survival", Survival[species], "from 0 to 1");

        void Require(bool holds, string what, double value, string rule)
        {
            if (!holds)
            {
                throw new InputException($"The {what} of '{name}' is {Prose.Number(value)}, but must be {rule}.");
            }
        }
    }
}
