using System.Text.Json;

namespace Sere.Formats;

internal static class StoredJson
{
    /// <summary>
    /// For records that are read back: keys in snake_case, none of which may be missing or wrongly null.
    /// </summary>
    public static JsonSerializerOptions Style { get; } =
        new()
        {
            PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower,
            RespectNullableAnnotations = true,
            RespectRequiredConstructorParameters = true,
        };
}
