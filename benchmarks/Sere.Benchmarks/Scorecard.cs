namespace Sere.Benchmarks;

/// <summary>Prints figures beside their targets.</summary>
internal sealed class Scorecard
{
    public bool AllMet { get; private set; } = true;

    public static void Note(string what, double value, string verdict = "") =>
        Console.WriteLine($"  {what, -62}{value.ToString(value >= 1000 ? "N0" : "g3", null), 12}  {verdict}".TrimEnd());

    public void AtLeast(string what, double value, double target) =>
        Judge(what, value, $">= {target}", value >= target);

    public void AtMost(string what, double value, double target) => Judge(what, value, $"<= {target}", value <= target);

    private void Judge(string what, double value, string target, bool met)
    {
        AllMet &= met;
        Note(what, value, $"target {target}: {(met ? "met" : "MISSED")}");
    }
}
