using MathNet.Numerics.Statistics;

namespace Sere.Numerics;

/// <summary>The statistics of some named values over replicates, at each point of an axis.</summary>
internal sealed class MeanCurves(string[] names)
{
    private readonly SortedDictionary<double, RunningStatistics[]> _points = [];

    /// <summary>By rising point, and then in the order of the names.</summary>
    public IEnumerable<(double At, string Name, RunningStatistics Values)> Rows =>
        _points.SelectMany(point => names.Zip(point.Value, (name, values) => (point.Key, name, values)));

    /// <summary>Takes one replicate's values at a point, with null for one that is undefined.</summary>
    public void Add(double at, double?[] values)
    {
        RunningStatistics[] point = _points[at] = _points.GetValueOrDefault(at)
            ?? [.. names.Select(_ => new RunningStatistics())];
        for (int i = 0; i < values.Length; i++)
        {
            if (values[i] is double value)
            {
                point[i].Push(value);
            }
        }
    }
}
