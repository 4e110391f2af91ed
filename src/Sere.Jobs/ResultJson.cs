using System.Globalization;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization.Metadata;
using Sere.Models.Levels;

namespace Sere.Jobs;

/// <summary>Writes and reads results in one style.</summary>
internal sealed class ResultJson
{
    // The science's own records serve in results. These keys of theirs differ from the names of their properties.
    private static readonly Dictionary<(Type, string), string> OtherKeys = new()
    {
        [(typeof(LevelState), "invader_is_likely_lost")] = "invader_likely_lost",
        [(typeof(LevelLoss), "is_invader")] = "invader",
    };

    private readonly JsonSerializerOptions _style;

    /// <param name="context">Lists the records.</param>
    /// <param name="marksReals">Whether a real number that is whole ends in .0, so that a reader keeps its type.</param>
    public ResultJson(JsonSerializerContext context, bool marksReals = false)
    {
        _style = StoredJson.Style(context);
        _style.TypeInfoResolver = context.WithAddedModifier(ArrangeKeys);
        _style.WriteIndented = true;
        _style.NewLine = "\n";

        // Accented names stay legible. This text is never put into a page as it is.
        _style.Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping;
        _style.Converters.Add(new NumberConverter(marksReals));
    }

    public static ResultJson OfJobs => field ??= new(JobCatalogue.Default);

    /// <summary>JSON has no infinity or NaN, so they are null.</summary>
    public static JsonNode? Number(double? value) =>
        value is double number && double.IsFinite(number) ? number + 0.0 : null;

    public static JsonArray? Names(IEnumerable<string>? names) =>
        names is null ? null : [.. names.Select(name => (JsonNode)name)];

    public string Text(object record) =>
        Encoding.UTF8.GetString(JsonSerializer.SerializeToUtf8Bytes(record, _style.GetTypeInfo(record.GetType())))
        + "\n";

    /// <exception cref="JsonException">The text is not a whole record of that type.</exception>
    public object Read(string text, Type type) =>
        JsonSerializer.Deserialize(text, _style.GetTypeInfo(type)) ?? throw new JsonException();

    public T Read<T>(string text) => (T)Read(text, typeof(T));

    /// <summary>The keys of a result that hold lists of records, each with the keys of those records.</summary>
    public IEnumerable<(string Key, string[] Columns)> RecordsIn(Type result) =>
        from property in _style.GetTypeInfo(result).Properties
        where property.Get is not null
        let list = _style.GetTypeInfo(property.PropertyType)
        where list.Kind == JsonTypeInfoKind.Enumerable
        let item = _style.GetTypeInfo(list.ElementType!)
        where item.Kind == JsonTypeInfoKind.Object
        select (
            property.Name,
            item.Properties.Where(column => column.Get is not null).Select(column => column.Name).ToArray()
        );

    /// <summary>Writes flat records as a table with their keys as its columns, unless there are none.</summary>
    public void WriteTable<T>(RunFolder? folder, string name, IReadOnlyList<T> records)
    {
        if (folder is null || records.Count == 0)
        {
            return;
        }

        JsonTypeInfo shape = _style.GetTypeInfo(typeof(T));
        using CsvWriter table = folder.Table(name, shape.Properties.Select(column => column.Name));
        foreach (T record in records)
        {
            foreach (object? value in shape.Properties.Select(column => column.Get!(record!)))
            {
                _ = value switch
                {
                    null => table.Number(null),
                    string text => table.Text(text),
                    bool flag => table.Flag(flag),
                    _ => table.Number(Convert.ToDouble(value, CultureInfo.InvariantCulture)),
                };
            }

            table.EndRow();
        }
    }

    /// <summary>Names the keys, and puts inherited ones first.</summary>
    private static void ArrangeKeys(JsonTypeInfo shape)
    {
        foreach (JsonPropertyInfo property in shape.Properties.Where(property => property.Order == 0))
        {
            property.Name = OtherKeys.GetValueOrDefault((shape.Type, property.Name), property.Name);
            for (Type? parent = property.DeclaringType.BaseType; parent is not null; parent = parent.BaseType)
            {
                property.Order++;
            }
        }
    }

    private sealed class NumberConverter(bool marksReals) : JsonConverter<double>
    {
        public override double Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            reader.TokenType == JsonTokenType.Null ? double.NaN : reader.GetDouble();

        public override void Write(Utf8JsonWriter writer, double value, JsonSerializerOptions options)
        {
            if (marksReals && double.IsInteger(value) && Math.Abs(value) < 1e15)
            {
                writer.WriteRawValue((value + 0.0).ToString("F1", CultureInfo.InvariantCulture));
            }
            else if (double.IsFinite(value))
            {
                writer.WriteNumberValue(value + 0.0);
            }
            else
            {
                writer.WriteNullValue();
            }
        }
    }
}
