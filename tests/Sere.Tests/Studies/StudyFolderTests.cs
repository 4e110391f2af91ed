using Sere.Storage;
using Sere.Studies;

namespace Sere.Tests.Studies;

/// <summary>A study neither mixes results nor loses a file of the user's.</summary>
public sealed class StudyFolderTests : IDisposable
{
    private const string Open = "model = 'open'\nseed = 1\nreplicates = 2\n[sweep]\narrivals = [5, 15]";
    private const string Webworld =
        "model = 'webworld'\nseed = 1\n[parameters]\nresources = 1e4\nmeasures = 'none'\nevents = ";
    private const string Lake = "resource,consumer\na,b\nb,c\n";

    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Fact]
    public void An_input_that_is_edited_as_the_study_begins_changes_nothing()
    {
        const string Study = "webs = ['lake.csv', 'bad.csv']\nseed = 1";
        _scratch.Write("lake.csv", Lake);
        _scratch.Write("bad.csv", "\0\0\0");
        Run(Study, "calm");

        Disk.Watcher.Value = path =>
        {
            if (Path.GetFileName(path) == "run.json")
            {
                _scratch.Write("lake.csv", "resource,consumer\nx,y\n");
            }
        };
        Run(Study, "out");

        Assert.Contains("x,y", Text("lake.csv"));
        Assert.Equal(Text("calm/results.csv"), Text("out/results.csv"));
        Assert.Contains(",bad.csv is not a text file", Text("out/results.csv"));
    }

    [Fact]
    public void A_copy_that_was_changed_is_not_used()
    {
        _scratch.Write("lake.csv", Lake);
        Run("webs = ['lake.csv']\nseed = 1", "out", "--shard 2/2");
        File.AppendAllText(
            Directory.GetFiles(_scratch["out/inputs"], "lake.csv", SearchOption.AllDirectories).Single(),
            "c,d\n"
        );

        Assert.Contains("have been changed", Sh.Sere("run", _scratch["out"]).Error);
        Assert.Equal(0, Run("webs = ['lake.csv']\nseed = 1", "out").Status);
        Assert.Equal(0, Sh.Sere("run", _scratch["out"]).Status);
    }

    [Fact]
    public void A_study_that_is_replaced_as_it_saves_deletes_its_own_runs()
    {
        string other = Open.Replace("seed = 1", "seed = 2", StringComparison.Ordinal);
        Run(other, "alone");
        int replaced = 0;
        Disk.Watcher.Value = path =>
        {
            if (Path.GetExtension(path) == ".part" && replaced++ == 0)
            {
                Assert.Equal(0, Run(other, "out", "--force").Status);
            }
        };

        Assert.Contains("Another study has replaced this one", Run(Open, "out").Error);

        Assert.Equal(Text("alone/run.json"), Text("out/run.json"));
        Assert.Equal(Text("alone/results.csv"), Text("out/results.csv"));
        string id = StudyFolder.Open(_scratch["out"]).Record.Id;
        Assert.All(_scratch.Contents("out/parts").Keys, part => Assert.StartsWith(id, part));
    }

    [Fact]
    public void Force_does_the_same_study_again_and_then_deletes_the_earlier_runs()
    {
        Run(Open, "out");
        string[] earlier = [.. _scratch.Contents("out/parts").Keys];
        Assert.Equal(4, (int)Run(Open, "out", "--force").Json["done_now"]!);
        Assert.Empty(_scratch.Contents("out/parts").Keys.Intersect(earlier));
        Assert.Equal(0, (int)Run(Open, "out").Json["done_now"]!);
    }

    [Fact]
    public void Force_keeps_an_input_and_a_file_of_the_users_with_the_names_of_tables()
    {
        _scratch.Write("out/results.csv", Lake);
        _scratch.Write("out/steps.csv", "mine");
        Assert.Contains("an input of this run", Run("webs = ['out/results.csv']", "out", "--force").Error);
        Assert.Contains("already holds results.csv", Run(Open, "out").Error);

        Assert.Equal(0, Run(Open, "out", "--force").Status);
        Assert.Equal((Lake, "mine"), (Text("out/results.csv.kept"), Text("out/steps.csv")));
        Assert.Equal(0, Run($"steps = 'csv'\n{Open}", "out", "--force").Status);
        Assert.Equal("mine", Text("out/steps.csv.kept"));
    }

    [Fact]
    public void Old_hidden_files_of_the_users_are_kept_also_behind_a_link()
    {
        string[] files = [_scratch.Write("out/.survey.partial", "mine"), _scratch.Write("far/.survey.partial", "mine")];
        Array.ForEach(files, file => File.SetLastWriteTimeUtc(file, DateTime.UtcNow.AddDays(-9)));
        Sh.Script($"ln -s ../far '{_scratch["out/link"]}'");

        Assert.Equal(0, Run(Open, "out").Status);

        Assert.All(files, file => Assert.Equal("mine", File.ReadAllText(file)));
    }

    [Fact]
    public void A_users_figure_with_the_name_of_one_of_Seres_is_kept()
    {
        Run(Open, "plain");
        string figure = $"out/figures/{_scratch.Contents("plain/figures").Keys.First()}";
        _scratch.Write(figure, "mine");

        Assert.Contains("that Sere did not write", Run(Open, "out").Output);
        Assert.Equal(Text("plain/results.csv"), Text("out/results.csv"));
        Assert.Equal(2, Sh.Sere("report", _scratch["out"]).Status);
        Assert.Equal("mine", Text(figure));

        Run(Open, "out", "--force");
        Assert.Equal(("mine", Text("plain/report.html")), (Text($"{figure}.kept"), Text("out/report.html")));
    }

    [Fact]
    public void A_study_goes_on_once_its_limit_is_raised()
    {
        const string Study =
            "model = 'levels'\ntask = 'graph'\nseed = 1\n[sweep]\nresources = [50, 100]\n[parameters]\nmax_communities = ";
        Assert.Equal(4, Run($"{Study}20", "out").Status);
        Assert.Contains("'max_communities' was 20", Run($"{Study}10", "out", "--retry-failed").Error);

        Assert.Equal(1, (int)Run($"{Study}9000", "out", "--retry-failed").Json["done_now"]!);

        Run($"{Study}9000", "whole");
        Assert.Equal(Text("whole/results.csv"), Text("out/results.csv"));
    }

    [Theory]
    [InlineData("model = 'pool'\n[parameters]\npath = '.'")]
    [InlineData("webs = ['*.csv']")]
    public void Results_beside_the_inputs_never_become_inputs(string study)
    {
        _scratch.Copy(Paths.Pond, "");
        Run(study, "");
        string results = Text("results.csv");

        Assert.Contains("\"done_now\": 0", Run(study, "").Output);
        Assert.Equal(results, Text("results.csv"));
    }

    [Fact]
    public void Saved_runs_are_never_written_again_and_a_process_keeps_one_part()
    {
        PartWriter writer = new(_scratch["id-"]);
        writer.Add(new SavedRun(0, 1, false, "1"u8.ToArray(), default), journal: null);
        writer.Save();
        string part = Directory.GetFiles(_scratch.Folder).Single();
        using FileStream reader = new(part, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
        string first = File.ReadAllText(part);

        writer.Add(new SavedRun(0, 2, false, "2"u8.ToArray(), default), journal: null);
        writer.Save();

        // A file that had been renamed over would not grow for a reader that has it open.
        Assert.True(reader.Length > first.Length);
        Assert.StartsWith(first, _scratch.Contents("").Values.Single());
        File.AppendAllText(part, "1 3 0 99 0 7\ncut sh");
        using RunIndex index = new([part], 1, 3, CancellationToken.None);
        Assert.Equal((2, 0), (index.Done, index.Damaged.Count));
    }

    [Fact]
    public void A_long_Webworld_run_leaves_a_checkpoint_when_it_is_stopped()
    {
        using CancellationTokenSource limit = new(TimeSpan.FromMinutes(1));
        Disk.Watcher.Value = path =>
        {
            if (Path.GetExtension(path) == ".journal")
            {
                limit.Cancel();
            }
        };

        string study = _scratch.Write("study.toml", $"{Webworld}1000000");
        Assert.Equal(130, Sh.Sere("run", [study, "--out", _scratch["out"]], limit.Token).Status);

        Assert.NotNull(new FileJournal(StudyFolder.Open(_scratch["out"]).Journal(0, 1), TimeSpan.Zero).Read());
    }

    [Fact]
    public void A_Webworld_run_goes_on_from_its_checkpoint_to_the_same_results()
    {
        const string Study = $"{Webworld}3000";
        Run(Study, "whole");
        Run(Study, "out", "--shard 2/2");
        string journal = StudyFolder.Open(_scratch["out"]).Journal(0, 1);

        // A run that started again would not read its journal, and so would not trip over a step that is no step.
        new FileJournal(journal, TimeSpan.Zero).Append([1]);
        Assert.Equal(4, Run(Study, "out").Status);

        File.Copy(Path.Combine(Paths.Root, "tests", "fixtures", "formats", "checkpoint-1", "1.journal"), journal);
        Assert.Equal(0, Run(Study, "out", "--retry-failed").Status);
        Assert.Equal(Text("whole/results.csv"), Text("out/results.csv"));
        Assert.False(File.Exists(journal));
    }

    private Printed Run(string study, string folder, string options = "") =>
        Sh.Sere($"run --json {options}", _scratch.Write("study.toml", study), "--out", _scratch[folder]);

    private string Text(string name) => File.ReadAllText(_scratch[name]);
}
