using Sere.LotkaVolterra;

namespace Sere.Jobs;

/// <summary>The figure of densities through time.</summary>
internal static class DensityFigure
{
    public const int PerPanel = 8;
    private const int MaxPanels = 6,
        MaxRows = 1_000_000;

    /// <summary>Draws a line for each name that the rows of densities.csv are given.</summary>
    public static void Add(StoredRun run, Report report, Func<StoredTable.Row, string?> nameOf, Series[] guides)
    {
        StoredTable table = run.Table("densities.csv", most: MaxRows);
        Series[] all = [.. Lines(table.Rows, nameOf)];
        Series[] shown =
            all.Length <= PerPanel
                ? all
                :
                [
                    .. all.OrderByDescending(one => one.Points[^1].Y)
                        .ThenByDescending(one => one.Points.Count(at => at.Y > 0))
                        .Take(PerPanel * MaxPanels),
                ];
        report.AddCharts(
            "densities",
            "Densities",
            "A line ends where its species is lost."
                + (all.Length > PerPanel ? " Species are shared among the panels by final density." : ""),
            shown.Chunk(PerPanel).Select(some => Panel(some, guides))
        );
        if (table.IsCut || shown.Length < all.Length)
        {
            report.Omissions.Add(
                $"At most {PerPanel * MaxPanels} species are drawn, from the first million rows of densities.csv."
            );
        }
    }

    /// <summary>Ends a row with each time, species and density.</summary>
    public static void WriteRows(Trajectory trajectory, Func<CsvWriter> startRow)
    {
        foreach ((double time, IReadOnlyList<double> values) in trajectory.Times.Zip(trajectory.Densities))
        {
            foreach ((string species, double density) in trajectory.Species.Zip(values))
            {
                startRow().Number(time).Text(species).Number(density).EndRow();
            }
        }
    }

    public static IEnumerable<Series> Lines(
        IEnumerable<StoredTable.Row> table,
        Func<StoredTable.Row, string?> nameOf
    ) =>
        table
            .GroupBy(nameOf)
            .Where(rows => rows.Key is not null)
            .Select(rows => Series.Of(rows.Key!, Mark.Line, rows, row => new(row["time"], row["density"])));

    public static Chart Panel(Series[] lines, Series[] guides) =>
        new(
            Scale.Zeroed("Time (units of the rates)"),
            new Scale("Density (units of the rates)") { IsLog = SpansDecades(lines) },
            [.. lines, .. guides]
        )
        {
            IsWide = guides.Length > 0,
        };

    private static bool SpansDecades(Series[] series) =>
        series.SelectMany(one => one.Points).Select(at => at.Y).Where(value => value > 0).ToArray() is [_, ..] values
        && values.Max() > 20 * values.Min();
}
