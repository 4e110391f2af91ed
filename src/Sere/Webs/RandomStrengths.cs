using Sere.Numerics;

namespace Sere.Webs;

/// <summary>
/// Random community matrices on a web's links, on one thread. Cannibal links are dropped. Species are taken in order of
/// name, so the order of a file has no effect, and of a mutual pair the later name is the consumer.
/// </summary>
internal sealed class RandomStrengths
{
    private readonly long _seed;
    private readonly GainDraw _gain;
    private readonly (int Resource, int Consumer)[] _links;
    private readonly Neighbours _pattern;
    private readonly PerronRoot _perron;
    private readonly EigenvalueSolver _solver = new();
    private readonly double[] _entries;

    public RandomStrengths(FoodWeb web, long seed, GainDraw gain)
    {
        (_seed, _gain) = (seed, gain);
        Dictionary<int, int> rank = web.ByName.Index().ToDictionary(species => species.Item, species => species.Index);
        HashSet<(int Resource, int Consumer)> all =
        [
            .. web.Links.Select(link => (rank[link.Resource], rank[link.Consumer])),
        ];
        _links =
        [
            .. all.Where(link => link.Resource < link.Consumer || !all.Contains((link.Consumer, link.Resource)))
                .Order(),
        ];
        _pattern = new Neighbours(web.Count, [.. _links, .. _links.Select(link => (link.Consumer, link.Resource))]);
        _perron = new PerronRoot(_pattern);
        _entries = new double[_pattern.EdgeCount];
    }

    /// <summary>The leading eigenvalue and the spectral radius of the matrix with this number.</summary>
    public (double Leading, double Radius) Draw(int index)
    {
        PaddedMatrix matrix = Fill(index, _solver.Matrix);
        ForEachEntry((row, column, edge) => _entries[edge] = Math.Abs(matrix[row, column]));
        double leading = Spectrum.Abscissa(_solver.Solve());
        if (_perron.TryFind(_entries) is double radius)
        {
            return (leading, radius);
        }

        matrix.Reset(_pattern.Count, _pattern.Count);
        ForEachEntry((row, column, edge) => matrix[row, column] = _entries[edge]);
        return (leading, Spectrum.Radius(_solver.Solve()));
    }

    /// <summary>
    /// A prey loses |N(0, 1)|, its consumer gains 10^U(−2, 2) times such a draw, and the diagonal is −U(0, 1).
    /// </summary>
    public PaddedMatrix Fill(int index, PaddedMatrix matrix)
    {
        RandomStream random = new(_seed, StreamPurpose.Strengths, index);
        matrix.Reset(_pattern.Count, _pattern.Count);
        foreach ((int resource, int consumer) in _links)
        {
            double loss = Math.Abs(random.NextNormal());
            matrix[resource, consumer] = -loss;
            matrix[consumer, resource] =
                (_gain == GainDraw.Shared ? loss : Math.Abs(random.NextNormal()))
                * Portable.Pow(10, 4 * random.NextUniform() - 2);
        }

        for (int species = 0; species < _pattern.Count; species++)
        {
            matrix[species, species] = -random.NextUniform();
        }

        return matrix;
    }

    private void ForEachEntry(Action<int, int, uint> action)
    {
        for (int row = 0; row < _pattern.Count; row++)
        {
            for (uint edge = _pattern.EdgeStart(row); edge < _pattern.EdgeStart(row + 1); edge++)
            {
                action(row, _pattern.Target(edge), edge);
            }
        }
    }
}
