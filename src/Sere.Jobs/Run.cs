using System.Text;
using System.Text.Json.Nodes;

namespace Sere.Jobs;

/// <summary>Shows the progress of some work, under a label, and perhaps with the time that is left.</summary>
internal delegate void ProgressDisplay(string label, bool showsTimeLeft, Action<IProgress<(long, long)>> work);

/// <summary>
/// One use of a job: its settings, inputs and folder. Whatever is asked of it is also recorded, so the provenance
/// cannot differ from what was used.
/// </summary>
/// <param name="textOf">The text that the user gave for a parameter, if any. The lines of a list are its items.</param>
internal sealed class Run(Func<Parameter, string?> textOf) : IDisposable
{
    private readonly JsonObject _parameters = [];
    private readonly List<InputFile> _inputs = [];

    public IReadOnlyList<string> Paths { get; init; } = [];

    /// <summary>The seed, which is drawn on first use if none was given.</summary>
    public long Seed => SeedIfUsed ??= Peek<SeedOption>().Seed ?? DefaultSeed ?? Random.Shared.Next(1, 1_000_000_000);

    /// <summary>The seed of earlier work that this goes on from, which is used if none is given.</summary>
    public long? DefaultSeed { get; set; }

    public long? SeedIfUsed { get; private set; }

    /// <summary>What it is about, to follow "assembly from".</summary>
    public string? Subject { get; set; }

    public Execution Execution { get; init; } = new();

    public CancellationToken Cancellation => Execution.Cancellation;

    public ProgressDisplay? Display { get; init; }

    public List<string> Warnings { get; } = [];

    /// <summary>
    /// Reasons for null values that are too ordinary to warn a person of. JSON lists them among the warnings.
    /// </summary>
    public List<string> Explanations { get; } = [];

    /// <summary>What the user is told if the job is interrupted.</summary>
    public string InterruptionNote { get; set; } = "No results were written.";

    /// <summary>What the terminal adds after the findings, unless they went to a folder.</summary>
    public string? Hint { get; set; }

    public RunFolder? Folder { get; private set; }

    /// <summary>In a study, where a model that can save its progress keeps that of each replicate.</summary>
    public Func<int, IJournal>? Journals { get; set; }

    /// <summary>A file, such as a converted web, that takes the place of the summary on standard output.</summary>
    public StringWriter? Document { get; private set; }

    /// <summary>Reads and records a parameter record, with these defaults or else its own.</summary>
    public T Read<T>(T? defaults = null)
        where T : class, IParameterRecord, new() => Record(ParameterSet.Parse(textOf, defaults));

    /// <summary>Reads a parameter record that is recorded elsewhere, or cannot affect the result.</summary>
    public T Peek<T>()
        where T : class, IParameterRecord, new() => ParameterSet.Parse<T>(textOf);

    /// <summary>Records the values that were really used, once defaults have been worked out.</summary>
    public T Record<T>(T record)
        where T : class, IParameterRecord
    {
        foreach (Parameter parameter in T.Parameters)
        {
            _parameters[parameter.Name] = parameter.ValueIn(record) switch
            {
                string text => text,
                bool isOn => isOn,
                IReadOnlyList<string> texts => ResultJson.Names(texts),
                int whole => whole,
                long whole => whole,
                object number => ResultJson.Number((double)number),
                null => null,
            };
        }

        return record;
    }

    public void Record(string name, JsonNode? value) => _parameters[name] = value;

    /// <summary>The species in some lists as they were typed, which are recorded; null if there are no lists.</summary>
    public List<string>? Species(string parameter, IReadOnlyList<string>? lists, IReadOnlyList<string> known)
    {
        List<string>? names = lists?.SelectMany(list => SpeciesLists.Names(list, known)).Distinct().ToList();
        Record(parameter, ResultJson.Names(names));
        return names;
    }

    /// <summary>Records the files that a reader used, and what it had to say.</summary>
    public void Use(IEnumerable<InputFile> files, IEnumerable<string> warnings)
    {
        _inputs.AddRange(files);
        Warnings.AddRange(warnings);
    }

    public InputFile Use(InputFile file)
    {
        _inputs.Add(file);
        return file;
    }

    /// <summary>
    /// Opens the folder for results, if one was asked for. Call it after reading the inputs and before computing.
    /// </summary>
    public RunFolder? OpenFolder(bool replacing = false)
    {
        OutputOptions output = Peek<OutputOptions>();
        if (output.Out is not string path)
        {
            return null;
        }

        StagedFiles.FinishSwaps(path);
        IEnumerable<string> inputs = _inputs.Select(file => file.Path);
        return Folder = new RunFolder(path, output.Force, inputs, replacing, ReportFiles.ListedIn(path));
    }

    /// <summary>Starts a file in the folder or, if there is none, on standard output.</summary>
    public TextWriter CreateFile(string name)
    {
        if (Folder is not null)
        {
            return Folder.Create(name);
        }

        if (Peek<OutputOptions>().Json)
        {
            throw new InputException(
                "Standard output cannot hold both the file and JSON.",
                "Add `out`, or leave out `json`."
            );
        }

        if (Document is not null)
        {
            throw new InputException("That makes several files.", "Add `out` with a folder for them.");
        }

        return Document = new Utf8StringWriter();
    }

    /// <summary>Does some work, under a progress bar if someone is watching.</summary>
    public T Compute<T>(string label, Func<Execution, T> work, bool showsTimeLeft = false)
    {
        if (Display is null)
        {
            return work(Execution);
        }

        T result = default!;
        Display(label, showsTimeLeft, progress => result = work(Execution with { Progress = progress }));
        return result;
    }

    /// <summary>All that decides its sequences, by which its checkpoints are known.</summary>
    public JsonObject Identity()
    {
        JsonObject identity = _parameters.DeepClone().AsObject();
        IEnumerable<JsonNode> inputs = _inputs.Select(file => new JsonObject
        {
            ["path"] = file.Path,
            ["sha256"] = file.Sha256,
        });
        identity.Insert(0, "seed", Seed);
        identity.Insert(1, "sere_version", Release.Version);
        identity.Insert(2, "inputs", new JsonArray([.. inputs]));
        return identity;
    }

    public RunRecord Provenance(Job job) =>
        new(
            RunHeader.CurrentFormat,
            Release.Version,
            job.Name,
            SeedIfUsed,
            _parameters,
            [.. _inputs.Select(file => new HashedFile(file.Path, file.Sha256))],
            [.. Arguments(job)],
            Subject
        );

    public void Dispose()
    {
        Folder?.Dispose();
        Document?.Dispose();
    }

    /// <summary>What was typed, less the options that cannot change a result, in the order of the help.</summary>
    private List<string> Arguments(Job job)
    {
        List<string> words = [.. Paths];
        foreach (Parameter parameter in job.Options)
        {
            if (parameter.Name is "seed" or "threads" or "checkpoint_every" || textOf(parameter) is not string text)
            {
                continue;
            }

            string option = Job.OptionName(parameter.Name);
            if (parameter.IsSwitch)
            {
                words.AddRange(bool.Parse(text) ? [option] : []);
            }
            else
            {
                string[] values = parameter.IsList ? text.Split('\n') : [text];
                words.AddRange(values.SelectMany(value => new[] { option, value }));
            }
        }

        return SeedIfUsed is null ? words : [.. words, "--seed", $"{SeedIfUsed}"];
    }

    /// <summary>XML declares the encoding of its writer, and standard output is UTF-8.</summary>
    private sealed class Utf8StringWriter : StringWriter
    {
        public override Encoding Encoding => Encoding.UTF8;
    }
}
