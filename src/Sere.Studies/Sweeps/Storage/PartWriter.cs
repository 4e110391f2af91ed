using System.Collections.Concurrent;

namespace Sere.Studies;

/// <summary>
/// Saves one process's finished runs at the end of a part of its own. So files are few, however slow the runs, and
/// nothing that was saved is ever written again.
/// </summary>
/// <param name="prefix">The start of each part's path.</param>
internal sealed class PartWriter(string prefix)
{
    public const string Extension = ".part";

    private const int PartBytes = 1 << 28;

    private readonly ConcurrentQueue<(SavedRun Run, string? Journal)> _waiting = [];
    private string? _path;

    /// <summary>May be called from any thread. The run's journal, if it has one, goes once the run is saved.</summary>
    public void Add(SavedRun run, string? journal) => _waiting.Enqueue((run, journal));

    /// <summary>Saves the runs that are waiting now. They are not copied, since memory may be short.</summary>
    public void Save()
    {
        if (_waiting.IsEmpty)
        {
            return;
        }

        _path ??= $"{prefix}{Guid.NewGuid():N}{Extension}";
        using FileStream part = Disk.Open(_path, FileMode.Append);
        List<string?> journals = [];
        for (int left = _waiting.Count; left > 0 && _waiting.TryDequeue(out var next); left--)
        {
            next.Run.WriteTo(part);
            journals.Add(next.Journal);
        }

        part.Flush(flushToDisk: true);
        _path = part.Position < PartBytes ? _path : null;
        foreach (string journal in journals.OfType<string>())
        {
            Disk.Delete(journal);
        }
    }
}
