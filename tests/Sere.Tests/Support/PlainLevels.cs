using MathNet.Numerics.LinearAlgebra;
using Sere.Models.Levels;

namespace Sere.Tests;

/// <summary>
/// The rule of the trophic-level model as it is stated, with a variable for every species and small Runge–Kutta steps.
/// </summary>
internal sealed class PlainLevels(LevelParameters p)
{
    public double[] Equilibrium(int[] occupancies)
    {
        int[] s = [1, .. occupancies];
        Matrix<double> matrix = CreateMatrix.Dense(s.Length, s.Length, (i, j) => j == i ? 1 + p.Competition * (s[i] - 1)
            : j == i + 1 ? p.Loss * s[j]
            : j == i - 1 ? -p.Gain * s[j]
            : 0);
        return [.. matrix.Solve(CreateVector.Dense(s.Length, i => i == 0 ? p.Resources : -p.Mortality))];
    }

    public int[] Doomed(int[] occupancies) =>
        [
            .. Equilibrium(occupancies)
                .Index()
                .Where(level => level.Index > 0 && level.Item < p.Threshold * (1 - 1e-10))
                .Select(level => level.Index),
        ];

    public int[] Invade(int[] occupancies, int invaded)
    {
        double[] rest = Equilibrium(occupancies);
        int[] levels = [0, .. occupancies.SelectMany((count, i) => Enumerable.Repeat(i + 1, count)), invaded];
        double[] x = [.. levels.SkipLast(1).Select(level => rest[level]), p.Threshold];
        for (bool first = true; Doomed(Count(levels)) is { Length: > 0 } doomed; first = false)
        {
            int lost = NextLoss(levels, ref x, doomed),
                level = levels[lost];
            if (first && level == invaded)
            {
                return occupancies;
            }

            bool emptied = levels.Count(other => other == level) == 1;
            int[] kept = [.. Enumerable.Range(0, x.Length).Where(i => i != lost && !(emptied && levels[i] > level))];
            (levels, x) = ([.. kept.Select(i => levels[i])], [.. kept.Select(i => x[i])]);
        }

        return Count(levels);
    }

    private static int[] Count(int[] levels) =>
        [.. Enumerable.Range(1, levels.Max()).Select(level => levels.Count(other => other == level))];

    private int NextLoss(int[] levels, ref double[] x, int[] doomed)
    {
        for (double step = 0.05 / p.Resources; ; )
        {
            double[] next = Step(levels, x, step);
            if (Falling(levels, x, doomed, 1 + 1e-9) is int lost)
            {
                return lost;
            }

            // A crossing is crept up to, so that the densities kept are those of that moment.
            (x, step) =
                Falling(levels, next, doomed, 1 - 1e-9) is not null && step > 1e-12 ? (x, step / 2) : (next, step);
        }
    }

    private int? Falling(int[] levels, double[] x, int[] doomed, double slack)
    {
        double[] rates = Rates(levels, x);
        return Enumerable
            .Range(0, x.Length)
            .Where(i => x[i] <= p.Threshold * slack && rates[i] < 0 && doomed.Contains(levels[i]))
            .OrderBy(i => x[i])
            .Cast<int?>()
            .FirstOrDefault();
    }

    private double[] Step(int[] levels, double[] x, double h)
    {
        double[] a = Rates(levels, x),
            b = Rates(levels, Along(a, h / 2)),
            c = Rates(levels, Along(b, h / 2)),
            d = Rates(levels, Along(c, h));
        return [.. x.Select((value, i) => value + h / 6 * (a[i] + 2 * b[i] + 2 * c[i] + d[i]))];

        double[] Along(double[] slope, double length) => [.. x.Select((value, i) => value + length * slope[i])];
    }

    private double[] Rates(int[] levels, double[] x)
    {
        double[] totals = new double[levels.Max() + 2];
        for (int i = 0; i < x.Length; i++)
        {
            totals[levels[i]] += x[i];
        }

        return
        [
            .. levels.Select(
                (level, i) =>
                    x[i]
                    * (
                        (level == 0 ? p.Resources : p.Gain * totals[level - 1] - p.Mortality)
                        - x[i]
                        - p.Competition * (totals[level] - x[i])
                        - p.Loss * totals[level + 1]
                    )
            ),
        ];
    }
}
