using System.Collections.Concurrent;
using System.Runtime.ExceptionServices;
using System.Text;
using Sere.Formats;

namespace Sere.Studies;

/// <summary>Does some of a study's runs on several threads, in any order, and saves each soon after it ends.</summary>
/// <param name="study">The study.</param>
/// <param name="folder">Its folder.</param>
/// <param name="shard">What this process is called in the study's status.</param>
/// <param name="isWanted">Whether this process is to do a run.</param>
internal sealed class StudyRunner(Study study, StudyFolder folder, Shard shard, Func<int, bool> isWanted)
{
    private const int MaxProbes = 50;

    private static readonly TimeSpan SaveEvery = TimeSpan.FromSeconds(0.5);
    private static readonly TimeSpan CheckpointEvery = TimeSpan.FromSeconds(new CheckpointOption().CheckpointEvery);

    private readonly PartWriter _writer = folder.NewWriter();
    private readonly ConcurrentDictionary<(int Point, int Replicate), string> _journals = [];
    private int _done;

    /// <summary>
    /// Sets up the first point that can be, to learn the columns and to find bad input before anything is written.
    /// </summary>
    /// <exception cref="InputException">None of the first points can be.</exception>
    public static StudyColumns Probe(Study study, long seed, Execution execution, List<string> warnings)
    {
        Exception? first = null;
        for (int point = 0; point < study.Grid.Points; point += 1 + study.Grid.Points / MaxProbes)
        {
            try
            {
                Run run = study.At(point, seed, execution);
                StudyColumns columns = study.Task.Prepare(run).Columns;
                warnings.AddRange(run.Warnings);
                return columns;
            }
            catch (Exception failure) when (failure is SereException or OutOfMemoryException)
            {
                first ??= failure;
            }
        }

        throw first!;
    }

    /// <summary>
    /// Returns the number of runs done. Whatever stops it, the finished ones are saved first if they can be.
    /// </summary>
    public int Run(Execution execution)
    {
        int total = Enumerable.Range(0, study.Runs).Count(isWanted),
            threads = Math.Clamp(total, 1, execution.Threads);
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(execution.Cancellation);
        using Heartbeat heartbeat = new(folder, shard);
        Execution each = new() { Threads = execution.Threads / threads, Cancellation = stop.Token };
        Task[] workers =
        [
            .. from share in Partitioner
                .Create(Wanted(each), EnumerablePartitionerOptions.NoBuffering)
                .GetPartitions(threads)
            select Task.Factory.StartNew(() => Work(share, each.Cancellation), TaskCreationOptions.LongRunning),
        ];
        try
        {
            do
            {
                _writer.Save();
                heartbeat.Beat();
                execution.Progress?.Report((_done, total));
            } while (!Task.WaitAll(workers, SaveEvery));
        }
        catch (AggregateException failures)
        {
            _writer.Save();
            ExceptionDispatchInfo.Throw(failures.InnerExceptions[0]);
        }
        finally
        {
            stop.Cancel();
            Task.WaitAny([Task.WhenAll(workers)], CancellationToken.None);
        }

        _writer.Save();
        return _done;
    }

    /// <summary>The runs to do, in order. A point is set up once, by whichever thread needs it first.</summary>
    private IEnumerable<WantedRun> Wanted(Execution execution) =>
        from point in Enumerable.Range(0, study.Grid.Points)
        let prepared = new Lazy<PreparedPoint>(() => Prepare(point, execution))
        from replicate in Enumerable.Range(1, study.Replicates)
        where isWanted(point * study.Replicates + replicate - 1)
        select new WantedRun(point, replicate, prepared);

    private PreparedPoint Prepare(int point, Execution execution)
    {
        Run run = study.At(point, folder.Record.Seed, execution);
        run.Journals = replicate => new FileJournal(
            _journals[(point, replicate)] = folder.Journal(point, replicate),
            CheckpointEvery
        );
        return study.Task.Prepare(run);
    }

    private void Work(IEnumerator<WantedRun> share, CancellationToken cancellation)
    {
        (int Point, RunAction Action, RecordedColumns Columns)? current = null;
        while (share.MoveNext())
        {
            cancellation.ThrowIfCancellationRequested();
            (int point, int replicate, Lazy<PreparedPoint> prepared) = share.Current;
            SavedRun finished;
            try
            {
                if (current?.Point != point)
                {
                    current = (point, prepared.Value.NewWorker(), new(folder.Record.Columns, prepared.Value.Columns));
                }

                finished = Do(point, replicate, current.Value.Action, current.Value.Columns);
            }
            catch (Exception failure) when (!StopsStudy(failure, point, replicate))
            {
                // Neither a defect nor a lack of memory at one point may cost the others.
                current = null;
                string cause =
                    failure is OutOfMemoryException
                        ? "There was not enough memory. Try it again with fewer threads or more memory."
                        : SereException.Describe(failure);
                finished = new SavedRun(point, replicate, Failed: true, Cells(point, cause), default);
            }

            _journals.TryRemove((point, replicate), out string? journal);
            _writer.Add(finished, journal);
            Interlocked.Increment(ref _done);
        }
    }

    private SavedRun Do(int point, int replicate, RunAction action, RecordedColumns columns)
    {
        using StringWriter cells = new(),
            steps = new();
        action(replicate, new CsvWriter(cells), study.Steps is null ? null : steps);
        byte[] rows = Encoding.UTF8.GetBytes(columns.OfSteps(steps.ToString()));
        return new SavedRun(point, replicate, Failed: false, Cells(point, columns.OfResults(cells.ToString())), rows);
    }

    private byte[] Cells(int point, string text) =>
        Encoding.UTF8.GetBytes(StudyInputs.NameOriginals(study, point, text));

    /// <summary>A checkpoint that cannot be written is the fault of the disk, and not of the run.</summary>
    private bool StopsStudy(Exception failure, int point, int replicate) =>
        failure is OperationCanceledException
        || (
            failure is (IOException and not EndOfStreamException) or UnauthorizedAccessException
            && _journals.ContainsKey((point, replicate))
        );

    private sealed record WantedRun(int Point, int Replicate, Lazy<PreparedPoint> Prepared);
}
