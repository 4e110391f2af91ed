using System.Globalization;
using System.Text.RegularExpressions;
using MathNet.Numerics.LinearAlgebra;
using OpenQA.Selenium;
using OpenQA.Selenium.Interactions;
using Sere.Formats;
using Sere.LotkaVolterra;
using Sere.Models.Pools;
using Sere.Tests.Assembly;

namespace Sere.Tests.Reports;

public sealed class BrowserTests(Browser browser) : IClassFixture<Browser>, IDisposable
{
    // Lists every label that leaves its picture, is tiny or lies over another, and a page that is wider than its window.
    private const string Blemishes = """
        const found = document.documentElement.scrollWidth > innerWidth ? ["the page is too wide"] : [];
        for (const svg of document.querySelectorAll(".scroll > svg")) {
          const frame = svg.getBoundingClientRect();
          if (!frame.width) continue;
          const labels = [...svg.querySelectorAll("text:not([stroke])")].filter(text => text.textContent.trim())
            .map(text => [text.textContent, text.getBoundingClientRect()]);
          labels.forEach(([name, a], i) => {
            if (a.left < frame.left - 1 || a.right > frame.right + 1 || a.top < frame.top - 1 || a.bottom > frame.bottom + 1)
              found.push(`${name} is clipped`);
            const isExponent = /^−?\d\d?$/.test(name);
            if (a.height < 7.5 && a.width > a.height && !isExponent) found.push(`${name} is too small to read`);
            for (const [other, b] of labels.slice(0, i))
              if (Math.min(a.right, b.right) - Math.max(a.left, b.left) > 2
                && Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 3)
                found.push(`${name} overlaps ${other}`);
          });
        }
        return found;
        """;

    private readonly Scratch _scratch = new();

    [Theory]
    [MemberData(nameof(EveryReport.Commands), MemberType = typeof(EveryReport))]
    public void A_report_loads_alone_and_cleanly_at_laptop_and_phone_widths(string command)
    {
        _ = browser.Driver;
        foreach (int width in new[] { 1100, 390 })
        {
            browser.Open(EveryReport.FolderOf(command), width);

            Assert.Empty(browser.Evaluate(Blemishes));
            Assert.InRange(
                new FileInfo(Path.Combine(EveryReport.FolderOf(command), "report.html")).Length,
                1,
                5_000_000
            );
            Assert.EndsWith("report.html", Assert.Single(browser.Requests()), StringComparison.Ordinal);
            Assert.Empty(browser.Complaints());
        }
    }

    [Fact]
    public void Assembly_by_hand_follows_the_rule_from_the_keyboard_and_can_be_undone()
    {
        _ = browser.Driver;
        browser.Open(EveryReport.FolderOf("graph pool examples/pond"), 1100);
        string start = browser.One(".outcome").Text;
        string[] members = [];

        foreach (string arrival in (string[])["algae", "waterflea", "pondweed"])
        {
            browser.Find(".arrivals button").Single(button => button.Text == arrival).SendKeys(Keys.Enter);

            var change = Sh.Json($"community --invader {arrival}", Paths.Pond, "--species", string.Join(',', members));
            members = change["result"].Strings();
            var after = Sh.Json("community", Paths.Pond, "--species", string.Join(',', members));
            string shown = browser.One(".outcome").Text;
            Assert.Contains($"Lost: {Prose.List(change["lost"].Strings())}\n", shown);
            Assert.All(members, name =>
                Assert.Contains($"{name} {Prose.Number((double)after["equilibrium"]![name]!)}", shown)
            );
        }

        Assert.EndsWith("Odds from here: end state 1, 100%", browser.One(".outcome").Text);
        Array.ForEach([1, 2, 3], _ => browser.One(".undo").SendKeys(Keys.Enter));
        Assert.Equal(start, browser.One(".outcome").Text);
        Assert.EndsWith("end state 1, 75%; end state 2, 25%", start);
    }

    [Fact]
    public void The_odds_shown_from_each_community_solve_the_dense_system()
    {
        IEnumerable<SpeciesPool> pools = Enumerable
            .Range(1, 20)
            .Select(seed => TestPools.Competitors(7, 1.1, 0.4, seed));
        Open(
            "graph pool",
            SavedPool(pools.First(pool => new PoolModel(pool).Graph().EndStates.Count is >= 3 and <= 5))
        );
        Matrix<double> expected = FateOddsTests.Dense(new PoolModel(PoolReader.Read(_scratch["pool"]).Pool).Graph());
        IReadOnlyList<StoredTable.Row> nodes = new StoredTable(_scratch["out/figures/graph.csv"]).Rows;

        string[] shown = browser.Evaluate(
            """
            const graph = document.querySelector(".graph");
            return [...graph.querySelector(".nodes").children].map(node => {
              node.dispatchEvent(new Event("focus"));
              return graph.querySelector(".details").children[1].textContent;
            });
            """
        );

        Assert.Equal(expected.RowCount, shown.Length);
        foreach ((StoredTable.Row node, string text) in nodes.Zip(shown))
        {
            double[] odds = new double[expected.ColumnCount];
            foreach (Match fate in Regex.Matches(text, @"end state (\d), >?([\d.]+)%"))
            {
                odds[fate.Groups[1].Value[0] - '1'] =
                    double.Parse(fate.Groups[2].Value, CultureInfo.InvariantCulture) / 100;
            }

            // The page has three digits.
            Assert.All(odds.Index(), one =>
                Assert.Equal(expected[(int)node["community"], one.Index], one.Item, 0.00051)
            );
        }
    }

    [Theory]
    [InlineData(1100)]
    [InlineData(390)]
    public void Every_arrival_by_hand_has_the_result_that_the_command_gives(int width)
    {
        Open("graph pool", SavedPool(TestPools.Competitors(5, 0.9, 0.4, 2)));
        browser.Open(_scratch["out"], width);
        HashSet<string> seen = [];
        int losses = 0;

        Explore([]);

        Assert.Equal((int)Sh.Json("graph pool", _scratch["pool"])["communities"]!, seen.Count + 1);
        Assert.NotEqual(0, losses);

        void Explore(string[] members)
        {
            string before = browser.One(".outcome").Text;
            foreach (string arrival in browser.Find(".arrivals button").Select(button => button.Text).ToArray())
            {
                browser.Find(".arrivals button").Single(button => button.Text == arrival).SendKeys(Keys.Space);
                var change = Sh.Json(
                    $"community --measures none --invader {arrival}",
                    _scratch["pool"],
                    "--species",
                    string.Join(',', members)
                );
                string[] after = change["result"].Strings(),
                    lines = browser.One(".outcome").Text.Split('\n');
                Assert.Equal($"Lost: {Prose.List(change["lost"].Strings())}", lines[1]);
                Assert.Equal(after, Regex.Matches(lines[2], @"s\d").Select(name => name.Value));
                losses += change["lost"].Strings().Length;
                if (seen.Add(string.Concat(after)))
                {
                    Explore(after);
                }

                browser.One(".undo").SendKeys(Keys.Enter);
                Assert.Equal(before, browser.One(".outcome").Text);
            }
        }
    }

    [Fact]
    public void The_slider_shows_who_came_and_went_while_the_others_stay_in_place()
    {
        Open("assemble body-size --seed 3 --max-steps 30");
        IReadOnlyList<StoredTable.Row> steps = new StoredTable(_scratch["out/steps.csv"]).Rows;
        IWebElement slider = browser.One("input[type=range]");
        slider.SendKeys(Keys.Home);
        HashSet<string> places = [];

        foreach (StoredTable.Row step in steps)
        {
            slider.SendKeys(Keys.ArrowRight);

            string[] lost = step.Text("lost").Split(';', StringSplitOptions.RemoveEmptyEntries);
            Assert.StartsWith(
                $"Step {step.Text("step")}, arrival {step.Text("arrivals")}: {step.Text("arrival")} came.",
                browser.One(".story").Text,
                StringComparison.Ordinal
            );
            Assert.Equal(new[] { step.Text("arrival") }.Except(lost), browser.All(".species .arrived", "aria-label"));
            Assert.Equal(lost.Except([step.Text("arrival")]), browser.All(".species .lost", "aria-label"));
            string[] now = browser.Evaluate(
                "return [...document.querySelectorAll('.species g:not(.lost, .narrow *)')].map(g => [g.ariaLabel, "
                    + "g.firstChild.cx.baseVal.value, g.firstChild.cy.baseVal.value].join())"
            );
            Assert.Equal(step.Text("richness"), $"{now.Length}");
            places.UnionWith(now);
        }

        Assert.Contains(steps, step => step.Text("lost") != "");
        Assert.Distinct(places.Select(place => place.Split(',')[0]));
    }

    [Fact]
    public void Play_runs_to_the_end_and_stops()
    {
        Open("path", Paths.Pond, "--to", "algae,waterflea");

        browser.One(".play").SendKeys(Keys.Enter);

        Assert.Equal("Pause", browser.One(".play").Text);
        Assert.True(SpinWait.SpinUntil(() => browser.One(".play").Text == "Play", TimeSpan.FromMinutes(1)));
        Assert.StartsWith("Step 2,", browser.One(".story").Text, StringComparison.Ordinal);
    }

    [Fact]
    public void Pointing_at_a_species_or_reaching_it_by_keyboard_shows_its_prey_consumers_and_values()
    {
        Open("web", _scratch.Write("web.csv", "prey,predator\na,b\na,c\nb,c\nc,d\n"));

        new Actions(browser.Driver).MoveToElement(browser.One(".species [aria-label=c] circle")).Perform();
        Assert.Equal("c Trophic level 2.5.\nPrey (2): a, b\nConsumers (1): d", browser.One(".details").Text);

        new Actions(browser.Driver).MoveToElement(browser.One("h1")).SendKeys(Keys.Tab).Perform();
        Assert.Equal("a Trophic level 1.\nPrey (0): none\nConsumers (2): b, c", browser.One(".details").Text);
        new Actions(browser.Driver).SendKeys(Keys.ArrowUp).Perform();
        Assert.StartsWith("b Trophic level 2.", browser.One(".details").Text, StringComparison.Ordinal);
    }

    [Fact]
    public void Choosing_a_node_shows_its_community_and_the_likeliest_way_there()
    {
        Open("graph pool", Paths.Pond);

        browser.One(".nodes [aria-label^='3 species'] circle").Click();

        Assert.Contains(
            "(probability 0.25): algae → waterflea → roach",
            browser.One(".graph .details").Text,
            StringComparison.Ordinal
        );
        Assert.Equal(["algae", "roach", "waterflea"], browser.All("#graph .species g", "aria-label"));
        Assert.Equal(3, browser.All(".edges .way", "opacity").Length);

        new Actions(browser.Driver).SendKeys(Keys.ArrowUp).Perform();
        Assert.Contains(
            "In end state 2. The chance of finding it in the long run is 25%.",
            browser.One(".graph .details").Text,
            StringComparison.Ordinal
        );
    }

    [Theory]
    [InlineData("assemble body-size --seed 3 --replicates 5 --max-steps 60")]
    [InlineData("graph levels --resources 390 --time-course 50")]
    [InlineData("generate niche --seed 1 --species 200 --connectance 0.05")]
    public void On_a_phone_a_wide_network_fits_at_full_size(string command)
    {
        _ = browser.Driver;
        AssertFitsPhone(EveryReport.FolderOf(command));
    }

    [Fact]
    public void On_a_phone_the_wide_communities_of_a_narrow_graph_fit_too()
    {
        Open("graph pool", SavedPool(TestPools.Competitors(12, 0.02, 0.005, 1)));

        AssertFitsPhone(_scratch["out"]);
    }

    [Fact]
    public void A_key_shrinks_with_its_web()
    {
        Open("assemble body-size --seed 3");
        browser.Open(_scratch["out"], 700);

        string[] scales = browser.Evaluate(
            "return [...document.querySelectorAll('.wide .web svg')].map(svg => "
                + "(svg.getBoundingClientRect().width / (svg.viewBox.baseVal.width "
                + "|| svg.getAttribute('width'))).toFixed(2))"
        );

        Assert.True(scales.Length > 1);
        Assert.StartsWith("0.", Assert.Single(scales.Distinct()), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("graph pool")]
    [InlineData("odds")]
    public void Hostile_names_stay_text_in_the_flows_and_the_signed_network(string command)
    {
        const string First = "</svg><img>",
            Second = "<b>&amp;'";
        Open(command, _scratch.Write("pool.csv", $"species,r,{First},{Second}\n{First},1,-1,-2\n{Second},1,-2,-1\n"));

        foreach (string figure in (string[])["fates", "interactions"])
        {
            string[] labels = browser.Evaluate(
                $"return [...document.querySelectorAll('#{figure} text')].map(text => text.textContent)"
            );
            Assert.Subset(labels.ToHashSet(), new HashSet<string> { First, Second });
        }

        Assert.Empty(browser.Find(":is(img, b:not(.details b, .hand p > b:first-child))"));
        Assert.Empty(browser.Complaints());
    }

    [Theory]
    [InlineData("graph pool")]
    [InlineData("assemble pool --seed 1")]
    [InlineData("simulate")]
    [InlineData("community")]
    [InlineData("web")]
    public void Hostile_names_stay_text(string command)
    {
        string[] names = ["</script><b>x", "<img src=x onerror=alert(1)>", "a_{b}^{c} &amp; \"'<!--"];
        string[] cells = [.. names.Select(name => $"\"{name.Replace("\"", "\"\"", StringComparison.Ordinal)}\"")];
        _scratch.Write("pool/growth.csv", $"species,r\n{cells[0]},1\n{cells[1]},-0.1\n{cells[2]},-0.01\n");
        _scratch.Write(
            "pool/interactions.csv",
            $"species,{string.Join(',', cells)}\n{cells[0]},-0.1,-1,0\n{cells[1]},0.1,-0.01,-1\n{cells[2]},0,0.1,-0.01\n"
        );

        Open(command, _scratch["pool"]);

        string[] labels = browser.Evaluate(
            "return [...document.querySelectorAll('svg text, .key li')].map(e "
                + "=> e.textContent.replaceAll('\\u2060', '').trim())"
        );
        Assert.All(names, name => Assert.Contains(name, labels));
        Assert.Empty(browser.Driver.FindElements(By.CssSelector("img, b:not(.details b, .hand p > b:first-child)")));
        Assert.Empty(browser.Complaints());
        Assert.Single(browser.Requests());
        Assert.All(Directory.GetFiles(_scratch["out/figures"], "*.svg"), file =>
            Assert.DoesNotContain(System.Xml.Linq.XDocument.Load(file).Descendants(), element =>
                element.Name.LocalName is "img" or "b" or "script"
            )
        );
    }

    public void Dispose() => _scratch.Dispose();

    private void AssertFitsPhone(string folder)
    {
        browser.Open(folder, 390);
        string[] fits = browser.Evaluate(
            "return [...document.querySelectorAll('[data-widget] .scroll:not(.wide *)')].map(frame => "
                + "frame.scrollWidth <= frame.clientWidth && frame.clientWidth > 0.85 * parseFloat(frame.style.width))"
        );
        Assert.Equal("True", Assert.Single(fits.Distinct()));
    }

    private string SavedPool(SpeciesPool pool)
    {
        Directory.CreateDirectory(_scratch["pool"]);
        PoolWriter.Write(pool, name => File.CreateText(_scratch[$"pool/{name}"]));
        return _scratch["pool"];
    }

    private void Open(string words, params string[] arguments)
    {
        _ = browser.Driver;
        Sh.Json(words, [.. arguments, "--out", _scratch["out"]]);
        browser.Open(_scratch["out"]);
    }
}
