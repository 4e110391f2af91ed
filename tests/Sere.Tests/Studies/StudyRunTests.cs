using System.Text.Json.Nodes;
using MathNet.Numerics.Statistics;
using Parquet;
using Sere.Formats;

namespace Sere.Tests.Studies;

public sealed class StudyRunTests : IDisposable
{
    private const string Small =
        "model = 'open'\nseed = 1\nreplicates = 3\nsteps = "
        + "'csv'\n[parameters]\narrivals = 15\n[sweep]\nvulnerability = [0.5, 1]";

    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Fact]
    public void Threads_shards_and_added_replicates_change_no_byte()
    {
        Run(Small, "one", "--threads 1");
        Run(Small, "two", "--threads 2");
        Assert.Equal(
            [2, 2, 1, 1],
            Enumerable.Range(1, 4).Select(shard => (int)Run(Small, "shards", $"--shard {shard}/4").Json["done_now"]!)
        );
        Run(Small.Replace("replicates = 3", "replicates = 2", StringComparison.Ordinal), "added");
        Assert.Equal(2, (int)Run(Small, "added").Json["done_now"]!);
        Assert.All(["two", "shards", "added"], folder => Assert.Equal(Tables("one"), Tables(folder)));
    }

    [Fact]
    public void A_run_is_the_replicate_that_assemble_gives_and_the_summary_is_their_mean()
    {
        Run(Small, "out");
        double[] richness = [.. Column("out/results.csv", "richness").Skip(3).Select(double.Parse)];
        Assert.Equal(
            richness,
            Enumerable
                .Range(1, 3)
                .Select(replicate =>
                    (double)
                        Sh.Json(
                            $"assemble open --seed 1 --arrivals 15 --vulnerability 1 --first-replicate {replicate}"
                        )["mean_final_richness"]!
                )
        );
        string[] row = File.ReadLines(_scratch["out/summary.csv"])
            .Single(line => line.StartsWith("2,1,richness,", StringComparison.Ordinal))
            .Split(',');
        (double mean, double reach) = (richness.Mean(), 4.302653 * richness.StandardDeviation() / Math.Sqrt(3));
        Near.Equal(
            [mean, richness.StandardDeviation(), mean - reach, mean + reach, 3],
            row[3..].Select(double.Parse),
            1e-5
        );
    }

    [Fact]
    public void Kills_an_interruption_and_a_failing_disk_lose_no_saved_run()
    {
        // The study is too long to end by itself, and is cut down afterwards.
        string study = _scratch.Write("study.toml", Of(100_000)),
            folder = _scratch["out"];
        Printed printed = Sh.Script(
            $$"""
            set -m
            saved() { cat '{{folder}}'/parts/*.part 2>/dev/null | wc -l; }
            grown() { [ "$(saved)" -gt "$before" ]; }
            start() { before=$(saved); dotnet "$SERE" run '{{study}}' --out '{{folder}}' --threads 1 >&2 & await grown; }
            for pause in 0 0.13 0.31; do start; sleep $pause; kill -9 $!; wait $!; done
            start; kill -INT $!; wait $!; echo $?
            start; mv '{{folder}}/parts' '{{folder}}/aside'; ln -s /dev/full '{{folder}}/parts'; wait $!; echo $?
            rm '{{folder}}/parts'; mv '{{folder}}/aside' '{{folder}}/parts'; saved
            """
        );
        string[] lines = printed.Output.Split('\n');
        Assert.Equal(["130", "2"], lines[..2]);
        JsonNode status = Sh.Json("status", folder);
        Assert.Equal((int.Parse(lines[2], null) / 2, 0), ((int)status["done"]!, status["running"]!.AsArray().Count));
        string shorter = Of((int)status["done"]! + 3);
        Assert.Equal(3, (int)Run(shorter, "out").Json["done_now"]!);
        Run(shorter, "whole");
        Assert.Equal(Tables("whole"), Tables("out"));

        static string Of(int replicates) =>
            $"model = 'open'\nseed = 1\nreplicates = {replicates}\n[parameters]\nmeasures = 'none'";
    }

    [Fact]
    public void A_failed_run_is_recorded_and_the_others_go_on()
    {
        const string Study = "model = 'levels'\ntask = 'graph'\n[sweep]\nresources = [20000, 50]";
        Assert.Equal(4, Run(Study, "out").Status);
        Assert.Equal(["failed", "done"], Column("out/results.csv", "status"));
        Assert.Equal(["", "16"], Column("out/results.csv", "communities"));
        Assert.Contains("cannot fit", (string?)Sh.Json("status", _scratch["out"])["failures"]![0]!["cause"]);
        Assert.Contains("\"done_now\": 0", Run(Study, "out").Output);
        Assert.Contains("\"done_now\": 1", Run(Study, "out", "--retry-failed").Output);
    }

    [Theory]
    [InlineData("seed = 1", "seed = 2", "its seed was 1")]
    [InlineData("arrivals = 15", "arrivals = 16", "'arrivals' was 15")]
    [InlineData("[0.5, 1]", "[0.5, 0.9]", "its sweep")]
    public void A_changed_study_is_never_mixed_in(string part, string replacement, string cause)
    {
        Run(Small, "out");
        string changed = Small.Replace(part, replacement, StringComparison.Ordinal);
        Assert.Contains(cause, Run(changed, "out").Error);
        Assert.Equal(6, (int)Run(changed, "out", "--force").Json["done_now"]!);
    }

    [Fact]
    public void A_changed_input_is_noticed_and_a_comment_is_not()
    {
        _scratch.Write("lake.csv", "resource,consumer\na,b\n");
        Run("webs = ['lake.csv']", "out");
        Assert.Equal(0, (int)Run("# The lake.\r\nwebs = [ \"lake.csv\" ]", "out").Json["done_now"]!);
        _scratch.Write("lake.csv", "resource,consumer\na,c\n");
        Assert.Contains("lake.csv was different", Run("webs = ['lake.csv']", "out").Error);
    }

    [Fact]
    public void A_damaged_part_is_done_again()
    {
        Run(Small, "out", "--threads 1");
        string[] before = Tables("out");
        string part = Directory.GetFiles(_scratch["out/parts"])[0];
        byte[] bytes = File.ReadAllBytes(part);
        bytes[^20] ^= 1;
        File.WriteAllBytes(part, bytes);
        Assert.Equal(1, (int)Run(Small, "out").Json["done_now"]!);
        Assert.Equal(before, Tables("out"));
    }

    [Fact]
    public async Task Parquet_holds_the_same_steps()
    {
        Run(Small, "csv");
        Run(Small.Replace("'csv'", "'parquet'", StringComparison.Ordinal), "parquet");
        CancellationToken cancellation = TestContext.Current.CancellationToken;
        await using ParquetReader reader = await ParquetReader.CreateAsync(
            _scratch["parquet/steps.parquet"],
            cancellationToken: cancellation
        );
        using ParquetRowGroupReader group = reader.OpenRowGroupReader(0);
        (double?[] signatures, string?[] outcomes) = (new double?[90], new string?[90]);
        await group.ReadAsync<double>(
            reader.Schema.FindDataField("level_signature"),
            signatures,
            cancellationToken: cancellation
        );
        await group.ReadAsync(reader.Schema.FindDataField("outcome"), outcomes, cancellationToken: cancellation);
        Assert.Equal(Column("csv/steps.csv", "outcome"), outcomes);
        Assert.Equal(
            Column("csv/steps.csv", "level_signature")
                .Select(cell => cell == "" ? (double?)null : double.Parse(cell, null)),
            signatures
        );
    }

    [Fact]
    public void The_stored_folder_of_format_1_opens_whole_and_a_later_format_is_refused()
    {
        string stored = Path.Combine(Paths.Root, "tests", "fixtures", "formats", "study-1");
        Directory.CreateDirectory(_scratch["out/parts"]);
        File.Copy(Path.Combine(stored, "run.json"), _scratch["out/run.json"]);
        Array.ForEach(Directory.GetFiles(Path.Combine(stored, "parts")), part =>
            File.Copy(part, _scratch[$"out/parts/{Path.GetFileName(part)}"])
        );
        Assert.Equal(4, Sh.Sere("merge", _scratch["out"]).Status);
        Assert.All(["results.csv", "summary.csv", "steps.csv"], table =>
            Assert.Equal(File.ReadAllText(Path.Combine(stored, table)), File.ReadAllText(_scratch[$"out/{table}"]))
        );

        JsonNode record = JsonNode.Parse(File.ReadAllText(_scratch["out/run.json"]))!;
        record["sere_version"] = "99.0.0";
        _scratch.Write("out/run.json", record.ToString());
        string study = File.ReadAllText(Path.Combine(stored, "study.toml"));
        Assert.Equal(4, Run(study, "out").Status);
        Assert.Contains(
            "Sere 99.0.0",
            Run(study.Replace("replicates = 2", "replicates = 3", StringComparison.Ordinal), "out").Error
        );
        record["format_version"] = 3;
        _scratch.Write("out/run.json", record.ToString());
        Assert.Contains("format version 3", Sh.Sere("status", _scratch["out"]).Error);
    }

    [Theory]
    [InlineData("mainland-1.json")]
    [InlineData("mainland-2.json")]
    public void The_stored_mainland_of_each_format_opens_whole(string name)
    {
        string stored = Path.Combine(Paths.Root, "tests", "fixtures", "formats", name);
        MainlandFile.Write(MainlandFile.Read(stored), _scratch["again.json"]);
        Assert.Equal(File.ReadAllText(stored), File.ReadAllText(_scratch["again.json"]));
    }

    private Printed Run(string study, string folder, string options = "") =>
        Sh.Sere($"run --json {options}", _scratch.Write("study.toml", study), "--out", _scratch[folder]);

    private string[] Tables(string folder) =>
        [.. Directory.GetFiles(_scratch[folder], "*.csv").Order().Select(File.ReadAllText)];

    /// <summary>Quoted cells here hold no commas before the last column.</summary>
    private string[] Column(string table, string heading)
    {
        string[][] rows = [.. File.ReadLines(_scratch[table]).Select(line => line.Split(','))];
        return [.. rows.Skip(1).Select(row => row[Array.IndexOf(rows[0], heading)])];
    }
}
