using Sere.LotkaVolterra;
using Sere.Models.Pools;

namespace Sere.Jobs;

/// <summary>A run is what <c>sere odds</c> gives for one pool.</summary>
internal sealed class OddsTask(ModelKind kind) : IStudyTask
{
    private static readonly (string Name, Func<OddsResult, double?> Of)[] Figures =
    [
        ("mean_richness", odds => odds.MeanRichness),
        ("end_states", odds => odds.EndStates.Length),
        ("likeliest_probability", odds => Likeliest(odds)?.Probability),
        ("likeliest_low", odds => Likeliest(odds)?.Interval[0]),
        ("likeliest_high", odds => Likeliest(odds)?.Interval[1]),
        ("oscillating_probability", odds => odds.EndStates.Sum(end => end.Oscillates ? end.Probability : 0)),
        ("cycle_probability", odds => odds.EndStates.Sum(end => end.Cycle ? end.Probability : 0)),
        ("unbounded_probability", odds => odds.Unbounded),
        ("unfinished", odds => odds.Unfinished),
        ("doubtful_share", odds => odds.DoubtfulShare),
        ("histories", odds => odds.Replicates),
    ];

    public string Name => $"odds {kind.Name}";

    public IReadOnlyList<Parameter> Parameters { get; } = StudyParameters.Of(kind, ParameterSet.Of<OddsOptions>());

    public PreparedPoint Prepare(Run run)
    {
        IReadOnlyList<SpeciesPool> draws = OddsJob.Prepare(kind, run).Draws;
        StudyColumns columns = new(
            [.. Figures.Select(figure => figure.Name)],
            ["method_used", "likeliest_members", "presence", "warnings"],
            []
        );
        return new PreparedPoint(columns, () => (_, row, _) => Write(draws, run, row));
    }

    private static void Write(IReadOnlyList<SpeciesPool> draws, Run run, CsvWriter row)
    {
        int ofReading = run.Warnings.Count;
        var odds = OddsResult.Of(OddsJob.Find(draws, run), run);
        row.Numbers(Figures.Select(figure => figure.Of(odds)))
            .Text(odds.Method)
            .List(Likeliest(odds)?.Species ?? [])
            .List(odds.Presence.Select(one => FormattableString.Invariant($"{one.Key}={one.Value}")))
            .Text(string.Join(' ', run.Warnings.Skip(ofReading)));
    }

    private static EndOdds? Likeliest(OddsResult odds) => odds.EndStates.FirstOrDefault(end => !end.Unbounded);
}
