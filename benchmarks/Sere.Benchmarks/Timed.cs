using System.Diagnostics;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace Sere.Benchmarks;

/// <summary>A whole process, start-up included, as GNU time measured it.</summary>
internal sealed record Timed(double WallSeconds, double CpuSeconds, double PeakMegabytes, string Output, string Error)
{
    /// <summary>Is told of each run of Sere or of a baseline, and which it was.</summary>
    public static event Action<string, Timed>? Finished;

    public JsonNode Json => JsonNode.Parse(Output)!;

    /// <summary>The executable that is shipped.</summary>
    public static Timed Sere(string arguments) =>
        Run(Executables.Native, [.. arguments.Split(' '), "--json"]).As("Sere");

    /// <summary>The command of release c529ee7.</summary>
    public static Timed Released(string arguments) =>
        Run(Executables.Released, [.. arguments.Split(' '), "--json"]).As("the first release");

    /// <summary>The ordinary build, as the .NET tool runs it.</summary>
    public static Timed JustInTime(string arguments) =>
        Run("dotnet", [Path.Combine(AppContext.BaseDirectory, "sere.dll"), .. arguments.Split(' '), "--json"])
            .As("the ordinary build");

    /// <summary>A baseline script, under the Python named by PYTHON, or else the system's.</summary>
    public static Timed Python(string arguments) =>
        Run(
                Environment.GetEnvironmentVariable("PYTHON") ?? "/usr/bin/python3",
                $"benchmarks/baselines/{arguments}".Split(' ')
            )
            .As("the baseline");

    /// <summary>A baseline in C++, compiled for this machine.</summary>
    public static Timed Cpp(string source, string arguments)
    {
        string program = Path.GetTempFileName();
        try
        {
            Run("g++", ["-O3", "-march=native", "-std=c++17", $"benchmarks/baselines/{source}", "-o", program]);
            return Run(program, arguments.Split(' ')).As("the baseline");
        }
        finally
        {
            File.Delete(program);
        }
    }

    /// <summary>
    /// Runs each in turn, several times over, and keeps the quickest of each: other load only ever adds time.
    /// </summary>
    public static Timed[] BestOf(int rounds, params Func<Timed>[] runs)
    {
        Timed[][] all = [.. Enumerable.Range(0, rounds).Select(_ => runs.Select(run => run()).ToArray())];
        return [.. runs.Select((_, i) => all.Select(round => round[i]).MinBy(timed => timed.WallSeconds)!)];
    }

    public static Timed Run(string program, IEnumerable<string> arguments)
    {
        ProcessStartInfo start = new("/usr/bin/time", ["-f", "%e %U %S %M", program, .. arguments])
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            Environment = { ["OPENBLAS_NUM_THREADS"] = "1" },
        };
        using Process process = Process.Start(start)!;
        Task<string> error = process.StandardError.ReadToEndAsync();
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        if (process.ExitCode != 0)
        {
            throw new InvalidOperationException($"{program} failed: {error.Result}");
        }

        double[] figures = [.. error.Result.TrimEnd().Split('\n')[^1].Split(' ').Select(double.Parse)];
        return new Timed(figures[0], figures[1] + figures[2], figures[3] * 1024 / 1e6, output, error.Result);
    }

    /// <summary>A figure that a baseline printed as <c>name=value</c>.</summary>
    public double Printed(string name) =>
        double.Parse(Regex.Match(Output + Error, $@"\b{name}=(\S+)").Groups[1].Value, null);

    private Timed As(string who)
    {
        Finished?.Invoke(who, this);
        return this;
    }
}
