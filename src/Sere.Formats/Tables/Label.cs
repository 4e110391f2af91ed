using System.Globalization;

namespace Sere.Formats;

/// <summary>A name, and where in a file it stands.</summary>
internal sealed record Label(string Text, string Place)
{
    /// <summary>
    /// The letters and digits of a name or heading in lower case, so that <c>Growth rate</c> is <c>growth_rate</c>.
    /// </summary>
    public static string Key(string text) => string.Concat(text.Where(char.IsLetterOrDigit)).ToLowerInvariant();

    /// <summary>A key that also survives R, which turns the heading "2 spot" into "X2.spot".</summary>
    public static string LooseKey(string name) => Key(name is ['X', >= '0' and <= '9', ..] ? name[1..] : name);

    /// <summary>Whether a heading is one that people put above species' names.</summary>
    public static bool HeadsNames(string heading) =>
        Key(heading) is "species" or "speciesname" or "name" or "names" or "taxon" or "taxa" or "label" or "strain";

    /// <summary>Whether these only count, as R's V1, V2 and pandas' 0, 1 do.</summary>
    public static bool AreCounters(IEnumerable<string> texts)
    {
        string[] digits = [.. texts.Select(text => text is ['V' or 'X', .. string rest] ? rest : text)];
        return digits.Length > 0
            && digits.All(NumberReader.IsWhole)
            && digits.Select((text, i) => int.Parse(text, CultureInfo.InvariantCulture) - i).Distinct().ToArray()
                is [0 or 1];
    }
}
