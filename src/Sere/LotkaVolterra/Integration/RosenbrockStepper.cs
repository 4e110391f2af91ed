using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using Sere.Numerics;

namespace Sere.LotkaVolterra;

/// <summary>
/// RODAS, the L-stable Rosenbrock pair of orders 4 and 3 for stiff systems (Hairer and Wanner, Solving Ordinary
/// Differential Equations II, section VI.4).
/// </summary>
internal sealed class RosenbrockStepper : IStepper
{
    private const double Gamma = 0.25;

    // The shortcut in a stage subtracts numbers of the size of e to this power.
    private const double LargestShortcut = 5;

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

    // A stage's change of state, and a column for anything.
    private readonly PaddedMatrix _work = new();
    private bool _isBlocked;

    public bool TryStep(LogLotkaVolterra system, StepVectors step, double size)
    {
        if (_increments.Rows != system.Dimension || _increments.Columns == 0)
        {
            _increments.Reset(system.Dimension, StateWeights.Length + 1);
            _work.Reset(system.Dimension, 2);
        }

        double shift = 1 / (Gamma * size);
        Span<double> change = _work.Column(0),
            densities = _work.Column(1);
        Lanes.SetExp(densities, step.Start);
        if (!TryFactor(shift, system.Effects, densities))
        {
            return false;
        }

        Span<double> increment = _increments.Column(0);
        step.StartSlope.CopyTo(increment);
        Solve(increment);
        for (int stage = 1; stage <= StateWeights.Length; stage++)
        {
            increment = _increments.Column(stage);
            if (Combine(stage, 1 / size))
            {
                SolveByShortcut(stage, step, shift);
                continue;
            }

            Span<double> slope = _work.Column(1);
            Lanes.SetSum(step.End, step.Start, 1, change);
            system.Derivative(step.End, slope);
            Lanes.AddScaled(increment, 1, slope);
            Solve(increment);
        }

        // The last stage's state is the third-order solution, and its increment the step to the fourth-order one.
        Lanes.SetSum(step.End, step.Start, 1, change);
        Lanes.AddScaled(step.End, 1, increment);
        increment.CopyTo(step.Error);
        system.Derivative(step.End, step.EndSlope);
        return true;
    }

    /// <summary>
    /// From the earlier increments, finds a stage's change of state, and begins its right-hand side. Returns whether
    /// the change is small enough for the shortcut.
    /// </summary>
    private bool Combine(int stage, double perTime)
    {
        double[] forState = StateWeights[stage - 1],
            forSlope = SlopeWeights[stage - 1];
        Span<Vector256<double>> changes = _work.Vectors(0),
            sides = _increments.Vectors(stage);
        ref Vector256<double> first = ref MemoryMarshal.GetReference(_increments.Vectors(0));
        Vector256<double> largest = default;
        for (int i = 0; i < changes.Length; i++)
        {
            Vector256<double> change = default,
                side = default;
            for (int j = 0; j < forState.Length; j++)
            {
                Vector256<double> earlier = Unsafe.Add(ref first, j * changes.Length + i);
                change += forState[j] * earlier;
                side += forSlope[j] * earlier;
            }

            changes[i] = change;
            sides[i] = perTime * side;
            largest = Vector256.MaxNative(largest, change);
        }

        return Vector256.LessThanAll(largest, Vector256.Create(LargestShortcut));
    }

    /// <summary>
    /// A change u in log density adds J·w to the slope, where w = exp(u) − 1. That product is never needed, since
    /// (sI − J)⁻¹·J·w = (sI − J)⁻¹·s·w − w.
    /// </summary>
    private void SolveByShortcut(int stage, StepVectors step, double shift)
    {
        Lanes.SetExp(_work.Column(1), _work.Column(0));
        Span<Vector256<double>> relative = _work.Vectors(1),
            increment = _increments.Vectors(stage),
            slope = MemoryMarshal.Cast<double, Vector256<double>>(step.StartSlope);
        for (int i = 0; i < increment.Length; i++)
        {
            relative[i] -= Vector256<double>.One;
            increment[i] += slope[i] + shift * relative[i];
        }

        Solve(_increments.Column(stage));
        Lanes.AddScaled(_increments.Column(stage), -1, _work.Column(1));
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

    /// <summary>Factors shift·I − J. The Jacobian J is the effects, with each column scaled by its density.</summary>
    private bool TryFactor(double shift, PaddedMatrix effects, ReadOnlySpan<double> densities)
    {
        _isBlocked = _blocks.TryFactor(shift, effects, densities);
        if (_isBlocked)
        {
            return true;
        }

        PaddedMatrix matrix = _solver.Matrix;
        matrix.Reset(effects.Rows, effects.Columns);
        for (int j = 0; j < matrix.Columns; j++)
        {
            Lanes.SetScaled(matrix.Column(j), -densities[j], effects.Column(j));
            matrix[j, j] += shift;
        }

        return _solver.TryFactor(singularBelow: 0);
    }
}
