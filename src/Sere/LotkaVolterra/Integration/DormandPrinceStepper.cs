using Sere.Numerics;

namespace Sere.LotkaVolterra;

/// <summary>The explicit Runge–Kutta pair of orders 5 and 4 of Dormand and Prince (1980).</summary>
internal sealed class DormandPrinceStepper : IStepper
{
    private static readonly double[][] StageWeights =
    [
        [1.0 / 5],
        [3.0 / 40, 9.0 / 40],
        [44.0 / 45, -56.0 / 15, 32.0 / 9],
        [19372.0 / 6561, -25360.0 / 2187, 64448.0 / 6561, -212.0 / 729],
        [9017.0 / 3168, -355.0 / 33, 46732.0 / 5247, 49.0 / 176, -5103.0 / 18656],
        [35.0 / 384, 0, 500.0 / 1113, 125.0 / 192, -2187.0 / 6784, 11.0 / 84],
    ];

    private static readonly double[] ErrorWeights =
    [
        71.0 / 57600,
        0,
        -71.0 / 16695,
        71.0 / 1920,
        -17253.0 / 339200,
        22.0 / 525,
        -1.0 / 40,
    ];

    // Seven slopes, and a column in which the last two stages are compared.
    private readonly PaddedMatrix _slopes = new();

    /// <summary>An estimate, from the last step, of the largest eigenvalue of the Jacobian in modulus.</summary>
    public double FastestRate { get; private set; }

    public bool TryStep(LogLotkaVolterra system, StepVectors step, double size)
    {
        if (_slopes.Rows != system.Dimension || _slopes.Columns == 0)
        {
            _slopes.Reset(system.Dimension, 8);
        }

        Span<double> state = step.End,
            difference = _slopes.Column(7);
        step.StartSlope.CopyTo(_slopes.Column(0));
        for (int stage = 1; stage <= StageWeights.Length; stage++)
        {
            if (stage == StageWeights.Length)
            {
                state.CopyTo(difference);
            }

            step.Start.CopyTo(state);
            _slopes.AddProduct(state, StageWeights[stage - 1], size);
            system.Derivative(state, _slopes.Column(stage));
        }

        _slopes.Column(6).CopyTo(step.EndSlope);
        step.Error.Clear();
        _slopes.AddProduct(step.Error, ErrorWeights, size);

        // The last two stages fall at the same time, so they differ mostly along the fastest mode.
        Lanes.AddScaled(difference, -1, state);
        double statesApart = Lanes.Dot(difference, difference);
        Lanes.SetSum(difference, _slopes.Column(5), -1, _slopes.Column(6));
        FastestRate = statesApart > 0 ? Math.Sqrt(Lanes.Dot(difference, difference) / statesApart) : 0;
        return true;
    }
}
