using System.Diagnostics;
using System.Text;
using System.Text.RegularExpressions;
using Sere.Formats;

namespace Sere.Storage;

/// <summary>The single changes from which all others are made. Each can be repeated, also by two processes at once.</summary>
internal static partial class Disk
{
    private static readonly string Machine = Hash(Environment.MachineName)[..8];

    /// <summary>Is told of each path before it changes, so that a test can fail or stop there.</summary>
    public static AsyncLocal<Action<string>?> Watcher { get; } = new();

    public static string Hash(string text) => Convert.ToHexStringLower(Sha256Hash.Of(Encoding.UTF8.GetBytes(text)));

    /// <summary>A new path in a folder for unfinished work. Its name says which process it belongs to.</summary>
    public static string Aside(string folder) =>
        Path.Combine(folder, $".incomplete-{Machine}-{Environment.ProcessId}-{Guid.NewGuid():N}");

    /// <summary>Makes a private folder for work that has no other.</summary>
    public static string Temporary() => Directory.CreateTempSubdirectory("sere-").FullName;

    /// <summary>The unfinished work in a folder, of any process.</summary>
    public static string[] AsideIn(string folder) =>
        Directory.Exists(folder)
            ?
            [
                .. Directory
                    .GetFileSystemEntries(folder, ".incomplete-*", new EnumerationOptions { AttributesToSkip = 0 })
                    .Where(path => Owner(path).Success),
            ]
            : [];

    /// <summary>Whether the process that began some work has ended. That cannot be known of another machine.</summary>
    public static bool IsAbandoned(string aside) =>
        Owner(aside).Groups[1].Value == Machine && !IsAlive(Owner(aside).Groups[2].Value);

    public static bool IsAlive(string processId)
    {
        try
        {
            using var process = Process.GetProcessById(int.TryParse(processId, out int number) ? number : -1);
            return true;
        }
        catch (ArgumentException)
        {
            return false;
        }
    }

    public static FileStream Open(string path, FileMode mode)
    {
        Watcher.Value?.Invoke(path);
        Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(path))!);
        FileAccess access = mode == FileMode.Append ? FileAccess.Write : FileAccess.ReadWrite;
        return new FileStream(path, mode, access, FileShare.ReadWrite | FileShare.Delete, 1 << 16);
    }

    /// <summary>Text has the same bytes on every system: UTF-8 without a mark, and \n.</summary>
    public static StreamWriter CreateText(string path) =>
        new(Open(path, FileMode.Create), new UTF8Encoding(false), 1 << 14) { NewLine = "\n" };

    public static void Append(string path, ReadOnlySpan<byte> bytes)
    {
        using FileStream file = Open(path, FileMode.Append);
        file.Write(bytes);
        file.Flush(flushToDisk: true);
    }

    /// <summary>Writes aside and renames, so that a reader on any machine finds the file whole or not at all.</summary>
    public static void Write(string path, ReadOnlySpan<byte> bytes)
    {
        string aside = Aside(Path.GetDirectoryName(Path.GetFullPath(path))!);
        try
        {
            Append(aside, bytes);
            Watcher.Value?.Invoke(path);
            File.Move(aside, path, overwrite: true);
        }
        finally
        {
            Delete(aside);
        }
    }

    public static void Write(string path, string text) => Write(path, Encoding.UTF8.GetBytes(text));

    /// <summary>Moves a file, unless another process has already done so.</summary>
    public static void Move(string from, string to, bool overwrite)
    {
        Watcher.Value?.Invoke(to);
        try
        {
            File.Move(from, to, overwrite);
        }
        catch (IOException) when (!File.Exists(from) || (!overwrite && File.Exists(to)))
        {
            // It is where it should be.
        }
    }

    /// <summary>Renames something of the user's that is in the way, and returns a warning that says so.</summary>
    public static string Keep(string path)
    {
        string kept = $"{path}.kept";
        for (int copy = 2; Path.Exists(kept); copy++)
        {
            kept = $"{path}.kept{copy}";
        }

        Watcher.Value?.Invoke(kept);
        Directory.Move(path, kept);
        return $"{path} was not as Sere wrote it, so it is kept as {Path.GetFileName(kept)}.";
    }

    /// <summary>The caller must know the file to be Sere's own.</summary>
    public static void Delete(string path)
    {
        if (File.Exists(path))
        {
            Watcher.Value?.Invoke(path);
            File.Delete(path);
        }
    }

    /// <summary>Deletes a path from <see cref="Aside"/> or <see cref="Temporary"/> with all that it holds.</summary>
    public static void DeleteAside(string aside)
    {
        Delete(aside);
        DeleteFolder(aside, recursive: true);
    }

    public static void DeleteIfEmpty(string folder) => DeleteFolder(folder, recursive: false);

    private static void DeleteFolder(string folder, bool recursive)
    {
        try
        {
            if (new DirectoryInfo(folder).LinkTarget is null)
            {
                Directory.Delete(folder, recursive);
            }
        }
        catch (IOException)
        {
            // It has gone already, or is still in use.
        }
    }

    private static Match Owner(string aside) => AsideName().Match(Path.GetFileName(aside));

    // Sere 0.1.0 did not name the process.
    [GeneratedRegex(@"\A\.incomplete-(?:([0-9a-f]{8})-(\d+)-)?[0-9a-f]{32}\z")]
    private static partial Regex AsideName();
}
