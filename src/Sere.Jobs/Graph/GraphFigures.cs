namespace Sere.Jobs;

/// <summary>The report of <c>sere graph</c>.</summary>
internal static class GraphFigures
{
    public static void Draw(GraphResult graph, StoredRun run, Report report)
    {
        report.Title = graph.AbsorptionTime is null
            ? "The end of assembly"
            : EndWords.Title(graph.EndStates.Length, isSample: false);
        graph.Fates().Draw(report);
        OscillationViews.Draw(run, report);
        if (run.View.Graph is GraphView view)
        {
            AddGraph(view, graph.Communities, run.IsAboutFeeding ? "web" : "community", report);
        }

        run.AddInteractions(report);
        AddRichness(graph.Communities < 30 ? null : run.View.Graph, report);
        AddAvalanches(run, report);
        AddCourse(run, report);
        IEnumerable<string[]> rows = graph
            .EndStates.Select(end => end.Sketch())
            .Select((end, i) => new[] { Prose.Count(i + 1), Prose.Percent(end.Probability), end.Kind, end.Members });
        string[] headings = ["End", "Probability", "Kind", "Its commonest community, or who runs away"];
        report.Tables.Add(new("End states", headings, rows, "end_states.csv"));
        if (run.Has("unreachable.csv"))
        {
            report.Tables.Add(run.Show("Communities that would persist, but cannot be reached", "unreachable.csv"));
        }
    }

    private static void AddGraph(GraphView view, long communities, string noun, Report report)
    {
        int shown = view.Communities.Count(node => node.Richness is not null),
            bare = view.Communities.Count(node => node is { Web: null, Richness: not null });
        if (shown == communities && view.CommunitiesByRichness.Length > 0)
        {
            report.Add(GraphFigure.Of("graph", "The assembly graph", "Every community that can be reached.", view));
        }
        else
        {
            const string Caption = "The communities of the end states, and the last steps of the likeliest ways there.";
            report.Add(GraphFigure.Of("graph", "The end of the assembly graph", Caption, view));
            report.Omissions.Add(
                $"The graph is drawn with {Prose.Count(shown)} of its {Prose.Count(communities)} communities."
                    + (
                        view.Ways is []
                            ? " The likeliest ways are sought only in a whole graph of up to three million."
                            : ""
                    )
            );
        }

        if (view.Communities.FirstOrDefault(node => node.Web is not null) is { EndState: int end, Web: WebView web })
        {
            string commonest = view.Communities.Count(node => node.EndState == end) > 1 ? "commonest " : "";
            report.Add(WebFigure.Of("web", $"The {commonest}{noun} of end state {end}", "", web));
        }

        if (bare > 0)
        {
            report.Omissions.Add($"There was no room for the species of {Prose.Count(bare)} of the communities drawn.");
        }
    }

    private static void AddRichness(GraphView? view, Report report)
    {
        report.AddCharts(
            "graph_summary",
            "The whole graph by richness",
            "(a) The communities that can be reached. (b) Where a sequence spends its time before it reaches an end state.",
            Panel("Communities", [.. view?.CommunitiesByRichness.Select(count => (double)count) ?? []]),
            Panel("Mean number of arrivals", view?.ArrivalsByRichness ?? [])
        );

        static Chart Panel(string axis, double[] values) =>
            new(
                "Number of species",
                axis,
                [
                    Series.Of("", values.Length > 25 ? Mark.Line : Mark.Bars, values.Index(), one =>
                        new(one.Index, one.Item)
                    ),
                ]
            );
    }

    private static void AddAvalanches(StoredRun run, Report report)
    {
        IEnumerable<Series> curves =
            from row in run.Table("avalanches.csv").Rows
            group row by row.Text("end_state") into rows
            where rows.Count() > 2
            let name = rows.Key is "" ? "on the way" : $"in end state {rows.Key}"
            select Series.Of(name, Mark.MarkedLine, rows, row => new(row["magnitude"], row["at_least"]));
        report.AddCharts(
            "avalanches",
            "Avalanches of extinction",
            "The chance that an arrival rearranges the community with at least this net loss.",
            new Chart("Net loss, as a share of the species", Scale.Log("Probability per arrival"), [.. curves.Take(4)])
        );
    }

    private static void AddCourse(StoredRun run, Report report)
    {
        IReadOnlyList<StoredTable.Row> course = run.Has("time_course.csv")
            ? run.Table("time_course.csv", most: int.MaxValue).Rows
            : [];
        const string Time = "Time (chances of an arrival)";
        Chart richness = new(Time, Wording.Axis("mean_richness"), [Of("richness", "")]);
        Series[] chances =
        [
            Of("accepted", "accepted next"),
            Of("rearranged", "rearranged next"),
            Of("absorbed", "in an end state"),
        ];
        report.AddCharts(
            "time_course",
            "The exact mean course of assembly",
            "",
            richness,
            new(Time, "Probability", chances)
        );

        Series Of(string column, string name) =>
            Series.Of(name, Mark.Line, course, row => new(row["time"], row[column]));
    }
}
