using System.Diagnostics;
using System.Text.Json.Nodes;
using Sere.Cli;

namespace Sere.Tests;

/// <summary>What a command printed, and its exit status.</summary>
internal sealed record Printed(int Status, string Output, string Error)
{
    /// <summary>The JSON of a command that must have succeeded.</summary>
    public JsonNode Json => Status == 0 ? JsonNode.Parse(Output)! : throw new InvalidOperationException(Error);
}

/// <summary>Runs the command as a user would.</summary>
internal static class Sh
{
    // The second repeats a command until it succeeds, for about two minutes at most.
    private const string Functions = """
        sere() { dotnet "$SERE" "$@"; }
        await() { for _ in $(seq 2400); do "$@" && return; sleep 0.05; done; return 1; }

        """;

    // Scripts can be tried on another build, to see that a test fails on the release that had the fault.
    private static string Command =>
        Environment.GetEnvironmentVariable("SERE_TEST_DLL") ?? Path.Combine(AppContext.BaseDirectory, "sere.dll");

    /// <summary>Runs it in this process. The first argument is split at spaces.</summary>
    public static Printed Sere(string words, params string[] arguments) =>
        Sere(words, arguments, CancellationToken.None);

    public static Printed Sere(string words, string[] arguments, CancellationToken interruption)
    {
        using StringWriter output = new(),
            error = new();
        int status = CommandLine.Run(
            [.. words.Split(' ', StringSplitOptions.RemoveEmptyEntries), .. arguments],
            new Terminal(output, error, false, interruption)
        );
        return new Printed(status, output.ToString(), error.ToString());
    }

    public static JsonNode Json(string words, params string[] arguments) => Sere(words, [.. arguments, "--json"]).Json;

    /// <summary>Runs a bash script from the root of the project, in which <c>sere</c> starts a real process.</summary>
    public static Printed Script(string script)
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "This needs bash.");
        ProcessStartInfo start = new("bash", ["-c", Functions + script])
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            WorkingDirectory = Paths.Root,
            Environment = { ["SERE"] = Command },
        };
        using Process process = Process.Start(start)!;
        Task<string> error = process.StandardError.ReadToEndAsync();
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return new Printed(process.ExitCode, output, error.Result);
    }

    public static string[] Strings(this JsonNode? list) => [.. list!.AsArray().GetValues<string>()];

    public static double[] Numbers(this JsonNode? list) => [.. list!.AsArray().GetValues<double>()];

    public static IEnumerable<JsonNode> Items(this JsonNode? list) => list!.AsArray().Select(item => item!);
}
