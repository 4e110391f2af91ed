using Sere.LotkaVolterra;

namespace Sere.Tests.LotkaVolterra;

public class TrajectoryTests
{
    [Theory]
    [InlineData(1)]
    [InlineData(1e9)]
    public void One_species_follows_the_logistic_curve(double capacity)
    {
        Trajectory run = Simulate(
            TestPools.Of(
                [0.5],
                new[,]
                {
                    { -0.5 / capacity },
                }
            ),
            [capacity / 100],
            new() { Time = 30, Points = 31 }
        );
        Assert.Equal(Enumerable.Range(0, 31).Select(time => (double)time), run.Times);
        Near.Equal(
            run.Times.Select(time => capacity / (1 + 99 * Math.Exp(-0.5 * time))),
            run.Densities.Select(row => row[0]),
            1e-7
        );
    }

    [Fact]
    public void The_predator_prey_cycle_keeps_its_invariant()
    {
        Trajectory run = Simulate(
            TestPools.Of(
                [1, -1],
                new double[,]
                {
                    { 0, -1 },
                    { 1, 0 },
                }
            ),
            [3, 1],
            new() { Time = 200 }
        );
        Assert.All(run.Densities, row =>
            Near.Equal(4 - Math.Log(3), row.Sum(density => density - Math.Log(density)), 1e-6)
        );
    }

    [Fact]
    public void An_extinct_species_is_exactly_zero_from_then_on_although_it_could_recover()
    {
        // The prey crashes below the threshold, and would boom again once its predator had starved.
        Trajectory run = Simulate(
            TestPools.Of(
                [1, -1],
                new double[,]
                {
                    { -0.01, -1 },
                    { 1, 0 },
                }
            ),
            [1, 30],
            new() { Time = 100, ExtinctBelow = 1e-6 }
        );
        Assert.Equal(["A", "B"], run.Extinctions.Select(loss => loss.Species));
        Assert.Equal(1e-6, run.Options.ExtinctBelow);
        Assert.All(run.Times.Zip(run.Densities), point =>
            Assert.All([0, 1], species =>
                Assert.True(
                    point.First < run.Extinctions[species].Time
                        ? point.Second[species] > 1e-6
                        : point.Second[species] == 0
                )
            )
        );
    }

    [Fact]
    public void A_chain_whose_middle_starts_at_zero_loses_it_and_its_consumer()
    {
        SpeciesPool chain = TestPools.Of(
            [1, -0.1, -0.01],
            new[,]
            {
                { -1, -1, 0 },
                { 0.5, 0, -1 },
                { 0, 0.5, 0 },
            }
        );
        Trajectory run = Simulate(chain, [1, 0, 1], new());
        Assert.Equal(["B", "C"], run.Extinctions.Select(loss => loss.Species));
        Near.Equal(
            [0, -100 * Math.Log(run.Options.ExtinctBelow!.Value)],
            run.Extinctions.Select(loss => loss.Time),
            1e-7
        );
    }

    [Fact]
    public void A_slow_exclusion_is_followed_to_its_end()
    {
        SpeciesPool pool = TestPools.Of(
            [1, -0.01, -0.01],
            new[,]
            {
                { -1, -7.992, -8 },
                { 0.7992, 0, 0 },
                { 0.8, 0, 0 },
            }
        );
        Extinction loss = Assert.Single(Simulate(pool, [0.0125, 0.06, 0.06], new()).Extinctions);
        Assert.Equal("B", loss.Species);
        Assert.InRange(loss.Time, 1e6, 1e7);
    }

    [Fact]
    public void Unbounded_growth_stops_at_the_exact_time_with_finite_values()
    {
        // Both follow y' = y(1 + y), which from 1 reaches infinity at ln 2.
        Trajectory run = Simulate(
            TestPools.Of(
                [1, 1],
                new double[,]
                {
                    { -1, 2 },
                    { 2, -1 },
                }
            ),
            [1, 1],
            new() { Time = 10 }
        );
        Assert.Equal(["A", "B"], run.Runaways);
        Near.Equal(Math.Log(2), run.Times[^1], 1e-7);
        Assert.All(run.Densities.SelectMany(row => row), density => Assert.True(double.IsFinite(density)));
    }

    [Fact]
    public void A_community_that_dies_out_wholly_is_a_result() =>
        Assert.Equal(
            [0.0],
            Simulate(
                TestPools.Of(
                    [-1],
                    new double[,]
                    {
                        { -1 },
                    }
                ),
                [1],
                new()
            ).Densities[^1]
        );

    [Theory]
    [InlineData(-1)]
    [InlineData(double.NaN)]
    [InlineData(1e300)]
    public void A_bad_first_density_names_the_species(double density) =>
        Assert.Contains(
            "'A'",
            Assert
                .Throws<InputException>(() =>
                    Simulate(
                        TestPools.Of(
                            [1],
                            new double[,]
                            {
                                { -1 },
                            }
                        ),
                        [density],
                        new()
                    )
                )
                .Message
        );

    private static Trajectory Simulate(SpeciesPool pool, double[] initial, SimulationOptions options) =>
        Trajectory.Simulate(pool, pool.Names.Zip(initial).ToDictionary(), options);
}
