using System.Text.Json.Serialization;
using Sere.Drawing;

namespace Sere.Studies;

/// <summary>A run that failed. Points and replicates are counted from 1.</summary>
internal sealed record FailedRun(int Point, int Replicate, string Cause)
{
    public override string ToString() => $"Point {Point}, replicate {Replicate}: {Cause}";
}

internal sealed record RunningShard(string Shard, string Machine);

/// <summary>How a study stands. A command that works on it says how much it did, and <c>status</c> who is at work.</summary>
internal sealed record StudyStatus(
    long Seed,
    int Points,
    int Replicates,
    int Runs,
    int Done,
    int Failed,
    int Missing,
    FailedRun[] Failures,
    [property: JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)] int? DoneNow = null,
    [property: JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)] RunningShard[]? Running = null,
    [property: JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)] string[]? Jobs = null
) : Result
{
    private const int FailuresListed = 100;
    private const int FailuresShown = 5;

    [JsonIgnore]
    public string Task { get; set; } = "";

    /// <summary>Whether missing runs count against it, as when its tables were asked for.</summary>
    [JsonIgnore]
    public bool NeedsEveryRun { get; set; }

    public static StudyStatus Of(StudyFolder folder, RunIndex index) =>
        new(
            folder.Record.Seed,
            folder.Grid.Points,
            folder.Record.Replicates,
            index.Runs,
            index.Done,
            index.Failed,
            index.Missing,
            [.. index.Failures.Take(FailuresListed)]
        )
        {
            Task = folder.Record.Task,
        };

    public override bool LacksRuns() => DoneNow is not null && (Failed > 0 || (Missing > 0 && NeedsEveryRun));

    public override IEnumerable<Finding> Findings(RunRecord run) =>
        new[] { Counts(), new([.. Activity()]) }.Where(finding => finding.Sentences.Length > 0);

    public Finding Counts() =>
        new(
            $"{Prose.Count(Runs, "run")} of '{Task}' with seed {Seed}: {Prose.Count(Done)} done, {Prose.Count(Failed)} failed and {Prose.Count(Missing)} missing."
        )
        {
            Rows = [.. Failures.Take(FailuresShown).Select(failure => new[] { $"{failure}" })],
        };

    private IEnumerable<string> Activity()
    {
        if (DoneNow is int count && !NeedsEveryRun)
        {
            yield return $"{Prose.Count(count, "run")} done now.";
        }

        if (Running?.Length > 0)
        {
            yield return $"Running: {Prose.List(Running.Select(one => $"shard {one.Shard} on {one.Machine}"), 8)}.";
        }

        if (Jobs?.Length > 0)
        {
            yield return $"Waiting or running in Slurm: {Prose.List(Jobs)}.";
        }

        if (Running?.Length + Jobs?.Length == 0 && Missing > 0)
        {
            yield return "Nothing is running. The same 'sere run' again does what is missing.";
        }
    }
}

/// <summary>What a study would do.</summary>
internal sealed record DryRun(int Points, int Replicates, int Runs, int Missing) : Result
{
    [JsonIgnore]
    public Study? Study { get; set; }

    public override IEnumerable<Finding> Findings(RunRecord run)
    {
        yield return new(
            $"{Prose.Count(Runs, "run")} of '{Study?.Task.Name}': {Prose.Count(Points, "point")} with "
                + $"{Prose.Count(Replicates, "replicate")}. {Prose.Count(Missing)} would be done now."
        )
        {
            Rows = [.. (Study?.Axes ?? []).Select(axis => new[] { axis.Name, Prose.List(axis.Values, 12) })],
        };
    }
}

/// <summary>What was given to Slurm. There are no tasks if it still has earlier jobs, and no jobs if none was submitted.</summary>
internal sealed record Submitted(int Missing, int Tasks, string[] Jobs, string Scripts) : Result
{
    public override IEnumerable<Finding> Findings(RunRecord run)
    {
        string work = $"{Prose.Count(Missing, "run")} in {Prose.Count(Tasks, "task")}";
        yield return new(
            this switch
            {
                { Tasks: 0 } => $"Nothing was submitted, since Slurm still has this study's jobs: {Prose.List(Jobs)}.",
                { Jobs.Length: 0 } =>
                    $"The scripts for {work} are in {Scripts}. To submit them, run its submit.sh with sh.",
                _ =>
                    $"Submitted {work}, and the making of the tables, as jobs {Prose.List(Jobs)}. Follow them with squeue, or a study with 'sere status'.",
            }
        );
    }
}
