using Sere.Parameters;

namespace Sere.Studies;

internal sealed partial record StudyOptions
{
    [Parameter("Check the study and count its runs, but do none")]
    public bool DryRun { get; init; }

    [Parameter("Do only share I of N, from 1, for any scheduler", ValueName = "I/N")]
    public string? Shard { get; init; }

    [Parameter("Try failed runs again")]
    public bool RetryFailed { get; init; }
}

/// <summary><c>sere run STUDY</c></summary>
internal static class RunJob
{
    public static Result Work(Run run)
    {
        StudyOptions options = run.Peek<StudyOptions>();
        SlurmOptions slurm = run.Peek<SlurmOptions>();
        OutputOptions output = run.Peek<OutputOptions>();
        Shard shard = options.Shard is null ? Shard.Whole : Shard.Parse(options.Shard);
        Submission submission = new(run);
        bool isFolder = Directory.Exists(run.Paths[0]);
        Check(options, slurm, output, isFolder);
        OpenedStudy? opened = isFolder ? OpenedStudy.In(run.Paths[0], run) : null;
        Study study = opened?.Study ?? StudyReader.Read(run.Paths[0], run.Warnings);
        opened ??= output.Out is null ? null : OpenedStudy.Of(study, output.Out, output.Force, NewSeed, run);
        if (opened is null)
        {
            StudyRunner.Probe(study, study.Seed ?? NewSeed(), run.Execution, run.Warnings);
        }

        using RunIndex? before = opened?.Folder.Index(run.Cancellation);
        bool retries = options.RetryFailed;
        IEnumerable<int> wanted = Enumerable.Range(0, study.Runs).Where(IsWanted);
        if (options.DryRun)
        {
            return new DryRun(study.Grid.Points, study.Replicates, study.Runs, wanted.Count()) { Study = study };
        }

        if (slurm.Slurm && wanted.Any())
        {
            return submission.Submit(opened!, wanted, retries);
        }

        Study begun = opened!.Begin(run.Warnings);
        run.InterruptionNote = "The finished runs are saved, and the same command does the rest.";
        int done = run.Compute("Runs", new StudyRunner(begun, opened.Folder, shard, IsWanted).Run, showsTimeLeft: true);
        return StudyJobs.Conclude(run, opened.Folder, done, output.Force);

        long NewSeed() =>
            options.Shard is null
                ? run.Seed
                : throw new InputException("Shards would each draw a seed of their own.", "Give the study a `seed`.");

        bool IsWanted(int number) =>
            shard.Has(number) && (before is null || before.IsMissing(number) || (retries && before.HasFailed(number)));
    }

    private static void Check(StudyOptions options, SlurmOptions slurm, OutputOptions output, bool isFolder)
    {
        (bool IsWrong, string Problem, string Remedy)[] checks =
        [
            (output.Out is null && !options.DryRun && !isFolder, "A study needs a folder.", "Add `out`."),
            (
                isFolder && (output.Out is not null || output.Force),
                "A study's folder can only go on where it is.",
                "Give the study's file, or leave out `out` and `force`."
            ),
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
}
