using Sere.Storage;

namespace Sere.Tests.Studies;

/// <summary>Work that a release of Sere left half done.</summary>
public sealed class UpgradeTests : IDisposable
{
    private static readonly string Stored = Path.Combine(Paths.Root, "tests", "fixtures", "formats");

    private readonly Scratch _scratch = new();

    [Theory]
    [InlineData("")]
    [InlineData("rule = 'permanence'")]
    public void A_study_goes_on_under_permanence_to_the_tables_of_that_release(string added)
    {
        _scratch.Copy(Path.Combine(Stored, "study-1-half-done"), ".");
        File.AppendAllText(_scratch["study.toml"], added);

        Printed printed = Sh.Sere("run", _scratch["study.toml"], "--out", _scratch["begun"]);

        Assert.Contains("goes on under permanence", printed.Error);
        Assert.All(_scratch.Contents("finished"), table =>
            Assert.Equal(table.Value, File.ReadAllText(_scratch[$"begun/{table.Key}"]))
        );
        string report = System.Net.WebUtility.HtmlDecode(File.ReadAllText(_scratch["begun/report.html"]));
        Assert.Contains("rule = \"permanence\"", report);
        Assert.Contains($"Its runs were done by Sere 0.1.0 and {Release.Version}.", report);
        Sh.Json("run", _scratch["study.toml"], "--out", _scratch["afresh"]);
        Assert.Equal(
            added.Length == 0,
            File.ReadAllText(_scratch["afresh/results.csv"]).Contains("A;B;C", StringComparison.Ordinal)
        );
    }

    [Fact]
    public void A_study_of_format_2_goes_on_from_its_folder_alone()
    {
        _scratch.Copy(Path.Combine(Stored, "study-2-half-done"), ".");

        Assert.Equal(6, (int)Sh.Json("run", _scratch["begun"])["done_now"]!);

        Assert.All(_scratch.Contents("finished"), table =>
            Assert.Equal(table.Value, File.ReadAllText(_scratch[$"begun/{table.Key}"]))
        );
    }

    [Fact]
    public void Such_a_study_cannot_change_its_rule()
    {
        _scratch.Copy(Path.Combine(Stored, "study-1-half-done"), ".");
        File.AppendAllText(_scratch["study.toml"], "rule = 'dynamics'");

        Assert.Contains("'rule' was not set", Sh.Sere("run", _scratch["study.toml"], "--out", _scratch["begun"]).Error);
    }

    [Fact]
    public void A_checkpoint_goes_on_to_the_same_results()
    {
        const string Command = "assemble webworld --resources 1e4 --events 3000 --measures none --out";
        _scratch.Copy(Path.Combine(Stored, "checkpoint-1"), "begun/checkpoint");

        Assert.Contains("unfinished run with --seed 1", Sh.Sere(Command, _scratch["begun"], "--seed", "2").Error);
        Assert.Contains(
            "unfinished run with --overlap own",
            Sh.Sere(Command, _scratch["begun"], "--seed", "1", "--overlap", "union").Error
        );
        Sh.Json(Command, _scratch["begun"], "--seed", "1");
        Sh.Json(Command, _scratch["whole"], "--seed", "1");

        Assert.Equal(_scratch.Contents("whole"), _scratch.Contents("begun"));
    }

    public void Dispose() => _scratch.Dispose();
}
