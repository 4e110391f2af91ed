using Sere.Numerics;

namespace Sere.LotkaVolterra;

/// <summary>
/// dy/dt = r + A·exp(y): Lotka–Volterra dynamics in log density, where no density can turn negative and a rare species
/// is followed as accurately as a common one. Its vectors are padded with zeros to whole <see cref="Lanes"/>.
/// </summary>
/// <param name="capacity">The most species.</param>
internal class LogLotkaVolterra(int capacity)
{
    private readonly double[] _densities = new double[Lanes.RoundUp(capacity)];

    public int Dimension => Effects.Rows;

    public double[] Growth { get; } = new double[Lanes.RoundUp(capacity)];

    /// <summary>A, whose size is the number of species.</summary>
    public PaddedMatrix Effects { get; } = new();

    public void Derivative(ReadOnlySpan<double> state, Span<double> derivative)
    {
        derivative[^Math.Min(Lanes.Width, derivative.Length)..].Clear();
        Growth.AsSpan(0, Dimension).CopyTo(derivative);
        Lanes.SetExp(_densities.AsSpan(0, state.Length), state);
        Effects.AddProduct(derivative, _densities);
    }

    /// <summary>The root of Σ|J_ij·J_ji|, which bounds the Jacobian's eigenvalues whatever the units.</summary>
    public double FastestRate(ReadOnlySpan<double> state)
    {
        Lanes.SetExp(_densities.AsSpan(0, state.Length), state);
        double squares = 0;
        for (int j = 0; j < Dimension; j++)
        {
            ReadOnlySpan<double> effects = Effects.Column(j);
            double column = effects[j] * effects[j] * _densities[j];
            for (int i = 0; i < j; i++)
            {
                column += 2 * Math.Abs(effects[i] * Effects[j, i]) * _densities[i];
            }

            squares += column * _densities[j];
        }

        return Math.Sqrt(squares);
    }

    /// <summary>Positive until an event. Integration stops where it reaches zero.</summary>
    public virtual double DistanceToEvent(ReadOnlySpan<double> state) => 1;
}
