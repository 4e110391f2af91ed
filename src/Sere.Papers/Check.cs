using System.Globalization;
using Sere.Drawing;

namespace Sere.Papers;

/// <summary>
/// A published number or trend beside what was measured, as a <see cref="Checklist"/> judged it. A trend is published
/// as 1, and measured as 1 if it holds and otherwise 0. The last two values are null in the folders of Sere 0.1.0.
/// </summary>
internal sealed record Check(
    string Paper,
    string Name,
    string Source,
    string Kind,
    double Published,
    double Measured,
    double Tolerance,
    string Status,
    string Note,
    bool? Conclusive = null,
    string? Alternative = null
)
{
    public const string Confirmed = "confirmed",
        Inconclusive = "inconclusive",
        Different = "different",
        Unjudged = "in agreement";

    public bool Agrees() => Status == "agrees";

    public string Verdict() =>
        (Conclusive, Agrees()) switch
        {
            (false, _) => Inconclusive,
            (_, false) => Different,
            (true, true) => Confirmed,
            (null, true) => Unjudged,
        };

    /// <summary>As it is read: its name, source, published and measured values, and tolerance.</summary>
    public string[] Cells() =>
        Kind == "trend"
            ? [Name, Source, "yes", Agrees() ? "yes" : "no", ""]
            : [Name, Source, Value(Published), Value(Measured), Value(Prose.Rounded(Tolerance, 2))];

    // Some thresholds are published to six digits.
    public static string Value(double value) =>
        Math.Abs(value) is >= 100 and < 1e4
            ? value.ToString("#,0.##", CultureInfo.InvariantCulture)
            : Wording.Number(value);
}
