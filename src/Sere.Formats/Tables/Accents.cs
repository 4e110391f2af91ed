using System.Text;

namespace Sere.Formats;

/// <summary>
/// Joins European letters to the accents that macOS stores apart from them, so that a name has one spelling.
/// <see cref="string.Normalize()"/> would need ICU, which the command does without.
/// </summary>
internal static class Accents
{
    private static readonly Dictionary<char, (string Plain, string Accented)> Letters = new()
    {
        ['\u0300'] = ("AEIOUaeiou", "ÀÈÌÒÙàèìòù"),
        ['\u0301'] = ("AEIOUYaeiouyCcLlNnRrSsZz", "ÁÉÍÓÚÝáéíóúýĆćĹĺŃńŔŕŚśŹź"),
        ['\u0302'] = ("AEIOUaeiouCcGgHhJjSsWwYy", "ÂÊÎÔÛâêîôûĈĉĜĝĤĥĴĵŜŝŴŵŶŷ"),
        ['\u0303'] = ("ANOanoIiUu", "ÃÑÕãñõĨĩŨũ"),
        ['\u0304'] = ("AaEeIiOoUu", "ĀāĒēĪīŌōŪū"),
        ['\u0306'] = ("AaEeGgIiOoUuИи", "ĂăĔĕĞğĬĭŎŏŬŭЙй"),
        ['\u0307'] = ("CcEeGgIZz", "ĊċĖėĠġİŻż"),
        ['\u0308'] = ("AEIOUaeiouyYЕе", "ÄËÏÖÜäëïöüÿŸЁё"),
        ['\u030A'] = ("AaUu", "ÅåŮů"),
        ['\u030B'] = ("OoUu", "ŐőŰű"),
        ['\u030C'] = ("CcDdEeLlNnRrSsTtZz", "ČčĎďĚěĽľŇňŘřŠšŤťŽž"),
        ['\u0326'] = ("SsTt", "ȘșȚț"),
        ['\u0327'] = ("CcGgKkLlNnRrSsTt", "ÇçĢģĶķĻļŅņŖŗŞşŢţ"),
        ['\u0328'] = ("AaEeIiUu", "ĄąĘęĮįŲų"),
    };

    public static string Compose(string text)
    {
        if (!text.AsSpan().ContainsAnyInRange('\u0300', '\u0328'))
        {
            return text;
        }

        StringBuilder composed = new();
        foreach (char letter in text)
        {
            if (
                composed.Length > 0
                && Letters.TryGetValue(letter, out (string Plain, string Accented) known)
                && known.Plain.IndexOf(composed[^1]) is var at and >= 0
            )
            {
                composed[^1] = known.Accented[at];
            }
            else
            {
                composed.Append(letter);
            }
        }

        return composed.ToString();
    }
}
