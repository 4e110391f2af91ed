using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using Sere.Formats;

namespace Sere.Studies;

/// <summary>A study's run.json: its whole definition, from which any process can do its runs and make its tables.</summary>
/// <param name="FormatVersion">The version of the folder's layout.</param>
/// <param name="SereVersion">The version that began it, whose defaults it keeps.</param>
/// <param name="Command">"run".</param>
/// <param name="Task">The command that does the same for one point.</param>
/// <param name="Seed">The seed.</param>
/// <param name="Replicates">The replicates last asked for.</param>
/// <param name="Parameters">The fixed parameters that the study gives.</param>
/// <param name="Sweep">The swept ones.</param>
/// <param name="Steps">The format of the table of steps; null for none.</param>
/// <param name="Inputs">The hash of each input.</param>
/// <param name="Columns">The columns of the results.</param>
/// <param name="Id">A hash of all that decides a run's result. It begins the name of each part.</param>
/// <param name="Files">The names of its tables, so that they are never taken for inputs.</param>
/// <param name="Replaces">The ids of earlier studies, whose runs are deleted once this one has its tables.</param>
internal sealed record StudyRecord(
    int FormatVersion,
    string SereVersion,
    string Command,
    string Task,
    long Seed,
    int Replicates,
    SortedDictionary<string, string> Parameters,
    IReadOnlyList<Axis> Sweep,
    string? Steps,
    SortedDictionary<string, string> Inputs,
    StudyColumns Columns,
    string Id,
    string[]? Files = null,
    [property: JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)] string[]? Replaces = null
)
{
    public const string CommandName = "run";
    public const int CurrentFormat = 2;
    private const string Limit = "max_communities";

    private static JsonTypeInfo<StudyRecord> Shape => field ??= StoredJson.Shape<StudyRecord>(StudyJson.Default);

    public static StudyRecord Of(Study study, long seed, StudyColumns columns)
    {
        StudyRecord record = new(
            CurrentFormat,
            Release.Version,
            CommandName,
            study.Task.Name,
            seed,
            Replicates: 0,
            study.Parameters,
            study.Axes,
            study.Steps is StepFormat format ? Spelling.SnakeCase(format) : null,
            StudyInputs.Hashes(study),
            columns,
            Id: ""
        );
        return record with
        {
            Replicates = study.Replicates,
            Id = Disk.Hash(JsonSerializer.Serialize(record, Shape))[..12],
            Files = record.Tables(),
        };
    }

    /// <exception cref="JsonException">It is not a whole record.</exception>
    public static StudyRecord From(JsonNode json) =>
        json.Deserialize(Shape) is { Replicates: > 0 } record
        && (record.Replaces ?? []).Append(record.Id).All(id => id?.Length == 12 && id.All(char.IsAsciiHexDigit))
        && Study.CountRuns(record.Sweep, record.Replicates) is > 0 and <= Study.MaxRuns
            ? record
            : throw new JsonException();

    public string[] Tables() =>
        ["results.csv", "summary.csv", RunFolder.SummaryFile, .. Steps is null ? [] : new[] { $"steps.{Steps}" }];

    public JsonObject ToJson() => JsonSerializer.SerializeToNode(this, Shape)!.AsObject();

    /// <summary>
    /// What would make another's runs differ from this one's, apart from the version; null if nothing would.
    /// </summary>
    public string? ChangeIn(StudyRecord other) =>
        Task != other.Task ? $"it was '{Task}'"
        : Seed != other.Seed ? $"its seed was {Seed}"
        : Differing(Parameters, other.Parameters, OnlyRaisesLimit(other) ? Limit : null) is string key
            ? $"'{key}' was {Parameters.GetValueOrDefault(key, "not set")}"
        : !JsonNode.DeepEquals(ToJson()["sweep"], other.ToJson()["sweep"])
            ? "its sweep or its list of webs was different"
        : Differing(Inputs, other.Inputs) is string input ? $"the input {input} was different"
        : Steps != other.Steps ? $"'steps' was {Steps ?? "not set"}"
        : null;

    private static string? Differing(
        SortedDictionary<string, string> first,
        SortedDictionary<string, string> second,
        string? ignored = null
    ) => first.Except(second).Concat(second.Except(first)).FirstOrDefault(one => one.Key != ignored).Key;

    /// <summary>
    /// A higher limit changes no finished run, unless odds were free to turn to sampling when they reached it.
    /// </summary>
    private bool OnlyRaisesLimit(StudyRecord other)
    {
        bool onlyFails =
            Task.StartsWith("graph ", StringComparison.Ordinal)
            || string.Equals(Parameters.GetValueOrDefault("method"), "exact", StringComparison.OrdinalIgnoreCase);
        return onlyFails && !(other.LimitIfSet() < LimitIfSet());
    }

    private double LimitIfSet() => Axis.NumberIn(Parameters.GetValueOrDefault(Limit));
}
