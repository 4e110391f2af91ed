using Sere.Assembly;
using Sere.LotkaVolterra;
using Sere.Numerics;
using Sere.Parameters;
using Sere.Webs;

namespace Sere.Models.Open;

/// <summary>
/// The open-ended assembly of Pawar (2009). There is no pool: each immigrant is a new consumer with random links, and
/// Lotka–Volterra dynamics decide who stays. Every arrival is a step, failed ones too.
/// </summary>
public sealed class OpenModel : AssemblyModel
{
    /// <exception cref="InputException">A value is out of range.</exception>
    public OpenModel(LinkingRule? linking = null, OpenParameters? parameters = null, OpenOptions? options = null) =>
        (Linking, Parameters, Options) = (
            ParameterSet.Validated(linking),
            ParameterSet.Validated(parameters),
            ParameterSet.Validated(options)
        );

    /// <summary>How immigrants are linked.</summary>
    public LinkingRule Linking { get; }

    /// <summary>The rates.</summary>
    public OpenParameters Parameters { get; }

    /// <summary>The length of a sequence, and its integration.</summary>
    public OpenOptions Options { get; }

    internal override IReadOnlyList<Remark> Remarks { get; } =
    [.. Enum.GetValues<ArrivalClass>().Select(kind => new Remark(Spelling.SnakeCase(kind)))];

    internal override long? Arrivals => Options.Arrivals;

    internal override IReadOnlyList<string> OwnMeasures { get; } =
    [
        "total_weighted_generality",
        "spectral_radius",
        "generality_signature",
        "generality_signature_p",
        "level_signature",
        "level_signature_p",
        "attack_signature",
        "attack_signature_p",
    ];

    /// <summary>The final web of one of this model's sequences, as a pool; null if it collapsed or failed.</summary>
    public static SpeciesPool? PoolOf(AssemblySequence sequence) => sequence?.FinalState as SpeciesPool;

    /// <summary>A web from the linking rule alone, in which every immigrant stays (the paper's Fig. 3).</summary>
    /// <param name="species">The number of species, basal ones included.</param>
    /// <param name="seed">The seed.</param>
    /// <param name="replicate">The web's number among those of this seed.</param>
    /// <exception cref="InputException">There are fewer species than basal species.</exception>
    public FoodWeb LinkedWeb(int species, long seed, int replicate = 1)
    {
        if (species < Linking.BasalSpecies)
        {
            throw new InputException("There are more basal species than species.", "Raise `species`.");
        }

        FoodWeb.CheckSize(species, (long)(Linking.LinkProbability * species * (species - 1) / 2));
        RandomStream random = new(seed, StreamPurpose.Web, replicate);
        List<Link> links = [];
        for (int immigrant = Linking.BasalSpecies; immigrant < species; immigrant++)
        {
            for (int resident = 0; resident < immigrant; resident++)
            {
                if (ImmigrantEats(random, resident < Linking.BasalSpecies) is bool eats)
                {
                    links.Add(eats ? new Link(resident, immigrant) : new Link(immigrant, resident));
                }
            }
        }

        return new FoodWeb(RandomWebs.Names(species), links, _ => new SpeciesTraits());
    }

    /// <summary>Finds the self-limitation at which these replicates end with a mean richness.</summary>
    /// <exception cref="InputException">No self-limitation gives that richness.</exception>
    public (double SelfLimitation, double MeanRichness) FindSelfLimitation(
        double richness,
        long seed,
        int replicates = 30,
        Execution? execution = null
    ) =>
        SelfLimitationSearch.Find(richness, 4 * Parameters.Attack, selfLimitation =>
            new OpenModel(Linking, Parameters with { SelfLimitation = selfLimitation }, Options)
                .Assemble(
                    seed,
                    new SequenceOptions { Replicates = replicates, Measures = MeasureSet.None },
                    execution: execution
                )
                .MeanFinalRichness
            ?? 0
        );

    /// <summary>Draws the link between an immigrant and a resident; null if there is none.</summary>
    internal bool? ImmigrantEats(RandomStream random, bool residentIsBasal) =>
        random.NextUniform() < Linking.LinkProbability
            ? random.NextUniform() < Linking.Vulnerability || residentIsBasal
            : null;

    internal double DrawRate(RandomStream random, double mean) =>
        mean
        * (
            Parameters.Draws == RateDistribution.Uniform
                ? 2 * random.NextUniform()
                : Math.Sqrt(Math.PI / 2) * Math.Abs(random.NextNormal())
        );

    internal override ISite CreateSite(CancellationToken cancellation) => new OpenSite(this, cancellation);
}

/// <summary>The three fates of an arrival in the paper's section 2.2.</summary>
internal enum ArrivalClass
{
    /// <summary>The immigrant could not grow on arrival, and is gone.</summary>
    Failed,

    /// <summary>It stays, and nobody is lost.</summary>
    StableInvasion,

    /// <summary>It invaded, and then some species was lost, perhaps itself.</summary>
    SpeciesSorting,
}
