namespace Sere.Tests;

/// <summary>The textbook tableau method with Bland's rule.</summary>
internal static class PlainSimplex
{
    /// <summary>
    /// The largest z such that some h ≥ 0 with Σh = 1 has h · p ≥ z for every row p. Entries are in [−1, 1].
    /// </summary>
    public static double Maximin(double[][] rows)
    {
        // With entries made positive, the value is 1 / max Σx subject to Σ_k x_k·p_ki ≤ 1.
        int weights = rows[0].Length,
            variables = rows.Length + weights;
        double[][] tableau =
        [
            .. Enumerable
                .Range(0, weights)
                .Select(i =>
                    (double[])
                        [
                            .. rows.Select(row => row[i] + 2),
                            .. Enumerable.Range(0, weights).Select(j => i == j ? 1.0 : 0),
                            1,
                        ]
                ),
            [.. rows.Select(_ => -1.0), .. new double[weights + 1]],
        ];
        int[] basis = [.. Enumerable.Range(rows.Length, weights)];
        while (Array.FindIndex(tableau[^1], 0, variables, cost => cost < -1e-13) is var column and >= 0)
        {
            int leaving = Enumerable
                .Range(0, weights)
                .Where(i => tableau[i][column] > 1e-10)
                .MinBy(i => (Math.Round(tableau[i][^1] / tableau[i][column], 13), basis[i]));
            double[] pivot = [.. tableau[leaving].Select(entry => entry / tableau[leaving][column])];
            tableau =
            [
                .. tableau.Select(
                    (row, i) => i == leaving ? pivot : [.. row.Zip(pivot, (entry, by) => entry - row[column] * by)]
                ),
            ];
            basis[leaving] = column;
        }

        return 1 / tableau[^1][^1] - 2;
    }
}
