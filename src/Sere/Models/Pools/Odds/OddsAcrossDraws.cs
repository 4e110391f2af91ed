using Sere.Assembly;
using Sere.LotkaVolterra;

namespace Sere.Models.Pools;

/// <summary>
/// Solves each draw of a pool alone, and averages the odds with equal weights. End states match across draws by their
/// species, and by whether they are cycles.
/// </summary>
internal sealed class OddsAcrossDraws(
    IReadOnlyList<SpeciesPool> draws,
    PoolOptions? rule,
    Func<long> seed,
    OddsOptions options
)
{
    // Shared evenly among the draws, for mapping and again for sampling.
    private const long Budget = 20 * WorkUnits.Second;
    private const long LeastEach = WorkUnits.Second / 10;

    // The graph of so few species is small, so the odd draw with slow dynamics can have the work that it needs.
    private const int AlwaysMapped = 8;
    private const int FewestHistories = 10,
        MostHistories = 20_000;

    private readonly Lazy<long> _seed = new(seed);
    private readonly SpeciesPool _first = draws[0];
    private readonly OrderedDictionary<string, Fate> _fates = [];
    private readonly double[] _richness = new double[draws[0].Count + 1];
    private readonly List<DrawOutcome> _outcomes = [];
    private FirstArrivalTally? _firsts = new();
    private string _cause = "";
    private double _unfinished,
        _doubtful,
        _variance;
    private int _histories,
        _maxSteps;

    public AssemblyOdds Find(Execution execution)
    {
        Execution each = new() { Threads = 1, Cancellation = execution.Cancellation };
        int issued = 0;
        new OrderedPipeline<Job>(
            () => new Job(),
            job => (job.Draw = issued) < draws.Count && ++issued > 0,
            () => job => job.Odds = Solve(job.Draw, each),
            job =>
            {
                Add(job.Draw, job.Odds!);
                execution.Progress?.Report((job.Draw + 1, draws.Count));
            }
        ).Run(execution, jobsPerThread: 16);

        int count = draws.Count;
        Fate[] fates = [.. _fates.Values.Select(Averaged).OrderByDescending(fate => fate.Chance.Probability)];
        AssemblyOdds odds = new()
        {
            Draws = count,
            Replicates = _histories > 0 ? _histories : null,
            MaxSteps = _maxSteps,
            EndStates = fates,
            FirstArrivals = _firsts?.Finish(_first.Names, [.. fates.Select(fate => _fates.IndexOf(fate.Key))], count),
            OrderShare =
                fates.Length > 1 ? Math.Min(_variance / count / Variance(fates, _unfinished / count), 1) : double.NaN,
            Presence = new OrderedDictionary<string, Chance>(
                _first.Names.Select(
                    (name, i) =>
                        KeyValuePair.Create(name, Chance.Of(_outcomes.Sum(one => one.Presence[i]) / count, count))
                )
            ),
            Richness =
            [
                .. _richness[..(Array.FindLastIndex(_richness, sum => sum > 0) + 1)].Select(sum => sum / count),
            ],
            Unfinished = _unfinished / count,
            DoubtfulShare = _doubtful / count,
            Influences = new InfluenceSearch(draws, fates, _outcomes).Find(),
            OfMeanParameters = OddsFinder.Find(
                new PoolModel(DrawParameters.Mean(draws), rule),
                () => _seed.Value,
                options,
                Share(0),
                execution with
                {
                    Progress = null,
                }
            ),
        };
        return odds with { Warnings = [.. Warnings(odds)] };
    }

    /// <summary>The chance that two histories end differently.</summary>
    private static double Variance(IEnumerable<Fate> ends, double unfinished) =>
        ends.Select(end => end.Chance.Probability).Append(unfinished).Sum(chance => chance * (1 - chance));

    private OddsBudget Share(int draw)
    {
        long least = _first.Count <= AlwaysMapped ? OddsBudget.Whole.Exact : LeastEach;
        long work = Math.Clamp(Budget / draws.Count, least, OddsBudget.Whole.Exact);
        int? even = options.Replicates / draws.Count + (draw < options.Replicates % draws.Count ? 1 : 0);
        int most = Math.Max(MostHistories / draws.Count / FewestHistories, 1) * FewestHistories;
        return even is int set
            ? new OddsBudget(work, work, Math.Max(set, 1), Math.Max(set, 1), draw)
            : new OddsBudget(work, Budget / draws.Count, FewestHistories, most, draw);
    }

    private AssemblyOdds Solve(int draw, Execution execution)
    {
        SpeciesPool pool = draws[draw];
        if (!pool.Names.SequenceEqual(_first.Names))
        {
            throw new InputException(
                $"Draw {draw + 1} has other species than the first, or has them in another order."
            );
        }

        try
        {
            return OddsFinder.Find(new PoolModel(pool, rule), () => _seed.Value, options, Share(draw), execution);
        }
        catch (LimitException limit)
        {
            throw new LimitException($"In draw {draw + 1}: {limit.Message}", "");
        }
    }

    private void Add(int draw, AssemblyOdds odds)
    {
        Dictionary<string, double> chances = [];
        foreach (Fate fate in odds.EndStates)
        {
            // Until they are averaged, the probability and the richness are sums.
            double probability = fate.Chance.Probability;
            Fate sum = _fates.GetValueOrDefault(fate.Key)
                ?? fate with
                {
                    Draw = draw,
                    Chance = default,
                    MeanRichness = 0,
                };
            _fates[fate.Key] = sum with
            {
                Chance = new(sum.Chance.Probability + probability, 0, 0),
                MeanRichness = sum.MeanRichness + probability * fate.MeanRichness,
                Communities = Math.Max(sum.Communities, fate.Communities),
                Draw = sum.Oscillates ? sum.Draw : draw,
                Oscillates = sum.Oscillates || fate.Oscillates,
                Invaders = [.. sum.Invaders.Union(fate.Invaders)],
            };
            chances[fate.Key] = chances.GetValueOrDefault(fate.Key) + probability;
        }

        AddFirstArrivals(odds);
        foreach ((int richness, double share) in odds.Richness.Index())
        {
            _richness[richness] += share;
        }

        if (_cause.Length == 0 && odds.Runaways.Length > 0)
        {
            _cause =
                $" Draw {draw + 1} is the first that allows it. {RunawayCauses.Explain(draws[draw], odds.Runaways.Select(runaway => runaway.Species))}";
        }

        _outcomes.Add(new DrawOutcome(chances, [.. odds.Presence.Values.Select(chance => chance.Probability)]));
        _variance += Variance(odds.EndStates, odds.Unfinished) * (odds.Replicates is int n ? n / (n - 1.0) : 1);
        _unfinished += odds.Unfinished;
        _doubtful += odds.DoubtfulShare;
        _histories += odds.Replicates ?? 0;
        _maxSteps = Math.Max(_maxSteps, odds.MaxSteps);
    }

    private void AddFirstArrivals(AssemblyOdds odds)
    {
        _firsts = odds.FirstArrivals is null ? null : _firsts;
        int[] ends = [.. odds.EndStates.Select(fate => _fates.IndexOf(fate.Key))];
        foreach ((string species, double share, IReadOnlyList<double> chances) in odds.FirstArrivals ?? [])
        {
            _firsts?.Add(species, null, odds.Unfinished > 0 ? share * (1 - chances.Sum()) : 0);
            foreach ((int end, double chance) in ends.Zip(chances))
            {
                _firsts?.Add(species, end, share * chance);
            }
        }
    }

    private Fate Averaged(Fate sum) =>
        sum with
        {
            Chance = Chance.Of(sum.Chance.Probability / draws.Count, draws.Count),
            MeanRichness = sum.MeanRichness / sum.Chance.Probability,
        };

    private IEnumerable<string> Warnings(AssemblyOdds odds)
    {
        if (odds.Unbounded > 0)
        {
            yield return $"With probability {Prose.Number(odds.Unbounded)}, densities grow without bound.{_cause}";
        }

        if (odds.Unfinished > 0)
        {
            yield return OddsSampler.UnfinishedWarning(odds.Unfinished, _maxSteps);
        }

        if (odds.DoubtfulShare > 0)
        {
            yield return Doubt.Warning((_histories > 0 ? "Up to " : "") + Prose.Percent(odds.DoubtfulShare));
        }
    }

    private sealed class Job
    {
        public int Draw { get; set; }

        public AssemblyOdds? Odds { get; set; }
    }
}
