using Sere.Numerics;

namespace Sere.Tests.Numerics;

public class IntegratorTests
{
    [Theory]
    [InlineData(false, 5)]
    [InlineData(true, 4)]
    public void Each_method_has_its_order(bool stiff, int order)
    {
        IStepper stepper = stiff ? new RosenbrockStepper() : new DormandPrinceStepper();
        Assert.InRange(Math.Log2(ErrorAfter(40) / ErrorAfter(80)), order - 0.3, order + 0.5);

        double ErrorAfter(int steps)
        {
            Follower system = new(3);
            StepVectors step = new();
            step.Reset(2);
            (step.Start[0], step.Start[1]) = (1, 2);
            system.Derivative(step.Start, step.StartSlope);
            for (int i = 0; i < steps; i++)
            {
                Assert.True(stepper.TryStep(system, step, 1.0 / steps));
                step.Accept();
            }

            return Math.Abs(step.Start[0] - 0.5) + Math.Abs(step.Start[1] - (1 + Math.Exp(-3)) / 2);
        }
    }

    [Theory]
    [InlineData(1e-3, false)]
    [InlineData(1e7, true)]
    public void The_method_follows_the_stiffness_and_meets_the_tolerance(double rate, bool stiff)
    {
        AdaptiveIntegrator integrator = new(new Follower(rate), 1e-9);
        integrator.Start([1, 2], 0);
        int steps = 0;
        for (; integrator.Time < 99; steps++)
        {
            Assert.Equal(StepResult.Advanced, integrator.Step(99));
        }

        Assert.Equal(99, integrator.Time);
        Near.Equal([0.01, 0.01 * (1 + Math.Exp(-99 * rate))], integrator.State.ToArray(), 1e-6);
        Assert.Equal(stiff, integrator.IsStiff);
        Assert.InRange(steps, 10, 1000);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(1e7)]
    public void An_event_is_located(double rate)
    {
        AdaptiveIntegrator integrator = new(new Follower(rate, stopAt: 0.125), 1e-10);
        integrator.Start([1, 2], 0);
        StepResult result;
        do
        {
            result = integrator.Step(100);
        } while (result == StepResult.Advanced && integrator.Time < 100);

        Assert.Equal(StepResult.Event, result);
        Near.Equal(7, integrator.Time, 1e-7);
    }

    /// <summary>
    /// x' = −x², and y is drawn to x at some rate. From (1, 2), x = 1/(1 + t) and y = x·(1 + e^(−rate·t)).
    /// </summary>
    private sealed class Follower(double rate, double stopAt = -1) : IOdeSystem
    {
        public int Dimension => 2;

        public void Derivative(ReadOnlySpan<double> state, Span<double> derivative) =>
            (derivative[0], derivative[1]) = (-state[0] * state[0], rate * (state[0] - state[1]) - state[0] * state[1]);

        public void Jacobian(ReadOnlySpan<double> state, PaddedMatrix jacobian) =>
            (jacobian[0, 0], jacobian[1, 0], jacobian[1, 1]) = (-2 * state[0], rate - state[1], -rate - state[0]);

        public double DistanceToEvent(ReadOnlySpan<double> state) => state[0] - stopAt;
    }
}
