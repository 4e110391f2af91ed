using MathNet.Numerics.Statistics;

namespace Sere.Webs;

/// <summary>One measure of a web beside its values in random webs of the same size and connectance.</summary>
/// <param name="Measure">The measure's name.</param>
/// <param name="Observed">Its value in the web.</param>
/// <param name="Mean">Its mean in the random webs.</param>
/// <param name="StandardDeviation">Its standard deviation there.</param>
/// <param name="Low">The value that 2.5% of them are below.</param>
/// <param name="High">The value that 2.5% of them are above.</param>
/// <param name="PValue">Twice the share of all the webs, the observed one included, in its tail; at most 1.</param>
public sealed record NullComparison(
    string Measure,
    double Observed,
    double Mean,
    double StandardDeviation,
    double Low,
    double High,
    double PValue
)
{
    // The model is told these, so they say nothing.
    private static readonly string[] Fitted = ["richness", "links", "link_density", "connectance"];

    /// <summary>
    /// Compares each standard measure of structure that is defined in the web and in at least two random webs.
    /// </summary>
    /// <exception cref="InputException">The model cannot give webs of this size and connectance.</exception>
    public static IReadOnlyList<NullComparison> Of(
        FoodWeb web,
        NullModel model,
        int replicates,
        long seed,
        SelfLinks selfLinks = SelfLinks.Ignore,
        Execution? execution = null
    )
    {
        ArgumentNullException.ThrowIfNull(web);
        RandomWebParameters size = new()
        {
            Species = web.Count,
            Connectance = web.Links.Count / Portable.Pow(web.Count, 2),
        };
        Measure[] measures =
        [
            .. MeasureCatalogue
                .Of(MeasureSet.Standard)
                .Where(measure => measure.Needs == Needs.Links && !Fitted.Contains(measure.Name)),
        ];
        Measurements observed = Take(web);
        Measurements[] random;
        try
        {
            random = OrderedPipeline.Map<Measurements>(
                replicates,
                () => i => Take(RandomWebs.Generate(model, size, seed, i + 1)),
                execution ?? new Execution()
            );
        }
        catch (InputException)
        {
            throw new InputException(
                $"The {Spelling.SnakeCase(model)} model cannot make webs of {Prose.Count(web.Count)} "
                    + $"species and {Prose.Count(web.Links.Count, "link")}.",
                "Choose another `null`, or leave it out."
            );
        }

        return
        [
            .. from measure in measures.Index()
            let value = observed.ValueAt(measure.Index)
            let values = random.Select(other => other.ValueAt(measure.Index)).OfType<double>().ToArray()
            where value is not null && values.Length > 1
            select Compare(measure.Item.Name, value.Value, values),
        ];

        Measurements Take(FoodWeb measured) => new(measures, new Snapshot(measured) { SelfLinks = selfLinks });
    }

    private static NullComparison Compare(string measure, double observed, double[] values)
    {
        int tail = Math.Min(
            values.Count(value => value <= observed + 1e-12),
            values.Count(value => value >= observed - 1e-12)
        );
        return new NullComparison(
            measure,
            observed,
            values.Mean(),
            values.StandardDeviation(),
            values.Quantile(0.025),
            values.Quantile(0.975),
            Math.Min(2.0 * (tail + 1) / (values.Length + 1), 1)
        );
    }
}
