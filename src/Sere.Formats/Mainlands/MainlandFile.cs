using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using Sere.Models.Webworld;

namespace Sere.Formats;

/// <summary>Reads and writes a Webworld community as JSON, with a checksum that shows any damage.</summary>
public static class MainlandFile
{
    internal const string Name = "mainland.json";

    private const string Format = "sere-mainland";

    // Version 2 adds the overlap. Only a web that needs it is written so, since a reader of version 1 must refuse that.
    private const int Version = 2;

    /// <summary>Writes a file, replacing any that is there.</summary>
    public static void Write(Mainland mainland, string path)
    {
        ArgumentNullException.ThrowIfNull(mainland);
        using TextWriter writer = OutputFile.Create(path);
        Write(mainland, writer);
    }

    /// <summary>Reads a file, or the mainland.json in a run's folder.</summary>
    /// <exception cref="InputException">It is no mainland, is damaged, or comes from a later version.</exception>
    public static Mainland Read(string path) => Read(Find(path));

    internal static InputFile Find(string path) =>
        !Directory.Exists(path) ? InputFile.Read(path)
        : File.Exists(Path.Combine(path, Name)) ? InputFile.Read(Path.Combine(path, Name))
        : throw new InputException(
            $"{path} holds no {Name}.",
            "Give the folder of a finished run of 'sere assemble webworld'."
        );

    private static JsonTypeInfo<StoredMainland> Shape => field ??= NewShape();

    internal static void Write(Mainland mainland, TextWriter writer)
    {
        byte[] content = JsonSerializer.SerializeToUtf8Bytes(StoredMainland.Of(mainland), Shape);
        using var written = JsonDocument.Parse(content);
        int version = mainland.Parameters.Overlap == Overlap.Own ? 1 : Version;
        writer.Write(
            $$"""{"format":"{{Format}}","format_version":{{version}},"sha256":"{{JsonHash.Of(written.RootElement)}}","content":"""
        );

        // The text is ASCII, so it may be cut anywhere.
        foreach (byte[] piece in content.Chunk(1 << 14))
        {
            writer.Write(Encoding.ASCII.GetString(piece));
        }

        writer.Write("}\n");
    }

    internal static Mainland Read(InputFile file)
    {
        try
        {
            if (JsonNode.Parse(file.Text([])) is not JsonObject root || (string?)root["format"] != Format)
            {
                throw new InputException(
                    $"{file.Path} is not a mainland.",
                    $"Give a {Name} that 'sere assemble webworld' wrote."
                );
            }

            if (((int?)root["format_version"] ?? throw Damaged("it has no format version")) > Version)
            {
                throw new InputException(
                    $"{file.Path} has format version {root["format_version"]}, and this Sere reads up to {Version}.",
                    "Update Sere."
                );
            }

            JsonElement content = JsonElement.Parse(root["content"]?.ToJsonString() ?? "null");
            return content.ValueKind == JsonValueKind.Object && JsonHash.Of(content) == (string?)root["sha256"]
                ? content.Deserialize(Shape)!.ToMainland()
                : throw Damaged("its checksum does not match");
        }
        catch (Exception failure)
            when (failure is JsonException or InvalidOperationException or ArgumentException or FormatException)
        {
            throw Damaged(
                failure is JsonException { LineNumber: not null }
                    ? "it is cut short, or is not JSON"
                    : "its parts do not fit together"
            );
        }

        InputException Damaged(string cause) =>
            new($"{file.Path} is damaged: {cause}.", "Copy it again from its source, or repeat the run that made it.");
    }

    private static JsonTypeInfo<StoredMainland> NewShape()
    {
        JsonSerializerOptions style = StoredJson.Style(FormatsJson.Default);
        style.Converters.Add(new JsonStringEnumConverter<Overlap>(JsonNamingPolicy.SnakeCaseLower));
        style.TypeInfoResolver = FormatsJson.Default.WithAddedModifier(LeaveOutOwnOverlap);
        return (JsonTypeInfo<StoredMainland>)style.GetTypeInfo(typeof(StoredMainland));
    }

    private static void LeaveOutOwnOverlap(JsonTypeInfo type)
    {
        foreach (JsonPropertyInfo property in type.Properties.Where(one => one.PropertyType == typeof(Overlap)))
        {
            property.ShouldSerialize = (_, overlap) => overlap is not Overlap.Own;
        }
    }
}
