namespace Sere.Jobs;

/// <summary>The report of observed webs.</summary>
internal static class WebFigures
{
    private const int MaxCharted = RunView.MaxWebs;

    public static void Draw(WebResult[] webs, StoredRun run, Report report)
    {
        report.Title = webs is [WebResult only]
            ? $"The food web in {ShortName(only.File)}"
            : $"{Prose.Count(webs.Length)} food webs";
        run.AddWebs(report, name => webs.Length > 1 ? $"The web in {ShortName(name)}" : "The web");
        if (webs.Length > MaxCharted)
        {
            report.Omissions.Add(
                $"Only the first {MaxCharted} webs are described and drawn. The tables have them all."
            );
        }

        if (run.Record.Options<ConversionOption>().To is null)
        {
            AddNullModels(run, report, webs.Length > 1);
            AddSensitivity(run, report, webs);
            AddMeasures(run, report);
        }
    }

    /// <summary>The tables of measures that observed webs and chosen communities both have.</summary>
    public static void AddMeasures(StoredRun run, Report report)
    {
        StoredTable measures = run.Table("measures.csv", most: 300),
            species = run.Table("species_measures.csv");
        bool isSingle = measures.Rows.Count == 1;
        Abundances.AddRanked(
            report,
            "Populations where they are known, and otherwise biomasses.",
            species
                .Rows.Where(_ => species.Has("abundance"))
                .GroupBy(row => row.Text("web"))
                .Take(MaxCharted)
                .Select(web => (isSingle ? "" : ShortName(web.Key), web.Select(row => row["abundance"])))
        );
        IEnumerable<string[]> values = measures
            .Headings.Skip(1)
            .Where(run.Shows)
            .Select(name => new[] { name, Wording.Number(measures.Rows[0][name]) })
            .Where(row => row[1].Length > 0);
        string[] main = ["web", "richness", "links", "connectance", "basal_share", "top_share", "max_shortest_level"],
            where = isSingle ? [] : ["web"],
            each = run.IsAboutFeeding
                ? [LevelIn(species, ""), "generality", "vulnerability"]
                : ["abundance", "relative_abundance"];
        report.Tables.Add(
            isSingle
                ? new("Measures", ["Measure", "Value"], values, "measures.csv")
                : run.Show("Measures", "measures.csv", [.. main, LevelIn(measures, "mean_"), "omnivore_share"])
        );
        report.Tables.Add(run.Show("Species", "species_measures.csv", [.. where, "species", .. each]));
    }

    /// <summary>
    /// The column of weighted levels if every row has one, and otherwise that of prey-averaged levels.
    /// </summary>
    private static string LevelIn(StoredTable table, string prefix)
    {
        string weighted = $"{prefix}weighted_level";
        return table.Has(weighted) && table.Rows.All(row => double.IsFinite(row[weighted]))
            ? weighted
            : $"{prefix}prey_averaged_level";
    }

    private static string ShortName(string path) => Path.GetFileName(path.TrimEnd('/', '\\'));

    private static void AddNullModels(StoredRun run, Report report, bool isNamed)
    {
        if (!run.Has("null_model.csv"))
        {
            return;
        }

        WebMeasureOptions asked = run.Record.Options<WebMeasureOptions>();
        report.AddCharts(
            "null_model",
            $"Against {Prose.Count(asked.Replicates)} {Spelling.SnakeCase(asked.Null ?? default)} webs",
            "Each measure is scaled by its mean and standard deviation (SD) in random webs of the same size "
                + "and connectance. Those that never vary there are left out.",
            run.Table("null_model.csv")
                .Rows.Where(row => row["sd"] > 0)
                .GroupBy(row => row.Text("web"))
                .Take(MaxCharted)
                .Select(web => AgainstRandom([.. web]) with { Title = isNamed ? ShortName(web.Key) : "" })
        );
        string[] columns = ["web", "measure", "observed", "mean", "low", "high", "p_value"];
        report.Tables.Add(run.Show("The web beside random webs", "null_model.csv", isNamed ? columns : columns[1..]));
    }

    private static Chart AgainstRandom(StoredTable.Row[] rows)
    {
        Series random = Series.Of("95% of random webs", Mark.Spans, rows.Index(), one =>
                new(0, one.Index, Score(one.Item, "low"), Score(one.Item, "high"))
            ),
            observed = Series.Of("observed", Mark.Points, rows.Index(), one =>
                new(Score(one.Item, "observed"), one.Index)
            );
        var names = Scale.OfRows(rows.Select(row => Wording.Plain(row.Text("measure"))));
        return new(
            "Distance from the random mean (SD)",
            names,
            [random with { Style = 5 }, observed with { Style = 6 }]
        );

        static double Score(StoredTable.Row row, string column) => (row[column] - row["mean"]) / row["sd"];
    }

    private static void AddSensitivity(StoredRun run, Report report, WebResult[] webs)
    {
        if (!run.Has("sensitivity.csv"))
        {
            return;
        }

        ILookup<string, StoredTable.Row> draws = run.Table("sensitivity.csv").Rows.ToLookup(row => row.Text("web"));
        report.AddCharts(
            "sensitivity",
            "Sensitivity to interaction strengths",
            "Each point is one random set of strengths on the web's links, up to 2,000. The web "
                + "is stable where the leading eigenvalue is below 0.",
            webs.Take(MaxCharted)
                .Select(web =>
                    Sensitivity(
                        webs.Length > 1 ? $"{ShortName(web.File)}: " : "",
                        web.Sensitivity(),
                        draws[web.File].Select(row => (row["leading_eigenvalue"], row["spectral_radius"]))
                    )
                )
        );
    }

    public static Chart Sensitivity(
        string lead,
        double correlation,
        IEnumerable<(double Leading, double Radius)> draws
    ) =>
        new(
            "Spectral radius (per unit time)",
            "Leading eigenvalue (per unit time)",
            [Series.Of("", Mark.Points, draws, draw => new(draw.Radius, draw.Leading))]
        )
        {
            Title = $"{lead}r = {Wording.Number(Math.Round(correlation, 2))}",
        };
}
