using System.Text;

namespace Sere.Studies;

/// <summary>
/// Where each finished run is among a study's parts, in eight bytes a run. Runs are numbered point by point, from 0.
/// </summary>
internal sealed class RunIndex : IDisposable
{
    private const int MaxOpen = 200;

    private readonly string[] _parts;

    // 0 for a missing run, or else (1 + its part) × 2³² + its offset, negated if it failed.
    private readonly long[] _places;
    private readonly Dictionary<int, FileStream> _open = [];
    private byte[] _buffer = new byte[1 << 12];

    public RunIndex(string[] parts, int points, int replicates, CancellationToken cancellation)
    {
        _parts = parts;
        _places = new long[points * replicates];
        for (int part = 0; part < parts.Length; part++)
        {
            cancellation.ThrowIfCancellationRequested();
            using FileStream stream = Open(part);
            long offset = 0;
            long end = stream.Length;
            bool isCutShort;
            for (; SavedRun.Read(stream, end, ref _buffer, out isCutShort) is SavedRun record; offset = stream.Position)
            {
                // A run may have been done twice, or belong to a replicate that is no longer asked for. Success wins.
                if (
                    (uint)record.Point < points
                    && (uint)(record.Replicate - 1) < replicates
                    && record.Point * replicates + record.Replicate - 1 is var run
                    && _places[run] <= 0
                )
                {
                    _places[run] = (record.Failed ? -1 : 1) * ((part + 1L) << 32 | offset);
                }
            }

            Damaged.AddRange(isCutShort ? [] : [parts[part]]);
        }

        (Done, Failed) = (_places.Count(place => place > 0), _places.Count(place => place < 0));
    }

    public int Runs => _places.Length;

    public int Done { get; }

    public int Failed { get; }

    public int Missing => Runs - Done - Failed;

    /// <summary>The parts that could not be read to their end. Their lost runs count as missing.</summary>
    public List<string> Damaged { get; } = [];

    public IEnumerable<FailedRun> Failures =>
        from run in Enumerable.Range(0, Runs).Where(HasFailed).Select(Read)
        select new FailedRun(run.Point + 1, run.Replicate, Encoding.UTF8.GetString(run.Cells.Span));

    public bool IsMissing(int run) => _places[run] == 0;

    public bool HasFailed(int run) => _places[run] < 0;

    /// <summary>The record lasts until the next is read.</summary>
    public SavedRun Read(int run)
    {
        (int part, long offset) = ((int)(Math.Abs(_places[run]) >> 32) - 1, Math.Abs(_places[run]) & uint.MaxValue);
        if (_open.Count == MaxOpen)
        {
            Dispose();
        }

        FileStream stream = _open[part] = _open.GetValueOrDefault(part) ?? Open(part);
        stream.Position = offset;
        return SavedRun.Read(stream, long.MaxValue, ref _buffer, out _)
            ?? throw new IOException($"{_parts[part]} changed while it was being read");
    }

    public void Dispose()
    {
        foreach (FileStream stream in _open.Values)
        {
            stream.Dispose();
        }

        _open.Clear();
    }

    private FileStream Open(int part) =>
        new(_parts[part], FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, 1 << 14);
}
