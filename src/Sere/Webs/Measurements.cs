namespace Sere.Webs;

/// <summary>The values of some measures for one community.</summary>
public sealed class Measurements
{
    private readonly IReadOnlyList<Measure> _measures;
    private readonly Measured[] _values;

    internal Measurements(IReadOnlyList<Measure> measures, Snapshot snapshot) =>
        (_measures, _values) = (measures, [.. measures.Select(measure => measure.Compute(snapshot))]);

    private Measurements() => (_measures, _values) = ([], []);

    /// <summary>Each measure's name, with its value or null where it is undefined.</summary>
    public IEnumerable<KeyValuePair<string, double?>> Values =>
        _measures.Select((measure, i) => KeyValuePair.Create(measure.Name, ValueAt(i)));

    /// <summary>Why each undefined measure is undefined.</summary>
    public IEnumerable<string> Warnings =>
        from pair in _measures.Zip(_values)
        where pair.Second.Reason is not null
        group pair.First.Name by pair.Second.Reason into names
        select $"{Prose.List(names)} {(names.Count() == 1 ? "is" : "are")} undefined: {names.Key}.";

    internal static Measurements None { get; } = new();

    /// <summary>The value of a measure; null if it is undefined.</summary>
    /// <exception cref="KeyNotFoundException">No measure of that name was taken.</exception>
    public double? this[string name] =>
        Values.Where(pair => pair.Key == name).ToArray() is [var found]
            ? found.Value
            : throw new KeyNotFoundException($"The measure '{name}' was not taken.");

    /// <summary>The value at a position in the list of measures; null also if none were taken.</summary>
    internal double? ValueAt(int index) =>
        index < _values.Length && _values[index].Reason is null ? _values[index].Value : null;
}
