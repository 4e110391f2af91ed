namespace Sere.Assembly;

/// <summary>
/// Explores a model breadth first. Threads try the arrivals, and states are numbered as one thread would.
/// </summary>
internal sealed class GraphBuilder
{
    private readonly FiniteModel _model;
    private readonly Execution _execution;
    private readonly GraphLimit _limit;
    private readonly StateIndex _index;
    private readonly ChunkedList<uint> _edgeStarts = new();
    private readonly ChunkedList<Edge> _edges = new();
    private readonly RemarkTally _remarks = new();
    private long _possible,
        _accepted;
    private int _issued,
        _communities;

    private GraphBuilder(FiniteModel model, GraphOptions options, Execution execution)
    {
        (_model, _execution) = (model, execution);
        _limit = new GraphLimit(model, options);
        _index = new StateIndex(model.StateWords);
    }

    public static StateGraph Build(FiniteModel model, GraphOptions options, Execution execution) =>
        new GraphBuilder(model, options, execution).Build();

    private StateGraph Build()
    {
        Intern(new ulong[_model.StateWords]);
        new OrderedPipeline<Job>(() => new Job(new TransitionBatch(_model)), TryIssue, NewWorker, Commit).Run(
            _execution,
            jobsPerThread: 16
        );
        StartEdgesThrough(_index.Count);
        return new StateGraph(_model, _index.States, _edgeStarts, _edges)
        {
            Communities = _communities,
            Transitions = new TransitionCounts(_accepted, _possible - _edges.Count, _edges.Count - _accepted),
            Remarks = _remarks,
        };
    }

    private bool TryIssue(Job job)
    {
        job.Batch.Clear();
        job.States.Clear();

        // While the frontier is narrow, leave some of it for the other threads.
        int share = Math.Clamp((_index.Count - _issued) / _execution.Threads, 1, job.Batch.Capacity);
        for (; _issued < _index.Count && job.States.Count < share; _issued++)
        {
            if (!_model.IsUnbounded(_index.States.Record(_issued)))
            {
                job.Batch.AddSource(_index.States.Record(_issued));
                job.States.Add(_issued);
            }
        }

        return job.States.Count > 0;
    }

    private Action<Job> NewWorker()
    {
        IArrivalSolver solver = _model.CreateSolver(_execution.Cancellation);
        return job => solver.Expand(job.Batch);
    }

    private void Commit(Job job)
    {
        TransitionBatch batch = job.Batch;
        for (int source = 0; source < batch.Sources; source++)
        {
            _possible += _model.PossibleArrivals(batch.Source(source)).Count;
        }

        for (int transition = 0; transition < batch.Transitions; transition++)
        {
            Verdict verdict = batch.VerdictOf(transition);
            _remarks.Add(verdict);
            if (verdict.Outcome != Outcome.Rejected)
            {
                StartEdgesThrough(job.States[batch.SourceOf(transition)]);
                _edges.Add(new Edge(Intern(batch.Result(transition)), (ushort)batch.ArrivalOf(transition), verdict));
                _accepted += verdict.Outcome == Outcome.Accepted ? 1 : 0;
            }
        }

        _limit.Check(_communities, _edges.Count);
        _execution.Progress?.Report((job.States[^1] + 1, _index.Count));
    }

    private int Intern(ReadOnlySpan<ulong> state)
    {
        int known = _index.Count,
            number = _index.Intern(state);
        _communities += number == known && !_model.IsUnbounded(state) ? 1 : 0;
        return number;
    }

    private void StartEdgesThrough(int state)
    {
        while (_edgeStarts.Count <= state)
        {
            _edgeStarts.Add((uint)_edges.Count);
        }
    }

    private sealed class Job(TransitionBatch batch)
    {
        public TransitionBatch Batch => batch;

        /// <summary>The number of each of the batch's sources.</summary>
        public List<int> States { get; } = [];
    }
}
