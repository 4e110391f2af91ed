using System.Buffers.Binary;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json;

namespace Sere.Formats;

/// <summary>
/// A SHA-256 hash of what some JSON says, whatever its spacing, order of keys and spelling of numbers.
/// </summary>
internal static class JsonHash
{
    public static string Of(JsonElement value)
    {
        using Sha256Hash hash = new();
        using (BufferedStream bytes = new(new CryptoStream(Stream.Null, hash, CryptoStreamMode.Write)))
        {
            Write(value, bytes);
        }

        return Convert.ToHexStringLower(hash.Hash!);
    }

    /// <summary>Each value is its kind, its content and a zero.</summary>
    private static void Write(JsonElement value, Stream bytes)
    {
        bytes.WriteByte((byte)value.ValueKind);
        switch (value.ValueKind)
        {
            case JsonValueKind.Object:
                foreach (
                    JsonProperty property in value
                        .EnumerateObject()
                        .OrderBy(property => property.Name, StringComparer.Ordinal)
                )
                {
                    bytes.Write(Encoding.UTF8.GetBytes(property.Name));
                    Write(property.Value, bytes);
                }

                break;
            case JsonValueKind.Array:
                foreach (JsonElement item in value.EnumerateArray())
                {
                    Write(item, bytes);
                }

                break;
            case JsonValueKind.Number:
                Span<byte> number = stackalloc byte[sizeof(double)];
                BinaryPrimitives.WriteDoubleLittleEndian(number, value.GetDouble());
                bytes.Write(number);
                break;
            case JsonValueKind.String:
                bytes.Write(Encoding.UTF8.GetBytes(value.GetString()!));
                break;
            default:
                break;
        }

        bytes.WriteByte(0);
    }
}
