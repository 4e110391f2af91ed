using Sere.Drawing;
using Sere.Formats;

namespace Sere.Tests.Reports;

public sealed class PoolPageTests : IDisposable
{
    /// <summary>One pair of each kind, and two more that compete.</summary>
    private const string Mixed = """
        species,r,a,b,c,d
        a,1,-1,-0.2,0.1,-0.3
        b,1,-0.2,-1,-0.1,0.2
        c,1,-0.3,-0.1,-1,0
        d,1,-0.1,0.1,-0.2,-1
        """;

    private const string Feeding = "(?i)trophic|prey|basal|omnivor|connectance|generality|food web|Links per species";

    private readonly Scratch _scratch = new();

    [Theory]
    [InlineData("community")]
    [InlineData("assemble pool --seed 1 --replicates 3")]
    [InlineData("path --to a,b,c")]
    [InlineData("graph pool")]
    [InlineData("odds")]
    [InlineData("simulate")]
    [InlineData("pool")]
    public void A_pool_that_is_no_food_web_shows_its_interactions_and_no_feeding(string command)
    {
        string page = Page(command, _scratch.Write("mixed.csv", Mixed));

        Assert.DoesNotMatch(Feeding, page);
        Assert.All(
            ["competition (3 pairs)", "mutualism (1 pair)", "exploitation (1 pair)", "one way only (1 pair)"],
            kind => Assert.Contains(kind, page)
        );
    }

    [Theory]
    [InlineData("community --species algae,waterflea")]
    [InlineData("assemble pool --seed 1")]
    [InlineData("path --to algae,waterflea")]
    [InlineData("graph pool")]
    public void A_food_web_keeps_its_levels(string command) => Assert.Matches(Feeding, Page(command, Paths.Pond));

    [Fact]
    public void The_tables_keep_the_measures_that_a_page_leaves_out()
    {
        Page("community", _scratch.Write("mixed.csv", Mixed));

        Assert.True(new StoredTable(_scratch["out/measures.csv"]).Has("max_shortest_level"));
    }

    [Theory]
    [InlineData("odds", "order does not matter")]
    [InlineData("graph pool", "order does not matter")]
    [InlineData("odds --method sampled --replicates 20", "order made no difference")]
    public void With_one_end_state_the_title_says_that_order_is_no_matter(string command, string words) =>
        Assert.Contains($"{words}</h1>", Page(command, _scratch.Write("mixed.csv", Mixed)));

    [Fact]
    public void The_interactions_of_five_hundred_species_fit_in_a_page()
    {
        Report report = new();
        string[] names = [.. Enumerable.Range(0, InteractionFigure.MaxSpecies).Select(i => $"s{i}")];
        report.Add(new InteractionFigure(new(names, (row, column) => Math.Sin(row + 7.0 * column * row))).Draw());

        string page = new ReportPage(report, []).Text();

        Assert.Contains("""<figure id="interactions">""", page);
        Assert.InRange(page.Length, 2_000_000, 5_000_000);
    }

    /// <summary>Over whole loops, the mean densities of Lotka–Volterra equations are those of the equilibrium.</summary>
    [Theory]
    [InlineData("odds")]
    [InlineData("graph pool")]
    public void An_oscillating_end_state_shows_whole_loops_round_its_equilibrium(string command)
    {
        string pool = Path.Combine(Paths.PoolFixture("hard"), "oscillating_end.csv");

        Assert.Contains("""<figure id="oscillations">""", Page(command, pool));

        var equilibrium = Sh.Json("community", pool)["equilibrium"]!.AsObject();
        ILookup<string, double> densities = new StoredTable(_scratch["out/oscillations.csv"]).Rows.ToLookup(
            row => row.Text("species"),
            row => row["density"]
        );
        Assert.All(equilibrium, one =>
        {
            Assert.Equal(1, densities[one.Key].Average() / (double)one.Value!, 0.01);
            Assert.True(densities[one.Key].Max() > 1.1 * densities[one.Key].Min());
        });
    }

    public void Dispose() => _scratch.Dispose();

    /// <summary>The page without its style sheet and script, which are the same in all.</summary>
    private string Page(string command, string pool)
    {
        Sh.Json(command, pool, "--out", _scratch["out"]);
        string page = File.ReadAllText(_scratch["out/report.html"]);
        return page[
            page.IndexOf("<body>", StringComparison.Ordinal)..page.LastIndexOf("<script>", StringComparison.Ordinal)
        ];
    }
}
