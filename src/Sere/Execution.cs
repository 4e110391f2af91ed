namespace Sere;

/// <summary>How a long computation is run. Nothing here changes its result.</summary>
public sealed record Execution
{
    internal const int MaxThreads = 1024;

    /// <summary>The number of threads, from 1 to 1,024. The default is one per core.</summary>
    public int Threads
    {
        get;
        init =>
            field = value is >= 1 and <= MaxThreads
                ? value
                : throw new InputException("The number of threads is out of range.", "Set `threads` from 1 to 1024.");
    } = Math.Min(Environment.ProcessorCount, MaxThreads);

    /// <summary>Told the work done, and the work known so far, which grows as a graph is explored.</summary>
    public IProgress<(long Done, long Total)>? Progress { get; init; }

    /// <summary>Stops the computation with an <see cref="OperationCanceledException"/>.</summary>
    public CancellationToken Cancellation { get; init; }
}
