using System.Globalization;
using Sere.Formats;
using Sere.Parameters;

namespace Sere.Studies;

/// <summary>Reads a study file. Every key and value is checked before anything runs.</summary>
internal static class StudyReader
{
    public static Study Read(string path, ICollection<string> notes)
    {
        var root = TomlEntry.Parse(path, InputFile.Read(path).Text(notes));
        string[] topKeys =
        [
            "model",
            "webs",
            "seed",
            .. ParameterSet.Of<StudyHeader>().Select(parameter => parameter.Name),
            "parameters",
            "sweep",
        ];
        root.Allow(topKeys, key =>
            ModelKind.All.SelectMany(kind => kind.Parameters).Any(one => one.Name == key) || key == "path"
                ? "Put it under [parameters]."
                : null
        );
        StudyHeader header = Parse<StudyHeader>(root);
        IStudyTask task = TaskOf(root, header);
        Dictionary<string, Parameter> known = task.Parameters.ToDictionary(parameter => parameter.Name);
        SortedDictionary<string, string> fixedValues = new(StringComparer.Ordinal);
        foreach (TomlEntry entry in Section("parameters"))
        {
            Parameter parameter = known[entry.Key];
            fixedValues[entry.Key] = entry.Located(
                parameter.Checked,
                entry.List is null ? null : Joined(entry, parameter)
            );
        }

        List<Axis> axes = root.Table.TryGetValue("webs", out TomlEntry? webs)
            ? [new(Study.WebAxis, Webs(webs, path))]
            : [];
        foreach (TomlEntry entry in Section("sweep"))
        {
            axes.Add(
                fixedValues.ContainsKey(entry.Key)
                    ? throw entry.Error($"'{entry.Key}' is also under [parameters].", "Keep one.")
                : entry.Key == "measures" ? throw entry.Error("'measures' sets the columns, so it cannot be swept.")
                : new Axis(entry.Key, Swept(entry, known[entry.Key]))
            );
        }

        if (known.ContainsKey("path") && !fixedValues.ContainsKey("path") && !axes.Exists(axis => axis.Name == "path"))
        {
            throw root.Table["model"].Error("this model needs a pool.", "Give its `path` under [parameters].");
        }

        double runs = Study.CountRuns(axes, header.Replicates);
        if (runs > Study.MaxRuns)
        {
            throw new LimitException(
                $"{path} has {Prose.Number(runs)} runs, and the limit is {Prose.Count(Study.MaxRuns)}.",
                "Split it."
            );
        }

        return new Study(Path.GetFullPath(path), task, fixedValues, axes)
        {
            Seed = Parse<SeedOption>(root).Seed,
            Replicates = header.Replicates,
            Steps = header.Steps,
        };

        IEnumerable<TomlEntry> Section(string name)
        {
            TomlEntry? section = root.Table.GetValueOrDefault(name);
            section?.Allow(known.Keys, key => topKeys.Contains(key) ? "Put it at the top, before any table." : null);
            return section?.Table.Values.AsEnumerable() ?? [];
        }
    }

    /// <summary>The study as its folder recorded it, which needs neither its file nor its original inputs.</summary>
    public static Study Of(StudyFolder folder)
    {
        StudyRecord record = folder.Record;
        IStudyTask task = JobCatalogue.Tasks.FirstOrDefault(one => one.Name == record.Task)
            ?? throw new InputException($"This Sere cannot run a study of '{record.Task}'.", "Update Sere.");
        return new Study(Path.GetFullPath(folder[RunFolder.ProvenanceFile]), task, record.Parameters, record.Sweep)
        {
            Seed = record.Seed,
            Replicates = record.Replicates,
            Steps = record.Steps is null ? null : Enum.Parse<StepFormat>(record.Steps, ignoreCase: true),
            Copies = folder.Copies,
        };
    }

    private static T Parse<T>(TomlEntry table)
        where T : class, IParameterRecord, new() =>
        ParameterSet.Parse<T>(parameter => table.Table.GetValueOrDefault(parameter.Name)?.Located(parameter.Checked));

    private static string Joined(TomlEntry entry, Parameter parameter) =>
        entry.List is [] ? throw entry.Error($"'{entry.Key}' is an empty list.", "Leave it out.")
        : parameter.IsList ? string.Join('\n', entry.List!)
        : parameter.Definition.HasCommas ? string.Join(',', entry.List!)
        : throw entry.Error($"'{entry.Key}' takes a single value here.", "To try several, move it under [sweep].");

    private static IStudyTask TaskOf(TomlEntry root, StudyHeader header)
    {
        IStudyTask task = (root.Table.GetValueOrDefault("model"), root.Table.ContainsKey("webs")) switch
        {
            (null, true) when header.Task is null => new WebTask(),
            (TomlEntry model, false) => model.Located(name => TaskOf(name, header)),
            _ => throw root.Error("a study needs either a `model`, or a list of `webs` and no `task`."),
        };
        return task is SequenceTask || (header.Replicates == 1 && header.Steps is null)
            ? task
            : throw root.Table[header.Steps is null ? "replicates" : "steps"]
                .Error(
                    "only sequences have replicates and steps.",
                    task is OddsTask
                        ? "For the size of a sample of histories, put `replicates` under [parameters]."
                        : "For graphs of many random pools, sweep `pool_seed`."
                );
    }

    private static IStudyTask TaskOf(string model, StudyHeader header)
    {
        string[] names = [.. ModelKind.All.Select(kind => kind.Name)];
        ModelKind kind = ModelKind.All.FirstOrDefault(kind =>
            kind.Name.Equals(model.Replace('_', '-'), StringComparison.OrdinalIgnoreCase)
        )
            ?? throw new InputException(
                $"There is no model '{model}'.{Spelling.Suggest(model, names)}",
                $"The models are {Prose.List(names)}."
            );
        string task = Spelling.SnakeCase(header.Task ?? TaskName.Assemble);
        return JobCatalogue.Tasks.FirstOrDefault(one => one.Name == $"{task} {kind.Name}")
            ?? throw new InputException($"The model '{model}' has no {task}.");
    }

    private static string[] Swept(TomlEntry entry, Parameter parameter)
    {
        string[] values = entry.List ?? (entry.Text is null ? Range(entry, parameter.IsWhole) : [entry.Text]);
        return values.Length == 0 || values.Distinct().Count() < values.Length
            ? throw entry.Error(
                $"'{entry.Key}' has no values, or the same value twice.",
                parameter.IsWhole && entry.List is null ? "It takes whole numbers, so use fewer `steps`." : null
            )
            : [.. values.Select(value => entry.Located(parameter.Checked, value))];
    }

    private static string[] Range(TomlEntry entry, bool isWhole)
    {
        entry.Allow([.. ParameterSet.Of<RangeKeys>().Select(parameter => parameter.Name)]);
        if (
            Parse<RangeKeys>(entry) is not { From: double from, To: double to, Steps: int steps, Scale: var scale }
            || (scale == Spacing.Log && (from <= 0 || to <= 0))
        )
        {
            throw entry.Error("a range needs `from`, `to` and `steps`, and a logarithmic one must be above 0.");
        }

        string[] values = new string[steps];
        for (int step = 0; step < steps; step++)
        {
            double share = step / (steps - 1.0);
            double value =
                scale == Spacing.Log ? from * Portable.Pow(to / from, share) : from * (1 - share) + to * share;
            values[step] = (isWhole ? Math.Round(value) : Prose.Rounded(value, 12)).ToString(
                CultureInfo.InvariantCulture
            );
        }

        return values;
    }

    /// <summary>A name may have the wildcards * and ?.</summary>
    private static string[] Webs(TomlEntry entry, string study)
    {
        string[] webs = [.. (entry.List ?? [entry.Located(text => text)]).SelectMany(Matches).Distinct()];
        return webs.Length > 0 ? webs : throw entry.Error("there are no webs.");

        string[] Matches(string pattern)
        {
            string name = Path.GetFileName(pattern),
                within = pattern[..^name.Length],
                folder = Path.Combine(Path.GetDirectoryName(Path.GetFullPath(study))!, within);
            return !name.AsSpan().ContainsAny('*', '?') ? [pattern]
                : Directory.Exists(folder)
                && Directory
                    .GetFiles(folder, name, new EnumerationOptions())
                    .Where(file => Path.GetFullPath(file) != Path.GetFullPath(study))
                    .ExceptBy(OwnFiles.In(folder), Path.GetFileName)
                    .ToArray()
                    is [_, ..] files
                    ? [.. files.Select(file => within + Path.GetFileName(file)).Order(StringComparer.Ordinal)]
                : throw entry.Error($"no file matches '{pattern}'.");
        }
    }
}
