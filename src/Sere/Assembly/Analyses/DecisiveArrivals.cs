namespace Sere.Assembly;

/// <summary>The few arrivals that the end hangs on, at whatever step they come.</summary>
/// <param name="Race">The odds after each of a few events, if it comes before the others of them.</param>
/// <param name="Decided">The share of the end's variance that each species' arrivals remove; null in a sample.</param>
/// <param name="Histories">The histories behind the odds, which had no part in choosing the events; null if exact.</param>
internal sealed record DecisiveArrivals(Winner[] Race, Dictionary<string, double>? Decided, int? Histories)
{
    /// <summary>The end states that are told apart. The rarer ones count as one.</summary>
    public const int MaxEnds = 5;
}

/// <summary>Where assembly ends if one species establishes, or two meet, before any rival does.</summary>
/// <param name="Species">The one or two.</param>
/// <param name="Share">The chance that they win.</param>
/// <param name="Probabilities">The chance then of each end state, in their order.</param>
internal sealed record Winner(string[] Species, double Share, IReadOnlyList<double> Probabilities)
{
    /// <summary>The variance of the likelier ends that its winning removes.</summary>
    public double Explained(double[] odds) =>
        Share
        * odds.Take(DecisiveArrivals.MaxEnds)
            .Zip(Probabilities, (before, after) => (after - before) * (after - before))
            .Sum();

    /// <summary>
    /// The likelier end state whose odds it raises most, and by how much. In a sample, a rise counts only if chance would
    /// give none so large among all the rivals and ends, 99 times in 100, by Chernoff's bound.
    /// </summary>
    public (int End, double Rise) Favours(double[] odds, int? histories, int rivals)
    {
        double bound = Portable.Log(100.0 * rivals * DecisiveArrivals.MaxEnds);
        return odds.Take(DecisiveArrivals.MaxEnds)
            .Select((before, end) => (end, rise: Rise(before, Probabilities[end])))
            .MaxBy(one => one.rise);

        double Rise(double before, double after) =>
            histories * Share * (Surprise(after, before) + Surprise(1 - after, 1 - before)) < bound
                ? 0
                : after - before;

        static double Surprise(double seen, double expected) => seen > 0 ? seen * Portable.Log(seen / expected) : 0;
    }
}
