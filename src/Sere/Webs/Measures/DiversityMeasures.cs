using MathNet.Numerics.RootFinding;

namespace Sere.Webs;

/// <summary>
/// Powell and McKane's Table I. Abundances are populations where those are known, and otherwise biomasses.
/// </summary>
internal static class DiversityMeasures
{
    private static readonly MeasureFamily Powell = new(Sources.Powell, Needs.Abundances);

    public static Measure[] All { get; } =
    [
        Powell.OfWeb("total_abundance", "Sum of abundances, N", s => s.Abundances!.Sum()).Standard().Total(),
        Powell.OfWeb("shannon", "−Σ p·ln p", s => Shannon(s)).Standard(),
        Powell.OfWeb("simpson", "Σ p²", s => Shares(s).Sum(share => share * share)).Standard(),
        Powell.OfWeb("equitability", "The Shannon index over ln S", s =>
            s.Web.Count > 1 ? Shannon(s) / Portable.Log(s.Web.Count) : new Undefined("there is only one species")
        ),
        Powell.OfWeb("fisher_alpha", "The α for which S = α·ln(1 + N/α)", s =>
            FisherAlpha(s.Web.Count, s.Abundances!.Sum())
        ),
        Powell.OfWeb("mean_individual_level", "Mean shortest level, weighted by p", s =>
            s.ShortestLevels.Select(levels => Shares(s).Zip(levels, (share, level) => share * level).Sum())
        ),
        Powell.OfSpecies("abundance", "Its population, or else its biomass", s => s.Abundances!).Standard(),
        Powell.OfSpecies("relative_abundance", "Its share of the total, p", s => Shares(s)).Standard(),
    ];

    private static double[] Shares(Snapshot snapshot)
    {
        double total = snapshot.Abundances!.Sum();
        return [.. snapshot.Abundances!.Select(abundance => abundance / total)];
    }

    private static double Shannon(Snapshot snapshot) =>
        Shares(snapshot).Sum(share => share == 0 ? 0 : -share * Portable.Log(share));

    private static Known<double> FisherAlpha(int species, double individuals)
    {
        // With x = ln(N/α), the equation is ln(1 + e^x)/e^x = S/N, whose left side falls from 1 to 0.
        return Brent.TryFindRoot(Excess, -15, 700, 1e-13, 200, out double root) && individuals > species
            ? individuals / Portable.Exp(root)
            : new Undefined("the total abundance is no more than the number of species");

        double Excess(double x) =>
            Portable.Log(Portable.Log(1 + Portable.Exp(x))) - x - Portable.Log(species / individuals);
    }
}
