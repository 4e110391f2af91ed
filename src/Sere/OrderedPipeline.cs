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
    private readonly Stack<TJob> _idle = [];
    private readonly Dictionary<long, (TJob Job, Exception? Failure)> _finished = [];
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
            while (Take(window, execution.Cancellation) is (TJob job, long number))
            {
                Finish(number, job, Attempt(() => (worker ??= newWorker())(job)));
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

    private (TJob Job, long Number)? Take(int window, CancellationToken cancellation)
    {
        lock (_gate)
        {
            while (_failure is null)
            {
                if (_issued - _committed < window)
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
                        return (job!, _issued++);
                    }

                    if (_failure is not null || _issued == _committed)
                    {
                        break;
                    }

                    _idle.Push(job!);
                }

                Monitor.Wait(_gate);
            }

            Monitor.PulseAll(_gate);
            return null;
        }
    }

    private void Finish(long number, TJob job, Exception? failure)
    {
        lock (_gate)
        {
            _finished[number] = (job, failure);
            while (_failure is null && _finished.Remove(_committed, out (TJob Job, Exception? Failure) next))
            {
                _failure = next.Failure ?? Attempt(() => commit(next.Job));
                _idle.Push(next.Job);
                _committed++;
            }

            Monitor.PulseAll(_gate);
        }
    }
}
