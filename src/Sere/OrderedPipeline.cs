using System.Runtime.CompilerServices;
using System.Runtime.ExceptionServices;

namespace Sere;

/// <summary>The simple use of an <see cref="OrderedPipeline{TJob}"/>.</summary>
internal static class OrderedPipeline
{
    /// <summary>Computes a value for each index, with a function made once for each thread.</summary>
    public static T[] Map<T>(int count, Func<Func<int, T>> newWorker, Execution execution)
    {
        T[] results = new T[count];
        int issued = 0;
        new OrderedPipeline<StrongBox<int>>(
            () => new StrongBox<int>(),
            job =>
            {
                job.Value = issued;
                issued = Math.Min(issued + 1, count);
                return job.Value < count;
            },
            () =>
            {
                Func<int, T> compute = newWorker();
                return job => results[job.Value] = compute(job.Value);
            },
            job => execution.Progress?.Report((job.Value + 1, count))
        ).Run(execution, jobsPerThread: 64);
        return results;
    }
}

/// <summary>
/// Runs jobs on several threads but commits them in the order in which they were issued, so that the output is that of
/// one thread. A commit may create more work. Jobs are reused, and only a bounded number exist at once.
/// </summary>
/// <param name="newJob">Makes an empty job.</param>
/// <param name="tryIssue">
/// Fills a job, or returns false if there is nothing to do for now. Never runs during a commit.
/// </param>
/// <param name="newWorker">Makes the function, with its working state, that does jobs on one thread.</param>
/// <param name="commit">Takes a finished job. Never runs during another commit.</param>
internal sealed class OrderedPipeline<TJob>(
    Func<TJob> newJob,
    Func<TJob, bool> tryIssue,
    Func<Action<TJob>> newWorker,
    Action<TJob> commit
)
    where TJob : class
{
    private readonly object _gate = new();
    private readonly Queue<(TJob Job, long Number)> _ready = [];
    private readonly Dictionary<long, (TJob Job, Exception? Failure)> _finished = [];
    private bool _isManaged,
        _isOver;

    // Only the thread that is managing touches these.
    private readonly Stack<TJob> _idle = [];
    private long _issued,
        _committed;
    private Exception? _failure;

    /// <summary>
    /// Returns when all is committed. The first failure in order of issue is rethrown, after all before it.
    /// </summary>
    /// <param name="execution">Threads and cancellation.</param>
    /// <param name="jobsPerThread">How far threads may run ahead of a slow job.</param>
    public void Run(Execution execution, int jobsPerThread)
    {
        int window = execution.Threads * jobsPerThread;
        Thread[] helpers =
        [
            .. Enumerable.Range(1, execution.Threads - 1).Select(_ => new Thread(Work) { IsBackground = true }),
        ];
        Array.ForEach(helpers, helper => helper.Start());
        Work();
        Array.ForEach(helpers, helper => helper.Join());
        if (_failure is not null)
        {
            ExceptionDispatchInfo.Throw(_failure);
        }

        void Work()
        {
            Action<TJob>? worker = null;
            Manage(window, execution);
            while (Take() is (TJob job, long number))
            {
                Exception? failure = Attempt(() => (worker ??= newWorker())(job));
                lock (_gate)
                {
                    _finished[number] = (job, failure);
                }

                Manage(window, execution);
            }
        }
    }

    private static Exception? Attempt(Action action)
    {
        try
        {
            action();
            return null;
        }
        catch (Exception failure)
        {
            return failure;
        }
    }

    private (TJob Job, long Number)? Take()
    {
        lock (_gate)
        {
            while (!_isOver && _ready.Count == 0)
            {
                Monitor.Wait(_gate);
            }

            return _isOver ? null : _ready.Dequeue();
        }
    }

    /// <summary>
    /// Commits and issues what can be, unless another thread is doing so. It holds no lock meanwhile, so the others
    /// work on.
    /// </summary>
    private void Manage(int window, Execution execution)
    {
        lock (_gate)
        {
            if (_isManaged || _isOver)
            {
                return;
            }

            _isManaged = true;
        }

        for (bool canIssue = true; ; )
        {
            bool issue,
                due;
            (TJob Job, Exception? Failure) next = default;
            lock (_gate)
            {
                issue = canIssue && _issued - _committed < window && _ready.Count < 2 * execution.Threads;
                due = !issue && _finished.Remove(_committed, out next);
                if (_failure is not null || !(issue || due))
                {
                    (_isManaged, _isOver) = (false, _failure is not null || _issued == _committed);
                    Monitor.PulseAll(_gate);
                    return;
                }
            }

            if (due)
            {
                Commit(next.Job!, next.Failure);
            }

            // A commit may have made more work.
            canIssue = due || Issue(execution.Cancellation);
        }
    }

    private void Commit(TJob job, Exception? failure)
    {
        _failure = failure ?? Attempt(() => commit(job));
        _idle.Push(job);
        _committed++;
    }

    private bool Issue(CancellationToken cancellation)
    {
        TJob? job = null;
        bool issued = false;
        _failure = Attempt(() =>
        {
            cancellation.ThrowIfCancellationRequested();
            issued = tryIssue(job = _idle.Count > 0 ? _idle.Pop() : newJob());
        });
        if (issued)
        {
            lock (_gate)
            {
                _ready.Enqueue((job!, _issued++));
                Monitor.Pulse(_gate);
            }
        }
        else if (job is not null)
        {
            _idle.Push(job);
        }

        return issued;
    }
}
