using System.Text.Json.Serialization;
using Sere.Drawing;
using Sere.Parameters;

namespace Sere.Studies;

[JsonSourceGenerationOptions(GenerationMode = JsonSourceGenerationMode.Metadata)]
[JsonSerializable(typeof(StudyStatus))]
[JsonSerializable(typeof(DryRun))]
[JsonSerializable(typeof(Submitted))]
[JsonSerializable(typeof(StudyRecord))]
internal sealed partial class StudyJson : JsonSerializerContext
{
    public static ResultJson Style => field ??= new(Default);
}

/// <summary><c>sere run</c>, <c>sere status</c> and <c>sere merge</c></summary>
internal static class StudyJobs
{
    private static readonly JobPaths Folder = new("The folder of a study");

    public static IEnumerable<Job> Jobs =>
        [
            new(
                "run",
                "Run a study: a grid of parameters with replicates. The same command again does what is missing",
                "study.toml --out results",
                RunJob.Work
            )
            {
                Paths = new("A study file, in TOML; or a study's folder, to go on with it as it was begun"),
                Options =
                [
                    .. ParameterSet.Of<StudyOptions>(),
                    .. ParameterSet.Of<ThreadsOption>(),
                    .. ParameterSet.Of<SlurmOptions>(),
                ],
                Json = () => StudyJson.Default,
                OwnReport = path =>
                    StudyFigures.Of(
                        StudyFolder.OfTables(path)!,
                        StudyJson.Style.Read<StudyStatus>(ReportJob.Summary(path)),
                        path
                    ),
            },
            new("status", "Say which of a study's runs are done, running or failed", "results", Status)
            {
                Paths = Folder,
                TakesOut = false,
                Json = () => StudyJson.Default,
            },
            new("merge", "Make a finished study's tables again from its saved runs", "results", run =>
                Conclude(run, StudyFolder.Open(run.Paths[0]), doneNow: null)
            )
            {
                Paths = Folder,
                TakesOut = false,
                Json = () => StudyJson.Default,
            },
        ];

    /// <summary>Makes the tables if no run is missing, and says how the study stands.</summary>
    /// <param name="run">The command.</param>
    /// <param name="folder">The study.</param>
    /// <param name="doneNow">The runs that this command did; null if it was only to make the tables.</param>
    /// <param name="force">Whether files of the user's that are in the way are renamed.</param>
    public static StudyStatus Conclude(Run run, StudyFolder folder, int? doneNow, bool force = false)
    {
        folder.CheckIsCurrent();
        using RunIndex index = Index(folder, run);
        run.Hint = "The tables will be made when no run is missing.";
        if (index.Missing == 0)
        {
            WriteTables(folder, index, run, force);
            run.Hint =
                $"The results are in {folder["results.csv"]}, and their report in {folder[ReportFiles.PageName]}.";
        }

        return StudyStatus.Of(folder, index) with
        {
            DoneNow = doneNow ?? 0,
            NeedsEveryRun = doneNow is null,
        };
    }

    /// <summary>Writes a finished study's tables, summary and report.</summary>
    public static void WriteTables(StudyFolder folder, RunIndex index, Run run, bool force)
    {
        var status = StudyStatus.Of(folder, index);
        using StagedFiles staged = new(folder.Location);
        new StudyTables(folder, index, run.Cancellation).Write(staged);
        staged.Save(RunFolder.SummaryFile, StudyJson.Style.Text(status));
        ReportJob.Guarded(
            () => ReportJob.Stage(StudyFigures.Of(folder, status, staged.Staging), staged, force),
            run.Warnings
        );
        run.Warnings.AddRange(folder.Publish(staged, force));
    }

    private static StudyStatus Status(Run run)
    {
        var folder = StudyFolder.Open(run.Paths[0]);
        using RunIndex index = Index(folder, run);
        return StudyStatus.Of(folder, index) with
        {
            Running = [.. Heartbeat.Running(folder)],
            Jobs = new Slurm(folder.Location).ActiveJobs(mustKnow: false),
        };
    }

    private static RunIndex Index(StudyFolder folder, Run run)
    {
        RunIndex index = folder.Index(run.Cancellation);
        run.Warnings.AddRange(
            index.Damaged.Select(part =>
                $"{part} is damaged. The runs lost from it count as missing until they are done again; it can then be removed."
            )
        );
        return index;
    }
}
