using Sere.Assembly;
using Sere.LotkaVolterra;
using Sere.Parameters;

namespace Sere.Models.Pools;

/// <summary>A probability, with Wilson's 95% interval for the error of sampling. An exact one is its own interval.</summary>
/// <param name="Probability">The estimate.</param>
/// <param name="Low">The lower end.</param>
/// <param name="High">The upper end.</param>
public readonly record struct Chance(double Probability, double Low, double High)
{
    private const double Z = 1.959963984540054;

    /// <param name="probability">The share that was seen.</param>
    /// <param name="trials">The size of the sample; null if the probability is exact.</param>
    internal static Chance Of(double probability, int? trials)
    {
        double p = Math.Clamp(probability, 0, 1);
        if (trials is not int n)
        {
            return new Chance(p, p, p);
        }

        double shrink = 1 + Z * Z / n,
            centre = (p + Z * Z / (2 * n)) / shrink,
            reach = Z * Math.Sqrt(p * (1 - p) / n + Z * Z / (4.0 * n * n)) / shrink;
        return new Chance(p, p == 0 ? 0 : Math.Max(centre - reach, 0), p == 1 ? 1 : Math.Min(centre + reach, 1));
    }
}

/// <summary>One way in which assembly from a pool can end, and its chance.</summary>
public sealed record Fate
{
    internal Fate(IReadOnlyList<string> species) => Species = species;

    /// <summary>Every species found in any of its communities, in the pool's order; none for unbounded growth.</summary>
    public IReadOnlyList<string> Species { get; }

    /// <summary>The chance of ending here.</summary>
    public Chance Chance { get; internal init; }

    /// <summary>Whether densities grow without bound. All the ways in which that can happen are one fate.</summary>
    public bool IsUnbounded { get; internal init; }

    /// <summary>Whether densities never come to rest.</summary>
    public bool Oscillates { get; internal init; }

    /// <summary>Whether arrivals lead round several communities for ever.</summary>
    public bool IsCycle => Communities > 1;

    /// <summary>Species that can invade a single community but do not change it: they are lost again, or never arrive.</summary>
    public IReadOnlyList<string> Invaders { get; internal init; } = [];

    /// <summary>What is the same for this fate in every draw.</summary>
    internal string Key => $"{IsUnbounded}{IsCycle}\0{string.Join('\0', Species)}";

    internal int Communities { get; init; }

    /// <summary>The first draw in which it oscillates, if it does, from 0.</summary>
    internal int Draw { get; init; }

    internal double MeanRichness { get; init; }
}

/// <summary>Where assembly from a pool ends, and with what odds.</summary>
public sealed record AssemblyOdds
{
    internal AssemblyOdds() { }

    /// <summary><see cref="OddsMethod.Exact"/> or <see cref="OddsMethod.Sampled"/>.</summary>
    public OddsMethod Method => Replicates is null ? OddsMethod.Exact : OddsMethod.Sampled;

    /// <summary>The number of draws of the pool. With several, each interval is for the error of having only so many.</summary>
    public int Draws { get; internal init; } = 1;

    /// <summary>The number of histories sampled; null if the odds are exact.</summary>
    public int? Replicates { get; internal init; }

    /// <summary>The end states, likeliest first. With <see cref="Unfinished"/>, their probabilities sum to 1.</summary>
    public IReadOnlyList<Fate> EndStates { get; internal init; } = [];

    /// <summary>
    /// The chance that each species is in the final community. A cycle counts by the share of arrivals that find the
    /// species there, an unfinished history by the same share over its second half, and unbounded growth as absence.
    /// </summary>
    public IReadOnlyDictionary<string, Chance> Presence { get; internal init; } = new Dictionary<string, Chance>();

    /// <summary>The chance that the final community has 0, 1, 2… species, counted as for <see cref="Presence"/>.</summary>
    public IReadOnlyList<double> Richness { get; internal init; } = [];

    /// <summary>The mean number of species where growth is bounded; null if it never is.</summary>
    public double? MeanRichness =>
        Richness.Count == 0 ? null : Richness.Select((p, count) => p * count).Sum() / Richness.Sum();

    /// <summary>The probability of unbounded growth.</summary>
    public double Unbounded => EndStates.Where(end => end.IsUnbounded).Sum(end => end.Chance.Probability);

    /// <summary>The share of sampled histories that were still changing when they were stopped.</summary>
    public double Unfinished { get; internal init; }

    /// <summary>
    /// The share of histories whose end hangs on a step that is not firm. A sample counts every history that meets
    /// such a step, so it gives an upper bound.
    /// </summary>
    public double DoubtfulShare { get; internal init; }

    /// <summary>
    /// The odds for each species that was the first to establish. Null if arrivals do not wait, or there are too many
    /// end states to list for each.
    /// </summary>
    public IReadOnlyList<FirstArrival>? FirstArrivals { get; internal init; }

    /// <summary>The odds of the pool whose every number is the mean of the draws; null for one draw.</summary>
    public AssemblyOdds? OfMeanParameters { get; internal init; }

    /// <summary>The parameters whose uncertainty changes the outcome most, as far as the draws can show.</summary>
    public IReadOnlyList<Influence> Influences { get; internal init; } = [];

    /// <summary>What a reader of the results should know.</summary>
    public IReadOnlyList<string> Warnings { get; internal init; } = [];

    /// <summary>Null across draws, and where none were found.</summary>
    internal DecisiveArrivals? Decisive { get; init; }

    /// <summary>Across draws, the share of the end's variance that lies within them, and so comes from the order of arrival.</summary>
    internal double OrderShare { get; init; } = double.NaN;

    /// <summary>The sets of species that run away, commonest first.</summary>
    internal Community[] Runaways { get; init; } = [];

    /// <summary>The size of the graph, if it was mapped.</summary>
    internal int? Communities { get; init; }

    /// <summary>The length at which sampled histories were stopped.</summary>
    internal int MaxSteps { get; init; }

    /// <summary>
    /// Finds the odds across posterior or bootstrap draws of a pool. Each draw is solved alone, and the odds are averaged.
    /// </summary>
    /// <param name="draws">At least one pool. All have the same species, in the same order.</param>
    /// <param name="seed">Decides the histories, if any are sampled.</param>
    /// <param name="rule">How arrivals are decided.</param>
    /// <param name="options">The method, and the size of a sample over all the draws.</param>
    /// <param name="execution">Threads, progress and cancellation.</param>
    /// <exception cref="InputException">The draws do not match, or an option is out of range.</exception>
    /// <exception cref="LimitException">The exact method was asked for, and a graph is too large.</exception>
    public static AssemblyOdds Across(
        IReadOnlyList<SpeciesPool> draws,
        long seed,
        PoolOptions? rule = null,
        OddsOptions? options = null,
        Execution? execution = null
    ) => OddsFinder.Find(draws, rule, () => seed, ParameterSet.Validated(options), execution ?? new Execution());
}
