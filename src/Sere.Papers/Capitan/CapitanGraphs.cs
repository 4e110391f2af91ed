using Sere.Assembly;
using Sere.Drawing;
using Sere.Models.Levels;

namespace Sere.Papers;

/// <summary>The few graphs that are looked at in detail, each mapped once.</summary>
internal sealed class CapitanGraphs(LevelParameters model, Execution execution)
{
    private readonly Dictionary<double, AssemblyGraph> _whole = [];
    private readonly Dictionary<(double, LevelMethod), EndState> _ends = [];

    /// <summary>Values of R whose recurrent sets are among the largest. Part II does not say which it drew.</summary>
    public static IReadOnlyList<int> WithLargeEnds { get; } = [1535, 1580, 1620];

    public LevelParameters Model => model;

    public Execution Execution => execution;

    /// <summary>The distributions of some avalanches, as the papers draw them.</summary>
    public static Chart Avalanches(string title, params (string Name, IReadOnlyList<Avalanche> Sizes)[] all) =>
        new(
            "Share of species lost, m",
            Scale.Log("Probability of at least m"),
            [
                .. all.Select(one =>
                    Series.Of(one.Name, Mark.Points, one.Sizes, size => new(size.Magnitude, size.AtLeast))
                ),
            ]
        )
        {
            Title = title,
        };

    public AssemblyGraph Whole(double resources) =>
        _whole[resources] = _whole.GetValueOrDefault(resources)
            ?? new LevelModel(model with { Resources = resources }).Graph(execution: execution);

    public EndState End(double resources, LevelMethod method = LevelMethod.Numeric) =>
        _ends[(resources, method)] = _ends.GetValueOrDefault((resources, method))
            ?? new LevelModel(model with { Resources = resources }, new() { Method = method })
                .GraphNearEndState(execution: execution)
                .EndStates[0];
}
