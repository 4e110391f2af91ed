namespace Sere.LotkaVolterra;

/// <summary>The good that species do each other, with all harm between them left out.</summary>
internal static class Benefits
{
    public static double Benefit(this SpeciesPool pool, int on, int of) =>
        on == of ? 0 : Math.Max(pool.Effect(on, of), 0);

    /// <summary>
    /// Whether self-limitation outweighs every loop of benefits among some species, by more than rounding. That is so
    /// exactly when elimination finds only positive pivots.
    /// </summary>
    /// <param name="pool">The pool.</param>
    /// <param name="species">The species.</param>
    /// <param name="ifUnlimited">The self-limitation that is granted to a species that has none.</param>
    public static bool AreOutweighed(SpeciesPool pool, IReadOnlyList<int> species, double ifUnlimited = 0)
    {
        double[][] rows =
        [
            .. species.Select(i => species.Select(j => i == j ? Limit(i) : -pool.Benefit(i, j)).ToArray()),
        ];
        for (int k = 0; k < rows.Length; k++)
        {
            if (!(rows[k][k] > ScaledPool.Tolerance * Math.Abs(Limit(species[k]))))
            {
                return false;
            }

            for (int i = k + 1; i < rows.Length; i++)
            {
                double factor = rows[i][k] / rows[k][k];
                for (int j = k + 1; j < rows.Length && factor != 0; j++)
                {
                    rows[i][j] -= factor * rows[k][j];
                }
            }
        }

        return true;

        double Limit(int i) => pool.Effect(i, i) == 0 ? ifUnlimited : -pool.Effect(i, i);
    }
}
