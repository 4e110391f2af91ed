using System.ComponentModel;
using System.Diagnostics;
using System.Text.RegularExpressions;

namespace Sere.Studies;

/// <summary>
/// Submits a study's missing runs through Slurm's own commands. Progress is judged by the folder, and never by a job's
/// status.
/// </summary>
internal sealed partial class Slurm(string folder)
{
    private const int DefaultTasks = 100;

    // Slurm's own default. The highest index is one less.
    private const int DefaultArraySize = 1001;

    private const string Seal = "# Sere writes this file again, so put your own lines in setup.sh. ";

    public string Scripts => Path.GetFullPath(Path.Combine(folder, "slurm"));

    /// <summary>The jobs of the last submission, each perhaps with a semicolon and the name of its cluster.</summary>
    public string[] LastJobs() => File.Exists(JobsFile) ? File.ReadAllLines(JobsFile) : [];

    /// <summary>Those of the last jobs that are waiting or running.</summary>
    /// <param name="mustKnow">Whether it is an error if Slurm cannot be asked. Otherwise there are then none.</param>
    public string[] ActiveJobs(bool mustKnow)
    {
        string[][] jobs = [.. LastJobs().Where(line => JobLine().IsMatch(line)).Select(line => line.Split(';'))];
        if (jobs.Length == 0)
        {
            return [];
        }

        string[] cluster = jobs[0].Length > 1 ? [$"--clusters={jobs[0][1]}"] : [];
        (string queue, string? error) = Call(
            "squeue",
            ["--all", "--noheader", "--format=%F", $"--user={Environment.UserName}", .. cluster]
        );
        if (error is not null && mustKnow)
        {
            throw new InputException(
                $"Slurm could not say whether the earlier jobs have ended: {error}.",
                $"Try again later or, if they have, remove {JobsFile}."
            );
        }

        return [.. jobs.Select(job => job[0]).Intersect(queue.Split('\n'))];
    }

    /// <summary>Makes the user's file of lines for every job unless it is there, and returns its path.</summary>
    public string Setup()
    {
        string path = Path.Combine(Scripts, "setup.sh");
        if (!File.Exists(path))
        {
            Disk.Write(path, SlurmScripts.Setup.ReplaceLineEndings("\n"));
        }

        return path;
    }

    /// <summary>The most tasks that an array may have here, given the most that the user wants.</summary>
    public static int MostTasks(int? wanted)
    {
        string config = Call("scontrol", "show", "config").Output;
        int most = Math.Min(Limit(ArraySize(), DefaultArraySize) - 1, Limit(ArrayTasks(), int.MaxValue));
        return Math.Clamp(most, 1, wanted ?? DefaultTasks);

        int Limit(Regex setting, int otherwise) =>
            int.TryParse(setting.Match(config).Groups[1].Value, out int limit) ? limit : otherwise;
    }

    /// <summary>Writes a script, sealed with its hash. One that has been edited since is kept under another name.</summary>
    /// <exception cref="InputException">A file of the user's has its name.</exception>
    public void Save(string name, string text, ICollection<string> warnings)
    {
        string path = Path.Combine(Scripts, name);
        string? earlier = File.Exists(path) ? File.ReadAllText(path) : null;
        if (earlier is not null && earlier != Sealed(earlier.Split(Seal)[0]))
        {
            if (!OwnScript().IsMatch(earlier))
            {
                throw new InputException($"{path} is a file that Sere did not write.", "Move it away.");
            }

            warnings.Add($"{Disk.Keep(path)} Put lines that should last in setup.sh.");
        }

        if (!LastJobs().All(JobLine().IsMatch))
        {
            throw new InputException($"{JobsFile} is a file that Sere did not write.", "Move it away.");
        }

        Disk.Write(path, Sealed(text));
    }

    /// <summary>Runs submit.sh, as a user would, and returns the ids of the jobs.</summary>
    public string[] Submit() =>
        Call("sh", Path.Combine(Scripts, "submit.sh")).Error is string error
            ? throw new InputException($"Slurm did not take the job: {error}.", $"The scripts are in {Scripts}.")
            : [.. LastJobs().Select(job => job.Split(';')[0])];

    private string JobsFile => Path.Combine(Scripts, "jobs.txt");

    private static string Sealed(string text) => $"{text}{Seal}{Disk.Hash(text)[..8]}\n";

    [GeneratedRegex(@"^MaxArraySize\s*=\s*(\d+)", RegexOptions.Multiline)]
    private static partial Regex ArraySize();

    [GeneratedRegex(
        @"^SchedulerParameters\s*=.*\bmax_array_tasks=(\d+)",
        RegexOptions.Multiline | RegexOptions.IgnoreCase
    )]
    private static partial Regex ArrayTasks();

    [GeneratedRegex(@"\A\d+(;\S+)?\z")]
    private static partial Regex JobLine();

    // Sere 0.1.0 did not seal its scripts.
    [GeneratedRegex(@"--job-name=sere|(merge|sequel)\.sh >> jobs\.txt|# Sere writes this file")]
    private static partial Regex OwnScript();

    private static (string Output, string? Error) Call(string program, params string[] arguments)
    {
        try
        {
            ProcessStartInfo start = new(program, arguments)
            {
                RedirectStandardOutput = true,
                RedirectStandardError = true,
            };

            // These filter the queue, and could hide a job that is still there.
            string[] filters =
            [
                .. start.Environment.Keys.Where(key => key.StartsWith("SQUEUE_", StringComparison.Ordinal)),
            ];
            foreach (string name in filters)
            {
                start.Environment.Remove(name);
            }

            using Process process = Process.Start(start)!;
            Task<string> error = process.StandardError.ReadToEndAsync();
            string output = process.StandardOutput.ReadToEnd();
            process.WaitForExit();
            return process.ExitCode == 0
                ? (output, null)
                : ("", error.Result.Trim().TrimEnd('.').ReplaceLineEndings(" "));
        }
        catch (Win32Exception)
        {
            return ("", $"there is no {program} on this machine");
        }
    }
}
