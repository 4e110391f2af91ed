using Sere.LotkaVolterra;

namespace Sere.Tests.LotkaVolterra;

public class IntegratorTests
{
    [Theory]
    [InlineData(false, 5)]
    [InlineData(true, 4)]
    public void Each_method_has_its_order(bool stiff, int order)
    {
        IStepper stepper = stiff ? new RosenbrockStepper() : new DormandPrinceStepper();
        Assert.InRange(Math.Log2(ErrorAfter(160) / ErrorAfter(320)), order - 0.3, order + 0.5);

        double ErrorAfter(int steps)
        {
            Follower system = new(3);
            StepVectors step = new();
            step.Reset(2);
            (step.Start[0], step.Start[1]) = (0, Math.Log(2));
            system.Derivative(step.Start, step.StartSlope);
            for (int i = 0; i < steps; i++)
            {
                Assert.True(stepper.TryStep(system, step, 1.0 / steps));
                step.Accept();
            }

            return system.At(1).Select((exact, i) => Math.Abs(step.Start[i] - exact)).Sum();
        }
    }

    [Theory]
    [InlineData(1e-3, false)]
    [InlineData(1e7, true)]
    public void The_method_follows_the_stiffness_and_meets_the_tolerance(double rate, bool stiff)
    {
        Follower system = new(rate);
        AdaptiveIntegrator integrator = new(system, 1e-9);
        integrator.Start(system.At(0), 0);
        int steps = 0;
        for (; integrator.Time < 99; steps++)
        {
            Assert.Equal(StepResult.Advanced, integrator.Step(99));
        }

        Assert.Equal(99, integrator.Time);
        Near.Equal(system.At(99), integrator.State.ToArray(), 1e-7);
        Assert.Equal(stiff, integrator.IsStiff);
        Assert.InRange(steps, 10, 1000);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(1e7)]
    public void An_event_is_located(double rate)
    {
        AdaptiveIntegrator integrator = new(new Follower(rate, stopAt: 0.125), 1e-10);
        integrator.Start([0, Math.Log(2)], 0);
        StepResult result;
        do
        {
            result = integrator.Step(100);
        } while (result == StepResult.Advanced && integrator.Time < 100);

        Assert.Equal(StepResult.Event, result);
        Near.Equal(7, integrator.Time, 1e-7);
    }

    [Fact]
    public void A_very_rare_species_is_followed_through_stiff_steps_that_multiply_it_hugely()
    {
        LogLotkaVolterra system = new(2);
        system.Effects.Reset(2, 2);
        (system.Growth[0], system.Effects[0, 0]) = (1e6, -1e6);
        (system.Growth[1], system.Effects[1, 1]) = (1, -1);
        AdaptiveIntegrator integrator = new(system, 1e-8);
        integrator.StartStiff([0, -250], 0, 50);
        while (integrator.Time < 250)
        {
            Assert.Equal(StepResult.Advanced, integrator.Step(250));
        }

        Near.Equal(0.5, Math.Exp(integrator.State[1]), 1e-6);
    }

    /// <summary>x' = −x², and y' = y·(rate·x − (rate + 1)·y), which draws y to x. They start from 1 and 2.</summary>
    private sealed class Follower : LogLotkaVolterra
    {
        private readonly double _rate,
            _stopAt;

        public Follower(double rate, double stopAt = 0)
            : base(2)
        {
            (_rate, _stopAt) = (rate, stopAt);
            Effects.Reset(2, 2);
            (Effects[0, 0], Effects[1, 0], Effects[1, 1]) = (-1, rate, -rate - 1);
        }

        /// <summary>The exact log densities.</summary>
        public double[] At(double time) => [-Math.Log(1 + time), -Math.Log(1 + time - Math.Pow(1 + time, -_rate) / 2)];

        public override double DistanceToEvent(ReadOnlySpan<double> state) => Math.Exp(state[0]) - _stopAt;
    }
}
