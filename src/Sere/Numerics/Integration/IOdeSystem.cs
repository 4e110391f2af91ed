namespace Sere.Numerics;

/// <summary>
/// An autonomous system dx/dt = f(x). Its vectors are padded with zeros to whole <see cref="Lanes"/>.
/// </summary>
internal interface IOdeSystem
{
    int Dimension { get; }

    void Derivative(ReadOnlySpan<double> state, Span<double> derivative);

    /// <summary>Fills a square matrix of zeros with ∂f_i/∂x_j.</summary>
    void Jacobian(ReadOnlySpan<double> state, PaddedMatrix jacobian);

    /// <summary>Positive until an event. Integration stops where it reaches zero.</summary>
    double DistanceToEvent(ReadOnlySpan<double> state);
}
