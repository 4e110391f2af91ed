using System.Globalization;

namespace Sere.Assembly;

/// <summary>Who is present at one stage of assembly.</summary>
public sealed class Community
{
    internal Community(IReadOnlyList<string> species, bool isUnbounded = false) =>
        (Species, IsUnbounded) = (species, isUnbounded);

    /// <summary>
    /// The names of the species present or, if growth is unbounded, of those that run away. Where there are
    /// <see cref="Occupancies"/>, each name stands for that many.
    /// </summary>
    public IReadOnlyList<string> Species { get; }

    /// <summary>
    /// The number of species at each level, in a model that does not tell them apart; otherwise null.
    /// </summary>
    public IReadOnlyList<int>? Occupancies { get; internal init; }

    /// <summary>Whether densities grow without bound, so that this is an outcome but no community.</summary>
    public bool IsUnbounded { get; }

    /// <summary>The number of species.</summary>
    public int Richness => Occupancies?.Sum() ?? Species.Count;

    /// <summary>What tells this community from another: its occupancies if it has them, or else its names.</summary>
    internal IEnumerable<string> Parts =>
        Occupancies?.Select(count => count.ToString(CultureInfo.InvariantCulture)) ?? Species;

    /// <summary>The names or occupancies in braces.</summary>
    public override string ToString() => $"{{{string.Join(", ", Parts)}}}";
}
