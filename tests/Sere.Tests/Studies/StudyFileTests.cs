using Sere.Studies;

namespace Sere.Tests.Studies;

public sealed class StudyFileTests : IDisposable
{
    private readonly Scratch _scratch = new();

    public static TheoryData<string> Examples =>
        [
            .. Directory
                .GetFiles(Path.Combine(Paths.Root, "examples", "studies"), "*.toml")
                .Select(path => Path.GetFileName(path)),
        ];

    public void Dispose() => _scratch.Dispose();

    [Theory]
    [MemberData(nameof(Examples))]
    public void Each_example_runs(string name)
    {
        string study = Path.Combine(Paths.Root, "examples", "studies", name);
        int runs = (int)Sh.Json("run --dry-run", study)["runs"]!;
        Assert.Equal(runs, (int)Sh.Json("run", study, "--out", _scratch["out"])["done"]!);
        Assert.Equal(runs + 1, File.ReadAllLines(_scratch["out/results.csv"]).Length);
    }

    [Theory]
    [InlineData("model = 'open'\nreplicats = 3", "line 2", "'replicates'?")]
    [InlineData("model = 'opn'", "line 1", "'open'?")]
    [InlineData("model = 'open'\n[parameters]\n\nvulnerabilty = 1", "line 4", "'vulnerability'?")]
    [InlineData("model = 'open'\n[sweeps]\nbirth = [1]", "line 2", "'sweep'?")]
    [InlineData("model = 'open'\nseed = 1\nseed = 2", "line 3", "repeated from line 2")]
    [InlineData("model = 'open'\n[sweep]\nbirth = [1]\n\"birth\" = [2]", "line 4", "repeated from line 3")]
    [InlineData("model = 'open'\nparameters.birth = 1\n[sweep]\nbirth = [2]", "line 4", "also under")]
    [InlineData("model = 'open'\nbirth = 2", "line 2", "under [parameters]")]
    [InlineData("model = 'open'\n[parameters]\nseed = 2", "line 3", "at the top")]
    [InlineData("model = 'open'\n[parameters]\nbirth = [1, 2]", "line 3", "under [sweep]")]
    [InlineData("model = 'open'\n[sweep]\nvulnerability = [0.5, 2]", "line 3", "at most 1")]
    [InlineData("model = 'open'\n[sweep]\nbirth = { from = 1, to = 2, step = 3 }", "line 3", "'steps'?")]
    [InlineData("model = 'open'\n[sweep]\ndeath = { from = 0, to = 2, steps = 3, scale = 'log' }", "line 3", "above 0")]
    [InlineData("model = 'open'\n[sweep]\narrivals = { from = 1, to = 2, steps = 5 }", "line 3", "whole numbers")]
    [InlineData("model = 'levels'\ntask = 'graph'\nreplicates = 2", "line 3", "only sequences")]
    [InlineData("model = 'pool'", "line 1", "path")]
    [InlineData("webs = ['*.xlsx']", "line 1", "no file matches")]
    [InlineData("seed = 1\nmodel = open", "line 2", "not TOML")]
    public void A_mistake_is_refused_with_its_line(string text, string line, string hint)
    {
        Printed printed = Sh.Sere("run", _scratch.Write("study.toml", text), "--out", _scratch["out"]);
        Assert.Equal((2, false), (printed.Status, Directory.Exists(_scratch["out"])));
        Assert.Contains(line, printed.Error);
        Assert.Contains(hint, printed.Error);
    }

    [Fact]
    public void Ranges_are_round_and_crossed_with_the_last_changing_fastest()
    {
        Study study = StudyReader.Read(
            _scratch.Write(
                "study.toml",
                """
                model = "open"
                [sweep]
                vulnerability = { from = 0.1, to = 0.4, steps = 4 }
                birth = { from = 1, to = 100, steps = 3, scale = "log" }
                """
            ),
            []
        );
        Assert.Equal(
            [
                ["0.1", "0.2", "0.3", "0.4"],
                ["1", "10", "100"],
            ],
            study.Axes.Select(axis => axis.Values)
        );
        Assert.Equal((12, "5,0.2,10"), (study.Grid.Points, study.Grid.Cells(4)));
    }

    [Fact]
    public void Too_many_runs_are_refused_at_once() =>
        Assert.Equal(
            3,
            Sh.Sere(
                "run --dry-run",
                _scratch.Write(
                    "study.toml",
                    "model = 'open'\nreplicates = 1000000000\n[sweep]\nbirth = [1, 2, 3, 4, 5]"
                )
            ).Status
        );
}
