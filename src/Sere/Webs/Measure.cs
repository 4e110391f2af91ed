namespace Sere.Webs;

/// <summary>How much to measure.</summary>
public enum MeasureSet
{
    /// <summary>Nothing, which is fastest.</summary>
    None,

    /// <summary>The measures that are cheap to compute.</summary>
    Standard,

    /// <summary>Every measure.</summary>
    All,
}

/// <summary>A measure's value, or the reason why it has none.</summary>
internal readonly record struct Measured(double Value, string? Reason)
{
    public static implicit operator Measured(double value) =>
        double.IsFinite(value) ? new(value, null) : Undefined("it is not a finite number");

    public static Measured Undefined(string reason) => new(double.NaN, reason);
}

/// <summary>One number that describes a community.</summary>
internal sealed record Measure(string Name, MeasureSet Set, Func<Snapshot, Measured> Compute);
