namespace Sere.Parameters;

/// <summary>
/// Marks a property of a parameter record. Its option, help text, validation and entry in the provenance record all
/// come from here.
/// </summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class ParameterAttribute(string description) : Attribute
{
    public string Description { get; } = description;

    /// <summary>The largest seed: every whole number up to this survives JSON, R and a spreadsheet.</summary>
    public const double MaxSeed = 999_999_999_999_999;

    /// <summary>What help calls the value of a text parameter.</summary>
    public string ValueName { get; set; } = "TEXT";

    /// <summary>An exclusive lower bound.</summary>
    public double Above { get; set; } = double.NegativeInfinity;

    public double AtLeast { get; set; } = double.NegativeInfinity;

    public double AtMost { get; set; } = double.PositiveInfinity;
}
