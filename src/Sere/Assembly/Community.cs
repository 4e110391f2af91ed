namespace Sere.Assembly;

/// <summary>Who is present at one stage of assembly.</summary>
public sealed class Community
{
    internal Community(IReadOnlyList<string> species, bool isUnbounded = false) =>
        (Species, IsUnbounded) = (species, isUnbounded);

    /// <summary>The names of the species present or, if growth is unbounded, of those that run away.</summary>
    public IReadOnlyList<string> Species { get; }

    /// <summary>Whether densities grow without bound, so that this is an outcome but no community.</summary>
    public bool IsUnbounded { get; }

    /// <summary>The number of species.</summary>
    public int Richness => Species.Count;

    /// <summary>The names in braces.</summary>
    public override string ToString() => $"{{{string.Join(", ", Species)}}}";
}
