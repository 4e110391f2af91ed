using System.CommandLine;
using Sere.Jobs;
using Sere.Papers;
using Sere.Storage;
using Sere.Studies;

namespace Sere.Cli;

/// <summary>Parses a command line, runs it, and turns every failure into a message and an exit status.</summary>
internal static class CommandLine
{
    public const int Done = 0;
    public const int Defect = 1;
    public const int BadInput = 2;
    public const int LimitReached = 3;
    public const int RunsLacking = 4;
    public const int Interrupted = 130;

    public static int Run(string[] args, Terminal terminal)
    {
        if (args is [CompletionCommand.Question, .. string[] words])
        {
            terminal.Output.Write(
                string.Concat(CompletionCommand.Answer(Root(terminal), words).Select(word => $"{word}\n"))
            );
            return Done;
        }

        args = args is ["help", .. string[] command] ? [.. command, "--help"] : args;

        // A species or file whose name starts with @ is not a file of further arguments.
        ParseResult parsed = Root(terminal).Parse(args, new ParserConfiguration { ResponseFileTokenReplacer = null });
        try
        {
            return UsageError.Find(parsed) is string error
                ? Fail(BadInput, error)
                : parsed.Invoke(
                    new InvocationConfiguration
                    {
                        Output = terminal.Output,
                        Error = terminal.Error,
                        EnableDefaultExceptionHandler = false,
                        ProcessTerminationTimeout = null,
                    }
                );
        }
        catch (Exception failure)
        {
            (int status, string message) = Explain(failure);
            return Fail(status, message);
        }

        int Fail(int status, string message)
        {
            string respelled = (parsed.CommandResult.Command as JobCommand)?.Job.Respell(message) ?? message;
            terminal.Error.WriteLine($"sere: {Prose.Printable(respelled)}");
            return status;
        }
    }

    /// <summary>The exit status and the message for a failure.</summary>
    public static (int Status, string Message) Explain(Exception failure) =>
        failure switch
        {
            InputException => (BadInput, failure.Message),
            LimitException => (LimitReached, failure.Message),
            OutOfMemoryException => (
                LimitReached,
                "There is not enough memory. Use fewer `threads`, or a smaller problem."
            ),
            IOException or UnauthorizedAccessException => (
                BadInput,
                $"The results cannot be written: {failure.Message.TrimEnd('.')}. Check the "
                    + "folder given as `out`, and the space on its disk."
            ),
            _ => (
                Defect,
                $"This is a defect in Sere {Release.Version}; please report it with the "
                    + $"command. {failure.GetType().Name}: {failure.Message}"
            ),
        };

    public static Job[] Jobs()
    {
        Job[] jobs = [.. JobCatalogue.Jobs, .. StudyJobs.Jobs, .. ReproduceJob.Jobs];
        return [.. jobs, ReportJob.For(jobs)];
    }

    public static JobGroup[] Groups() => [.. JobCatalogue.Groups, ReproduceJob.Group];

    public static Command Root(Terminal terminal)
    {
        CommandWithExample root = new(
            "sere",
            "Ecological community assembly: which communities can form, in what order, and with what odds.",
            "sere odds my-pool --out results"
        )
        {
            CommandWithExample.HelpOption(),
            new Option<bool>("--version") { Description = "Show the version" },
        };
        JobGroup[] groups = Groups();
        foreach (IGrouping<string, Job> named in Jobs().GroupBy(job => job.Name.Split(' ')[0]))
        {
            Command parent = root;
            if (Array.Find(groups, group => group.Name == named.Key) is JobGroup group)
            {
                parent = new CommandWithExample(group.Name, group.Description, $"sere {group.Name} {group.Example}");
                root.Add(parent);
            }

            foreach (Job job in named)
            {
                parent.Add(new JobCommand(job, terminal));
            }
        }

        root.Add(CompletionCommand.Create(terminal));
        root.SetAction(parsed =>
            terminal.Output.WriteLine(
                parsed.GetValue<bool>("--version")
                    ? Release.Version
                    : throw new InputException(UsageError.MissingCommand(parsed))
            )
        );
        return root;
    }
}
