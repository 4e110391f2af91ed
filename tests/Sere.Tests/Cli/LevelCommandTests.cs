using System.Text.Json.Nodes;

namespace Sere.Tests.Cli;

public sealed class LevelCommandTests : IDisposable
{
    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Theory]
    [InlineData("graph levels --resources 470 --time-course 20")]
    [InlineData("assemble levels --resources 130 --seed 1 --replicates 9 --max-steps 40")]
    public void Threads_and_vector_instructions_change_no_byte(string command)
    {
        Sh.Json($"{command} --threads 1 --out", _scratch["one"]);
        Assert.Equal(
            0,
            Sh.Script($"DOTNET_EnableHWIntrinsic=0 sere {command} --threads 5 --out '{_scratch["five"]}'").Status
        );
        Assert.Equal(_scratch.Contents("one"), _scratch.Contents("five"));
    }

    [Theory]
    [InlineData("graph levels --resources 20000", 3, "--end-states-only")]
    [InlineData("graph levels --resources 1700 --max-communities 1000", 3, "about 1,255,688 communities")]
    [InlineData("graph levels --resources -1", 2, "--resources")]
    [InlineData("graph levels --competition 1.1", 2, "--competition")]
    [InlineData("assemble levels --gain 6", 2, "--loss")]
    [InlineData("graph levels --arrival-weights 0,1", 2, "--arrival-weights")]
    [InlineData("graph levels --arrival-weights 1,x", 2, "'x'")]
    [InlineData("graph levels --observe conectance", 2, "connectance")]
    [InlineData("graph levels --end-states-only --time-course 5", 2, "--time-course")]
    [InlineData("levels invade --occupancies 500,2", 2, "not viable")]
    [InlineData("levels invade --occupancies 5,2 --invader-level 4", 2, "--invader-level")]
    [InlineData("levels theory --occupancies 5,2.5", 2, "--occupancies")]
    [InlineData("levels pool", 2, "--web")]
    public void A_refusal_names_its_cause(string command, int status, string cause)
    {
        Printed printed = Sh.Sere(command);
        Assert.Equal(status, printed.Status);
        Assert.Contains(cause, printed.Error);
    }

    [Fact]
    public void An_invasion_is_written_with_its_densities()
    {
        JsonNode json = Sh.Json("levels invade --resources 1505 --occupancies 110,51,6,5 --out", _scratch["out"]);
        Assert.Equal([4, 4, 2, 5], json["extinction_order"].Numbers());
        Assert.Contains("0,invader,5,1", File.ReadLines(_scratch["out/densities.csv"]));
    }

    [Fact]
    public void A_level_web_is_a_pool_like_any_other()
    {
        JsonNode web = Sh.Json("levels pool --resources 50 --occupancies 4,2 --out", _scratch["out"]);
        JsonNode community = Sh.Json(
            "community",
            _scratch["out"],
            "--species",
            "resource,L1.1,L1.2,L1.3,L1.4,L2.1,L2.2"
        );
        Assert.True((bool)community["permanent"]!);
        Near.Equal((double)web["equilibrium"]!["L2.1"]!, (double)community["equilibrium"]!["L2.1"]!);
    }
}
