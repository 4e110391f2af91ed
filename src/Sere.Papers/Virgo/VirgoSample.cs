using Sere.Assembly;
using Sere.LotkaVolterra;
using Sere.Models.Pools;
using Sere.Numerics;
using Sere.Webs;

namespace Sere.Papers;

/// <summary>
/// One pool's communities of eight species: those that assembly builds, and permanent ones drawn at random.
/// </summary>
internal sealed class VirgoSample
{
    public const int Size = 100,
        Sequences = 150;
    private const int Richness = 8;

    private readonly PaperWorkspace _workspace;
    private readonly OrderedDictionary<string, string[]> _assembled = [];

    public VirgoSample(SpeciesPool pool, PaperWorkspace workspace)
    {
        // A pool that has been read from its files would otherwise follow the dynamics.
        Model = new PoolModel(pool, new() { Rule = InvasionRule.Permanence });
        _workspace = workspace;
        SequenceSummary summary = Model.Assemble(
            workspace.Seed,
            new SequenceOptions { Replicates = Sequences, Measures = MeasureSet.None },
            Pick,
            workspace.Execution
        );
        (Steps, CommonestEnd) = (summary.Steps, summary.Finals.First().Community);
        Integrated = summary.Remarks.Counts(Model).Single(remark => remark.Key == "integrated").Count;
    }

    public PoolModel Model { get; }

    public long Steps { get; }

    public long Integrated { get; }

    public long StepsWithLosses { get; private set; }

    public Community CommonestEnd { get; }

    /// <summary>As in the paper, a pool that gives too few assembled communities is passed over.</summary>
    public bool IsFull => _assembled.Count >= Size;

    /// <summary>All the permanent communities, or a uniform sample of one in so many.</summary>
    public int[][] Permanent(int oneIn) =>
        [.. PermanentCommunities.Find(Model, Richness, _workspace.Execution, oneIn, _workspace.Seed)];

    /// <summary>Drawing from the list is the same as the paper's drawing of species until they are permanent.</summary>
    public Measurements[] MeasureRandom(int[][] permanent)
    {
        RandomStream random = new(_workspace.Seed, StreamPurpose.Resampling, permanent.Length);
        int[][] drawn = [.. Enumerable.Range(0, Size).Select(_ => permanent[random.NextIndex(permanent.Length)])];
        return Measure(i => Model.Pool.NamesOf(drawn[i]));
    }

    public Measurements[] MeasureAssembled() => Measure(i => _assembled.GetAt(i).Value);

    private Measurements[] Measure(Func<int, IEnumerable<string>> community) =>
        OrderedPipeline.Map<Measurements>(Size, () => i => Model.Analyze(community(i)).Measure(), _workspace.Execution);

    /// <summary>Takes a sequence's first community of eight species after its middle, unless it is known.</summary>
    private void Pick(AssemblySequence sequence)
    {
        StepsWithLosses += sequence.Steps.Count(step => step.Lost.Count > 0);
        SortedSet<string> present = new(StringComparer.Ordinal);
        foreach ((int index, AssemblyStep step) in sequence.Steps.Index())
        {
            present.Add(step.Arrival);
            present.ExceptWith(step.Lost);
            if (index >= sequence.Steps.Count / 2 && present.Count == Richness)
            {
                _assembled.TryAdd(string.Join(' ', present), [.. present]);
                return;
            }
        }
    }
}
