using Sere.Assembly;
using Sere.LotkaVolterra;
using Sere.Parameters;

namespace Sere.Models.Pools;

/// <summary>
/// Assembly from a species pool (Law and Morton 1996; Virgo, Law and Emmerson 2006). Each arrival is one of the absent
/// species, and fails unless it grows while rare.
/// </summary>
public sealed class PoolModel : FiniteModel
{
    private readonly SpeciesSets _sets;

    /// <exception cref="InputException">An option is out of range.</exception>
    public PoolModel(SpeciesPool pool, PoolOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(pool);
        Options = ParameterSet.Validated(options).For(pool);
        if (Options.ExtinctionThreshold >= Options.Inoculum)
        {
            throw new InputException(
                "An invader would be extinct on arrival.",
                "Set `extinction_threshold` below `inoculum`."
            );
        }

        bool followsDynamics = Options.Rule == InvasionRule.Dynamics;
        Scaled = new ScaledPool(pool, followsDynamics ? Scales.OfEachSpecies(pool) : Scales.Shared(pool));
        IsCertified = followsDynamics && LyapunovCertificate.HoldsFor(Scaled);
        _sets = new SpeciesSets(pool.Names, [.. pool.ArrivalWeights]);
        StateWords = Bits.WordsFor(pool.Count + 1);
    }

    /// <summary>The pool.</summary>
    public SpeciesPool Pool => Scaled.Source;

    /// <summary>How arrivals are decided.</summary>
    public PoolOptions Options { get; }

    internal ScaledPool Scaled { get; }

    /// <summary>
    /// Whether one Volterra–Lyapunov certificate covers the whole pool, and so every part of it. An arrival's result
    /// then depends only on who is put together.
    /// </summary>
    internal bool IsCertified { get; }

    /// <summary>
    /// A state has a bit for each species. With this one more, it lists species that grow without bound.
    /// </summary>
    internal int UnboundedBit => _sets.Weights.Length;

    internal override int StateWords { get; }

    internal override ReadOnlySpan<double> ArrivalWeights => _sets.Weights;

    internal override string SmallerSearch =>
        Pool.IsFromBodySizes ? GraphLimit.Sampling : "use 'sere odds', which answers for a pool of any size";

    internal override IReadOnlyList<Remark> Remarks => PoolRemarkTexts.All;

    /// <summary>Finds whether these species coexist, and who can invade them.</summary>
    /// <exception cref="InputException">The pool has no such species.</exception>
    public CommunityAnalysis Analyze(IEnumerable<string> species, CancellationToken cancellation = default) =>
        new(this, Pool.IndicesOf(species), cancellation);

    /// <summary>Finds the best orders of introductions between two communities, or null if there is no way.</summary>
    /// <exception cref="InputException">The pool has no such species, or the start is not feasible.</exception>
    /// <exception cref="LimitException">The search passed the limit before it could tell.</exception>
    public Pathways? FindPathways(
        IEnumerable<string> from,
        IEnumerable<string> to,
        GraphOptions? options = null,
        Execution? execution = null
    )
    {
        int[] start = Pool.IndicesOf(from),
            target = Pool.IndicesOf(to);
        RequireFeasible(start);
        if (!new Equilibrium(Scaled).Solve(target))
        {
            return null;
        }

        execution ??= new Execution();
        PathSearch search = new(this, ParameterSet.Validated(options), execution)
        {
            Approaches = IsCertified ? Approaches.To(StateOf(target), this, execution.Cancellation) : null,
        };
        return search.Find(StateOf(start), StateOf(target));
    }

    /// <summary>
    /// Finds where assembly ends, for a pool of any size: exactly if its graph is small enough, and otherwise from
    /// sampled histories. The choice rests on work that is counted, so the seed fixes the result.
    /// </summary>
    /// <param name="seed">Decides the histories, if any are sampled.</param>
    /// <param name="options">The method, and the size of a sample.</param>
    /// <param name="execution">Threads, progress and cancellation.</param>
    /// <exception cref="InputException">An option is out of range.</exception>
    /// <exception cref="LimitException">The exact method was asked for, and the graph is too large.</exception>
    public AssemblyOdds Odds(long seed, OddsOptions? options = null, Execution? execution = null) =>
        OddsFinder.Find(
            this,
            () => seed,
            ParameterSet.Validated(options),
            OddsBudget.For(options ?? new()),
            execution ?? new Execution()
        );

    /// <summary>
    /// Lists every community of one richness that is shown to be permanent, whether or not assembly can reach it. The
    /// work grows with the number of sets in which each species has food: a few million for 8 of 101 in a body-size
    /// pool.
    /// </summary>
    /// <exception cref="InputException">The richness is not from 1 to the size of the pool.</exception>
    public IReadOnlyList<Community> FindPermanentCommunities(int richness, Execution? execution = null) =>
        richness >= 1 && richness <= Pool.Count
            ?
            [
                .. PermanentCommunities
                    .Find(this, richness, execution ?? new Execution())
                    .Select(members => new Community(Pool.NamesOf(members))),
            ]
            : throw new InputException(
                $"A community of this pool has from 1 to {Pool.Count} species, and not {richness}."
            );

    /// <summary>The density at which a species arrives, in the pool's own units.</summary>
    internal double InoculumOf(int species) =>
        Options.Inoculum * Portable.Exp(Scaled.LogReferences[species]) * Scaled.Units[species];

    internal ulong[] StateOf(ReadOnlySpan<int> species)
    {
        ulong[] state = new ulong[StateWords];
        Bits.Pack(species, state);
        return state;
    }

    internal void RequireFeasible(int[] species)
    {
        if (!new Equilibrium(Scaled).Solve(species))
        {
            throw new InputException(
                $"{Describe(StateOf(species))} has no single equilibrium with every species "
                    + "present, so it is no community to start from.",
                "Start from species that coexist."
            );
        }
    }

    internal override IArrivalSolver CreateSolver(CancellationToken cancellation) => new PoolSolver(this, cancellation);

    internal override (int Count, double Weight) PossibleArrivals(ReadOnlySpan<ulong> state) =>
        IsUnbounded(state) ? (0, 0) : _sets.Absent(state);

    internal override bool IsUnbounded(ReadOnlySpan<ulong> state) => Bits.Has(state, UnboundedBit);

    internal override Unreachable? FindUnreachable(StateGraph graph, CancellationToken cancellation) =>
        UnreachableCommunities.Find(this, graph, cancellation);

    internal override string ExplainRunaways(IEnumerable<Community> runaways) =>
        " " + RunawayCauses.Explain(Pool, runaways.Select(runaway => runaway.Species));

    internal override int Richness(ReadOnlySpan<ulong> state) => Bits.Count(state);

    internal override Community Describe(ReadOnlySpan<ulong> state) => new(_sets.Members(state), IsUnbounded(state));

    internal override string NameOf(int arrival) => Pool.Names[arrival];

    internal override IReadOnlyList<string> Losses(
        ReadOnlySpan<ulong> before,
        int arrival,
        ReadOnlySpan<ulong> after
    ) => IsUnbounded(after) ? [] : _sets.Losses(before, arrival, after);
}
