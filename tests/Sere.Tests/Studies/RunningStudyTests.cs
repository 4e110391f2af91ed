namespace Sere.Tests.Studies;

/// <summary>What can befall a study while it runs. These know only the command, as a process of its own.</summary>
public sealed class RunningStudyTests : IDisposable
{
    // Each of its many points reads the pool again.
    private const string Long = """
        model = 'pool'
        seed = 1
        [parameters]
        path = 'examples/pond'
        measures = 'none'
        [sweep]
        max_steps = { from = 1, to = 1000, steps = 1000 }
        """;

    private readonly Desk _desk = new();

    public void Dispose() => _desk.Dispose();

    [Fact]
    public void An_input_that_is_edited_meanwhile_changes_no_run()
    {
        string ending = RunLongStudy(meanwhile: "sed -i s/pondweed/milfoil/ examples/pond/*.csv");

        Assert.EndsWith("status 0\n", ending);
        Assert.Contains("milfoil", Text("examples/pond/growth.csv"));
        Assert.Contains("pondweed", File.ReadLines(_desk.Files["out/results.csv"]).Last());
        Assert.DoesNotContain("milfoil", Text("out/results.csv"));
    }

    [Fact]
    public void A_study_that_is_forced_in_meanwhile_keeps_its_tables()
    {
        _desk.Files.Write("other.toml", "model = 'open'\nseed = 2\n[sweep]\narrivals = [5, 15]");

        string ending = RunLongStudy(meanwhile: "sere run other.toml --out out --force; cp -r out forced");

        Assert.Contains("assemble open", Text("out/run.json"));
        foreach (string name in new[] { "run.json", "results.csv", "summary.csv", "summary.json", "report.html" })
        {
            Assert.Equal(Text($"forced/{name}"), Text($"out/{name}"));
        }

        Assert.Contains("Another study has replaced this one", ending);
    }

    /// <summary>The matrix of the large pool takes half of the heap, and a run needs several such.</summary>
    [Theory]
    [InlineData("3, 1999, 4", "done failed done")]
    [InlineData("1999, 3, 4", "failed done done")]
    public void A_run_that_lacks_memory_fails_alone(string consumers, string statuses)
    {
        _desk.Files.Write(
            "study.toml",
            $"model = 'body-size'\nseed = 1\n[parameters]\nmax_steps = 3\n[sweep]\nconsumers = [{consumers}]"
        );

        string ending = _desk.Run(
            "DOTNET_GCHeapHardLimit=0x4000000 sere run study.toml --out out --threads 1 2>&1 || echo status $?"
        );

        Assert.Contains("2 done, 1 failed and 0 missing", ending);
        Assert.EndsWith("status 4\n", ending);
        Assert.Equal(statuses, _desk.Run("tail -n +2 out/results.csv | cut -d , -f 4 | xargs").Trim());
        Assert.Contains("not enough memory", Text("out/results.csv"));
    }

    /// <summary>Holds the study still while a script runs, and returns all that it printed, and its exit status.</summary>
    private string RunLongStudy(string meanwhile)
    {
        _desk.Files.Write("long.toml", Long);
        return _desk.Run(
            $$"""
            bin/sere run long.toml --out out --threads 1 2>&1 &
            study=$!
            trap 'kill -CONT $study' ERR
            await compgen -G 'out/running/*.txt' > /dev/null
            kill -STOP $study
            test ! -e out/results.csv
            { {{meanwhile}}; } > /dev/null
            kill -CONT $study
            wait $study && echo status 0 || echo status $?
            """
        );
    }

    private string Text(string name) => File.ReadAllText(_desk.Files[name]);
}
