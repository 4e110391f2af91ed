using System.Diagnostics;

namespace Sere.Cli.Bindings;

/// <summary>
/// Words the progress of a long job for the R or Python package to show: five times a second if it is live, and
/// otherwise, for a log, after 1, 2, 4… seconds.
/// </summary>
internal sealed class ProgressLines(TextWriter writer, bool isLive) : IProgress<(long Done, long Total)>
{
    private readonly Stopwatch _clock = Stopwatch.StartNew();
    private readonly Lock _lock = new();
    private (long Done, long Total) _latest;
    private double _nextSecond = 1;

    public void Report((long Done, long Total) value) => _latest = value;

    public void Show(string label, Action<IProgress<(long, long)>> work)
    {
        _latest = default;
        using Timer timer = new(_ => Write(label), null, 200, 200);
        work(this);
    }

    private void Write(string label)
    {
        lock (_lock)
        {
            double seconds = _clock.Elapsed.TotalSeconds;
            if (seconds >= _nextSecond)
            {
                _nextSecond = isLive ? seconds : 2 * seconds;
                (long done, long total) = _latest;
                string count = total > 0 ? $": {Prose.Count(done)} of {Prose.Count(total)}" : "";
                writer.WriteLine($"progress {label}{count} ({Prose.Count((long)seconds)} s)");
            }
        }
    }
}
