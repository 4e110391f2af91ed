using System.Runtime.Intrinsics;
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
    private readonly AbscissaLanes _solver;
    private readonly Vector256<double>[] _entries;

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
        _solver = new AbscissaLanes(web.Count);
        _entries = new Vector256<double>[_pattern.EdgeCount];
    }

    /// <summary>
    /// The leading eigenvalue and spectral radius of each matrix in a group, which has one for each vector lane.
    /// </summary>
    public (double Leading, double Radius)[] DrawGroup(int group)
    {
        _solver.Matrix.Clear();
        for (int lane = 0; lane < Lanes.Width; lane++)
        {
            Fill(group * Lanes.Width + lane, (row, column, value) => _solver.Matrix[row, column, lane] = value);
        }

        ForEachEntry((row, column, edge) => _entries[edge] = Vector256.Abs(_solver.Matrix[row, column]));
        Vector256<double> leading = _solver.Solve(),
            radius = _perron.Find(_entries);
        Vector256<double> isUnknown = Vector256.IsNaN(radius);
        if (isUnknown.ExtractMostSignificantBits() != 0)
        {
            // With no negative entries, the spectral radius is also the largest real part.
            _solver.Matrix.Clear();
            ForEachEntry((row, column, edge) => _solver.Matrix[row, column] = _entries[edge]);
            radius = Vector256.ConditionalSelect(isUnknown, _solver.Solve(), radius);
        }

        return [.. Enumerable.Range(0, Lanes.Width).Select(lane => (leading[lane], radius[lane]))];
    }

    /// <summary>
    /// Gives the row, column and value of each entry of the matrix with this number. A prey loses |N(0, 1)|, its
    /// consumer gains 10^U(−2, 2) times such a draw, and the diagonal is −U(0, 1).
    /// </summary>
    public void Fill(int index, Action<int, int, double> set)
    {
        RandomStream random = new(_seed, StreamPurpose.Strengths, index);
        foreach ((int resource, int consumer) in _links)
        {
            double loss = Math.Abs(random.NextNormal());
            double gain = _gain == GainDraw.Shared ? loss : Math.Abs(random.NextNormal());
            set(resource, consumer, -loss);
            set(consumer, resource, gain * Portable.Pow(10, 4 * random.NextUniform() - 2));
        }

        for (int species = 0; species < _pattern.Count; species++)
        {
            set(species, species, -random.NextUniform());
        }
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
