namespace Sere.Jobs;

/// <summary>What a job gives, in the forms in which the command prints it.</summary>
public sealed class JobOutput
{
    private readonly Job _job;
    private readonly RunRecord _record;

    internal JobOutput(Job job, RunRecord record, Result result)
    {
        _job = job;
        _record = record;
        Result = result;
    }

    /// <summary>The result as one JSON object: what <c>--json</c> prints, and summary.json holds.</summary>
    public string Json => field ??= new ResultJson(_job.Json()).Text(Result);

    /// <summary>The findings in plain words, as lines that each end in \n.</summary>
    public string Text =>
        string.Join(
            '\n',
            Findings.Select(finding => string.Concat(finding.Lines().Select(line => Prose.Printable(line) + "\n")))
        );

    /// <summary>What a reader of the results should know.</summary>
    public IReadOnlyList<string> Warnings { get; internal set; } = [];

    /// <summary>The file that a job made, such as a converted web, if it had no folder to put it in.</summary>
    public string? Document { get; internal init; }

    internal Result Result { get; }

    private IEnumerable<Finding> Findings => StoredRun.Findings(_job, Result, _record);
}

/// <summary>Runs a job as the command runs it.</summary>
public static class JobRunner
{
    /// <summary>Runs any command but those of studies, reproductions and reports.</summary>
    /// <param name="job">The words that follow "sere", such as "odds" or "graph pool".</param>
    /// <param name="paths">Its paths, if it takes any.</param>
    /// <param name="options">
    /// Its options as they would be typed, such as "max_steps" = "50". A switch is "true", and the lines of a text are
    /// the items of a repeated option. With "out", the job leaves its tables and report in that folder.
    /// </param>
    /// <param name="execution">Threads, progress and cancellation.</param>
    /// <exception cref="InputException">The job, an option or an input cannot be used.</exception>
    /// <exception cref="LimitException">A limit was reached.</exception>
    public static JobOutput Run(
        string job,
        IEnumerable<string>? paths = null,
        IReadOnlyDictionary<string, string>? options = null,
        Execution? execution = null
    )
    {
        string[] given = [.. paths ?? []];
        Job found = Find(JobCatalogue.Jobs, job, given, [.. options?.Keys ?? []]);
        using Run run = Begin(parameter => options?.GetValueOrDefault(parameter.Name), given, execution ?? new(), null);
        return Finish(found, run);
    }

    /// <summary>The job of this name, once it is known to take these paths and options.</summary>
    internal static Job Find(IReadOnlyList<Job> jobs, string job, string[] paths, string[] options)
    {
        Job found = jobs.FirstOrDefault(one => one.Name == job)
            ?? throw new InputException(
                $"There is no job '{job}'.{Spelling.Suggest(job, jobs.Select(one => one.Name))}"
            );
        string[] known = [.. found.Parameters.Select(parameter => parameter.Name)];
        if (options.Except(known).FirstOrDefault() is string unknown)
        {
            throw new InputException($"'{job}' has no option '{unknown}'.{Spelling.Suggest(unknown, known)}");
        }

        if (
            found.Options.FirstOrDefault(one => one.Definition.IsRequired && !options.Contains(one.Name)) is { } lacking
        )
        {
            throw new InputException($"'{job}' needs `{lacking.Name}`.");
        }

        if (paths.Length > 0 != found.Paths is not null || (paths.Length > 1 && !found.Paths!.AreSeveral))
        {
            throw new InputException($"'{job}' cannot take {Prose.Count(paths.Length, "path")}.");
        }

        return found;
    }

    internal static Run Begin(
        Func<Parameter, string?> textOf,
        IReadOnlyList<string> paths,
        Execution execution,
        ProgressDisplay? display
    ) =>
        new(textOf)
        {
            Paths = paths,
            Display = display,
            Execution = execution with
            {
                Threads = ParameterSet.Parse<ThreadsOption>(textOf).Threads ?? execution.Threads,
            },
        };

    /// <summary>Does the work, and completes the folder if there is one.</summary>
    internal static JobOutput Finish(Job job, Run run)
    {
        foreach (string path in run.Paths)
        {
            StagedFiles.FinishSwaps(path);
        }

        Result result = job.Work(run);
        run.Cancellation.ThrowIfCancellationRequested();
        List<string> warnings = [.. run.Warnings.Distinct().Select(job.Respell)];
        result.Warnings = [.. warnings, .. run.Explanations.Select(job.Respell)];
        RunRecord record = run.Provenance(job);
        JobOutput output = new(job, record, result) { Warnings = warnings, Document = run.Document?.ToString() };
        if (run.Folder is RunFolder folder)
        {
            folder.Save(RunFolder.SummaryFile, output.Json);
            record = record with
            {
                Outputs =
                [
                    .. folder.Files.Select(name => new HashedFile(
                        name,
                        OutputFile.Sha256(Path.Combine(folder.Staging, name))
                    )),
                ],
                Files = [.. folder.Files],
            };
            StoredRun staged = new(folder.Staging, record, run);
            ReportJob.Guarded(() => ReportFiles.Write(staged.Report(job, result), folder.Create), warnings);
            run.Cancellation.ThrowIfCancellationRequested();
            folder.Save(RunFolder.ProvenanceFile, ResultJson.OfJobs.Text(record with { Files = [.. folder.Files] }));
            warnings.AddRange(folder.Commit());
        }

        return output;
    }
}
