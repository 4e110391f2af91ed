using Sere.Numerics;

namespace Sere.Webs;

/// <summary>A community as measures see it, whichever model it came from. It is used on one thread.</summary>
internal sealed class Snapshot(IReadOnlyList<string> species, double[] abundances, double[,] effects)
{
    private double? _leadingEigenvalue;

    public IReadOnlyList<string> Species => species;

    public double[] Abundances => abundances;

    /// <summary>Entry [i, j] is the effect of a unit of species j on the growth rate of species i.</summary>
    public double[,] Effects => effects;

    /// <summary>
    /// The share of the species that could arrive which cannot invade, where there is a pool of them.
    /// </summary>
    public double? InvasionResistance { get; init; }

    /// <summary>The largest real part among the eigenvalues of the Jacobian.</summary>
    public double LeadingEigenvalue => _leadingEigenvalue ??= FindLeadingEigenvalue();

    private double FindLeadingEigenvalue()
    {
        EigenvalueSolver solver = new();
        solver.Matrix.Reset(species.Count, species.Count);
        for (int i = 0; i < species.Count; i++)
        {
            for (int j = 0; j < species.Count; j++)
            {
                solver.Matrix[i, j] = abundances[i] * effects[i, j];
            }
        }

        return Spectrum.Abscissa(solver.Solve());
    }
}
