using System.CommandLine;
using System.Text.Json.Nodes;
using Sere.Parameters;
using Sere.Studies;

namespace Sere.Cli;

/// <summary><c>sere run STUDY</c></summary>
internal static class RunCommand
{
    public static Command Create(Terminal terminal) =>
        new CommandBuilder(
            "run",
            "Run a study: a grid of parameters with replicates. The same command again does what is missing",
            "sere run study.toml --out results"
        )
            .Path("A study file, in TOML")
            .Options<StudyOptions>()
            .Options<ThreadsOption>()
            .Options<SlurmOptions>()
            .Runs(terminal, Run);

    private static void Run(Invocation invocation)
    {
        Run run = invocation.Run;
        (StudyOptions options, SlurmOptions slurm, OutputOptions output) = (
            run.Peek<StudyOptions>(),
            run.Peek<SlurmOptions>(),
            run.Peek<OutputOptions>()
        );
        Shard shard = options.Shard is null ? Shard.Whole : Shard.Parse(options.Shard);
        SlurmScripts scripts = new(slurm, run.Peek<ThreadsOption>().Threads ?? 1);
        Check(options, slurm, output);
        Study study = StudyReader.Read(invocation.Path, run.Warnings);
        StudyFolder? existing = output.Out is null ? null : StudyFolder.TryOpen(output.Out);
        long seed = study.Seed
            ?? (output.Force ? null : existing?.Record.Seed)
            ?? (
                options.Shard is null
                    ? run.Seed
                    : throw new InputException(
                        "Shards would each draw a seed of their own.",
                        "Give the study a `seed`."
                    )
            );
        var record = StudyRecord.Of(study, seed, StudyRunner.Probe(study, seed, run.Execution, run.Warnings));
        StudyFolder? folder = output.Out is null ? null : StudyFolder.For(output.Out, record, existing, output.Force);
        if (!options.DryRun)
        {
            folder!.Save(existing, output.Force);
        }

        using RunIndex? before = options.DryRun && output.Force ? null : folder?.Index(invocation.Cancellation);
        bool retries = options.RetryFailed && folder?.Record.SereVersion == record.SereVersion;
        IEnumerable<int> wanted = Enumerable.Range(0, study.Runs).Where(IsWanted);
        if (options.DryRun)
        {
            DryRun(invocation, study, wanted.Count());
        }
        else if (slurm.Slurm && wanted.Any())
        {
            Submit(
                invocation,
                new Slurm(folder!),
                scripts,
                [
                    "run",
                    study.File,
                    "--out",
                    Path.GetFullPath(output.Out!),
                    .. retries ? ["--retry-failed"] : Array.Empty<string>(),
                ],
                wanted
            );
        }
        else
        {
            invocation.InterruptionNote = "The finished runs are saved, and the same command does the rest.";
            int done = invocation.Compute(
                "Runs",
                execution => new StudyRunner(study, folder!, shard, IsWanted).Run(execution),
                showsTimeLeft: true
            );
            StatusCommand.Conclude(invocation, folder!, done);
        }

        bool IsWanted(int number) =>
            shard.Has(number) && (before is null || before.IsMissing(number) || (retries && before.HasFailed(number)));
    }

    private static void Check(StudyOptions options, SlurmOptions slurm, OutputOptions output)
    {
        (bool IsWrong, string Problem, string Remedy)[] checks =
        [
            (output.Out is null && !options.DryRun, "A study needs a folder.", "Add `out`."),
            (!slurm.Slurm && slurm != new SlurmOptions(), "Some of these options are only for Slurm.", "Add `slurm`."),
            (
                options.Shard is not null && (slurm.Slurm || output.Force),
                "A shard can neither submit to Slurm nor delete the work of other shards.",
                "Leave out `shard`, or `slurm` and `force`."
            ),
        ];
        if (Array.Find(checks, check => check.IsWrong) is (true, string problem, string remedy))
        {
            throw new InputException(problem, remedy);
        }
    }

    private static void DryRun(Invocation invocation, Study study, int missing)
    {
        invocation.Finish(
            new JsonObject
            {
                ["points"] = study.Grid.Points,
                ["replicates"] = study.Replicates,
                ["runs"] = study.Runs,
                ["missing"] = missing,
            },
            [
                $"{Prose.Count(study.Runs, "run")} of '{study.Task.Name}': {Prose.Count(study.Grid.Points, "point")} with {Prose.Count(study.Replicates, "replicate")}. {Prose.Count(missing)} would be done now.",
                .. Columns.Align(study.Axes.Select(axis => new[] { axis.Name, Prose.List(axis.Values, 12) })),
            ]
        );
    }

    private static void Submit(
        Invocation invocation,
        Slurm slurm,
        SlurmScripts scripts,
        string[] command,
        IEnumerable<int> wanted
    )
    {
        SlurmOptions options = invocation.Run.Peek<SlurmOptions>();
        string[] active = slurm.ActiveJobs();
        int tasks = active.Length > 0 ? 0 : slurm.Write(options, scripts, OwnCommand(), command, wanted);
        string[] jobs = active.Length > 0 || options.NoSubmit ? active : slurm.Submit();
        string work = $"{Prose.Count(wanted.Count(), "run")} in {Prose.Count(tasks, "task")}";
        invocation.Finish(
            new JsonObject
            {
                ["missing"] = wanted.Count(),
                ["tasks"] = tasks,
                ["jobs"] = Json.Names(jobs),
                ["scripts"] = slurm.Scripts,
            },
            [
                active.Length > 0
                    ? $"Nothing was submitted, since Slurm still has this study's jobs: {Prose.List(active)}."
                : options.NoSubmit
                    ? $"The scripts for {work} are in {slurm.Scripts}. To submit them, run its submit.sh with sh."
                : $"Submitted {work} as job {jobs[0]}, and the making of the tables as job "
                    + $"{jobs[1]}. Follow them with 'sere status'.",
            ]
        );
    }

    /// <summary>The words that start this same Sere, whether it runs as a program or under dotnet.</summary>
    private static string[] OwnCommand() =>
        Path.GetFileNameWithoutExtension(Environment.ProcessPath) == "dotnet"
            ? [Environment.ProcessPath!, typeof(RunCommand).Assembly.Location]
            : [Environment.ProcessPath!];

    private sealed record StudyOptions
    {
        [Parameter("Check the study and count its runs, but do none")]
        public bool DryRun { get; init; }

        [Parameter("Do only share I of N, from 1, for any scheduler", ValueName = "I/N")]
        public string? Shard { get; init; }

        [Parameter("Try failed runs again")]
        public bool RetryFailed { get; init; }
    }
}
