using System.Text.Json.Nodes;
using Sere.Formats;
using Sere.Papers;
using Sere.Tests.Cli;

namespace Sere.Tests.Papers;

public sealed class ReproductionTests : IDisposable
{
    private readonly Scratch _scratch = new();

    [Fact]
    public void The_trophic_level_papers_differ_only_where_they_are_known_to_and_the_reproduction_resumes()
    {
        string[] arguments = ["--out", _scratch.Folder, "--json"];
        using CancellationTokenSource interruption = new();
        Task.Run(() =>
        {
            SpinWait.SpinUntil(
                () => Directory.GetFiles(_scratch.Folder, "*.part", SearchOption.AllDirectories) is [_, ..],
                TimeSpan.FromMinutes(2)
            );
            interruption.Cancel();
        });
        Assert.Equal(130, Sh.Sere("reproduce capitan --quick", arguments, interruption.Token).Status);
        Assert.False(File.Exists(_scratch["run.json"]));
        Assert.Contains(
            "holds a quick reproduction of capitan",
            Sh.Sere("reproduce capitan", arguments).Error,
            StringComparison.Ordinal
        );

        JsonNode summary = Sh.Sere("reproduce capitan --quick", arguments).Json;

        Assert.InRange(summary["checks"].Items().Count(), 20, 100);
        Assert.Equal([5114, 10, 30, 4800], Differences(summary).Select(check => (double)check["published"]!));
        Assert.Equal(22, Directory.GetFiles(_scratch["figures"], "*.svg").Length);
        Recorded.Matches("tests/fixtures/interface/reproduce.txt", $"{InterfaceTests.Keys(summary.ToJsonString())}\n");
        string page = File.ReadAllText(_scratch["report.html"]);
        File.Delete(_scratch["report.html"]);
        Sh.Json("report", _scratch.Folder);
        Assert.Equal(page, File.ReadAllText(_scratch["report.html"]));

        // Sere 0.1.0 stored no alternatives, so its checks are not called confirmed.
        JsonObject released = summary.DeepClone().AsObject();
        Assert.Equal((int)summary["conclusive"]!, summary["checks"].Items().Count(check => (bool)check["conclusive"]!));
        foreach (JsonNode record in released["checks"].Items().Append(released))
        {
            record.AsObject().Remove("conclusive");
            record.AsObject().Remove("alternative");
        }

        _scratch.Write("summary.json", released.ToJsonString());
        Sh.Json("report", _scratch.Folder);
        Assert.Matches(@"\d+ confirmed, \d+ inconclusive and 4 different", page);
        Assert.Contains(
            "54 in agreement and 4 different",
            File.ReadAllText(_scratch["report.html"]),
            StringComparison.Ordinal
        );

        // Starting afresh costs neither the user's files nor, until there are new ones, the results.
        _scratch.Write("studies/capitan/notes.txt", "mine");
        var results = _scratch.Contents("").Where(file => Path.GetExtension(file.Key) is ".csv" or ".part").ToList();
        Sh.Json("reproduce capitan --quick --force --slurm --no-submit --out", _scratch.Folder);
        Assert.Equal("mine", File.ReadAllText(_scratch["studies/capitan/notes.txt"]));
        Assert.All(results, file => Assert.Equal(file.Value, File.ReadAllText(_scratch[file.Key])));
    }

    [Theory]
    [InlineData(
        "virgo",
        25,
        "^Under 1%|^Invasion resistance is higher|"
            + "^(Species|Log|Total|Biomass|Net|Prod|Flow|Prey|Conn|Inter|Equi|Dev|Asc|Inv|Dist|Num|Larg).*, "
            + "(random|assembled)$"
    )]
    [InlineData(
        "pawar",
        9,
        "^Sensitivity rises|^Less hier|^It loses|^Its generality|below "
            + "2G/n|^Richness at p_v = 0.5|^Level signature at p_v = 0.75"
    )]
    [InlineData("powell", 6, "^(?!.*conjectured).*(of islands|of the reduction$|on islands)")]
    public void A_quick_reproduction_agrees_where_it_is_known_to(string paper, int leastChecks, string agreeing)
    {
        Tools.RequirePatience();

        JsonNode summary = Sh.Json($"reproduce {paper} --quick --seed 7");

        Assert.InRange(summary["checks"].Items().Count(), leastChecks, 200);
        Assert.Single(summary["reduced"].Strings());
        Assert.Contains(summary["checks"].Items(), check =>
            System.Text.RegularExpressions.Regex.IsMatch((string)check["name"]!, agreeing)
        );
        Assert.All(Differences(summary), check => Assert.DoesNotMatch(agreeing, (string)check["name"]!));
    }

    [Fact]
    public void Field_webs_are_known_by_their_names_and_prepared_as_the_paper_had_them()
    {
        _scratch.Write("webs/Skipwith Pond.csv", "prey,predator\nDetritus,a\na,b\n");
        _scratch.Write("webs/grass_web.pairs", "1\t2\n3\t2\n");
        _scratch.Write("webs/notes.txt", "");
        PaperWorkspace workspace = new(
            _scratch["studies"],
            new ReproductionRecord("pawar", 1, true, _scratch["webs"]),
            new(),
            []
        );

        Assert.Single(FieldWebs.Plan(workspace));

        Assert.Equal(["a", "b"], WebReader.Read(workspace.PathOf("field-webs/skipwith.csv")).Web.Species);
        Assert.Equal(1, WebReader.Read(workspace.PathOf("field-webs/grass.csv")).Web.Measure()["basal"]);
    }

    [Theory]
    [InlineData("other.csv", "has none of Table 1's webs")]
    [InlineData("ythan_a.csv ythan_b.csv", "all have 'ythan' in their names")]
    public void A_folder_of_field_webs_is_checked_before_anything_is_written(string files, string complaint)
    {
        Array.ForEach(files.Split(' '), file => _scratch.Write($"webs/{file}", "a,b\n"));

        Printed printed = Sh.Sere("reproduce all --webs", _scratch["webs"], "--out", _scratch["out"]);

        Assert.Contains(complaint, printed.Error, StringComparison.Ordinal);
        Assert.False(Directory.Exists(_scratch["out"]));
    }

    public void Dispose() => _scratch.Dispose();

    private static IEnumerable<JsonNode> Differences(JsonNode summary) =>
        summary["checks"].Items().Where(check => (string?)check["status"] == "differs");
}
