namespace Sere.Webs;

/// <summary>Measures of how a community answers disturbance. The Jacobian's entries are y_i·c_ij.</summary>
internal static class StabilityMeasures
{
    private static readonly MeasureFamily Virgo = new(Sources.Virgo, Needs.Rates);
    private static readonly MeasureFamily InPool = new(Sources.Virgo, Needs.Pool);
    private static readonly MeasureFamily Neubert = new(Sources.Neubert, Needs.Rates);

    public static Measure[] All { get; } =
    [
        InPool
            .OfWeb("invasion_resistance", "Share of the absent species that cannot invade", s =>
                s.InvasionResistance!.Value
            )
            .Standard(),
        InPool
            .OfWeb(
                "boundary_equilibria",
                "Number of feasible equilibria that lack some species, the empty one included",
                s => s.CountBoundaryEquilibria?.Invoke() ?? new Undefined("the model does not count them")
            )
            .Total(),
        Virgo.OfWeb(
            "interaction_strength",
            "Mean absolute value of the non-zero effects between species",
            InteractionStrength
        ),
        Virgo.OfWeb("leading_eigenvalue", "Largest real part among the Jacobian's eigenvalues, λ", s =>
            s.Rates!.LeadingEigenvalue
        ),
        Virgo.OfWeb("log10_return_time", "log₁₀(−1/λ)", s =>
            s.Rates!.LeadingEigenvalue is var leading and < 0
                ? Portable.Log10(-1 / leading)
                : new Undefined("the equilibrium is not stable")
        ),
        Neubert.OfWeb(
            "reactivity",
            "Largest eigenvalue of the Jacobian's symmetric part; above 0, a disturbance can first grow",
            s => s.Rates!.Abscissa((i, j) => (s.Rates.Jacobian(i, j) + s.Rates.Jacobian(j, i)) / 2)
        ),
        Virgo.OfWeb(
            "dominance_distance",
            "Largest eigenvalue of the Jacobian's absolute off-diagonal entries, which reproduces the paper's Table 2",
            s => s.Rates!.SpectralRadius
        ),
        Virgo.OfWeb("dominance_distance_as_printed", "The same of the effects c", s =>
            s.Rates!.RadiusOffDiagonal(s.Rates.Effect)
        ),
        Virgo.OfWeb(
            "max_loop_weight",
            "Greatest geometric mean of the Jacobian's absolute entries around one of the loops",
            s => OfLoops(s, loops => loops.Weight)
        ),
        Virgo.OfWeb("max_loop_weight_as_printed", "The same of the effects c", s =>
            OfLoops(s, loops => loops.WeightAsPrinted)
        ),
    ];

    private static Known<double> InteractionStrength(Snapshot snapshot) =>
        snapshot.Rates!.Interactions().Average(pair => (double?)Math.Abs(snapshot.Rates.Effect(pair.On, pair.Of)))
            is double mean
            ? mean
            : new Undefined("no species affects another");

    private static Known<double> OfLoops(Snapshot snapshot, Func<Loops, double> value) =>
        snapshot.Loops.Then<double>(loops => loops.Count > 0 ? value(loops) : new Undefined("there are no loops"));
}
