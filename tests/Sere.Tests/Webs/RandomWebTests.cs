using Sere.Webs;

namespace Sere.Tests.Webs;

public class RandomWebTests
{
    [Theory]
    [InlineData(5, 0.15)]
    [InlineData(40, 0.05)]
    [InlineData(60, 0.3)]
    public void Niche_webs_have_unbroken_diets_and_their_connectance(int species, double connectance) =>
        Assert.All(Draw(NullModel.Niche, species, connectance, 30), web =>
        {
            double links = connectance * species * species;
            Assert.Equal(links, web.Links.Count, Math.Max(0.03 * links, 1));
            Assert.All(web.Links.GroupBy(link => link.Consumer, link => link.Resource), diet =>
                Assert.Equal(diet.Count(), diet.Max() - diet.Min() + 1)
            );
            Assert.DoesNotContain(web.Each, web.IsIsolated);
            Assert.NotNull(web.Measure(MeasureSet.Standard)["mean_prey_averaged_level"]);
        });

    [Fact]
    public void A_niche_diet_is_on_average_twice_the_connectance_times_the_place()
    {
        // The upper half of the axis has a mean place of 0.75. Holding the total within 3% hardly moves its share.
        IEnumerable<double> upperShares = Draw(NullModel.Niche, 200, 0.1, 40)
            .Select(web => web.Links.Average(link => link.Consumer >= 100 ? 1.0 : 0));
        Sampling.AssertMean(0.75, upperShares);
    }

    [Fact]
    public void Cascade_webs_feed_downwards_with_the_connectance_on_average()
    {
        FoodWeb[] webs = Draw(NullModel.Cascade, 12, 0.2, 1000);
        Assert.All(webs.SelectMany(web => web.Links), link => Assert.True(link.Resource < link.Consumer));
        Sampling.AssertMean(0.2 * 144, webs.Select(web => (double)web.Links.Count));
    }

    [Theory]
    [InlineData(NullModel.Niche, 100, 0.001)]
    [InlineData(NullModel.Niche, 100, 0.0055)]
    [InlineData(NullModel.Cascade, 4, 0.45)]
    public void Settings_that_cannot_be_met_name_the_parameter(NullModel model, int species, double connectance) =>
        Assert.Contains(
            "`connectance`",
            Assert.Throws<InputException>(() => Draw(model, species, connectance, 1)).Message
        );

    [Fact]
    public void A_web_stands_out_only_from_the_other_model()
    {
        // Niche diets vary far more in breadth than those of a cascade.
        FoodWeb web = RandomWebs.Generate(NullModel.Niche, new RandomWebParameters { Species = 100 }, seed: 99);
        NullComparison[] rows =
        [
            .. Enum.GetValues<NullModel>()
                .Select(model =>
                    NullComparison.Of(web, model, 199, seed: 1).Single(row => row.Measure == "generality_sd")
                ),
        ];
        Assert.InRange(rows[0].PValue, 0.02, 1);
        Assert.Equal(0.01, rows[1].PValue);
        Assert.True(rows[1].Observed > rows[1].High);
    }

    private static FoodWeb[] Draw(NullModel model, int species, double connectance, int count) =>
        [
            .. Enumerable
                .Range(1, count)
                .Select(replicate =>
                    RandomWebs.Generate(model, new() { Species = species, Connectance = connectance }, 7, replicate)
                ),
        ];
}
