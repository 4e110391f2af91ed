using Sere.Assembly;
using Sere.Parameters;

namespace Sere.Models.Levels;

/// <summary>
/// The trophic-level model of Capitán, Cuesta and Bascompte (2010). Species of a level are alike, so a community is its
/// occupancies, and an arrival is an invader at any level up to the one above the top.
/// </summary>
public sealed class LevelModel : FiniteModel
{
    private static readonly string[] LevelNames =
    [
        .. Enumerable.Range(1, Occupancy.MaxLevels + 1).Select(level => $"level {level}"),
    ];

    private readonly double[] _weights;

    // For each number of levels, the count and the weight of the arrivals possible.
    private readonly (int Count, double Weight)[] _possible;

    /// <param name="parameters">The rates.</param>
    /// <param name="options">How arrivals are decided.</param>
    /// <param name="arrivalWeights">
    /// How often invaders come to each level, from the first. Levels beyond the list have 1.
    /// </param>
    /// <exception cref="InputException">A value is out of range.</exception>
    /// <exception cref="LimitException">The parameters allow more than 13 levels.</exception>
    public LevelModel(
        LevelParameters? parameters = null,
        LevelOptions? options = null,
        IReadOnlyList<double>? arrivalWeights = null
    )
    {
        (Rates, Options) = (new LevelRates(parameters), ParameterSet.Validated(options));
        Packer = new OccupancyPacker(Rates);
        if (
            arrivalWeights is not null
            && (arrivalWeights is [0, ..] || !arrivalWeights.All(weight => weight is >= 0 and <= 1e60))
        )
        {
            throw new InputException(
                "An arrival weight is out of range.",
                "Make `arrival_weights` 0 or more, and the first above 0."
            );
        }

        _weights =
        [
            .. Enumerable.Range(0, Packer.Levels + 1).Select(i => i < arrivalWeights?.Count ? arrivalWeights[i] : 1),
        ];
        _possible =
        [
            .. _weights.Select(
                (_, top) => (_weights.Take(top + 1).Count(weight => weight > 0), _weights.Take(top + 1).Sum())
            ),
        ];
    }

    /// <summary>The rates.</summary>
    public LevelParameters Parameters => Rates.Parameters;

    /// <summary>How arrivals are decided.</summary>
    public LevelOptions Options { get; }

    internal LevelRates Rates { get; }

    internal OccupancyPacker Packer { get; }

    internal override int StateWords => Packer.Words;

    internal override ReadOnlySpan<double> ArrivalWeights => _weights;

    internal override int DefaultMaxCommunities => StateIndex.MaxStates;

    internal override string SmallerSearch => "use `end_states_only`";

    /// <summary>
    /// Maps only the neighbourhood of the end state, which is possible for far larger resources than the whole graph.
    /// </summary>
    /// <exception cref="LimitException">Even that is larger than the options, or memory, allow.</exception>
    public AssemblyGraph GraphNearEndState(GraphOptions? options = null, Execution? execution = null) =>
        Graph(NearEndState.Find(this, execution?.Cancellation ?? default), options, execution);

    /// <summary>Follows one invasion through time.</summary>
    /// <param name="occupancies">The community invaded.</param>
    /// <param name="level">The invader's level, from 1 to one above the top.</param>
    /// <param name="options">What to record.</param>
    /// <param name="cancellation">Stops the integration.</param>
    /// <exception cref="InputException">The community is not viable, or the level is out of reach.</exception>
    public InvasionHistory Invade(
        IReadOnlyList<int> occupancies,
        int level,
        HistoryOptions? options = null,
        CancellationToken cancellation = default
    )
    {
        Occupancy residents = LevelTheory.Checked(occupancies);
        Densities equilibrium = default;
        if (Rates.Solve(residents, ref equilibrium) is var doomed and not 0)
        {
            throw new InputException(
                $"{Describe(residents)} is not viable: level {int.Log2(doomed)} is below the threshold.",
                "Change `occupancies` or `resources`."
            );
        }

        if (level < 1 || level > occupancies.Count + 1)
        {
            throw new InputException(
                $"An invader at level {level} has nothing to eat.",
                $"Set `invader_level` from 1 to {occupancies.Count + 1}."
            );
        }

        Invasion invasion = new(Rates);
        invasion.Begin(residents, equilibrium, level);
        return new InvasionHistory(this, invasion, ParameterSet.Validated(options), cancellation);
    }

    internal static Community Describe(in Occupancy species) =>
        new(LevelNames[..species.Top]) { Occupancies = species.ToArray() };

    internal override IArrivalSolver CreateSolver(CancellationToken cancellation) =>
        new LevelSolver(this, cancellation);

    internal override (int Count, double Weight) PossibleArrivals(ReadOnlySpan<ulong> state) =>
        _possible[Packer.Top(state)];

    /// <summary>Nearly every viable community is reached, and most arrivals change it.</summary>
    internal override (long Communities, double EdgesEach)? EstimateGraph(long limit, CancellationToken cancellation) =>
        Rates.Competition == 1 || _weights.Contains(0)
            ? null
            : (new ViableCommunities(Rates, cancellation).Count(limit), Packer.Levels - 0.3);

    internal override Unreachable? FindUnreachable(StateGraph graph, CancellationToken cancellation) =>
        UnreachableOccupancies.Find(this, graph, cancellation);

    internal override int Richness(ReadOnlySpan<ulong> state) => Packer.Richness(state);

    internal override Community Describe(ReadOnlySpan<ulong> state) => Describe(Packer.Unpack(state));

    internal override string NameOf(int arrival) => LevelNames[arrival];

    internal override IReadOnlyList<string> Losses(ReadOnlySpan<ulong> before, int arrival, ReadOnlySpan<ulong> after)
    {
        (Occupancy grown, Occupancy left) = (Packer.Unpack(before), Packer.Unpack(after));
        grown[arrival + 1]++;
        return
        [
            .. Enumerable
                .Range(1, grown.Top)
                .SelectMany(level => Enumerable.Repeat(LevelNames[level - 1], grown[level] - left[level])),
        ];
    }
}
