using Sere.LotkaVolterra;
using Sere.Numerics;
using Sere.Parameters;
using Sere.Webs;

namespace Sere.Models.Pools;

/// <summary>Pools whose links and rates follow from body mass (Virgo, Law and Emmerson 2006, eqns 2–6).</summary>
public static class BodySizePool
{
    private const int MaxTries = 100;

    /// <summary>
    /// Draws a pool in order of mass, whose first species is basal. One in which nothing eats that species is redrawn.
    /// </summary>
    /// <exception cref="InputException">A parameter is out of range, or leaves the basal species uneaten.</exception>
    public static SpeciesPool Generate(long seed, BodySizeParameters? parameters = null)
    {
        parameters = ParameterSet.Validated(parameters);
        RandomStream random = new(seed, StreamPurpose.Pool);
        for (int attempt = 0; attempt < MaxTries; attempt++)
        {
            IEnumerable<double> logMasses = Enumerable
                .Range(0, parameters.Consumers)
                .Select(_ => parameters.MassDecades * random.NextUniform());
            double[] masses = [1, .. logMasses.Order().Select(log => Portable.Pow(10, log))];
            bool[] eatsBasal = [.. masses.Select(mass => DrawLink(1, mass, parameters, random))];
            if (eatsBasal.Contains(true))
            {
                return Build(masses, eatsBasal, parameters, random);
            }
        }

        throw new InputException(
            $"In {MaxTries} tries, no consumer ate the basal species.",
            "Bring `size_ratio` within the range of `mass_decades`, or raise "
                + "`diet_breadth`, `link_probability` or `consumers`."
        );
    }

    /// <summary>Eqn 3.</summary>
    private static bool DrawLink(
        double preyMass,
        double consumerMass,
        BodySizeParameters parameters,
        RandomStream random
    )
    {
        double mismatch = Portable.Log10(parameters.SizeRatio * preyMass / consumerMass) / parameters.DietBreadth;
        return consumerMass > preyMass
            && random.NextUniform() < parameters.LinkProbability * Portable.Exp(-mismatch * mismatch);
    }

    private static SpeciesPool Build(
        double[] masses,
        bool[] eatsBasal,
        BodySizeParameters parameters,
        RandomStream random
    )
    {
        int count = masses.Length;
        double[] growth = new double[count];
        double[,] effects = new double[count, count];
        growth[0] = Perturb(parameters.BasalGrowth);
        effects[0, 0] = Perturb(-parameters.BasalSelfLimitation);
        for (int consumer = 1; consumer < count; consumer++)
        {
            double pace = Portable.Pow(masses[consumer], -0.25);
            growth[consumer] = Perturb(-parameters.Mortality * pace);
            effects[consumer, consumer] = Perturb(0 - parameters.SelfLimitation * pace);
            for (int prey = 0; prey < consumer; prey++)
            {
                if (prey == 0 ? eatsBasal[consumer] : DrawLink(masses[prey], masses[consumer], parameters, random))
                {
                    // Eqn 4 prints the prey's mass, but only the consumer's gives the strengths of Table 2.
                    effects[prey, consumer] = Perturb(-parameters.AttackRate * pace);
                    effects[consumer, prey] = Perturb(parameters.Efficiency * parameters.AttackRate * pace);
                }
            }
        }

        return new SpeciesPool(RandomWebs.Names(count), growth, effects, masses) { IsFromBodySizes = true };

        double Perturb(double rate)
        {
            // A factor that would change the rate's sign is drawn again.
            double factor = 1 + parameters.Noise * random.NextNormal();
            return factor > 0 ? rate * factor : Perturb(rate);
        }
    }
}
