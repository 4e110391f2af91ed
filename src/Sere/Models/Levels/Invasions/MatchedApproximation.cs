using System.Numerics;
using MathNet.Numerics;
using MathNet.Numerics.LinearAlgebra;
using Sere.Numerics;

namespace Sere.Models.Levels;

/// <summary>
/// Densities through time without integration (part I, section 5.2 and Appendix C). The top level is its equilibrium,
/// plus the slowest mode about that, plus a polynomial times e^(−ξt), matched to its first k derivatives at time 0.
/// Each lower level then follows from the equation of the one above.
/// </summary>
internal sealed class MatchedApproximation
{
    private readonly LevelRates _rates;
    private readonly Occupancy _species;
    private readonly int _top;
    private readonly double _rest;
    private readonly Complex _slowest;
    private readonly double _decay;

    // The amplitudes of the slowest mode's real and, if it has one, imaginary part, and then the polynomial.
    private readonly double[] _amplitudes;

    private MatchedApproximation(LevelRates rates, in Occupancy species, in Densities start, in Densities equilibrium)
    {
        (_rates, _species, _top) = (rates, species, species.Top);
        EigenvalueSolver solver = new();
        rates.Jacobian(species, equilibrium, solver.Matrix);
        (_rest, _slowest) = (equilibrium[_top], solver.Solve().ToArray().MinBy(value => value.Magnitude));

        // The paper's k = 5 serves up to five levels, and each one more needs another derivative.
        int matched = Math.Max(5, _top);
        double[] derivatives = Derivatives(start, matched);
        derivatives[0] -= _rest;
        _decay = ChooseDecay(derivatives);
        _amplitudes =
        [
            .. CreateMatrix
                .Dense(matched, matched, (order, term) => Basis(term, order, 0))
                .Solve(CreateVector.Dense(derivatives[..matched])),
        ];
    }

    /// <summary>The times over which its fastest and its slowest part change.</summary>
    public (double Short, double Long) TimeScales =>
        (1 / Math.Max(_decay, _slowest.Magnitude), 1 / Math.Min(_decay, -_slowest.Real));

    private int Modes => _slowest.Imaginary == 0 ? 1 : 2;

    /// <summary>
    /// Returns null where the method has nothing to work from: a density, now or at equilibrium, that is not positive.
    /// </summary>
    public static MatchedApproximation? TryCreate(LevelRates rates, in Occupancy species, in Densities start)
    {
        Densities equilibrium = default;
        rates.Solve(species, ref equilibrium);
        for (int level = 0; level <= species.Top; level++)
        {
            if (!(equilibrium[level] > 0 && start[level] > 0 && start[level] < 10 * rates.Resources))
            {
                return null;
            }
        }

        MatchedApproximation approximation = new(rates, species, start, equilibrium);
        return approximation._amplitudes.All(double.IsFinite) ? approximation : null;
    }

    /// <summary>The densities at a time, from the top down to some level.</summary>
    public Densities At(double time, int lowest = 0)
    {
        // Taylor series about that time. Each level down takes a derivative, and so has one term fewer.
        int terms = _top - lowest + 1;
        double[] here = new double[terms],
            above = new double[terms];
        for (int order = 0; order < terms; order++)
        {
            here[order] =
                (order == 0 ? _rest : 0)
                + _amplitudes.Select((amplitude, term) => amplitude * Basis(term, order, time)).Sum()
                    / SpecialFunctions.Factorial(order);
        }

        Densities densities = default;
        for (int level = _top; level >= lowest; level--)
        {
            densities[level] = here[0];
            (above, here) = (here, level > lowest ? LevelBelow(level, here, above) : []);
        }

        return densities;
    }

    /// <summary>Eqn 15 solved for the prey: γ₊·s·n = ṅ/n + α + competition + predation.</summary>
    private double[] LevelBelow(int level, double[] here, double[] above)
    {
        double[] growth = new double[here.Length - 1];
        for (int order = 0; order < growth.Length; order++)
        {
            growth[order] =
                ((order + 1) * here[order + 1] - Enumerable.Range(0, order).Sum(j => growth[j] * here[order - j]))
                / here[0];
        }

        double crowding = 1 + _rates.Competition * (_species[level] - 1),
            predation = _rates.Loss * _species[level + 1];
        return
        [
            .. growth.Select(
                (rate, order) =>
                    (rate + (order == 0 ? _rates.Mortality : 0) + crowding * here[order] + predation * above[order])
                    / (_rates.Gain * _species[level - 1])
            ),
        ];
    }

    /// <summary>A derivative of one of the functions that the amplitudes multiply.</summary>
    private double Basis(int term, int order, double time)
    {
        if (term < Modes)
        {
            Complex mode = Enumerable
                .Repeat(_slowest, order)
                .Aggregate(Portable.Exp(_slowest * time), Complex.Multiply);
            return term == 0 ? mode.Real : mode.Imaginary;
        }

        // Leibniz's rule for (ξt)^power · e^(−ξt).
        (int power, double scaled, double sum) = (term - Modes, _decay * time, 0);
        for (int j = 0; j <= Math.Min(order, power); j++)
        {
            sum +=
                SpecialFunctions.Binomial(order, j)
                * SpecialFunctions.Binomial(power, j)
                * SpecialFunctions.Factorial(j)
                * Portable.Pow(scaled, power - j)
                * ((order - j) % 2 == 0 ? 1 : -1);
        }

        return sum * Portable.Pow(_decay, order) * Portable.Exp(-scaled);
    }

    /// <summary>The top level's exact derivatives at time 0, by eqn C.1.</summary>
    private double[] Derivatives(in Densities start, int highest)
    {
        double[,] density = new double[_top + 2, highest + 1],
            growth = new double[_top + 1, highest];
        for (int level = 0; level <= _top; level++)
        {
            density[level, 0] = start[level];
        }

        for (int order = 0; order < highest; order++)
        {
            for (int level = 0; level <= _top; level++)
            {
                double constant =
                    order > 0 ? 0
                    : level == 0 ? _rates.Resources
                    : -_rates.Mortality;
                growth[level, order] =
                    constant
                    + (level > 0 ? _rates.Gain * _species[level - 1] * density[level - 1, order] : 0)
                    - (1 + _rates.Competition * (_species[level] - 1)) * density[level, order]
                    - _rates.Loss * _species[level + 1] * density[level + 1, order];
                density[level, order + 1] = Enumerable
                    .Range(0, order + 1)
                    .Sum(j => SpecialFunctions.Binomial(order, j) * density[level, order - j] * growth[level, j]);
            }
        }

        return [.. Enumerable.Range(0, highest + 1).Select(order => density[_top, order])];
    }

    /// <summary>
    /// ξ is the largest positive root of eqn C.2 or C.4, which say that the operator that annihilates the ansatz also
    /// annihilates the true solution at time 0. Without such a root, it is the ξ that comes closest.
    /// </summary>
    private double ChooseDecay(double[] derivatives)
    {
        double[] filter = Modes == 1 ? [-_slowest.Real, 1] : [_slowest.MagnitudeSquared(), -2 * _slowest.Real, 1];
        int degree = derivatives.Length - filter.Length;
        Polynomial mismatch = new(
            Enumerable
                .Range(0, degree + 1)
                .Select(power =>
                    SpecialFunctions.Binomial(degree, power)
                    * filter.Select((weight, i) => weight * derivatives[degree - power + i]).Sum()
                )
        );
        return PositiveRoots(mismatch)
            .OrderDescending()
            .Concat(PositiveRoots(mismatch.Differentiate()).OrderBy(turn => Math.Abs(mismatch.Evaluate(turn))))
            .FirstOrDefault(10 * _slowest.Magnitude);
    }

    private static IEnumerable<double> PositiveRoots(Polynomial polynomial)
    {
        // The eigenvalues of the companion matrix.
        EigenvalueSolver solver = new();
        int degree = Math.Max(polynomial.Degree, 0);
        solver.Matrix.Reset(degree, degree);
        for (int j = 0; j < degree; j++)
        {
            solver.Matrix[0, j] = -polynomial.Coefficients[degree - 1 - j] / polynomial.Coefficients[degree];
            if (j > 0)
            {
                solver.Matrix[j, j - 1] = 1;
            }
        }

        return solver.Solve().ToArray().Where(root => root.Imaginary == 0 && root.Real > 0).Select(root => root.Real);
    }
}
