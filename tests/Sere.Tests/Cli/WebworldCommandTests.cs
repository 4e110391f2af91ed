using System.Text.Json.Nodes;
using Sere.Formats;
using Sere.Models.Webworld;

namespace Sere.Tests.Cli;

public sealed class WebworldCommandTests : IDisposable
{
    private const string Small = "assemble webworld --resources 1e4 --attributes 60";

    private readonly Scratch _scratch = new();

    public WebworldCommandTests() => Sh.Json($"{Small} --seed 1 --events 500 --out", Main);

    private string Main => _scratch["main"];

    public void Dispose() => _scratch.Dispose();

    [Fact]
    public void Threads_and_vector_instructions_change_no_byte()
    {
        const string Command = $"{Small} --seed 1 --events 150 --replicates 4 --save-mainlands";
        Sh.Json($"{Command} --threads 1 --out", _scratch["one"]);
        Assert.Equal(
            0,
            Sh.Script($"DOTNET_EnableHWIntrinsic=0 sere {Command} --threads 3 --out '{_scratch["three"]}'").Status
        );
        Assert.Equal(_scratch.Contents("one"), _scratch.Contents("three"));
    }

    [Fact]
    public void A_saved_web_goes_on_to_the_same_file_as_one_longer_run()
    {
        Sh.Json("assemble webworld --events 300 --continue", Main, "--out", _scratch["more"]);
        Sh.Json($"{Small} --seed 1 --events 800 --out", _scratch["whole"]);
        Assert.Equal(
            File.ReadAllText(_scratch["whole/mainland.json"]),
            File.ReadAllText(_scratch["more/mainland.json"])
        );
    }

    [Fact]
    public void A_killed_run_goes_on_from_its_checkpoint_to_the_same_bytes()
    {
        const string Command = $"{Small} --events 9000 --replicates 2";
        string folder = _scratch["killed"],
            journal = Path.Combine(folder, "checkpoint", "1.journal");
        Sh.Script(
            $$"""
            for size in 20 60; do
                dotnet "$SERE" {{Command}} --seed 1 --checkpoint-every 0 --out '{{folder}}' &
                while kill -0 $! && [ -z "$(find '{{journal}}' -size +${size}k)" ]; do sleep 0.01; done
                kill -9 $!; wait
                printf 'torn record' >> '{{journal}}'
            done
            """
        );
        Assert.False(File.Exists(Path.Combine(folder, "run.json")));
        Assert.Contains("unfinished run with --seed 1", Sh.Sere($"{Command} --seed 2 --out", folder).Error);
        Sh.Json($"{Command} --seed 1 --out", folder);
        Sh.Json($"{Command} --seed 1 --out", _scratch["whole"]);
        Assert.Equal(_scratch.Contents("whole"), _scratch.Contents("killed"));
    }

    [Theory]
    [InlineData("\"events\":500", "\"events\":501", "checksum")]
    [InlineData("]]}}", "", "cut short")]
    [InlineData("\"format_version\":1", "\"format_version\":3", "Update Sere")]
    [InlineData("\"format_version\":1,", "", "damaged")]
    [InlineData("sere-mainland", "other", "not a mainland")]
    public void A_damaged_mainland_is_refused(string part, string replacement, string cause)
    {
        string text = File.ReadAllText(Path.Combine(Main, "mainland.json"));
        Printed printed = Sh.Sere(
            "assemble webworld --mainland",
            _scratch.Write("damaged.json", text.Replace(part, replacement, StringComparison.Ordinal))
        );
        Assert.Equal(2, printed.Status);
        Assert.Contains(cause, printed.Error);
    }

    [Fact]
    public void A_mainland_survives_being_laid_out_afresh()
    {
        JsonNode file = JsonNode.Parse(File.ReadAllText(Path.Combine(Main, "mainland.json")))!;
        file["content"] = new JsonObject(
            file["content"]!
                .AsObject()
                .Reverse()
                .Select(entry => KeyValuePair.Create(entry.Key, entry.Value?.DeepClone()))
        );
        string tidy = _scratch.Write(
            "tidy.json",
            file.ToString().ReplaceLineEndings("\r\n").Replace("1E-06", "0.000001", StringComparison.Ordinal)
        );
        Assert.Equal(
            Sh.Json("assemble webworld --seed 1 --mainland", Main).ToJsonString(),
            Sh.Json("assemble webworld --seed 1 --mainland", tidy).ToJsonString()
        );
    }

    [Fact]
    public void Mainlands_mix_only_if_they_share_a_world()
    {
        Sh.Json($"{Small} --seed 2 --events 100 --out", _scratch["apart"]);
        Sh.Json($"{Small} --seed 2 --world-seed 1 --events 100 --out", _scratch["same"]);
        Assert.Contains(
            "different attribute matrices",
            Sh.Sere("assemble webworld --mainland", Main, "--mainland", _scratch["apart"]).Error
        );
        Assert.Equal(0, Sh.Sere("assemble webworld --mainland", Main, "--mainland", _scratch["same"]).Status);
    }

    [Theory]
    [InlineData("--mainland")]
    [InlineData("--continue")]
    public void A_saved_web_brings_its_overlap_and_takes_no_other(string use)
    {
        string union = Path.Combine(Paths.Root, "tests", "fixtures", "formats", "mainland-2.json");

        Sh.Json($"assemble webworld --events 20 {use}", union, "--out", _scratch["next"]);

        Assert.Equal(Overlap.Union, MainlandFile.Read(_scratch["next"]).Parameters.Overlap);
        Assert.Contains("--overlap union", Sh.Sere($"assemble webworld --overlap own {use}", union).Error);
        Assert.Contains("--overlap own", Sh.Sere($"assemble webworld --overlap union {use}", Main).Error);
    }

    [Fact]
    public void A_web_that_a_lagging_toll_keeps_swinging_settles()
    {
        // Without fresh tolls, one event of this history runs until it is cut short.
        JsonNode result = Sh.Json("assemble webworld --seed 5 --resources 1e7 --events 700");

        Assert.DoesNotContain("did not settle", result.ToJsonString());
    }

    [Fact]
    public void An_island_is_not_continued_without_its_mainland()
    {
        Sh.Json("assemble webworld --mainland", Main, "--out", _scratch["island"]);
        Assert.Contains("--mainland", Sh.Sere("assemble webworld --continue", _scratch["island"]).Error);
    }

    [Fact]
    public void Richness_rises_with_area_on_islands_and_under_reduction()
    {
        Sh.Json("assemble webworld --seed 1 --resources 3e4 --events 3000 --force --out", Main);
        JsonNode[] curves =
        [
            Sh.Json("webworld area --seed 1 --fit-from 100 --mainland", Main, "--out", _scratch["area"]),
            Sh.Json("webworld reduce --fit-from 100", Main),
        ];
        Assert.All(curves, curve =>
        {
            Assert.Equal([100, 3e4], curve["power_law"]!["range"].Numbers());
            Assert.InRange(curve["power_law"]!["interval"].Numbers()[0], 0.01, 1);
        });
        Near.Equal(
            curves[0]["points"].Items().Sum(point => (double)point["richness"]!),
            File.ReadLines(_scratch["area/abundance_distribution.csv"])
                .Skip(1)
                .Sum(line => double.Parse(line.Split(',')[3], null))
        );
    }
}
