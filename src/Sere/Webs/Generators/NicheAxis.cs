using Sere.Numerics;

namespace Sere.Webs;

/// <summary>Species on the niche axis of Williams and Martinez (2000), in order of their places.</summary>
internal sealed class NicheAxis(int count, double connectance, RandomStream random)
{
    private const int MaxRedraws = 20;

    private readonly double[] _places = new double[count];
    private readonly (double From, double To)[] _ranges = new (double, double)[count];

    // The first species in each diet, and the first after it.
    private readonly (int From, int To)[] _diets = new (int, int)[count];

    public long LinkCount => _diets.Sum(diet => (long)diet.To - diet.From);

    public IEnumerable<Link> Links() =>
        _diets.SelectMany(
            (diet, consumer) =>
                Enumerable.Range(diet.From, diet.To - diet.From).Select(resource => new Link(resource, consumer))
        );

    /// <summary>Draws every species, then redraws those that are linked to no other.</summary>
    public bool TryConnectAll()
    {
        int[] unlinked = [.. Enumerable.Range(0, count)];
        for (int round = 0; round <= MaxRedraws && unlinked.Length > 0; round++)
        {
            Array.ForEach(unlinked, Draw);
            Array.Sort(_places, _ranges);

            // The lowest species eats nothing, so that there is a basal one.
            for (int species = 1; species < count; species++)
            {
                _diets[species] = (FirstFrom(_ranges[species].From), FirstFrom(_ranges[species].To));
            }

            unlinked = [.. Unlinked()];
        }

        return unlinked.Length == 0;
    }

    /// <summary>The range is the place times a Beta(1, β) variate of mean 2C. Its centre is below the place.</summary>
    private void Draw(int species)
    {
        double place = _places[species] = random.NextUniform();
        double width = place * (1 - Portable.Pow(1 - random.NextUniform(), 1 / (1 / (2 * connectance) - 1)));
        double centre = width / 2 + (place - width / 2) * random.NextUniform();
        _ranges[species] = (centre - width / 2, centre + width / 2);
    }

    private int FirstFrom(double place) =>
        Array.BinarySearch(_places, place) is var found && found >= 0 ? found : ~found;

    private IEnumerable<int> Unlinked()
    {
        int[] changes = new int[count + 1];
        foreach ((int from, int to) in _diets)
        {
            changes[from]++;
            changes[to]--;
        }

        for (int species = 0, consumers = 0; species < count; species++)
        {
            consumers += changes[species];
            (int from, int to) = _diets[species];
            int itself = from <= species && species < to ? 1 : 0;
            if (consumers == itself && to - from == itself)
            {
                yield return species;
            }
        }
    }
}
