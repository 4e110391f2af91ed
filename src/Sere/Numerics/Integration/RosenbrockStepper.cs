namespace Sere.Numerics;

/// <summary>
/// RODAS, the L-stable Rosenbrock pair of orders 4 and 3 for stiff systems (Hairer and Wanner, Solving Ordinary
/// Differential Equations II, section VI.4).
/// </summary>
internal sealed class RosenbrockStepper : IStepper
{
    private const double Gamma = 0.25;

    private static readonly double[][] StateWeights =
    [
        [1.544],
        [0.9466785280815826, 0.2557011698983284],
        [3.314825187068521, 2.896124015972201, 0.9986419139977817],
        [1.221224509226641, 6.019134481288629, 12.53708332932087, -0.6878860361058950],
        [1.221224509226641, 6.019134481288629, 12.53708332932087, -0.6878860361058950, 1],
    ];

    private static readonly double[][] SlopeWeights =
    [
        [-5.6688],
        [-2.430093356833875, -0.2063599157091915],
        [-0.1073529058151375, -9.594562251023355, -20.47028614809616],
        [7.496443313967647, -10.24680431464352, -33.99990352819905, 11.70890893206160],
        [8.083246795921522, -7.981132988064893, -31.52159432874371, 16.31930543123136, -6.058818238834054],
    ];

    private readonly LuSolver _solver = new();
    private readonly BlockSolver _blocks = new();
    private readonly PaddedMatrix _increments = new();
    private bool _isBlocked;

    public int ErrorOrder => 4;

    public double FastestRate { get; private set; }

    public bool TryStep(IOdeSystem system, StepVectors step, double size)
    {
        if (!TryFactor(system, step.Start, size))
        {
            return false;
        }

        _increments.Reset(system.Dimension, 6);
        Span<double> state = step.End,
            increment = _increments.Column(0);
        step.StartSlope.CopyTo(increment);
        Solve(increment);
        for (int stage = 1; stage <= StateWeights.Length; stage++)
        {
            step.Start.CopyTo(state);
            _increments.AddProduct(state, StateWeights[stage - 1]);
            increment = _increments.Column(stage);
            system.Derivative(state, increment);
            _increments.AddProduct(increment, SlopeWeights[stage - 1], 1 / size);
            Solve(increment);
        }

        // The last stage's state is the third-order solution, and its increment the step to the fourth-order one.
        Lanes.AddScaled(state, 1, increment);
        increment.CopyTo(step.Error);
        system.Derivative(state, step.EndSlope);
        return true;
    }

    private void Solve(Span<double> values)
    {
        if (_isBlocked)
        {
            _blocks.Solve(values);
        }
        else
        {
            _solver.Solve(values);
        }
    }

    /// <summary>Factors I/(γh) − J.</summary>
    private bool TryFactor(IOdeSystem system, ReadOnlySpan<double> state, double size)
    {
        PaddedMatrix matrix = _solver.Matrix;
        matrix.Reset(system.Dimension, system.Dimension);
        system.Jacobian(state, matrix);

        // Σ|J_ij·J_ji| bounds the sum of the squared eigenvalues, and no change of units alters it.
        double squares = 0;
        for (int j = 0; j < matrix.Columns; j++)
        {
            ReadOnlySpan<double> column = matrix.Column(j);
            squares += column[j] * column[j] + 2 * matrix.SumOfAbsoluteProducts(j, column[..j]);
        }

        FastestRate = Math.Sqrt(squares);
        _isBlocked = _blocks.TryFactor(1 / (Gamma * size), matrix);
        if (_isBlocked)
        {
            return true;
        }

        for (int j = 0; j < matrix.Columns; j++)
        {
            Lanes.SetScaled(matrix.Column(j), -1, matrix.Column(j));
            matrix[j, j] += 1 / (Gamma * size);
        }

        return _solver.TryFactor(singularBelow: 0);
    }
}
