using System.Diagnostics;

namespace Sere.Studies;

/// <summary>
/// A small file that shows that a process is at work on a study. Nothing waits for it. Each beat also checks that
/// the study has not been replaced.
/// </summary>
internal sealed class Heartbeat(StudyFolder folder, Shard shard) : IDisposable
{
    private static readonly TimeSpan Interval = TimeSpan.FromSeconds(20),
        StaleAfter = TimeSpan.FromSeconds(120);

    private readonly string _path = Path.Combine(folder["running"], $"{Guid.NewGuid():N}.txt");
    private long? _last;

    /// <summary>The shard and machine of each process at work.</summary>
    public static IEnumerable<RunningShard> Running(StudyFolder folder) =>
        from file in Directory.Exists(folder["running"]) ? Directory.GetFiles(folder["running"], "*.txt") : []
        where DateTime.UtcNow - File.GetLastWriteTimeUtc(file) < StaleAfter
        let lines = Lines(file)
        where lines.Length == 3 && (lines[1] != Environment.MachineName || Disk.IsAlive(lines[2]))
        orderby lines[0]
        select new RunningShard(lines[0], lines[1]);

    public void Beat()
    {
        if (_last is null || Stopwatch.GetElapsedTime(_last.Value) > Interval)
        {
            folder.CheckIsCurrent();
            Disk.Write(_path, $"{shard}\n{Environment.MachineName}\n{Environment.ProcessId}\n");
            _last = Stopwatch.GetTimestamp();
        }
    }

    public void Dispose()
    {
        if (_last is not null)
        {
            Disk.Delete(_path);
        }
    }

    private static string[] Lines(string file)
    {
        try
        {
            return File.ReadAllLines(file);
        }
        catch (IOException)
        {
            return [];
        }
    }
}
