namespace Sere.Assembly;

/// <summary>An event in a race: one species establishes or, of two, either establishes where the other lives.</summary>
internal sealed class Rival(params int[] species)
{
    private const int MaxRivals = 5,
        MostPaired = 3;

    private readonly int[] _species = species;

    /// <summary>Each of some species, and each pair of the first few.</summary>
    public static Rival[] Among(int[] ranked) =>
        [
            .. ranked.Select(one => new Rival(one)),
            .. ranked.Take(MostPaired).SelectMany((one, i) => ranked[..i].Select(other => new Rival(other, one))),
        ];

    /// <summary>
    /// The best two of some candidates, and then any that add a tenth to their score. No two share a species, so no
    /// race ends in a draw.
    /// </summary>
    public static Rival[] Choose(Rival[] candidates, Func<Rival[], double> scoreOf)
    {
        (Rival[] Rivals, double Score) best = ([], 0);
        IEnumerable<Rival[]> offers = candidates.SelectMany((one, i) => Extended([one], candidates[..i]));
        while (best.Rivals.Length < MaxRivals)
        {
            (Rival[] rivals, double score) = offers
                .Select(offer => (offer, Math.Round(scoreOf(offer), 9)))
                .Prepend(best)
                .MaxBy(one => one.Item2);
            if (score <= 1.1 * best.Score)
            {
                break;
            }

            best = (rivals, score);
            offers = Extended(rivals, candidates);
        }

        return best.Rivals;
    }

    public bool WinsBy(FiniteModel model, ReadOnlySpan<ulong> state, int arrival)
    {
        int position = Array.IndexOf(_species, arrival);
        return position >= 0 && (_species.Length == 1 || model.Holds(state, _species[1 - position]));
    }

    /// <summary>From the share of all histories that it wins, and that it wins on the way to each end.</summary>
    public Winner AsWinner(FiniteModel model, double share, IEnumerable<double> ends) =>
        new([.. _species.Select(model.NameOf)], share, [.. ends.Select(part => part > 0 ? part / share : 0)]);

    private static IEnumerable<Rival[]> Extended(Rival[] race, Rival[] candidates) =>
        candidates
            .Where(one => !race.Any(other => other._species.Intersect(one._species).Any()))
            .Select(one => (Rival[])[.. race, one]);
}
