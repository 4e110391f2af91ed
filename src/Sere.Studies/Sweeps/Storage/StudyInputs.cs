using Sere.Formats;

namespace Sere.Studies;

/// <summary>The files that a study reads, and the copies of them that its runs read instead.</summary>
internal static class StudyInputs
{
    /// <summary>The SHA-256 hash of every file that a run may read, by its path from the study's folder.</summary>
    public static SortedDictionary<string, string> Hashes(Study study)
    {
        SortedDictionary<string, string> hashes = new(StringComparer.Ordinal);
        foreach ((string path, _) in Files(study))
        {
            hashes[Key(study, path)] = InputFile.Read(path).Sha256;
        }

        return hashes;
    }

    /// <summary>Every file that a run may read, and the name of its copy.</summary>
    public static IEnumerable<(string Path, string Copy)> Files(Study study)
    {
        foreach ((string key, string typed) in study.AllPaths().Distinct())
        {
            string path = study.Locate(typed);
            if (!Directory.Exists(path))
            {
                yield return (path, CopyName(typed));
                continue;
            }

            foreach (string file in InFolder(study, key, path))
            {
                yield return (file, $"{CopyName(typed)}/{Path.GetFileName(file)}");
            }
        }
    }

    /// <summary>Makes any copies that a folder lacks.</summary>
    /// <exception cref="InputException">An input is no longer what the folder's record says.</exception>
    public static void Copy(Study study, StudyFolder folder, ICollection<string> warnings)
    {
        (string Path, string Copy)[] files = [.. Files(study)];
        OwnFiles.Claim(folder.Copies, files.Select(file => file.Copy), warnings);
        foreach ((string path, string name) in files)
        {
            string copy = Path.Combine(folder.Copies, name);
            string? hash = folder.Record.Inputs.GetValueOrDefault(Key(study, path));
            if (File.Exists(copy) && OutputFile.Sha256(copy) == hash)
            {
                continue;
            }

            var original = InputFile.Read(path);
            if (original.Sha256 != hash)
            {
                throw new InputException($"{path} changed while the study was being started.", "Run it again.");
            }

            Disk.Write(copy, original.Bytes);
        }
    }

    /// <summary>Whether the copies that a study reads are those of its record.</summary>
    public static bool AreIntact(Study study, StudyRecord record) =>
        Files(study)
            .Select(file => File.Exists(file.Path) ? OutputFile.Sha256(file.Path) : "")
            .ToHashSet()
            .SetEquals(record.Inputs.Values);

    /// <summary>
    /// Readers go by a file's name, so a copy keeps it. Its folder stands for the rest of the path as it was typed.
    /// </summary>
    public static string CopyName(string typed)
    {
        string name = Path.GetFileName(Path.TrimEndingDirectorySeparator(typed));
        if (name is "" or "." or "..")
        {
            return Disk.Hash(typed)[..8];
        }

        return $"{Disk.Hash(typed[..typed.LastIndexOf(name, StringComparison.Ordinal)])[..8]}/{name}";
    }

    /// <summary>Names inputs in a run's messages as the study does, so that results do not depend on any folder.</summary>
    public static string NameOriginals(Study study, int point, string text)
    {
        if (study.Copies is not null && text.Contains(study.Copies, StringComparison.Ordinal))
        {
            foreach (string typed in study.PathsAt(point))
            {
                text = text.Replace(
                    study.Locate(typed),
                    Path.TrimEndingDirectorySeparator(typed),
                    StringComparison.Ordinal
                );
            }
        }

        return text;
    }

    private static string Key(Study study, string path) =>
        Path.GetRelativePath(Path.GetDirectoryName(study.File)!, path).Replace('\\', '/');

    private static IEnumerable<string> InFolder(Study study, string key, string folder)
    {
        StagedFiles.FinishSwaps(folder);
        if (study.DefinitionOf(key)!.FileInFolder is string file)
        {
            return [Path.Combine(folder, file)];
        }

        return key == Study.WebAxis
            ? Directory.EnumerateFiles(folder).Where(PoolInputs.IsTable).ExceptBy(OwnFiles.In(folder), Path.GetFileName)
            : PoolInputs.List([folder]);
    }
}
