using System.Text.Json.Nodes;

namespace Sere.Tests.Studies;

public sealed class SlurmTests : IDisposable
{
    private const string Awkward = "it's \"a\" $(touch gone) %j folder";

    private readonly Scratch _scratch = new();
    private readonly string _study,
        _results;

    public SlurmTests()
    {
        Directory.CreateDirectory(_scratch[Awkward]);
        _study = _scratch.Write(
            $"{Awkward}/study.toml",
            "model = 'open'\nseed = 1\nreplicates = 4\n[sweep]\narrivals = [20, 40]"
        );
        _results = _scratch[$"{Awkward}/out"];
    }

    public void Dispose() => _scratch.Dispose();

    [Theory]
    [InlineData("")]
    [InlineData("--no-submit")]
    public void A_reproduction_runs_as_several_arrays_and_a_job_that_concludes(string manner)
    {
        Tools.RequirePatience();
        TestCluster.Require();
        using TestCluster cluster = new(maxArraySize: 3);
        Assert.Equal(0, cluster.Script("idle() { [ \"$(sinfo -h -o %t)\" = idle ]; }; await idle").Status);

        JsonNode submitted = cluster
            .Script($"sere reproduce capitan --quick --out {Quoted(_results)} --slurm {manner} --memory 900M --json")
            .Json;
        cluster.Script(
            $"{(manner == "" ? "" : $"sh {Quoted($"{submitted["scripts"]}/submit.sh")};")} "
                + "await drained || await drained"
        );

        Assert.Equal(8, (int)submitted["tasks"]!);
        Assert.Equal(4, (int)JsonNode.Parse(File.ReadAllText(Path.Combine(_results, "summary.json")))!["differs"]!);
    }

    [Fact]
    public void A_cancelled_task_is_resubmitted_alone_and_the_results_are_those_of_one_machine()
    {
        TestCluster.Require();
        using TestCluster cluster = new(maxArraySize: 4);
        string submit =
            $"sere run {Quoted(_study)} --out {Quoted(_results)} --slurm --partition test "
            + "--account ecology --time 5 --memory 300M --json";

        // While the partition is down, jobs wait.
        Printed ready = cluster.Script(
            "idle() { [ \"$(sinfo -h -o %t)\" = idle ]; }; await idle && scontrol update PartitionName=test State=DOWN"
        );
        Assert.Equal((0, ""), (ready.Status, ready.Status == 0 ? "" : ready.Error));
        JsonNode first = cluster.Script(submit).Json;
        string array = first["jobs"].Strings()[0];
        Assert.Equal((8, 3), ((int)first["missing"]!, (int)first["tasks"]!));
        Assert.Equal("test ecology 5:00 300M", cluster.Script($"squeue -h -j {array} -o '%P %a %l %m'").Output.Trim());
        Assert.Equal(0, (int)cluster.Script(submit).Json["tasks"]!);

        JsonNode status = cluster
            .Script(
                $"scancel {array}_2; scontrol update PartitionName=test State=UP; await "
                    + $"drained; sere status {Quoted(_results)} --json"
            )
            .Json;
        Assert.Equal((5, 3), ((int)status["done"]!, (int)status["missing"]!));
        Assert.Contains(
            "3 missing",
            File.ReadAllText(Directory.GetFiles(Path.Combine(_results, "slurm"), "merge-*.log").Single())
        );

        JsonNode second = cluster.Script($"{submit}; await drained").Json;
        Assert.Equal((3, 1), ((int)second["missing"]!, (int)second["tasks"]!));
        Sh.Json("run", _study, "--out", _scratch["here"]);
        Assert.Equal(
            File.ReadAllBytes(_scratch["here/results.csv"]),
            File.ReadAllBytes(Path.Combine(_results, "results.csv"))
        );
        Assert.Empty(Directory.GetFiles(_scratch.Folder, "gone", SearchOption.AllDirectories));

        string byHand = _scratch["by hand"];
        cluster.Script(
            $"sere run {Quoted(_study)} --out '{byHand}' --slurm --no-submit --tasks 1 && "
                + $"sh '{byHand}/slurm/submit.sh' && await drained"
        );
        Assert.Contains(
            "8 done",
            File.ReadAllText(Directory.GetFiles(Path.Combine(byHand, "slurm"), "merge-*.log").Single())
        );
    }

    [Fact]
    public void An_array_fits_a_max_array_tasks_that_is_below_MaxArraySize()
    {
        TestCluster.Require();
        using TestCluster cluster = new(maxArraySize: 100, maxArrayTasks: 2);

        JsonNode submitted = cluster
            .Script($"sere run {Quoted(_study)} --out {Quoted(_results)} --slurm --memory 300M --json && await drained")
            .Json;

        Assert.Equal((8, 2), ((int)submitted["missing"]!, (int)submitted["tasks"]!));
        Assert.Equal(9, File.ReadAllLines(Path.Combine(_results, "results.csv")).Length);
    }

    [Fact]
    public void A_sweep_of_a_pools_draws_gives_the_results_of_one_machine()
    {
        TestCluster.Require();
        using TestCluster cluster = new(maxArraySize: 3);
        _scratch.Copy(Path.Combine(Paths.Root, "examples", "fitted"), "");
        string study = _scratch.Write(
            "draws.toml",
            "model = 'pool'\ntask = 'odds'\nseed = 1\n[parameters]\npath = 'meadow_draws.csv'\n[sweep]\ndraw = [1, 2, 3, 4]"
        );

        JsonNode submitted = cluster
            .Script($"sere run '{study}' --out '{_scratch["out"]}' --slurm --memory 300M --json && await drained")
            .Json;

        Assert.Equal(
            (2, 4),
            ((int)submitted["tasks"]!, (int)Sh.Json("run", study, "--out", _scratch["here"])["done"]!)
        );
        Assert.Equal(File.ReadAllText(_scratch["here/results.csv"]), File.ReadAllText(_scratch["out/results.csv"]));
    }

    [Fact]
    public void A_sites_variables_neither_override_the_options_nor_hide_the_jobs()
    {
        TestCluster.Require();
        using TestCluster cluster = new(maxArraySize: 3);
        cluster.Script(
            "idle() { [ \"$(sinfo -h -o %t)\" = idle ]; }; await idle && scontrol update PartitionName=test State=DOWN"
        );
        string submit =
            "SBATCH_PARTITION=other SBATCH_TIMELIMIT=99 SBATCH_MEM_PER_CPU=7 SBATCH_ARRAY_INX=1 SBATCH_ACCOUNT=site "
            + "SQUEUE_STATES=RUNNING SQUEUE_PARTITION=other "
            + $"sere run {Quoted(_study)} --out {Quoted(_results)} --slurm --partition test --time 5 --memory 300M --json";

        JsonNode first = cluster.Script(submit).Json;

        Assert.Equal(2, (int)first["tasks"]!);
        Assert.Equal(
            "1-2 test site 5:00 300M",
            cluster.Script($"squeue -h -j {first["jobs"]![0]} -o '%K %P %a %l %m'").Output.Trim()
        );
        Assert.Equal(0, (int)cluster.Script(submit).Json["tasks"]!);
        _scratch.Write("bin/squeue", "#!/bin/sh\necho timed out >&2; exit 1");
        Assert.Contains(
            "could not say whether the earlier jobs have ended",
            cluster.Script($"chmod +x '{_scratch["bin/squeue"]}'; PATH='{_scratch["bin"]}':$PATH {submit}").Error
        );
        Assert.Equal("2", cluster.Script("squeue -h | wc -l").Output.Trim());
    }

    [Fact]
    public void A_refused_job_costs_no_results_and_queued_jobs_run_the_study_as_it_was_submitted()
    {
        TestCluster.Require();
        using TestCluster cluster = new(maxArraySize: 3);
        cluster.Script(
            "idle() { [ \"$(sinfo -h -o %t)\" = idle ]; }; await idle && scontrol update PartitionName=test State=DOWN"
        );
        Sh.Json("run", _study, "--out", _scratch["out"]);
        SortedDictionary<string, string> before = _scratch.Contents("out");
        _scratch.Write("lake.csv", "resource,consumer\na,b\nb,c\n");
        string study = _scratch.Write("webs.toml", "webs = ['lake.csv']\nseed = 1");
        Sh.Json("run", study, "--out", _scratch["here"]);
        string submit = $"sere run '{study}' --out '{_scratch["out"]}' --slurm --force --memory 300M";

        Assert.Contains("did not take", cluster.Script($"{submit} --partition none").Error);
        Assert.Equal(
            before,
            _scratch.Contents("out").Where(file => !file.Key.StartsWith("slurm/", StringComparison.Ordinal))
        );

        File.AppendAllText(_scratch["out/slurm/setup.sh"], $"#SBATCH --comment=mine\ntouch '{_scratch["loaded"]}'\n");
        File.AppendAllText(_scratch["out/slurm/array.sh"], "module load dotnet\n");
        Assert.Contains("kept as array.sh.kept", cluster.Script(submit).Error);
        Assert.Contains("module load dotnet", File.ReadAllText(_scratch["out/slurm/array.sh.kept"]));
        Assert.Equal("mine\nmine\n", cluster.Script("squeue -h -o %k").Output);
        _scratch.Write("lake.csv", "resource,consumer\nx,y\n");
        File.Delete(study);
        cluster.Script("scontrol update PartitionName=test State=UP; await drained");

        Assert.Equal(File.ReadAllText(_scratch["here/results.csv"]), File.ReadAllText(_scratch["out/results.csv"]));
        Assert.True(File.Exists(_scratch["loaded"]));
    }

    [Theory]
    [InlineData("submit.sh")]
    [InlineData("jobs.txt")]
    public void A_users_file_with_the_name_of_a_script_is_kept(string name)
    {
        string path = _scratch.Write($"out/slurm/{name}", "mine");
        Assert.Contains("did not write", Sh.Sere("run --slurm --no-submit", _study, "--out", _scratch["out"]).Error);
        Assert.Equal("mine", File.ReadAllText(path));
    }

    [Fact]
    public void Scripts_can_be_written_without_Slurm_and_keep_paths_as_text()
    {
        Printed printed = Sh.Script(
            $"""
            export SLURM_CONF=/dev/null
            sere run {Quoted(_study)} --out {Quoted(_results)} --slurm --no-submit --tasks 2 && cd {Quoted(
                _results
            )}/slurm &&
            SLURM_ARRAY_TASK_ID=1 sh array.sh && SLURM_ARRAY_TASK_ID=2 sh array.sh && rm ../results.csv && sh merge.sh
            """
        );
        Assert.Equal((0, ""), (printed.Status, printed.Error));
        Assert.Contains("#SBATCH --array=1-2", File.ReadLines(Path.Combine(_results, "slurm", "array.sh")));
        Assert.Equal(9, File.ReadAllLines(Path.Combine(_results, "results.csv")).Length);
        Assert.Empty(Directory.GetFiles(_scratch.Folder, "gone", SearchOption.AllDirectories));
    }

    [Fact]
    public void An_option_cannot_add_a_line_to_a_script() =>
        Assert.Contains(
            "--partition",
            Sh.Sere("run", _study, "--out", _results, "--slurm", "--partition", "a\ntouch gone").Error
        );

    private static string Quoted(string word) => $"'{word.Replace("'", @"'\''", StringComparison.Ordinal)}'";
}
