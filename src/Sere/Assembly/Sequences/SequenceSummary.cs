using MathNet.Numerics.Statistics;
using Sere.Webs;

namespace Sere.Assembly;

/// <summary>What a set of sequences came to. Its memory does not grow with their number.</summary>
public sealed class SequenceSummary
{
    /// <summary>Final communities first seen after this many others are not tallied one by one.</summary>
    internal const int MaxFinals = 10_000;

    private const int MaxFailures = 20;

    private readonly AssemblyModel _model;
    private readonly long[] _endings = new long[Enum.GetValues<Ending>().Length];
    private readonly OrderedDictionary<string, (Community Community, long Count)> _finals = [];
    private readonly OrderedDictionary<string, (double Sum, long Count)> _measures = [];
    private readonly SortedSet<string> _runaways = new(StringComparer.Ordinal);
    private readonly List<Community> _firstRunaways = [];
    private readonly List<string> _failures = [];
    private readonly BalanceTally _balance = new();
    private readonly RunningStatistics _richness = new();
    private long _totalRichness;

    internal SequenceSummary(AssemblyModel model) => _model = model;

    /// <summary>The number of sequences.</summary>
    public int Replicates { get; private set; }

    /// <summary>The successful invasions in all.</summary>
    public long Steps { get; private set; }

    /// <summary>The mean over sequences that ended in a community; null if none did.</summary>
    public double? MeanFinalRichness => Measured > 0 ? (double)_totalRichness / Measured : null;

    /// <summary>
    /// Null unless some sequences of an open-ended model ran their whole length, of at least 30 arrivals.
    /// </summary>
    public Balance? Balance => _balance.Result;

    /// <summary>What a reader of the results should know.</summary>
    public IReadOnlyList<string> Warnings => [.. OwnWarnings(), .. Remarks.Warnings(_model)];

    internal RemarkTally Remarks { get; } = new();

    internal double Arrivals { get; private set; }

    /// <summary>The standard deviation of final richness; NaN for fewer than two.</summary>
    internal double RichnessDeviation => _richness.StandardDeviation;

    /// <summary>
    /// How often each of the first 10,000 different final communities came up, commonest first. It is empty for an
    /// open-ended model.
    /// </summary>
    public IEnumerable<(Community Community, long Count)> Finals =>
        _finals.Values.OrderByDescending(final => final.Count);

    /// <summary>Each measure's mean over the final communities where it is defined.</summary>
    internal IEnumerable<(string Name, double? Mean)> MeanFinalMeasures =>
        _measures.Select(pair => (pair.Key, pair.Value.Count > 0 ? pair.Value.Sum / pair.Value.Count : (double?)null));

    /// <summary>Why some values are null.</summary>
    internal IEnumerable<string> Explanations
    {
        get
        {
            if (MeanFinalMeasures.Where(mean => mean.Mean is null).Select(mean => mean.Name).ToArray() is [_, ..] names)
            {
                yield return UndefinedNote(names);
            }

            if (Measured < 2)
            {
                yield return "The spread of final richness needs two final communities.";
            }

            if (_model.Arrivals is not null && Balance is null)
            {
                yield return "The test of balance needs a sequence that runs its "
                    + "whole length, of at least 30 arrivals.";
            }
        }
    }

    /// <summary>The sequences that ended in a community, if only an empty one.</summary>
    internal long Measured => _richness.Count;

    internal static string UndefinedNote(IEnumerable<string> measures) =>
        $"Undefined in every final community: {Prose.List(measures, int.MaxValue)}.";

    /// <summary>The number of sequences that stopped for a reason.</summary>
    public long Count(Ending ending) => _endings[(int)ending];

    /// <summary>A measure's mean over the final communities in which it is defined; null if there are none.</summary>
    public double? MeanOf(string measure) => MeanFinalMeasures.FirstOrDefault(mean => mean.Name == measure).Mean;

    internal void Add(AssemblySequence sequence)
    {
        Replicates++;
        Steps += sequence.Invasions;
        Arrivals += sequence.Arrivals;
        _endings[(int)sequence.Ending]++;
        if (sequence.Final.IsUnbounded)
        {
            _runaways.UnionWith(sequence.Final.Species);
            if (_firstRunaways.Count < MaxFailures)
            {
                _firstRunaways.Add(sequence.Final);
            }

            return;
        }

        if (sequence.Failure is string failure)
        {
            _failures.AddRange(_failures.Count < MaxFailures ? [failure] : []);
            return;
        }

        _totalRichness += sequence.Final.Richness;
        _richness.Push(sequence.Final.Richness);
        AddMeasures(sequence.Measures);
        if (sequence.Turnover is not null)
        {
            _balance.Add(sequence.Turnover);
        }

        // In an open-ended model, a name means nothing outside its own sequence.
        if (_model.Arrivals is not null)
        {
            return;
        }

        string key = string.Join('\0', sequence.Final.Parts);
        if (_finals.TryGetValue(key, out (Community, long Count) tally) || _finals.Count < MaxFinals)
        {
            _finals[key] = (sequence.Final, tally.Count + 1);
        }
    }

    private void AddMeasures(Measurements measures)
    {
        foreach ((string name, double? value) in measures.Values)
        {
            (double sum, long count) = _measures.GetValueOrDefault(name);
            _measures[name] = value is double defined ? (sum + defined, count + 1) : (sum, count);
        }
    }

    private IEnumerable<string> OwnWarnings()
    {
        if (Count(Ending.Unbounded) > 0)
        {
            yield return "Growth was unbounded in "
                + $"{Prose.Count(Count(Ending.Unbounded), "sequence")}, which the means leave "
                + $"out. The species that ran away: {Prose.List(_runaways)}."
                + _model.ExplainRunaways(_firstRunaways);
        }

        if (Count(Ending.Failed) > 0)
        {
            yield return $"{Prose.Count(Count(Ending.Failed), "sequence")} failed, which the means leave out.";
        }

        foreach (string failure in _failures)
        {
            yield return failure;
        }

        if (_finals.Count == MaxFinals && _finals.Values.Sum(final => final.Count) < Measured)
        {
            yield return $"Only the first {Prose.Count(MaxFinals)} different final communities are tallied.";
        }
    }
}
