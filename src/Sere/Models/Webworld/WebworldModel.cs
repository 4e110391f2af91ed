using Sere.Assembly;
using Sere.Parameters;

namespace Sere.Models.Webworld;

/// <summary>
/// Webworld, as in Powell and McKane (2008): species are sets of attributes and forage adaptively. A newcomer is a
/// mutant of a resident, or an immigrant from a mainland. One that cannot grow at all is counted, but is no step.
/// </summary>
public sealed class WebworldModel : AssemblyModel
{
    private const double MaxResources = 1e12;

    /// <param name="world">The attribute matrix and environment, which all replicates share.</param>
    /// <param name="parameters">The dynamics. Null is the defaults, with the overlap of any mainland.</param>
    /// <param name="options">The number of newcomers, and the share that are immigrants.</param>
    /// <param name="sources">The mainlands whose species immigrate.</param>
    /// <param name="start">
    /// A web to continue. Replicate 1 goes on with its random state, and the others use the seed.
    /// </param>
    /// <exception cref="InputException">
    /// A value is out of range, or a mainland belongs to another world or has another overlap.
    /// </exception>
    public WebworldModel(
        World world,
        WebworldParameters? parameters = null,
        WebworldOptions? options = null,
        IReadOnlyList<Mainland>? sources = null,
        Mainland? start = null
    )
    {
        ArgumentNullException.ThrowIfNull(world);
        (World, Parameters, Start, options, sources) = (
            world,
            ParameterSet.Validated(parameters ?? new() { Overlap = OverlapOf(start, sources) }),
            start,
            ParameterSet.Validated(options),
            sources ?? []
        );
        double immigration = options.Immigration ?? start?.Immigration ?? 0;
        immigration = options.Immigration is null && immigration == 0 && sources.Count > 0 ? 1 : immigration;
        Options = new WebworldOptions
        {
            Immigration = immigration,
            Events = options.Events ?? (immigration == 1 ? 500 : 50_000),
        };
        Immigrants = [.. sources.SelectMany(source => source.State.Genomes).DistinctBy(genome => genome.Key)];
        if (sources.Append(start).Any(mainland => mainland?.World.IsSameAs(world) == false))
        {
            throw new InputException(
                "These mainlands have different attribute matrices or environments, so their species cannot meet.",
                "Evolve them with the same `world_seed`."
            );
        }

        if (sources.Append(start).FirstOrDefault(HasOtherOverlap) is Mainland other)
        {
            throw new InputException(
                $"A saved web evolved with `overlap` {NameOf(other.Parameters.Overlap)}, and this run has "
                    + $"{NameOf(Parameters.Overlap)}.",
                "Use one `overlap` for a run and all its saved webs."
            );
        }

        if (immigration > 0 && Immigrants.Length == 0)
        {
            throw new InputException(
                "There are no species to immigrate.",
                "Give a `mainland` that has some, or set `immigration` to 0."
            );
        }

        if (Parameters.Resources / Parameters.Threshold > MaxResources)
        {
            throw new InputException(
                "The resources are more than 1e12 times the threshold.",
                "Lower `resources`, or raise `threshold`."
            );
        }

        if (Parameters.TimeStep * Parameters.Death > 0.5)
        {
            throw new InputException("An Euler step is more than half a lifetime.", "Lower `time_step`.");
        }
    }

    /// <summary>The attribute matrix and environment.</summary>
    public World World { get; }

    /// <summary>The dynamics.</summary>
    public WebworldParameters Parameters { get; }

    /// <summary>The options, with their defaults worked out.</summary>
    public WebworldOptions Options { get; }

    internal Mainland? Start { get; }

    internal Genome[] Immigrants { get; }

    /// <summary>Gives each replicate's journal, if the run is to survive being killed.</summary>
    internal Func<int, IJournal>? Journals { get; init; }

    internal override long? Arrivals => Options.Events;

    internal override IReadOnlyList<Remark> Remarks { get; } =
    [
        new("immigrant"),
        new("capped", count =>
            $"After {Prose.Count(count, "newcomer")} the web did not settle, and was "
            + "taken as it stood. A shorter `time_step` may help."
        ),
    ];

    /// <summary>The paper's Table I.</summary>
    internal override IReadOnlyList<string> OwnMeasures { get; } =
    [
        "total_abundance",
        "shannon",
        "simpson",
        "fisher_alpha",
        "equitability",
        "max_shortest_level",
        "mean_shortest_level",
        "mean_individual_level",
        "links_per_species",
        "basal_share",
        "top_share",
    ];

    /// <summary>The final web of one of this model's sequences; null if it failed.</summary>
    public static Mainland? MainlandOf(AssemblySequence sequence) => sequence?.FinalState as Mainland;

    internal override ISite CreateSite(CancellationToken cancellation) => new WebworldSite(this, cancellation);

    private static Overlap OverlapOf(Mainland? start, IReadOnlyList<Mainland>? sources) =>
        (start ?? sources?.ElementAtOrDefault(0))?.Parameters.Overlap ?? Overlap.Own;

    private static string NameOf(Overlap overlap) => overlap == Overlap.Union ? "union" : "own";

    private bool HasOtherOverlap(Mainland? mainland) =>
        mainland is not null && mainland.Parameters.Overlap != Parameters.Overlap;
}
