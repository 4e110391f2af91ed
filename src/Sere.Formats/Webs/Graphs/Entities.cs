using System.Globalization;
using System.Net;

namespace Sere.Formats;

/// <summary>
/// GML and Pajek cannot escape a quotation mark, so names use character entities, as NetworkX and igraph do.
/// </summary>
internal static class Entities
{
    /// <param name="name">The name.</param>
    /// <param name="asciiOnly">Whether other letters become entities too, as GML requires.</param>
    public static string Quote(string name, bool asciiOnly)
    {
        IEnumerable<string> letters = Prose
            .Printable(name)
            .EnumerateRunes()
            .Select(letter =>
                letter.Value switch
                {
                    '"' => "&quot;",
                    '&' => "&amp;",
                    > 126 when asciiOnly => string.Create(CultureInfo.InvariantCulture, $"&#{letter.Value};"),
                    _ => letter.ToString(),
                }
            );
        return $"\"{string.Concat(letters)}\"";
    }

    public static string Unquote(string token) =>
        token is ['"', .. string inner, '"'] ? WebUtility.HtmlDecode(inner) : token;
}
