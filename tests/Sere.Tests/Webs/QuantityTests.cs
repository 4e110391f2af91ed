using CsCheck;
using MathNet.Numerics.LinearAlgebra;
using Sere.Assembly;
using Sere.LotkaVolterra;
using Sere.Models.Pools;
using Sere.Numerics;
using Sere.Webs;

namespace Sere.Tests.Webs;

/// <summary>The measures that need abundances, rates or flows.</summary>
public class QuantityTests
{
    [Fact]
    public void Diversity_follows_Table_I()
    {
        FoodWeb chain = TestWebs.Of("a>b b>c");
        Measurements measures = new FoodWeb(
            chain.Species,
            chain.Links,
            new double[] { 50, 25, 25 }.Select(n => new SpeciesTraits { Population = n, BodyMass = 2 })
        ).Measure();
        double shannon = 1.5 * Math.Log(2),
            alpha = measures["fisher_alpha"]!.Value;
        Near.Equal(
            [100, 200, shannon, 0.375, shannon / Math.Log(3), 1.75],
            "total_abundance total_biomass shannon simpson equitability mean_individual_level"
                .Split(' ')
                .Select(name => measures[name]!.Value)
        );
        Near.Equal(3, alpha * Math.Log(1 + 100 / alpha));
    }

    [Fact]
    public void A_predator_and_its_prey_have_their_closed_forms()
    {
        // At y = (0.4, 0.3), the Jacobian is [[−0.4, −0.8], [0.15, 0]], and 0.24 of the prey's 0.4 is eaten.
        SpeciesPool pool = TestPools.Of(
            [1, -0.2],
            new[,]
            {
                { -1, -2 },
                { 0.5, 0 },
            }
        );
        Measurements measures = new PoolModel(pool).Analyze(pool.Names).Measure();
        double strength = Math.Sqrt(0.12);
        Near.Equal(
            [
                -0.2,
                -0.2 + Math.Sqrt(0.04 + 0.325 * 0.325),
                strength,
                strength,
                strength,
                0.24,
                0.4 + 0.24 + 0.16 + 0.24,
            ],
            "leading_eigenvalue reactivity total_weighted_generality spectral_radius spectral_radius_bound npp throughput"
                .Split(' ')
                .Select(name => measures[name]!.Value)
        );
        Assert.Equal([null, 2], measures.BySpecies["mean_attack_rate"]);
    }

    [Fact]
    public void An_even_chain_of_flows_has_an_ascendency_equal_to_its_capacity()
    {
        SpeciesTraits[] traits = [new() { Boundary = new(5, 0, 0) }, new() { Boundary = new(0, 0, 5) }];
        Measurements measures = new FoodWeb(["a", "b"], [new Link(0, 1, 5)], traits).Measure();
        Near.Equal(
            [15, 15 * Math.Log2(3), 15 * Math.Log2(3)],
            [measures["throughput"]!.Value, measures["ascendency"]!.Value, measures["capacity"]!.Value]
        );
    }

    [Theory]
    [InlineData("body size")]
    [InlineData("omnivores")]
    [InlineData("mixed")]
    public void Inequality_9_holds_at_every_step(string kind) =>
        Seeded.ForAll(TestPools.Random(kind), 10, pool =>
            new PoolModel(pool).Assemble(
                1,
                new SequenceOptions { MaxSteps = 30, Measures = MeasureSet.All },
                sequence =>
                    Assert.All(sequence.Steps.Where(step => step.Richness > 0), step =>
                        Assert.True(step.Measures["spectral_radius_bound"] <= step.Measures["spectral_radius"] + 1e-12)
                    )
            )
        );

    [Fact]
    public void Spearman_matches_SciPy_with_ties()
    {
        Correlation found = Correlation
            .Spearman([1, 2, 2, 3, 4, 4, 4, 7], [0.9, 0.3, 0.1 + 0.2, 0.5, 0.2, 0.25, 0.6, 0.1])!
            .Value;
        Near.Equal([-0.6792194247767449, 0.06394132104166293], [found.Coefficient, found.PValue]);
        Assert.Null(Correlation.Spearman([1, 1, 1], [1, 2, 3]));
    }

    [Fact]
    public void Signatures_correlate_the_species_own_measures()
    {
        PoolModel model = new(TestPools.Fixture("pool101_b"));
        Measurements measures = model.Analyze(model.Assemble(1).Finals.First().Community.Species).Measure();
        int[] consumers =
        [
            .. measures.BySpecies["generality"]!.Index().Where(pair => pair.Item > 0).Select(pair => pair.Index),
        ];
        Assert.All(
            [
                ("generality", "generality", "mean_link_strength"),
                ("level", "prey_averaged_level", "mean_link_strength"),
                ("attack", "generality", "mean_attack_rate"),
            ],
            names =>
            {
                Correlation expected = Correlation.Spearman(Of(names.Item2), Of(names.Item3))!.Value;
                Assert.Equal(
                    [expected.Coefficient, expected.PValue],
                    [measures[$"{names.Item1}_signature"], measures[$"{names.Item1}_signature_p"]]
                );
            }
        );

        double[] Of(string name) => [.. consumers.Select(species => measures.BySpecies[name]![species]!.Value)];
    }

    [Theory]
    [InlineData(GainDraw.Shared)]
    [InlineData(GainDraw.Independent)]
    public void Random_strengths_have_the_eigenvalues_that_MathNet_finds(GainDraw gain) =>
        Seeded.ForAll(TestWebs.Small.Where(web => web.Prey.EdgeCount > 0), 100, web => AssertDrawsAreRight(web, gain));

    [Theory]
    [InlineData(NullModel.Niche, 61, 0.15)]
    [InlineData(NullModel.Cascade, 90, 0.02)]
    public void So_do_those_of_large_webs(NullModel model, int species, double connectance) =>
        AssertDrawsAreRight(
            RandomWebs.Generate(model, new RandomWebParameters { Species = species, Connectance = connectance }, 1),
            GainDraw.Shared
        );

    [Fact]
    public void So_do_those_of_a_long_chain_whose_rows_differ_greatly_in_scale() =>
        AssertDrawsAreRight(
            new FoodWeb(RandomWebs.Names(40), Enumerable.Range(0, 39).Select(i => new Link(i, i + 1))),
            GainDraw.Shared
        );

    private static void AssertDrawsAreRight(FoodWeb web, GainDraw gain)
    {
        RandomStrengths strengths = new(web, 1, gain);
        foreach ((int lane, (double leading, double radius)) in strengths.DrawGroup(3).Index())
        {
            Matrix<double> matrix = CreateMatrix.Dense<double>(web.Count, web.Count);
            strengths.Fill(3 * Lanes.Width + lane, (i, j, entry) => matrix[i, j] = entry);
            Assert.Equal(web.Partners.EdgeCount / 2, matrix.Enumerate().Count(entry => entry > 0));
            Near.Equal(
                [Leading(matrix), Leading(matrix.MapIndexed((i, j, entry) => i == j ? 0 : Math.Abs(entry)))],
                [leading, radius],
                1e-8
            );
        }

        static double Leading(Matrix<double> square) => square.Evd().EigenValues.Max(value => value.Real);
    }

    [Fact]
    public void Sensitivity_is_the_same_on_any_number_of_threads()
    {
        FoodWeb web = RandomWebs.Generate(NullModel.Niche, new RandomWebParameters { Species = 15 }, 1);
        Sensitivity[] runs =
        [
            .. Enumerable
                .Range(1, 2)
                .Select(i => Sensitivity.Of(web, 2, new() { Iss = 300 }, new Execution { Threads = i * i })!),
        ];
        Assert.Equal((runs[0].Correlation, runs[0].Interval), (runs[1].Correlation, runs[1].Interval));
        Near.Equal(
            MathNet.Numerics.Statistics.Correlation.Pearson(
                runs[0].Draws.Select(draw => draw.Leading),
                runs[0].Draws.Select(draw => draw.Radius)
            ),
            runs[0].Correlation
        );
        Assert.InRange(runs[0].Correlation, runs[0].Interval.Low, runs[0].Interval.High);
    }

    [Fact]
    public void The_manual_shows_the_catalogue()
    {
        string path = Path.Combine(Paths.Root, "docs", "measures.md"),
            manual = File.ReadAllText(path);
        string expected =
            manual[..manual.IndexOf("\n\n### ", StringComparison.Ordinal)]
            + "\n"
            + string.Join('\n', CatalogueInMarkdown())
            + "\n";
        Recorded.Matches("docs/measures.md", expected);
        Assert.Distinct(MeasureCatalogue.Topics.SelectMany(topic => topic.Measures).Select(measure => measure.Name));
    }

    private static IEnumerable<string> CatalogueInMarkdown() =>
        MeasureCatalogue.Topics.SelectMany(topic =>
            (string[])
                [
                    "",
                    $"### {topic.Topic}",
                    "",
                    "| Name | Of | Needs | Definition | Source |",
                    "|---|---|---|---|---|",
                    .. topic.Measures.Select(measure =>
                        $"| `{measure.Name}`{(measure.Set == MeasureSet.Standard ? " *" : "")} | {Spelling.SnakeCase(measure.Scope)} | "
                        + $"{Spelling.SnakeCase(measure.Needs)} | {measure.Definition} | {measure.Source} |"
                    ),
                ]
        );
}
