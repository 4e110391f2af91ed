using Sere.Numerics;
using Sere.Webs;

namespace Sere.Assembly;

/// <summary>Runs a model's replicates in parallel, and delivers them in order.</summary>
internal sealed class SequenceRunner(
    AssemblyModel model,
    long seed,
    SequenceOptions options,
    Action<AssemblySequence>? onSequence,
    Execution execution
)
{
    private readonly SequenceSummary _summary = new(model);
    private readonly IReadOnlyList<Measure> _measures = MeasureCatalogue.OfSteps(options.Measures);
    private readonly int _maxSteps = options.MaxSteps ?? int.MaxValue;
    private int _issued;

    public SequenceSummary Run()
    {
        // Recorded steps wait in memory until their turn, so long sequences get a short queue.
        int jobsPerThread =
            onSequence is null ? 200
            : _maxSteps > 10_000 ? 2
            : 16;
        new OrderedPipeline<Job>(() => new Job(), TryIssue, NewWorker, Commit).Run(execution, jobsPerThread);
        return _summary;
    }

    private bool TryIssue(Job job)
    {
        int evenShare = options.Replicates / (execution.Threads * 200);
        job.First = options.FirstReplicate + _issued;
        job.Count = Math.Min(Math.Max(Math.Min(evenShare, 10_000 / _maxSteps), 1), options.Replicates - _issued);
        _issued += job.Count;
        return job.Count > 0;
    }

    private Action<Job> NewWorker()
    {
        ISite site = model.CreateSite(execution.Cancellation);
        return job =>
        {
            for (int i = 0; i < job.Count; i++)
            {
                job.Sequences.Add(Assemble(site, job.First + i, job.Remarks));
            }
        };
    }

    private AssemblySequence Assemble(ISite site, int replicate, RemarkTally remarks)
    {
        site.Start(new RandomStream(seed, StreamPurpose.Replicate, replicate));
        List<AssemblyStep> steps = [];
        int invasions = 0;
        while (invasions < _maxSteps && site.TryStep(out Verdict verdict))
        {
            execution.Cancellation.ThrowIfCancellationRequested();
            invasions += verdict.Outcome == Outcome.Rejected ? 0 : 1;
            remarks.Add(verdict);
            if (onSequence is not null)
            {
                (string arrival, IReadOnlyList<string> lost) = site.DescribeStep();
                steps.Add(
                    new AssemblyStep(arrival, verdict, lost)
                    {
                        Arrivals = site.Arrivals,
                        Richness = site.Ending == Ending.Unbounded ? null : site.Richness,
                        Measures = Measure(site),
                    }
                );
            }
        }

        return new AssemblySequence(replicate, site.Describe())
        {
            Ending = site.Ending ?? Ending.Limit,
            Steps = steps,
            Invasions = invasions,
            Abundances = onSequence is null ? [] : site.Abundances(),
            Arrivals = site.Arrivals,
            Measures = steps.Count > 0 ? steps[^1].Measures : Measure(site),
        };
    }

    private Measurements Measure(ISite site) =>
        _measures.Count > 0 && site.Snapshot() is Snapshot snapshot
            ? new Measurements(_measures, snapshot)
            : Measurements.None;

    private void Commit(Job job)
    {
        foreach (AssemblySequence sequence in job.Sequences)
        {
            _summary.Add(sequence);
            onSequence?.Invoke(sequence);
        }

        _summary.Remarks.Add(job.Remarks);
        job.Remarks.Clear();
        job.Sequences.Clear();
        execution.Progress?.Report((_summary.Replicates, options.Replicates));
    }

    private sealed class Job
    {
        public int First { get; set; }

        public int Count { get; set; }

        public List<AssemblySequence> Sequences { get; } = [];

        public RemarkTally Remarks { get; } = new();
    }
}
