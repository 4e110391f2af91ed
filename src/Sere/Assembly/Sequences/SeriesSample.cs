using Sere.Numerics;

namespace Sere.Assembly;

/// <summary>
/// One sequence at evenly spaced arrivals, and on first reaching each richness. The number of points is bounded, so
/// memory does not grow with the length of a run. Between steps the community is as the last one left it.
/// </summary>
/// <param name="arrivals">The length of a whole sequence.</param>
/// <param name="measures">The number of measures that each step has.</param>
internal sealed class SeriesSample(long arrivals, int measures)
{
    private const int MaxPoints = 1000;

    private readonly long _spacing = (arrivals + MaxPoints - 1) / MaxPoints;
    private readonly List<(long Arrival, double?[] Values)> _byArrival = [];
    private readonly List<double?[]> _byRichness = [];
    private AssemblyStep? _last;
    private long _extinctions,
        _extinctionsAtPoint,
        _point;

    /// <summary>The values that come before the measures.</summary>
    public static IReadOnlyList<string> Names { get; } = ["richness", "extinctions", "cumulative_extinctions"];

    public void Add(AssemblyStep step)
    {
        RecordBefore((long)step.Arrivals);
        _last = step;
        _extinctions += step.Lost.Count;
        if (_byRichness.Count == 0 || step.Richness > _byRichness[^1][0])
        {
            _byRichness.Add(Values(step, step.Lost.Count));
        }
    }

    /// <summary>Adds its points to those of other replicates, once the sequence has ended.</summary>
    public void Finish(AssemblySequence sequence, MeanCurves byArrival, MeanCurves byRichness)
    {
        // A web that has collapsed stays empty, but one that was stopped says nothing of later times.
        long known = sequence.Ending switch
        {
            Ending.Collapsed => arrivals,
            Ending.Failed => (long)sequence.Arrivals - 1,
            _ => (long)sequence.Arrivals,
        };
        RecordBefore(known + 1);
        _byArrival.ForEach(point => byArrival.Add(point.Arrival, point.Values));
        _byRichness.ForEach(values => byRichness.Add(values[0]!.Value, values));
    }

    private void RecordBefore(long arrival)
    {
        while (Math.Min(_point + _spacing, arrivals) is var next && next > _point && next < arrival)
        {
            if (_last is not null)
            {
                _byArrival.Add((next, Values(_last, (double)(_extinctions - _extinctionsAtPoint) / (next - _point))));
            }

            (_point, _extinctionsAtPoint) = (next, _extinctions);
        }
    }

    private double?[] Values(AssemblyStep step, double extinctions) =>
        [step.Richness, extinctions, _extinctions, .. Enumerable.Range(0, measures).Select(step.Measures.ValueAt)];
}
