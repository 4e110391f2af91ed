using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Sere.Studies;

/// <summary>Builds and writes JSON in one style.</summary>
internal static class Json
{
    private static readonly JsonWriterOptions Style = new()
    {
        Indented = true,
        NewLine = "\n",

        // Accented names stay legible. This text is never put into a page as it is.
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    /// <summary>JSON has no infinity or NaN, so they are null.</summary>
    public static JsonNode? Number(double? value) =>
        value is double number && double.IsFinite(number) ? number + 0.0 : null;

    public static JsonNode? Value(object? value) =>
        value switch
        {
            null => null,
            string text => text,
            bool on => on,
            IReadOnlyList<string> texts => Names(texts),
            int whole => whole,
            long whole => whole,
            _ => Number((double)value),
        };

    public static JsonArray List<T>(IEnumerable<T> items, Func<T, JsonNode?> toJson) => [.. items.Select(toJson)];

    public static JsonArray? Names(IEnumerable<string>? names) => names is null ? null : List(names, name => name);

    public static JsonObject Map<T>(IEnumerable<T> items, Func<T, string> key, Func<T, JsonNode?> value) =>
        new(items.Select(item => KeyValuePair.Create(key(item), value(item))));

    public static JsonObject? Map(IEnumerable<KeyValuePair<string, double>>? values) =>
        values is null ? null : Map(values, pair => pair.Key, pair => Number(pair.Value));

    public static JsonObject Map(IEnumerable<KeyValuePair<string, double?>> values) =>
        Map(values, pair => pair.Key, pair => Number(pair.Value));

    public static void Write(JsonNode node, TextWriter writer)
    {
        using MemoryStream bytes = new();
        using (Utf8JsonWriter json = new(bytes, Style))
        {
            node.WriteTo(json);
        }

        bytes.WriteByte((byte)'\n');
        writer.Write(Encoding.UTF8.GetString(bytes.GetBuffer(), 0, (int)bytes.Length));
    }
}
