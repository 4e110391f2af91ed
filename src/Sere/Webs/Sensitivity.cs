using MathNet.Numerics.Statistics;
using Sere.Numerics;
using Sere.Parameters;

namespace Sere.Webs;

/// <summary>How a consumer's gain is drawn in a test of sensitivity.</summary>
public enum GainDraw
{
    /// <summary>It scales the prey's loss. This reproduces Pawar's Table 1.</summary>
    Shared,

    /// <summary>It scales a second draw, as the paper's text reads.</summary>
    Independent,
}

/// <summary>How to test interaction-strength sensitivity.</summary>
public sealed partial record SensitivityOptions
{
    /// <summary>The number of random sets of strengths.</summary>
    [Parameter("Test interaction-strength sensitivity with this many randomizations", AtLeast = 10, AtMost = 1e6)]
    public int? Iss { get; init; }

    /// <summary>How a consumer's gain is drawn.</summary>
    [Parameter("Whether a consumer's gain scales its prey's loss, or a draw of its own")]
    public GainDraw IssGain { get; init; }
}

/// <summary>
/// Interaction-strength sensitivity (Pawar 2009, Appendix A): over random strengths on a web's links, the correlation
/// between the leading eigenvalue and the spectral radius of the absolute off-diagonal entries.
/// </summary>
public sealed class Sensitivity
{
    /// <summary>The largest web. The work grows with the cube of its size.</summary>
    public const int MaxSpecies = 1000;

    private const int DefaultRandomizations = 2000;
    private const int Resamples = 1000;

    private Sensitivity((double Leading, double Radius)[] draws, long seed, Execution execution)
    {
        Draws = draws;
        Correlation = Pearson(draws, i => i);
        double[] resampled = OrderedPipeline.Map<double>(
            Resamples,
            () =>
                resample =>
                {
                    RandomStream random = new(seed, StreamPurpose.Resampling, resample);
                    return Pearson(draws, _ => random.NextIndex(draws.Length));
                },
            execution with
            {
                Progress = null,
            }
        );
        double[] defined = [.. resampled.Where(double.IsFinite)];
        Interval = (defined.Quantile(0.025), defined.Quantile(0.975));
    }

    /// <summary>Pearson's r, which the paper calls r_ISS.</summary>
    public double Correlation { get; }

    /// <summary>Its 95% bootstrap interval.</summary>
    public (double Low, double High) Interval { get; }

    /// <summary>The leading eigenvalue and spectral radius of each randomization.</summary>
    public IReadOnlyList<(double Leading, double Radius)> Draws { get; }

    /// <summary>
    /// Tests a web, by default with the paper's 2,000 randomizations. Returns null if no species eats another.
    /// </summary>
    /// <exception cref="LimitException">The web has more than <see cref="MaxSpecies"/> species.</exception>
    public static Sensitivity? Of(
        FoodWeb web,
        long seed,
        SensitivityOptions? options = null,
        Execution? execution = null
    )
    {
        ArgumentNullException.ThrowIfNull(web);
        (options, execution) = (ParameterSet.Validated(options), execution ?? new Execution());
        if (web.Count > MaxSpecies)
        {
            throw new LimitException(
                $"Sensitivity can be tested for at most {Prose.Count(MaxSpecies)} "
                    + $"species, and this web has {Prose.Count(web.Count)}.",
                "Leave out `iss`."
            );
        }

        if (web.Prey.EdgeCount == 0)
        {
            return null;
        }

        int count = options.Iss ?? DefaultRandomizations;
        (double, double)[][] groups = OrderedPipeline.Map<(double, double)[]>(
            Lanes.RoundUp(count) / Lanes.Width,
            () => new RandomStrengths(web, seed, options.IssGain).DrawGroup,
            execution
        );
        return new Sensitivity([.. groups.SelectMany(group => group).Take(count)], seed, execution);
    }

    /// <summary>One pass, about the first draw, since the bootstrap repeats it a thousand times.</summary>
    private static double Pearson((double Leading, double Radius)[] draws, Func<int, int> choose)
    {
        double x = 0,
            y = 0,
            xx = 0,
            yy = 0,
            xy = 0;
        for (int i = 0; i < draws.Length; i++)
        {
            (double leading, double radius) = draws[choose(i)];
            (leading, radius) = (leading - draws[0].Leading, radius - draws[0].Radius);
            (x, y, xx, yy, xy) = (
                x + leading,
                y + radius,
                xx + leading * leading,
                yy + radius * radius,
                xy + leading * radius
            );
        }

        return (draws.Length * xy - x * y) / Math.Sqrt((draws.Length * xx - x * x) * (draws.Length * yy - y * y));
    }
}
