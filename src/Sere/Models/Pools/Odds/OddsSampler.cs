using Sere.Assembly;
using Sere.Numerics;

namespace Sere.Models.Pools;

/// <summary>
/// Samples histories of arrivals, each the sequence that <see cref="AssemblyModel.Assemble"/> gives for its number.
/// Unless their number is set, it stops when their counted work passes a budget.
/// </summary>
internal sealed class OddsSampler(
    PoolModel model,
    long seed,
    OddsOptions options,
    OddsBudget budget,
    Execution execution
)
{
    // A step that a history repeats is remembered, and costs only this.
    private const long WorkPerRepeat = 150;

    private readonly int _maxSteps = options.MaxSteps ?? Math.Max(1000, 5 * model.Pool.Count);
    private readonly OddsTally _tally = new(model, execution.Cancellation);
    private readonly CycleSearch _cycles = new(model, budget.Sampling / 4, execution.Cancellation);
    private readonly FirstArrivalTally _firsts = new();
    private readonly SampledRaces _races = new(model);
    private readonly RemarkTally _remarks = new();
    private int _issued,
        _counted,
        _doubtful;
    private long _work;

    // A sample that is cut short still has a round size.
    private bool IsComplete => _counted == budget.Most || (_work > budget.Sampling && _counted % budget.Fewest == 0);

    public static string UnfinishedWarning(double share, int maxSteps) =>
        $"{Prose.Percent(share)} of the histories were still changing after {Prose.Count(maxSteps)} invasions, so they "
        + "have no end state here. They may wander for ever, or end later: raise `max_steps` to see.";

    public AssemblyOdds Run()
    {
        new OrderedPipeline<History>(() => new History(), TryIssue, NewWorker, Count).Run(execution, jobsPerThread: 8);
        AssemblyOdds odds = _tally.Finish(_counted);
        double[] chances = [.. odds.EndStates.Select(end => end.Chance.Probability)];
        bool waits = options.TimeBetween is null;
        return odds with
        {
            DoubtfulShare = (double)_doubtful / _counted,
            MaxSteps = _maxSteps,
            FirstArrivals = waits ? _firsts.Finish(model.Pool.Names, _tally.Order, _counted) : null,
            Decisive = waits && budget.Draw is null && chances.Length > 1 ? _races.Finish(_tally.Order, chances) : null,
            Warnings = [.. Warnings(odds)],
        };
    }

    private bool TryIssue(History history)
    {
        int wanted =
            _work > budget.Sampling ? (_counted + budget.Fewest - 1) / budget.Fewest * budget.Fewest : budget.Most;
        if (_issued >= wanted)
        {
            return false;
        }

        history.Number = ++_issued;
        return true;
    }

    private Action<History> NewWorker()
    {
        History current = new();
        HashSet<ulong> asked = [];
        FiniteSite site = new(model, execution.Cancellation)
        {
            OnArrival = (question, answer) =>
            {
                current.Work += asked.Add(question) ? answer.Work + WorkPerRepeat : WorkPerRepeat;
                current.IsDoubtful |= answer.Doubt is not null;
            },
        };
        HurriedStart? hurried = options.TimeBetween is double interval
            ? new(model, interval, execution.Cancellation)
            : null;
        return history =>
        {
            current = history;
            asked.Clear();
            Follow(site, hurried, history);
            history.IsRepetitive = asked.Count < _maxSteps / 3;
        };
    }

    private void Follow(FiniteSite site, HurriedStart? hurried, History history)
    {
        history.Late = null;
        history.Arrivals.Clear();
        history.States.Clear();
        history.Remarks.Clear();
        history.Random = new RandomStream(
            seed,
            StreamPurpose.Replicate,
            (long)(budget.Draw ?? 0) << 32 | (uint)history.Number
        );
        site.Start(history.Random, hurried?.Follow(history.Random) ?? []);
        (history.Work, history.IsDoubtful) = (hurried?.Work ?? 0, hurried?.HasSettled == false);
        double arrivals = 0;
        for (int step = 0; step < _maxSteps && site.TryStep(out Verdict verdict); step++)
        {
            execution.Cancellation.ThrowIfCancellationRequested();
            history.Remarks.Add(verdict);
            if (step < SampledRaces.MaxSteps)
            {
                history.Arrivals.Add(site.LastArrival);
                history.States.AddRange(site.EarlierState);
            }

            if (2 * step >= _maxSteps)
            {
                history.Late ??= new Composition(model.Pool.Count);
                history.Late.Add(site.EarlierState, site.Arrivals - arrivals);
            }

            arrivals = site.Arrivals;
        }

        history.Final = [.. site.State];
        history.HasEnded = site.Ending is not null;
    }

    private void Count(History history)
    {
        // Threads may have run ahead of the budget.
        if (_counted > 0 && IsComplete)
        {
            return;
        }

        int? end = null;
        if (history.HasEnded)
        {
            end = _tally.Add(history.Final, 1);
        }
        else if (
            _cycles.Finish(history.Final, history.Random!, history.IsRepetitive ? 4 * history.Work : 0) is { } found
        )
        {
            end = _tally.Add(found.End, found.Graph, 1);
            history.IsDoubtful |= found.IsDoubtful;
        }
        else
        {
            _tally.AddUnfinished(history.Late!);
        }

        if (history.Arrivals.Count > 0)
        {
            _firsts.Add(model.Pool.Names[history.Arrivals[0]], end, 1);
        }

        _races.Add(history.Arrivals, history.States, end);
        _counted++;
        _work += history.Work;
        _doubtful += history.IsDoubtful ? 1 : 0;
        _remarks.Add(history.Remarks);
        long expected = Math.Clamp(
            (long)((double)budget.Sampling / (_work + 1) * _counted),
            budget.Fewest,
            budget.Most
        );
        execution.Progress?.Report((_counted, Math.Max(expected, _counted)));
    }

    private IEnumerable<string> Warnings(AssemblyOdds odds)
    {
        if (odds.Unbounded > 0)
        {
            yield return AssemblyGraph.UnboundedWarning(model, odds.Unbounded, odds.Runaways);
        }

        if (odds.Unfinished > 0)
        {
            yield return UnfinishedWarning(odds.Unfinished, _maxSteps);
        }

        if (_doubtful > 0)
        {
            yield return Doubt.Warning($"Up to {Prose.Percent((double)_doubtful / _counted)}");
        }

        foreach (string warning in _remarks.Warnings(model, except: Remark.Doubtful))
        {
            yield return warning;
        }
    }

    private sealed class History
    {
        public int Number { get; set; }

        public RandomStream? Random { get; set; }

        /// <summary>Who made each of its first steps.</summary>
        public List<int> Arrivals { get; } = [];

        /// <summary>The words of the states that they found.</summary>
        public List<ulong> States { get; } = [];

        public ulong[] Final { get; set; } = [];

        /// <summary>Its communities in its second half, if it got that far.</summary>
        public Composition? Late { get; set; }

        public RemarkTally Remarks { get; } = new();

        public long Work { get; set; }

        public bool HasEnded { get; set; }

        public bool IsDoubtful { get; set; }

        public bool IsRepetitive { get; set; }
    }
}
