namespace Sere.Webs;

/// <summary>Every measure. The definitions are those of Virgo et al. (2006), Appendix I.</summary>
internal static class MeasureCatalogue
{
    private static readonly Measured Empty = Measured.Undefined("the community is empty");

    private static readonly Measure[] All =
    [
        new("total_biomass", MeasureSet.Standard, snapshot => snapshot.Abundances.Sum()),
        new("invasion_resistance", MeasureSet.Standard, snapshot =>
            snapshot.InvasionResistance ?? Measured.Undefined("there is no pool of invaders")
        ),
        new("leading_eigenvalue", MeasureSet.All, snapshot =>
            snapshot.Species.Count == 0 ? Empty : snapshot.LeadingEigenvalue
        ),
        new("log10_return_time", MeasureSet.All, snapshot => snapshot.Species.Count == 0 ? Empty
            : snapshot.LeadingEigenvalue < 0 ? Math.Log10(-1 / snapshot.LeadingEigenvalue)
            : Measured.Undefined("the equilibrium is not stable")),
    ];

    public static IReadOnlyList<Measure> Of(MeasureSet set) => [.. All.Where(measure => measure.Set <= set)];
}
