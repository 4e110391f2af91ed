using Sere.Numerics;

namespace Sere.Webs;

/// <summary>Pawar's measures of how strongly consumers feed, and the signatures that assembly leaves in them.</summary>
internal static class StrengthMeasures
{
    private static readonly MeasureFamily Pawar = new(Sources.Pawar, Needs.Rates);

    public static Measure[] All { get; } =
    [
        Pawar
            .OfWeb("total_weighted_generality", "Sum of weighted generalities, G", s => TotalWeightedGenerality(s))
            .Total(),
        Pawar.OfWeb("spectral_radius", "Pawar's name for dominance_distance", s => s.Rates!.SpectralRadius),
        Pawar.OfWeb("spectral_radius_bound", "2G/S, which the spectral radius is never below (inequality 9)", s =>
            2 * TotalWeightedGenerality(s) / s.Web.Count
        ),
        .. Signature(
            "generality_signature",
            "generality and mean link strength",
            s => Generalities(s),
            MeanLinkStrength
        ),
        .. Signature(
            "level_signature",
            "prey-averaged level and mean link strength",
            s => s.PreyAveragedLevels,
            MeanLinkStrength
        ),
        .. Signature("attack_signature", "generality and mean attack rate", s => Generalities(s), MeanAttackRate),
        Pawar.OfEach(
            "weighted_generality",
            "Sum over its prey of link strength, the geometric mean of a link's two entries in the Jacobian",
            WeightedGenerality
        ),
        Pawar.OfEach("mean_link_strength", "Its weighted generality over its number of prey", MeanLinkStrength),
        Pawar.OfEach("mean_attack_rate", "Mean of its effects on its prey", MeanAttackRate),
    ];

    private static double WeightedGenerality(Snapshot snapshot, int species) =>
        snapshot.Web.Prey[species].Sum(prey => snapshot.Rates!.LinkStrength(prey, species));

    private static double TotalWeightedGenerality(Snapshot snapshot) =>
        snapshot.Web.Each.Sum(species => WeightedGenerality(snapshot, species));

    private static double MeanLinkStrength(Snapshot snapshot, int species) =>
        WeightedGenerality(snapshot, species) / snapshot.Web.Prey[species].Count;

    private static double MeanAttackRate(Snapshot snapshot, int species) =>
        snapshot.Web.Prey[species].Sum(prey => -snapshot.Rates!.Effect(prey, species))
        / snapshot.Web.Prey[species].Count;

    private static double[] Generalities(Snapshot snapshot) =>
        [.. snapshot.Web.Each.Select(species => (double)snapshot.Web.Prey[species].Count)];

    private static Measure[] Signature(
        string name,
        string between,
        Func<Snapshot, Known<double[]>> first,
        Func<Snapshot, int, double> second
    )
    {
        return
        [
            Pawar.OfWeb(name, $"Spearman's correlation over consumers between {between}", s =>
                Correlate(s).Select(found => found.Coefficient)
            ),
            Pawar.OfWeb($"{name}_p", "Its two-tailed p-value, from Student's t", s =>
                Correlate(s).Select(found => found.PValue)
            ),
        ];

        Known<Correlation> Correlate(Snapshot snapshot) =>
            first(snapshot)
                .Then<Correlation>(values =>
                {
                    int[] consumers = [.. snapshot.Web.Each.Where(species => !snapshot.Web.IsBasal(species))];
                    return
                        Correlation.Spearman(
                            [.. consumers.Select(i => values[i])],
                            [.. consumers.Select(i => second(snapshot, i))]
                        )
                            is Correlation found
                        ? found
                        : new Undefined("there are not three consumers that differ");
                });
    }
}
