using Sere.LotkaVolterra;
using Sere.Models.Pools;

namespace Sere.Jobs;

/// <summary>The densities of the end states that oscillate, as a table and a figure. Graphs and odds share it.</summary>
internal static class OscillationViews
{
    private const string FileName = "oscillations.csv";
    private const int MaxEnds = 4,
        MaxTried = 40;

    /// <summary>Takes the communities of such end states, likeliest first, and writes the first orbit of each.</summary>
    public static void WriteTable(
        IEnumerable<(int End, PoolModel Model, IReadOnlyList<string> Species)> communities,
        RunFolder folder,
        CancellationToken cancellation
    )
    {
        (int End, Trajectory? Orbit)[] orbits =
        [
            .. communities
                .Take(MaxTried)
                .Select(one => (one.End, Orbit: EndOrbit.Of(one.Model, one.Species, cancellation)))
                .Where(one => one.Orbit is not null)
                .DistinctBy(one => one.End)
                .Take(MaxEnds),
        ];
        if (orbits.Length == 0)
        {
            return;
        }

        using CsvWriter table = folder.Table(FileName, "end_state", "time", "species", "density");
        foreach ((int end, Trajectory? orbit) in orbits)
        {
            DensityFigure.WriteRows(orbit!, () => table.Number(end + 1));
        }
    }

    public static void Draw(StoredRun run, Report report) =>
        report.AddCharts(
            "oscillations",
            "The end states that oscillate",
            $"A few loops of each orbit, for up to {DensityFigure.PerPanel} species that swing most.",
            from row in run.Has(FileName) ? run.Table(FileName, most: int.MaxValue).Rows : []
            group row by row.Text("end_state") into end
            let lines = DensityFigure
                .Lines(end, row => row.Text("species"))
                .OrderBy(line => line.Points.Min(at => at.Y) / line.Points.Max(at => at.Y))
            select DensityFigure.Panel([.. lines.Take(DensityFigure.PerPanel)], []) with
            {
                Title = $"End state {end.Key}",
            }
        );
}
