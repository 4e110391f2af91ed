using System.Collections.ObjectModel;

namespace Sere.Webs;

/// <summary>Some measures that are undefined for one reason.</summary>
internal sealed record UndefinedMeasures(string Reason, string[] Measures)
{
    public string Note() => $"Undefined, because {Reason}: {Prose.List(Measures, int.MaxValue)}.";
}

/// <summary>The values of some measures for one community. An undefined value is null.</summary>
public sealed class Measurements
{
    private readonly IReadOnlyList<Measure> _measures;
    private readonly double[] _values;
    private readonly List<(Measure Measure, string Reason, bool IsProblem)> _reasons = [];

    /// <summary>Takes measures of the whole web only.</summary>
    internal Measurements(
        IReadOnlyList<Measure> measures,
        Snapshot snapshot,
        CancellationToken cancellation = default
    ) =>
        (_measures, _values) = (
            measures,
            [.. measures.Select(measure => Take(measure, snapshot, cancellation)?[0] ?? double.NaN)]
        );

    private Measurements() => (_measures, _values) = ([], []);

    /// <summary>Each measure of the whole web, by name.</summary>
    public IEnumerable<KeyValuePair<string, double?>> Values =>
        _measures.Select((measure, i) => KeyValuePair.Create(measure.Name, ValueAt(i)));

    /// <summary>Each measure of species, in the order of the species. Steps of a sequence have none.</summary>
    public IReadOnlyDictionary<string, IReadOnlyList<double?>?> BySpecies { get; private set; } = NoLists;

    /// <summary>Each measure of trophic levels, from level 1 up. Steps of a sequence have none.</summary>
    public IReadOnlyDictionary<string, IReadOnlyList<double?>?> ByLevel { get; private set; } = NoLists;

    /// <summary>Why each undefined measure is undefined.</summary>
    public IEnumerable<string> Warnings => [.. Problems.Concat(Lacks).Select(undefined => undefined.Note())];

    internal static Measurements None { get; } = new();

    /// <summary>The warnings that concern a standard measure which the data should have allowed.</summary>
    internal IEnumerable<UndefinedMeasures> Problems => Explain(problems: true);

    /// <summary>
    /// The other warnings: of data that a file does not have, or of searches that few real webs allow.
    /// </summary>
    internal IEnumerable<UndefinedMeasures> Lacks => Explain(problems: false);

    private static IReadOnlyDictionary<string, IReadOnlyList<double?>?> NoLists =>
        ReadOnlyDictionary<string, IReadOnlyList<double?>?>.Empty;

    /// <summary>The value of a measure of the whole web.</summary>
    /// <exception cref="KeyNotFoundException">No measure of that name was taken.</exception>
    public double? this[string name] =>
        Values.Where(pair => pair.Key == name).ToArray() is [var found]
            ? found.Value
            : throw new KeyNotFoundException($"The measure '{name}' was not taken.");

    /// <summary>Takes measures of the web, its species and its levels.</summary>
    internal static Measurements InDetail(Snapshot snapshot, MeasureSet set, CancellationToken cancellation)
    {
        Measurements taken = new(MeasureCatalogue.Of(set), snapshot, cancellation);
        (taken.BySpecies, taken.ByLevel) = (Lists(Scope.Species), Lists(Scope.Level));
        return taken;

        OrderedDictionary<string, IReadOnlyList<double?>?> Lists(Scope scope) =>
            new(
                MeasureCatalogue
                    .Of(set, scope)
                    .Select(measure =>
                        KeyValuePair.Create(
                            measure.Name,
                            (IReadOnlyList<double?>?)
                                taken.Take(measure, snapshot, cancellation)?.Select(Defined).ToArray()
                        )
                    )
            );
    }

    /// <summary>The value at a position in the list of measures; null also if none were taken.</summary>
    internal double? ValueAt(int index) => index < _values.Length ? Defined(_values[index]) : null;

    private static double? Defined(double value) => double.IsFinite(value) ? value : null;

    private double[]? Take(Measure measure, Snapshot snapshot, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        (double[]? values, string? reason) = measure.Take(snapshot);
        if (reason is not null)
        {
            _reasons.Add((measure, reason, measure.Set == MeasureSet.Standard && measure.Lack(snapshot) is null));
        }

        return values;
    }

    private IEnumerable<UndefinedMeasures> Explain(bool problems) =>
        from entry in _reasons
        group entry by entry.Reason into same
        where same.Any(entry => entry.IsProblem) == problems
        select new UndefinedMeasures(same.Key, [.. same.Select(entry => entry.Measure.Name)]);
}
