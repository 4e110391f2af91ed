using Sere.Webs;

namespace Sere.Formats;

/// <summary>What a picture of one web needs, as columns, to four digits.</summary>
/// <param name="Species">The names.</param>
/// <param name="Levels">The weighted levels or else the prey-averaged; where those are undefined, the shortest. None where feeding is left out.</param>
/// <param name="Biomasses">Null unless they are known for all.</param>
/// <param name="Populations">Likewise.</param>
/// <param name="BodyMasses">Likewise.</param>
/// <param name="Resources">Who is eaten in each link.</param>
/// <param name="Consumers">Who eats.</param>
/// <param name="Weights">The links' flows or other weights; null if they have none.</param>
/// <param name="AreFlows">Whether the weights are flows.</param>
/// <param name="LinksLeftOut">The number of links, all weaker than those listed, that there was no room for.</param>
internal sealed record WebView(
    string[] Species,
    double?[] Levels,
    double[]? Biomasses,
    double[]? Populations,
    double[]? BodyMasses,
    int[] Resources,
    int[] Consumers,
    double[]? Weights,
    bool AreFlows,
    int LinksLeftOut
)
{
    public const int MaxSpecies = 500;
    private const int MaxLinks = 12_000;

    /// <summary>Null if there is no web, or it is too large to draw.</summary>
    public static WebView? Of(Snapshot? snapshot)
    {
        if (snapshot is not { Web: { Count: <= MaxSpecies } web })
        {
            return null;
        }

        double[]? flows = snapshot.Flows;
        double[] weights = flows ?? [.. web.Links.Select(link => link.Weight)];
        int[] kept = [.. Enumerable.Range(0, weights.Length).OrderByDescending(i => weights[i]).Take(MaxLinks).Order()];
        return new WebView(
            [.. web.Species],
            [.. LevelsOf(snapshot).Select(level => double.IsFinite(level) ? Rounded(level) : (double?)null)],
            snapshot.Biomasses?.Select(Rounded).ToArray(),
            web.Traits.All(traits => traits.Population is not null)
                ? snapshot.Abundances?.Select(Rounded).ToArray()
                : null,
            snapshot.BodyMasses?.Select(Rounded).ToArray(),
            [.. kept.Select(i => web.Links[i].Resource)],
            [.. kept.Select(i => web.Links[i].Consumer)],
            flows is null && weights.Distinct().Count() < 2 ? null : [.. kept.Select(i => Rounded(weights[i]))],
            flows is not null,
            weights.Length - kept.Length
        );
    }

    /// <summary>The number of its species and links, by which a run's views are kept small.</summary>
    public int Size() => Species.Length + Resources.Length;

    /// <summary>Its species and their abundances alone.</summary>
    public WebView WithoutFeeding() => new(Species, [], Biomasses, Populations, BodyMasses, [], [], null, false, 0);

    // Sixteen digits of every value would make the file several times as large.
    private static double Rounded(double value) => Prose.Rounded(Math.Clamp(value, -1e300, 1e300), 4);

    /// <summary>Where a model says who is basal, levels are counted from those species, as its measures are.</summary>
    private static double[] LevelsOf(Snapshot snapshot)
    {
        double[] shortest = snapshot.ShortestLevels.Value!;
        if (snapshot.Web.Each.Any(species => snapshot.IsBasal(species) != snapshot.Web.IsBasal(species)))
        {
            return shortest;
        }

        double[] levels = snapshot.WeightedLevels.Value ?? snapshot.PreyAveragedLevels.Value ?? shortest;
        return [.. levels.Zip(shortest, (level, other) => double.IsFinite(level) ? level : other)];
    }
}
