using System.Globalization;
using Sere.Parameters;

namespace Sere.Studies;

/// <summary>A study, read and checked.</summary>
/// <param name="File">The full path of its file, from whose folder its paths start.</param>
/// <param name="Task">What each run does.</param>
/// <param name="Parameters">The fixed parameters, as they would be typed.</param>
/// <param name="Axes">The swept ones.</param>
internal sealed record Study(
    string File,
    IStudyTask Task,
    SortedDictionary<string, string> Parameters,
    IReadOnlyList<Axis> Axes
)
{
    public const int MaxRuns = 10_000_000;

    /// <summary>The axis of a study of observed webs, whose values are paths.</summary>
    public const string WebAxis = "web";

    public Grid Grid { get; } = new(Axes);

    public long? Seed { get; init; }

    public int Replicates { get; init; } = 1;

    public int Runs => Grid.Points * Replicates;

    public StepFormat? Steps { get; init; }

    /// <summary>The defaults of the release that began it, where they have since changed.</summary>
    public IReadOnlyDictionary<string, string> EarlierDefaults { get; init; } = new Dictionary<string, string>();

    /// <summary>The folder of the copies of its inputs. Until it has one, it reads the originals.</summary>
    public string? Copies { get; init; }

    /// <summary>Counts the runs of a study that may be too large to have a grid.</summary>
    public static double CountRuns(IEnumerable<Axis> axes, int replicates) =>
        axes.Aggregate((double)replicates, (runs, axis) => runs * axis.Values.Length);

    /// <summary>The settings of one point, as a command would be given them.</summary>
    public Run At(int point, long seed, Execution execution)
    {
        Dictionary<string, string> texts = Settings(Grid.At(point))
            .ToDictionary(
                one => one.Name,
                one => string.Join('\n', Paths(one.Name, one.Value)?.Select(Locate) ?? [one.Value])
            );
        foreach ((string name, string value) in EarlierDefaults)
        {
            texts.TryAdd(name, value);
        }

        texts["seed"] = seed.ToString(CultureInfo.InvariantCulture);
        string? paths = texts.GetValueOrDefault("path") ?? texts.GetValueOrDefault(WebAxis);
        return new Run(parameter => texts.GetValueOrDefault(parameter.Name))
        {
            Execution = execution,
            Paths = paths?.Split('\n') ?? [],
        };
    }

    /// <summary>Every path that it gives, as it was typed.</summary>
    public IEnumerable<(string Key, string Path)> AllPaths() =>
        from setting in Settings(Axes.SelectMany(axis => axis.Values.Select(value => (axis.Name, value))))
        from path in Paths(setting.Name, setting.Value) ?? []
        select (setting.Name, path);

    /// <summary>The paths that one point reads, as they were typed.</summary>
    public IEnumerable<string> PathsAt(int point) =>
        Settings(Grid.At(point)).SelectMany(one => Paths(one.Name, one.Value) ?? []);

    /// <summary>Where a path that it gives is read from.</summary>
    public string Locate(string path) =>
        Copies is null
            ? Path.GetFullPath(path, Path.GetDirectoryName(File)!)
            : Path.GetFullPath(StudyInputs.CopyName(path), Copies);

    public ParameterAttribute? DefinitionOf(string key) =>
        key == WebAxis
            ? new("") { IsPath = true }
            : Task.Parameters.FirstOrDefault(parameter => parameter.Name == key)?.Definition;

    private IEnumerable<(string Name, string Value)> Settings(IEnumerable<(string, string)> swept) =>
        Parameters.Select(pair => (pair.Key, pair.Value)).Concat(swept);

    /// <summary>Null if the value is no path.</summary>
    private string[]? Paths(string key, string value) =>
        DefinitionOf(key) is { IsPath: true } definition
        && (!definition.HasCommas || System.IO.File.Exists(Locate(value)))
            ? value.Split('\n')
            : null;
}

/// <summary>The format of a study's table of steps.</summary>
internal enum StepFormat
{
    Csv,
    Parquet,
}
