using Sere.Drawing;
using Sere.Formats;
using static Sere.Papers.Checklist;

namespace Sere.Papers;

/// <summary>Figs. 5 and 6: how webs change during assembly, under strong and weak constraints.</summary>
internal static class SignatureSeries
{
    private const string Generality = "generality_signature",
        Attack = "attack_signature",
        Weighted = "total_weighted_generality",
        Correlation = "Spearman's r with generality",
        EarlyPeak =
            "Here G/n peaks within the first arrivals and then declines, as "
            + "densities fall, while the web goes on growing.";

    private static readonly string[] Columns =
    [
        "point",
        "replicate",
        "step",
        "arrival",
        "lost",
        "losses",
        "richness",
        "link_density",
        Weighted,
        "spectral_radius",
        Generality,
        Attack,
    ];

    public static void Add(PaperWorkspace workspace, Conclusions conclusions)
    {
        IReadOnlyList<StoredTable.Row> steps = workspace.Steps("constrained", Columns);
        AddCourse(steps, conclusions);
        ILookup<double, StoredTable.Row> relaxed = workspace
            .Steps("relaxed", [.. Columns, "self_limitation"])
            .ToLookup(step => step["self_limitation"]);
        AddRelaxed([(4, steps), (20, relaxed[20]), (100, relaxed[100])], conclusions);
    }

    private static void AddCourse(IReadOnlyList<StoredTable.Row> steps, Conclusions conclusions)
    {
        ILookup<double, StoredTable.Row> times = steps.ToLookup(step => step["step"]);
        Series richness = Of("richness"),
            density = Of("link_density"),
            weighted = Of(Weighted),
            radius = Of("spectral_radius"),
            losses = Of("losses"),
            signature = Of(Generality) with { Name = "link strength" },
            perSpecies = Series.Of("", Mark.Line, times, time =>
                Conclusions.Mean(time.Key, time.Select(step => step[Weighted] / step["richness"]))
            );
        Scale time = Scale.Zeroed("Arrivals (1,000 time units each)");
        conclusions.Charts(
            "5",
            "the web during assembly",
            "Means at p_v = 0.75, with 99% confidence bands. G is the total weighted generality, and n "
                + "the number of species. (g) to (j) are the paper's insets.",
            new Chart(time, "Number of species, n", [richness]),
            new Chart(time, "Links per species", [density]),
            new Chart(time, "G (per unit time)", [weighted]),
            new Chart(time, "Spectral radius (per unit time)", [radius]),
            new Chart(time, "Extinctions per arrival", [losses]),
            new Chart(time, Correlation, [signature, Of(Attack) with { Name = "attack rate" }]),
            Inset("Number of species, n", richness, "Links per species", density),
            Inset("Links per species", density, "G (per unit time)", weighted),
            Inset("G/n (per unit time)", perSpecies, "Spectral radius (per unit time)", radius),
            Inset("G/n (per unit time)", perSpecies, "Extinctions per arrival", losses)
        );
        Checklist checks = conclusions.Checks;
        checks.Linear("Link density rises with richness", "Fig. 5b", Pairs(richness, density), ("a constant", _ => 1));
        checks.Linear("Weighted generality is linear in link density", "Fig. 5c", Pairs(density, weighted), Square);
        checks.Linear("The spectral radius is linear in G/n", "Fig. 5d", Pairs(perSpecies, radius), Square, EarlyPeak);
        checks.Linear("Extinctions are linear in G/n", "Fig. 5e", Pairs(perSpecies, losses), Square, EarlyPeak);
        checks.Paired("Extinctions are commoner late than early", "Fig. 5e", Late("losses").Zip(Early("losses")));
        checks.Paired(
            "The generality signature is stronger late than early",
            "Fig. 5f",
            Early(Generality).Zip(Late(Generality))
        );
        checks.Paired("Attack rates also fall with generality", "Fig. 5f", Late(Attack).Select(late => (0.0, late)));
        checks.Near(
            "Webs in which the spectral radius is below 2G/n",
            "Inequality 9",
            (0, 0),
            steps.Count(step => step["spectral_radius"] < 2 * step[Weighted] / step["richness"] * (1 - 1e-9)),
            new("any other model, since this is a theorem", 0)
        );

        Series Of(string measure) =>
            Series.Of("", Mark.Line, times, time => Conclusions.Mean(time.Key, time.Select(step => step[measure])));

        IEnumerable<double> Early(string measure) => BySequence(measure, time => time <= 20);

        IEnumerable<double> Late(string measure) => BySequence(measure, time => time > times.Count - 100);

        IEnumerable<double> BySequence(string measure, Predicate<double> isIn) =>
            steps
                .GroupBy(step => step["replicate"], step => isIn(step["step"]) ? step[measure] : double.NaN)
                .Select(values => Estimate.Of(values).Mean);

        static IEnumerable<(double X, double Y)> Pairs(Series across, Series up) =>
            across.Points.Zip(up.Points, (x, y) => (x.Y, y.Y));

        static Chart Inset(string x, Series across, string y, Series up) =>
            new(x, y, [Series.Of("", Mark.Points, Pairs(across, up), pair => new(pair.X, pair.Y))]);
    }

    private static void AddRelaxed(
        (double SelfLimitation, IEnumerable<StoredTable.Row> Steps)[] kinds,
        Conclusions conclusions
    )
    {
        ILookup<double, Reached>[] webs =
        [
            .. kinds.Select(kind =>
                kind.Steps.GroupBy(step => step["replicate"])
                    .SelectMany(OnFirstReaching)
                    .ToLookup(web => web.Step["richness"])
            ),
        ];
        conclusions.Charts(
            "6",
            "assembly under weaker constraints",
            "Means on first reaching each richness, with 99% confidence bands. The paper's text gives "
                + "self-limitations of 4 and 100, and not the one between.",
            Of(Scale.Log("Extinctions so far"), web => web.Lost),
            Of($"{Correlation}: strength", web => web.Step[Generality]),
            Of($"{Correlation}: attack", web => web.Step[Attack])
        );
        Checklist checks = conclusions.Checks;
        checks.Above(
            "Relaxed assembly loses fewer species on the way to 35",
            "Fig. 6a",
            At(0, web => web.Lost),
            At(^1, web => web.Lost),
            "The paper's count includes immigrants that fail, and under strong self-limitation more of them do."
        );
        checks.Above("It loses fewer residents in all", "Fig. 6a", ResidentsLost(0), ResidentsLost(^1));
        checks.Above("Its generality signature is weaker there", "Fig. 6b", At(0, Strength), At(^1, Strength));

        Chart Of(Scale axis, Func<Reached, double> value) =>
            new(Scale.Zeroed("Number of species"), axis, [.. kinds.Select((_, kind) => Line(kind, value))]);

        Series Line(int kind, Func<Reached, double> value) =>
            Series.Of(
                $"self-limitation {Prose.Number(kinds[kind].SelfLimitation)}",
                Mark.Line,
                webs[kind]
                    .Where(size => size.Key <= Signatures.Richness && size.Count() >= 10)
                    .OrderBy(size => size.Key),
                size => Conclusions.Mean(size.Key, size.Select(value))
            );

        Estimate ResidentsLost(Index kind) =>
            Estimate.Of(kinds[kind].Steps.GroupBy(step => step["replicate"], Residents).Select(lost => lost.Sum()));

        // Nearly every constrained web reaches 35 species.
        Estimate At(Index kind, Func<Reached, double> value) => Estimate.Of(webs[kind][35].Select(value));

        static double Strength(Reached web) => -web.Step[Generality];

        static double Residents(StoredTable.Row step) =>
            step["losses"] - step.Text("lost").Split(';').Count(name => name == step.Text("arrival"));
    }

    private static IEnumerable<Reached> OnFirstReaching(IEnumerable<StoredTable.Row> sequence)
    {
        (double lost, double most) = (0, 0);
        foreach (StoredTable.Row step in sequence)
        {
            lost += step["losses"];
            if (step["richness"] > most)
            {
                most = step["richness"];
                yield return new(step, lost);
            }
        }
    }

    /// <summary>A web on first reaching its richness, and the species lost on the way.</summary>
    private sealed record Reached(StoredTable.Row Step, double Lost);
}
