namespace Sere.Jobs;

/// <summary>The report of <c>sere assemble</c>.</summary>
internal static class SequenceFigures
{
    public static void Draw(SequencesResult result, StoredRun run, Report report)
    {
        bool isOpenEnded = result is OpenEndedResult,
            isSingle = result.Replicates == 1;
        report.Title = isSingle ? "A sequence of assembly" : $"{Prose.Count(result.Replicates)} sequences of assembly";
        AddFirstSequence(run.View.Steps, report, isSingle ? "the sequence" : "the first sequence", isOpenEnded);
        if (isOpenEnded)
        {
            MeasureSeries.AddByArrivals(run, result.Replicates, report);
        }
        else
        {
            MeasureSeries.AddBySteps(run, report);
        }

        AddFinals(run, report, isSingle);
        if (!isOpenEnded && !run.IsAboutFeeding)
        {
            run.AddInteractions(report);
            report.Warnings.Remove(
                SequenceSummary.UndefinedNote(
                    result.MeanFinalMeasures.Where(one => one.Value is null).Select(one => one.Key)
                )
            );
        }

        IEnumerable<string[]> finals = (result.FinalCommunities ?? []).Select(final =>
                new[] { Prose.Count(final.Replicates), $"{final.Community}" }
            ),
            means = result
                .MeanFinalMeasures.Where(one => one.Value is not null && run.Shows(one.Key))
                .Select(one => new[] { one.Key, Wording.Number(one.Value!.Value) });
        report.Tables.Add(
            new("The commonest final communities", ["Sequences", "Community"], isSingle ? [] : finals, "summary.json")
        );
        string title = isSingle ? "Measures of the final community" : "Mean measures of the final communities";
        report.Tables.Add(new(title, ["Measure", "Value"], means, "summary.json"));
    }

    /// <summary>Adds the player, and the chart of who was present when.</summary>
    public static void AddFirstSequence(StepView[] steps, Report report, string which, bool byArrivals)
    {
        report.Add(WebFigure.Player($"Assembly step by step, in {which}", "Use the slider or its arrow keys.", steps));
        report.AddCharts(
            "presence",
            $"Who was present when, in {which}",
            "Species are in order of first arrival. A bar runs from a species' arrival to its loss.",
            Presence(steps, byArrivals)
        );
        if (steps is [.., StepView last] && last.Step >= steps.Length)
        {
            report.Omissions.Add(
                "The player and the chart of presence have "
                    + $"{Prose.Count(steps.Length - 1)} of the {Prose.Count(last.Step)} "
                    + "steps, and miss species that came and went between those. steps.csv has every step."
            );
        }

        if (steps.Any(step => step is { Web: null, Richness: not null } or { Web.LinksLeftOut: > 0 }))
        {
            report.Omissions.Add(
                $"Webs of more than {WebView.MaxSpecies} species are not drawn, "
                    + "nor the weakest links of very dense ones."
            );
        }
    }

    private static Chart Presence(StepView[] steps, bool byArrivals)
    {
        const int MostNamed = 45;
        StepView[] drawn = [.. steps.Where(step => step.Web is not null)];
        string[] species = [.. drawn.SelectMany(step => step.Web!.Species).Distinct()];
        Dictionary<string, int> rows = species
            .Index()
            .ToDictionary(one => one.Item, one => one.Index + (species.Length > MostNamed ? 1 : 0));
        Dictionary<string, double> since = [];
        List<Datum> lost = [];
        foreach (StepView step in drawn)
        {
            foreach (string gone in since.Keys.Except(step.Web!.Species).ToArray())
            {
                since.Remove(gone, out double from);
                lost.Add(new(from, rows[gone], from, Time(step)));
            }

            Array.ForEach(step.Web.Species, name => since.TryAdd(name, Time(step)));
        }

        // The last newcomer needs some length to be seen.
        double end = drawn is [.., StepView last] ? Time(last) + Math.Ceiling(Time(last) / 50) : 0;
        return new Chart(
            Scale.Zeroed(byArrivals ? "Arrivals" : "Successful invasions"),
            species.Length > MostNamed ? "Species, in order of arrival" : Scale.OfRows(species),
            [
                Series.Of("present at the end", Mark.Spans, since, one =>
                    new(one.Value, rows[one.Key], one.Value, end)
                ),
                new("lost", Mark.Spans, lost),
            ]
        )
        {
            IsWide = drawn.Length > 25,
        };

        double Time(StepView step) => byArrivals ? step.Arrivals : step.Step;
    }

    private static void AddFinals(StoredRun run, Report report, bool isSingle)
    {
        StoredTable replicates = run.Table("replicates.csv", ["richness"]),
            species = run.Table("final_species.csv", most: 5000);
        IEnumerable<double> finals = replicates.Rows.Select(row => row["richness"]).Where(double.IsFinite);
        Series counts = Series.Of("", Mark.Bars, finals.Order().CountBy(value => value), one =>
            new(one.Key, one.Value)
        );
        report.AddCharts(
            "final_richness",
            "Richness of the final communities",
            "Sequences that ended in no community are left out.",
            new Chart("Number of species", "Sequences", counts.Points.Count > 1 ? [counts] : [])
        );
        if (replicates.IsCut)
        {
            report.Omissions.Add(
                $"The chart of final richness has the first {Prose.Count(StoredTables.MaxRows)} sequences."
            );
        }

        Abundances.AddRanked(
            report,
            isSingle ? "The species of the final community." : "The first few different final communities.",
            species
                .Rows.GroupBy(row => row.Text("replicate"))
                .DistinctBy(web => string.Join('\n', web.Select(row => (row.Text("species"), row.Text("count")))))
                .Take(3)
                .Select(web =>
                    (
                        isSingle ? "" : $"sequence {web.Key}",
                        web.SelectMany(row => Enumerable.Repeat(row["abundance"], (int)row["count"]))
                    )
                )
        );
    }
}
