using Sere.Webs;

namespace Sere.Assembly;

/// <summary>
/// Numbers that describe a state, to be averaged over a chain: the four of the papers, and any measures asked for.
/// </summary>
internal sealed class Observables
{
    private static readonly string[] Always = ["richness", "total_population", "levels", "return_time"];

    private readonly FiniteModel _model;
    private readonly IArrivalSolver _solver;
    private readonly Measure[] _measures;

    public Observables(FiniteModel model, IEnumerable<string> measures, CancellationToken cancellation)
    {
        (_model, _solver, _measures) = (model, model.CreateSolver(cancellation), Find(measures));
        Names = [.. Always, .. _measures.Select(measure => measure.Name)];
    }

    public IReadOnlyList<string> Names { get; }

    /// <summary>The measures with these names, other than those that are always observed.</summary>
    public static Measure[] Find(IEnumerable<string> names) => MeasureCatalogue.Named(names.Except(Always));

    /// <summary>Names the first of some values, with null for NaN.</summary>
    public OrderedDictionary<string, double?> ByName(double[] values) =>
        new(
            Names.Zip(values, (name, value) =>
                KeyValuePair.Create(name, double.IsFinite(value) ? value : (double?)null)
            )
        );

    /// <summary>A value for each of <see cref="Names"/>, which is NaN where it is undefined.</summary>
    public double[] Of(ReadOnlySpan<ulong> state)
    {
        if (_model.IsUnbounded(state))
        {
            return [.. Names.Select(_ => double.NaN)];
        }

        (double population, double levels, double returnTime) = _solver.Vitals(state);
        Measurements taken =
            _measures.Length > 0 ? new Measurements(_measures, _solver.Snapshot(state)) : Measurements.None;
        return
        [
            _model.Richness(state),
            population,
            levels,
            returnTime,
            .. taken.Values.Select(value => value.Value ?? double.NaN),
        ];
    }
}

/// <summary>Weighted means of several values, each over the cases in which it is defined.</summary>
internal sealed class WeightedMeans(int count)
{
    private readonly double[] _means = new double[count];
    private readonly double[] _weights = new double[count];

    public double[] Sums => [.. _means.Zip(_weights, (mean, weight) => mean * weight)];

    public double[] Weights => _weights;

    /// <summary>The means; NaN for a value that was never defined.</summary>
    public double[] Values => [.. _means.Zip(_weights, (mean, weight) => weight > 0 ? mean : double.NaN)];

    /// <summary>A running mean keeps a constant value exact.</summary>
    public void Add(double weight, ReadOnlySpan<double> values)
    {
        for (int i = 0; i < values.Length; i++)
        {
            if (double.IsFinite(values[i]) && weight > 0)
            {
                _means[i] += (values[i] - _means[i]) * (weight / (_weights[i] += weight));
            }
        }
    }
}
