using System.Globalization;
using Sere.Drawing;
using Sere.Formats;

namespace Sere.Studies;

/// <summary>The report of a study: its results against the swept parameters.</summary>
internal static class StudyFigures
{
    private const int MaxPanels = 8,
        MaxLines = 6,
        MaxNamed = 30,
        MaxRows = 300_000;

    private static readonly string[] Leading =
    [
        "iss",
        "mean_richness",
        "communities",
        "recurrent_communities",
        "absorption_time",
        "mean_levels",
        "mean_total_population",
        "end_states",
        .. MeasureSeries.Preferred,
    ];

    public static Report Of(StudyFolder folder, StudyStatus status, string tables)
    {
        StudyRecord record = folder.Record;
        StoredTables results = new(tables);
        Axis[] sweeps = [.. record.Sweep];
        StoredTable table = results.Table("summary.csv", most: MaxRows);
        ILookup<string, StoredTable.Row> measures = table.Rows.ToLookup(row => row.Text("measure"));
        Report report = new()
        {
            Title = $"A study of {Prose.Count(status.Runs, "run")} of '{record.Task}'",
            Origin = new RunHeader(record.FormatVersion, record.SereVersion, record.Command, record.Seed).Origin(),
        };
        report.Findings.Add((status with { Task = record.Task }).Counts() with { Rows = [] });
        report.Findings.Add(
            new(
                $"It has {Prose.Count(status.Points, "point")}{(sweeps.Length == 0 ? "" : $" over {Prose.List(sweeps.Select(sweep => sweep.Name))}")}, "
                    + $"with {Prose.Count(status.Replicates, "replicate")}.{(status.Failed > 0 ? " The means leave out the failed runs." : "")}"
            )
        );
        string[] versions = folder.Versions();
        if (versions.Length > 1)
        {
            report.Findings.Add(new($"Its runs were done by Sere {Prose.List(versions)}."));
        }

        report.Warnings.AddRange(status.Failures.Select(failure => $"{failure}"));
        report.Recipe.Add(("Save this as study.toml, where the first study file was:", Toml(record)));
        report.Recipe.Add(("Then run it:", "sere run study.toml --out again"));
        report.Omissions.AddRange(
            table.IsCut ? [$"Only the first {Prose.Count(MaxRows)} rows of summary.csv are drawn."] : []
        );

        string[] varying =
        [
            .. from name in Leading.Union(measures.Select(rows => rows.Key))
            where MeasureSeries.Varies(Series.Of("", Mark.Line, measures[name], row => new(0, row["mean"])))
            select name,
        ];
        string[] shown = [.. varying.Take(MaxPanels)];
        if (shown.Length > 0)
        {
            report.Findings.Add(Extremes(shown[0], measures[shown[0]], sweeps));
            AddSweep(report, sweeps, shown, measures, hasIntervals: status.Replicates > 1);
        }

        if (varying.Length > MaxPanels)
        {
            report.Omissions.Add($"{varying.Length - MaxPanels} more results vary, and are in summary.csv.");
        }

        report.Tables.Add(
            sweeps is [] || shown is [] ? results.Show("Means", "summary.csv") : Means(table, sweeps, shown)
        );
        return report;
    }

    private static Finding Extremes(string measure, IEnumerable<StoredTable.Row> rows, Axis[] sweeps)
    {
        StoredTable.Row[] ranked = [.. rows.Where(row => double.IsFinite(row["mean"])).OrderBy(row => row["mean"])];
        return new($"The mean of {measure} runs from {MeanAt(ranked[0])}, to {MeanAt(ranked[^1])}.");

        string MeanAt(StoredTable.Row row) => $"{Wording.Number(row["mean"])}, at {Where(row, sweeps)}";
    }

    /// <summary>A row for each point, with a column for each of these measures.</summary>
    private static ReportTable Means(StoredTable summary, Axis[] sweeps, string[] measures)
    {
        string[] names = [.. sweeps.Select(sweep => sweep.Name)];
        IEnumerable<string[]> points = summary.Rows.GroupBy(row => row.Text("point")).Select(Cells);
        return new("Means", [.. names.Concat(measures).Select(Wording.Plain)], points, "summary.csv");

        string[] Cells(IEnumerable<StoredTable.Row> point)
        {
            ILookup<string, string> means = point.ToLookup(
                row => row.Text("measure"),
                row => Wording.Number(row["mean"])
            );
            return [.. names.Select(point.First().Text), .. measures.Select(name => string.Concat(means[name]))];
        }
    }

    private static string Where(StoredTable.Row row, Axis[] sweeps) =>
        string.Join(
            ", ",
            sweeps.Select(sweep =>
                sweep.Name is "web" or "path"
                    ? row.Text(sweep.Name)
                    : $"{sweep.Name} {Wording.Cell(row.Text(sweep.Name), "")}"
            )
        );

    /// <summary>The numeric parameter with the most values runs across, and the others tell lines apart.</summary>
    private static void AddSweep(
        Report report,
        Axis[] sweeps,
        string[] shown,
        ILookup<string, StoredTable.Row> measures,
        bool hasIntervals
    )
    {
        Axis? across = sweeps
            .Where(sweep => sweep.Values.Length > 1 && sweep.IsNumeric())
            .MaxBy(sweep => sweep.Values.Length);
        Axis[] others = [.. sweeps.Where(sweep => sweep != across && sweep.Values.Length > 1)];
        string names = Prose.List(others.Select(sweep => sweep.Name));
        int cases = new Grid(others).Points,
            most = across is null ? MaxNamed : MaxLines;
        if (cases > most)
        {
            report.Omissions.Add($"The sweep is drawn for {most} of the {Prose.Count(cases)} settings of {names}.");
        }

        report.AddCharts(
            "sweep",
            $"Results against {across?.Name ?? names}",
            hasIntervals ? "Means over the replicates, with 95% confidence intervals." : "",
            shown.Select(name =>
                across is null ? ByName(name, [.. measures[name].Take(most)]) : Lines(name, measures[name])
            )
        );

        Chart ByName(string measure, StoredTable.Row[] rows) =>
            new(
                Wording.Axis(measure),
                Scale.OfRows(rows.Select(row => Where(row, others))),
                [
                    Series.Of("", Mark.Points, rows.Index(), one =>
                        new(one.Item["mean"], one.Index, one.Item["low"], one.Item["high"])
                    ),
                ]
            );

        Chart Lines(string measure, IEnumerable<StoredTable.Row> rows)
        {
            // Seeds have no order, so nothing lies between them.
            Mark mark =
                across.Name.EndsWith("seed", StringComparison.Ordinal) ? Mark.Points
                : across.Values.Length > 40 ? Mark.Line
                : Mark.MarkedLine;
            double[] means = [.. rows.Select(row => row["mean"]).Where(double.IsFinite)];
            return new Chart(
                new Scale(Wording.Axis(across.Name)) { IsLog = IsLogarithmic(across) },
                new Scale(Wording.Axis(measure)) { IsLog = means.Min() > 0 && means.Max() > 300 * means.Min() },
                [
                    .. rows.GroupBy(row => Where(row, others))
                        .Take(most)
                        .Select(line =>
                            Series.Of(line.Key, mark, line.OrderBy(row => row[across.Name]), row =>
                                new(row[across.Name], row["mean"], row["low"], row["high"])
                            )
                        ),
                ]
            );
        }
    }

    /// <summary>Whether its middle value is nearer the middle of a logarithmic axis, and it spans enough for one.</summary>
    private static bool IsLogarithmic(Axis axis)
    {
        double[] numbers = [.. axis.Values.Select(value => Axis.NumberIn(value)).Order()];
        return numbers is [> 0 and var least, _, .., var most]
            && most >= 20 * least
            && numbers[numbers.Length / 2] < 0.3 * most;
    }

    private static string Toml(StudyRecord record)
    {
        string[] task = record.Task.Split(' ');
        string?[] lines =
        [
            .. task is [_, string model]
                ? [$"model = \"{model}\"", $"task = \"{task[0]}\""]
                : record.Sweep.Take(1).Select(webs => $"webs = {List(webs.Values)}"),
            $"seed = {record.Seed}",
            $"replicates = {record.Replicates}",
            record.Steps is null ? null : $"steps = \"{record.Steps}\"",
            "\n[parameters]",
            .. record
                .Parameters.Concat(Upgrade.Defaults(record))
                .Select(one =>
                    $"{one.Key} = {(one.Value.Contains('\n') ? List(one.Value.Split('\n')) : Value(one.Value))}"
                ),
            "\n[sweep]",
            .. record.Sweep.Skip(task.Length == 1 ? 1 : 0).Select(sweep => $"{sweep.Name} = {List(sweep.Values)}"),
        ];
        return string.Join('\n', lines.OfType<string>());

        static string List(string[] values) => $"[{string.Join(", ", values.Select(Value))}]";

        static string Value(string text)
        {
            double number = Axis.NumberIn(text);
            bool isNumber = double.IsFinite(number) && number.ToString(CultureInfo.InvariantCulture) == text;
            return isNumber || text is "true" or "false"
                ? text
                : $"\"{text.Replace(@"\", @"\\", StringComparison.Ordinal).Replace("\"", "\\\"", StringComparison.Ordinal)}\"";
        }
    }
}
