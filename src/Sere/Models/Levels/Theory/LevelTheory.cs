namespace Sere.Models.Levels;

/// <summary>What the closed forms say of communities with some number of levels.</summary>
/// <param name="Levels">The number of levels.</param>
/// <param name="LeastResources">The least R at which they are viable (part I, eqn 24).</param>
/// <param name="ComplexFrom">
/// The R from which their end state has several communities, until another level fits (eqn 37).
/// </param>
public sealed record LevelThreshold(int Levels, double LeastResources, double ComplexFrom);

/// <summary>One level of a community, exactly and by approximation. Densities are those of one species.</summary>
/// <param name="Level">The level, from 1. The one above the top has no species and no densities.</param>
/// <param name="Species">Its occupancy.</param>
/// <param name="Density">The equilibrium of eqn 13.</param>
/// <param name="FirstOrderDensity">The approximation of eqn 26, to first order in 1/s.</param>
/// <param name="LimitingDensity">The limit of eqn 27.</param>
/// <param name="InvaderGrowth">
/// The first growth rate of an invader here, which is positive where eqn 30 or 32 holds.
/// </param>
/// <param name="InvaderIsLikelyLost">Whether eqn 33 expects an invader to end below the threshold.</param>
public sealed record LevelState(
    int Level,
    int Species,
    double? Density,
    double? FirstOrderDensity,
    double? LimitingDensity,
    double InvaderGrowth,
    bool? InvaderIsLikelyLost
);

/// <summary>The analytical results of Capitán and Cuesta (2010), in the model's own units.</summary>
public sealed class LevelTheory
{
    private readonly LevelRates _rates;

    /// <exception cref="InputException">A parameter is out of range.</exception>
    public LevelTheory(LevelParameters? parameters = null) => _rates = new LevelRates(parameters);

    /// <summary>The most levels that the resources allow.</summary>
    public int Levels => ClosedForms.MostLevels(_rates);

    /// <summary>The largest occupancies of those levels, not yet whole numbers (eqn 23).</summary>
    public IReadOnlyList<double> LargestOccupancies => ClosedForms.LargestOccupancies(_rates, Levels);

    /// <summary>The species that a top level needs for a predator on it to grow at first (eqn 31).</summary>
    public double TopSpeciesForPredator => ClosedForms.TopSpeciesForPredator(_rates);

    /// <summary>
    /// Below this occupancy, an invader of a full level grows at first but is lost in the end (eqn 34). Infinite if ρ =
    /// 0.
    /// </summary>
    public double TransientInvasionBelow => 1 / _rates.Competition - 1;

    /// <summary>The thresholds for a number of levels.</summary>
    public LevelThreshold ThresholdOf(int levels) =>
        new(
            levels,
            ClosedForms.LeastResources(_rates, levels, 1) * _rates.Parameters.Threshold,
            ClosedForms.LeastResources(_rates, levels, TopSpeciesForPredator) * _rates.Parameters.Threshold
        );

    /// <summary>Describes each level of a community, and the one above.</summary>
    /// <exception cref="InputException">An occupancy is below 1, or there are too many.</exception>
    public IReadOnlyList<LevelState> Describe(IReadOnlyList<int> occupancies)
    {
        Occupancy species = Checked(occupancies);
        Densities exact = default;
        _rates.Solve(species, ref exact);
        double[] approximate = ClosedForms.ApproximateDensities(_rates, [.. occupancies]),
            limiting = ClosedForms.LimitingDensities(_rates, [.. occupancies]);
        double unit = _rates.Parameters.Threshold;
        return
        [
            .. Enumerable
                .Range(1, occupancies.Count + 1)
                .Select(level =>
                {
                    double growth = unit * _rates.Growth(1, Total(level - 1), Total(level) + 1, Total(level + 1));
                    return level > occupancies.Count
                        ? new LevelState(level, 0, null, null, null, growth, null)
                        : new LevelState(
                            level,
                            species[level],
                            unit * exact[level],
                            unit * approximate[level - 1],
                            unit * limiting[level - 1],
                            growth,
                            exact[level] < 1 + 1.0 / species[level]
                        );
                }),
        ];

        double Total(int level) => species[level] * exact[level];
    }

    internal static Occupancy Checked(IReadOnlyList<int> occupancies) =>
        occupancies.Count <= Occupancy.MaxLevels && occupancies.All(count => count is >= 1 and <= 100_000_000)
            ? Occupancy.Of([.. occupancies])
            : throw new InputException(
                $"A community has at most {Occupancy.MaxLevels} levels, each with 1 to 100 million species.",
                "Correct `occupancies`."
            );
}
