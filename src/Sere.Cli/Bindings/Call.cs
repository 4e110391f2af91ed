using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;
using Sere.Jobs;
using Sere.Storage;

namespace Sere.Cli.Bindings;

/// <summary>
/// <c>sere --call REQUEST</c>, by which the R and Python packages run a job. Standard output gets one JSON object, and
/// standard error the progress. Each package carries its own executable, so none of this is promised to others.
/// </summary>
internal sealed partial class Call(string file, Terminal terminal)
{
    public const string Flag = "--call";

    private const int SecondsToTidy = 10;

    /// <summary>
    /// The columns of tables that hold users' names, which may look like numbers, and those that hold lists. The most
    /// specific key counts: TABLE.COLUMN, TABLE.* or COLUMN. The packages tell any other column by its cells.
    /// </summary>
    private static readonly (string Kind, string Keys)[] Columns =
    [
        ("text", "species arrival resource consumer name experiment web parameter outcome interactions.species"),
        ("list", "members lost gained invaders introduced survivors remarks outcomes.observed"),
        ("any", "interactions.* community.species"),
    ];

    /// <summary>
    /// A caller interrupts by closing standard input, which works on every system, and also if the caller is killed.
    /// </summary>
    public static void WhenInputCloses(Action interrupt)
    {
        Thread watcher = new(() =>
        {
            Console.OpenStandardInput().CopyTo(Stream.Null);
            interrupt();
            Thread.Sleep(TimeSpan.FromSeconds(SecondsToTidy));
            Environment.Exit(CommandLine.Interrupted);
        });
        watcher.IsBackground = true;
        watcher.Start();
    }

    public int Answer()
    {
        try
        {
            Request request = new(file);
            request.EnterFolder();
            Job job = JobRunner.Find(CommandLine.Jobs(), request.Job, request.Paths, request.Options);
            ProgressLines lines = new(terminal.Error, isLive: request.Progress == "live");
            ProgressDisplay? display = request.Progress == "none" ? null : (label, _, work) => lines.Show(label, work);
            Execution execution = new() { Cancellation = terminal.Interruption };
            using Run run = JobRunner.Begin(request.TextOf, request.Paths, execution, display);
            JobOutput output = JobRunner.Finish(job, run);
            Reply(json =>
            {
                WriteResult(json, job, output);
                WriteRun(json, job, run);
            });
            return CommandLine.Done;
        }
        catch (Exception failure)
        {
            (int status, string message) =
                failure is OperationCanceledException
                    ? (CommandLine.Interrupted, "Interrupted.")
                    : CommandLine.Explain(failure);
            Reply(json =>
            {
                json.WriteString("error", Prose.Printable(message));
                json.WriteNumber("status", status);
            });
            return status;
        }
    }

    private static void WriteResult(Utf8JsonWriter json, Job job, JobOutput output)
    {
        ResultJson style = new(job.Json(), marksReals: true);
        json.WritePropertyName("summary");
        json.WriteRawValue(style.Text(output.Result), skipInputValidation: true);
        json.WriteStartObject("records");
        foreach ((string key, string[] columns) in style.RecordsIn(output.Result.GetType()))
        {
            WriteList(json, key, columns);
        }

        json.WriteEndObject();
        json.WriteString("findings", AsKeywords(output.Text, job));
        json.WriteString("document", output.Document);
        string[] lacking = output.Result.LacksRuns() ? ["Some of the study's runs failed or are missing."] : [];
        WriteList(json, "warnings", output.Warnings.Select(warning => AsKeywords(warning, job)).Concat(lacking));
    }

    /// <summary>Where the tables and figures are, or else how to get those of the same run by repeating it.</summary>
    private static void WriteRun(Utf8JsonWriter json, Job job, Run run)
    {
        bool isRepeatable = job.StoredAs is not null;
        string? folder = run.Peek<OutputOptions>().Out
            ?? (isRepeatable ? null : run.Paths.FirstOrDefault(Directory.Exists));
        json.WriteString("folder", folder is null ? null : Path.GetFullPath(folder));
        json.WriteBoolean("repeatable", isRepeatable);
        json.WriteString(
            "seed",
            job.Options.Any(option => option.Name == "seed") ? run.SeedIfUsed?.ToString(provider: null) : null
        );
        WriteList(json, "identity", run.Provenance(job).Inputs.Select(input => input.Sha256).Prepend(Release.Version));
        json.WriteStartObject("columns");
        foreach ((string kind, string keys) in Columns)
        {
            foreach (string key in keys.Split(' '))
            {
                json.WriteString(key, kind);
            }
        }

        json.WriteEndObject();
    }

    private static void WriteList(Utf8JsonWriter json, string key, IEnumerable<string> texts)
    {
        json.WriteStartArray(key);
        foreach (string text in texts)
        {
            json.WriteStringValue(text);
        }

        json.WriteEndArray();
    }

    /// <summary>Undoes <see cref="Job.Respell"/>, since the caller's options have no dashes.</summary>
    private static string AsKeywords(string text, Job job) =>
        !text.Contains("--", StringComparison.Ordinal)
            ? text
            : Option()
                .Replace(text, match =>
                    job.Parameters.FirstOrDefault(one => Job.OptionName(one.Name) == match.Value) is { } parameter
                        ? $"`{parameter.Name}`"
                        : match.Value
                );

    [GeneratedRegex("--[a-z]+(-[a-z]+)*")]
    private static partial Regex Option();

    private void Reply(Action<Utf8JsonWriter> write)
    {
        using MemoryStream reply = new();
        using (Utf8JsonWriter json = new(reply))
        {
            json.WriteStartObject();
            write(json);
            json.WriteEndObject();
        }

        terminal.Output.Write(Encoding.UTF8.GetString(reply.ToArray()));
    }
}
