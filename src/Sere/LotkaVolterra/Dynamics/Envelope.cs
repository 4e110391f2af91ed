namespace Sere.LotkaVolterra;

/// <summary>The lowest and highest log density of each species of a pool over a window of time.</summary>
internal sealed class Envelope(int poolSize)
{
    public double[] Low { get; } = new double[poolSize];

    public double[] High { get; } = new double[poolSize];

    public void Open(LogDensityDynamics dynamics)
    {
        for (int i = 0; i < dynamics.Dimension; i++)
        {
            Low[dynamics.Species[i]] = High[dynamics.Species[i]] = dynamics.LogDensities[i];
        }
    }

    public void Include(LogDensityDynamics dynamics)
    {
        ReadOnlySpan<int> species = dynamics.Species;
        ReadOnlySpan<double> logDensities = dynamics.LogDensities;
        for (int i = 0; i < species.Length; i++)
        {
            Low[species[i]] = double.MinNative(Low[species[i]], logDensities[i]);
            High[species[i]] = double.MaxNative(High[species[i]], logDensities[i]);
        }
    }
}
