namespace Sere.Formats;

/// <summary>
/// Keeps a name such as <c>=A1</c> from being run as a formula, with an apostrophe that reading removes.
/// </summary>
internal static class SpreadsheetText
{
    public static string Guard(string text) => LooksLikeFormula(text) ? "'" + text : text;

    public static string Unguard(string text) => text.StartsWith('\'') && LooksLikeFormula(text) ? text[1..] : text;

    private static bool LooksLikeFormula(string text) =>
        text.AsSpan().TrimStart('\'') is ['=' or '+' or '-' or '@' or '\t' or '\r', ..];
}
