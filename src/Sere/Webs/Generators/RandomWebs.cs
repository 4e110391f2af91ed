using System.Globalization;
using Sere.Numerics;
using Sere.Parameters;

namespace Sere.Webs;

/// <summary>A rule that places links at random.</summary>
public enum NullModel
{
    /// <summary>Each species eats all those in one range of a niche axis (Williams and Martinez 2000).</summary>
    Niche,

    /// <summary>Each species eats each one ranked below it with one probability (Cohen and Newman 1985).</summary>
    Cascade,
}

/// <summary>The size of a random web.</summary>
public sealed partial record RandomWebParameters
{
    /// <summary>S.</summary>
    [Parameter("Number of species", AtLeast = 2, AtMost = FoodWeb.MaxSpecies)]
    public int Species { get; init; } = 30;

    /// <summary>L/S², which neither model can take to 0.5.</summary>
    [Parameter("Links over species squared", Above = 0, AtMost = 0.499)]
    public double Connectance { get; init; } = 0.15;
}

/// <summary>Draws webs from null models.</summary>
public static class RandomWebs
{
    private const int MaxTries = 5000;

    /// <summary>
    /// Draws one web. A niche web has no isolated species, is fed from basal species throughout, and is within 3% or
    /// one link of its connectance. A cascade web has that connectance on average.
    /// </summary>
    /// <param name="model">The rule.</param>
    /// <param name="parameters">The size.</param>
    /// <param name="seed">The seed.</param>
    /// <param name="replicate">The web's number among those of this seed.</param>
    /// <exception cref="InputException">The model cannot give such a web.</exception>
    public static FoodWeb Generate(NullModel model, RandomWebParameters parameters, long seed, int replicate = 1)
    {
        parameters = ParameterSet.Validated(parameters);
        int count = parameters.Species;
        double links = parameters.Connectance * count * count;
        FoodWeb.CheckSize(count, (long)links);
        RandomStream random = new(seed, StreamPurpose.Web, replicate);
        return (model == NullModel.Cascade ? Cascade(count, links, random) : Niche(count, links, random))
            ?? throw new InputException(
                $"The {Spelling.SnakeCase(model)} model cannot make a web of {Prose.Count(count)} species with "
                    + $"a connectance of {Prose.Number(parameters.Connectance)}.",
                "Change `connectance` or `species`."
            );
    }

    /// <summary>Names that sort in the order of their numbers.</summary>
    internal static string[] Names(int count) =>
        [
            .. Enumerable
                .Range(1, count)
                .Select(i =>
                    "s"
                    + i.ToString(CultureInfo.InvariantCulture).PadLeft(Math.Max(3, (int)Portable.Log10(count) + 1), '0')
                ),
        ];

    private static FoodWeb Web(int count, IEnumerable<Link> links) =>
        new(Names(count), [.. links], _ => new SpeciesTraits());

    private static FoodWeb? Cascade(int count, double links, RandomStream random)
    {
        double chance = 2 * links / (count * (count - 1.0));
        IEnumerable<Link> drawn =
            from consumer in Enumerable.Range(0, count)
            from resource in Enumerable.Range(0, consumer)
            where random.NextUniform() < chance
            select new Link(resource, consumer);
        return chance <= 1 ? Web(count, drawn) : null;
    }

    private static FoodWeb? Niche(int count, double links, RandomStream random)
    {
        // Fewer links than half the species must leave some isolated. Large webs vary little, and need few tries.
        for (int attempt = 0; attempt < Math.Min(MaxTries, 1_000_000 / count) && 2 * (links + 1) >= count; attempt++)
        {
            NicheAxis axis = new(count, links / count / count, random);
            if (
                axis.TryConnectAll()
                && Math.Abs(axis.LinkCount - links) <= Math.Max(0.03 * links, 1)
                && Web(count, axis.Links()) is var web
                && TrophicLevels.Shortest(web).Reason is null
            )
            {
                return web;
            }
        }

        return null;
    }
}
