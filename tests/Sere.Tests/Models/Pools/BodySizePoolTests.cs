using Sere.LotkaVolterra;
using Sere.Models.Pools;

namespace Sere.Tests.Models.Pools;

public class BodySizePoolTests
{
    [Fact]
    public void Rates_follow_equations_2_and_4_to_6()
    {
        SpeciesPool pool = BodySizePool.Generate(
            1,
            new BodySizeParameters
            {
                Noise = 0,
                AttackRate = 2,
                SelfLimitation = 0.03,
                Efficiency = 0.2,
                Mortality = 0.07,
                BasalGrowth = 1.5,
                BasalSelfLimitation = 0.4,
                MassDecades = 4,
            }
        );
        Assert.Equal((101, 1.5, -0.4, 1.0), (pool.Count, pool.GrowthRates[0], pool.Effect(0, 0), pool.BodyMasses![0]));
        Assert.InRange(pool.BodyMasses[^1], 5e3, 1e4);
        for (int consumer = 1; consumer < pool.Count; consumer++)
        {
            double pace = Math.Pow(pool.BodyMasses[consumer], -0.25);
            Near.Equal([-0.07 * pace, -0.03 * pace], [pool.GrowthRates[consumer], pool.Effect(consumer, consumer)]);
            for (int prey = 0; prey < consumer; prey++)
            {
                double link = pool.Effect(prey, consumer) == 0 ? 0 : pace;
                Near.Equal([-2 * link, 0.4 * link], [pool.Effect(prey, consumer), pool.Effect(consumer, prey)]);
            }
        }
    }

    [Theory]
    [InlineData(0.9, 1.6)]
    [InlineData(1.6, 1.8)]
    [InlineData(1.8, 3)]
    public void Links_follow_equation_3(double fromLogRatio, double toLogRatio)
    {
        SpeciesPool pool = BodySizePool.Generate(
            2,
            new BodySizeParameters
            {
                Consumers = 600,
                LinkProbability = 0.6,
                SizeRatio = 50,
                DietBreadth = 0.3,
            }
        );
        IEnumerable<double> surprises =
            from consumer in Enumerable.Range(0, pool.Count)
            from prey in Enumerable.Range(0, consumer)
            let logRatio = Math.Log10(pool.BodyMasses![consumer] / pool.BodyMasses[prey])
            where logRatio > fromLogRatio && logRatio <= toLogRatio
            select (pool.Effect(prey, consumer) < 0 ? 1 : 0)
                - 0.6 * Math.Exp(-Math.Pow((logRatio - Math.Log10(50)) / 0.3, 2));
        Sampling.AssertMean(0, surprises);
    }

    [Fact]
    public void Noise_has_the_stated_spread()
    {
        SpeciesPool pool = BodySizePool.Generate(3, new BodySizeParameters { Consumers = 800 });
        double[] deviations =
        [
            .. pool
                .GrowthRates.Zip(pool.BodyMasses!, (rate, mass) => rate / (-0.05 * Math.Pow(mass, -0.25)) - 1)
                .Skip(1),
        ];
        Sampling.AssertMean(0, deviations);
        Sampling.AssertMean(1e-4, deviations.Select(deviation => deviation * deviation));
    }

    [Fact]
    public void Settings_that_cannot_be_met_name_the_parameter() =>
        Assert.Contains(
            "`size_ratio`",
            Assert
                .Throws<InputException>(() => BodySizePool.Generate(1, new BodySizeParameters { SizeRatio = 1e12 }))
                .Message
        );

    [Theory]
    [InlineData(0)]
    [InlineData(1.5)]
    [InlineData(double.NaN)]
    public void A_value_out_of_range_names_the_parameter(double efficiency) =>
        Assert.Contains(
            "`efficiency`",
            Assert
                .Throws<InputException>(() =>
                    BodySizePool.Generate(1, new BodySizeParameters { Efficiency = efficiency })
                )
                .Message
        );
}
