using Sere.LotkaVolterra;

namespace Sere.Cli;

/// <summary>How a simulation ended, in plain words.</summary>
internal static class TrajectoryWords
{
    public static IEnumerable<string> Of(Trajectory trajectory)
    {
        Dictionary<string, double> losses = trajectory.Extinctions.ToDictionary(
            loss => loss.Species,
            loss => loss.Time
        );
        string time = Prose.Number(trajectory.Times[^1]);
        IEnumerable<string[]> rows = trajectory
            .Species.Index()
            .OrderBy(pair => losses.ContainsKey(pair.Item))
            .Select(pair =>
                new[]
                {
                    pair.Item,
                    Prose.Number(trajectory.Densities[0][pair.Index]),
                    losses.TryGetValue(pair.Item, out double when)
                        ? $"lost at time {Prose.Number(when)}"
                        : Prose.Number(trajectory.Densities[^1][pair.Index]),
                }
            );
        return
        [
            trajectory.Runaways.Count > 0
                ? $"At time {time}, there is unbounded growth of {Prose.List(trajectory.Runaways)}."
                : $"At time {time}, {Prose.Count(trajectory.Species.Count - losses.Count)} of "
                    + $"{Prose.Count(trajectory.Species.Count)} species remain.",
            $"A species counts as lost below a density of {Prose.Number(trajectory.Options.ExtinctBelow!.Value)}.",
            "",
            .. Columns.Align(rows.Prepend(["Species", "Start", "End"])),
        ];
    }
}
