using Sere.Numerics;

namespace Sere.LotkaVolterra;

/// <summary>The state and slope at both ends of an integration step, and the step's estimated error.</summary>
internal sealed class StepVectors
{
    private readonly PaddedMatrix _columns = new();

    public Span<double> Start => _columns.Column(0);

    public Span<double> StartSlope => _columns.Column(1);

    public Span<double> End => _columns.Column(2);

    public Span<double> EndSlope => _columns.Column(3);

    public Span<double> Error => _columns.Column(4);

    public void Reset(int dimension) => _columns.Reset(dimension, 5);

    /// <summary>Makes the end of this step the start of the next.</summary>
    public void Accept()
    {
        End.CopyTo(Start);
        EndSlope.CopyTo(StartSlope);
    }
}
