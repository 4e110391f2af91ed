using Sere.Numerics;
using Sere.Parameters;

namespace Sere.Models.Webworld;

/// <summary>
/// The scores of attributes against one another, and the environment's attributes. Species can move only within one
/// world.
/// </summary>
public sealed class World
{
    // Column a holds the scores of attribute a against each other.
    private readonly PaddedMatrix _scores;

    /// <summary>Draws a world.</summary>
    /// <exception cref="InputException">A parameter is out of range.</exception>
    public World(long seed, WorldParameters? parameters = null)
        : this(Checked(parameters), new RandomStream(seed, StreamPurpose.World)) { }

    /// <param name="parameters">The sizes.</param>
    /// <param name="scoreOf">The score of an attribute against an earlier one. It is asked for each in turn.</param>
    /// <param name="environment">The environment.</param>
    internal World(WorldParameters parameters, Func<int, int, double> scoreOf, Genome environment)
    {
        (Parameters, Environment, _scores) = (
            Checked(parameters),
            environment,
            new PaddedMatrix(parameters.Attributes, parameters.Attributes)
        );
        for (int a = 0; a < parameters.Attributes; a++)
        {
            for (int b = 0; b < a; b++)
            {
                _scores[a, b] = -(_scores[b, a] = scoreOf(a, b));
            }
        }
    }

    private World(WorldParameters parameters, RandomStream random)
        : this(parameters, (_, _) => random.NextNormal(), Genome.Draw(parameters, random)) { }

    /// <summary>The numbers of attributes.</summary>
    public WorldParameters Parameters { get; }

    internal Genome Environment { get; }

    /// <summary>The scores of an attribute against every other.</summary>
    internal ReadOnlySpan<double> ScoresOf(int attribute) => _scores.Column(attribute);

    internal bool IsSameAs(World other) =>
        Parameters == other.Parameters
        && Environment.Key == other.Environment.Key
        && Enumerable
            .Range(0, Parameters.Attributes)
            .All(attribute => ScoresOf(attribute).SequenceEqual(other.ScoresOf(attribute)));

    /// <summary>Eqn 1 before negative scores are cut off.</summary>
    internal double Score(Genome predator, Genome prey)
    {
        double sum = 0;
        foreach (int attribute in predator.Attributes)
        {
            ReadOnlySpan<double> scores = ScoresOf(attribute);
            foreach (int other in prey.Attributes)
            {
                sum += scores[other];
            }
        }

        return sum / Parameters.AttributesEach;
    }

    private static WorldParameters Checked(WorldParameters? parameters) =>
        ParameterSet.Validated(parameters) is var valid && 2 * valid.AttributesEach <= valid.Attributes
            ? valid
            : throw new InputException(
                "A species can have at most half of all attributes.",
                "Lower `attributes_each`, or raise `attributes`."
            );
}
