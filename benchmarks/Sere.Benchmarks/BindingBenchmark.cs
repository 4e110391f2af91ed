using System.Diagnostics;

namespace Sere.Benchmarks;

/// <summary>A call from Python and from R, beside the command alone. It needs what scripts/package leaves.</summary>
internal static class BindingBenchmark
{
    private const int Calls = 51;

    private static readonly string Python = $$"""
        import sere, statistics, timeit
        def call(): return sere.odds(sere.Pool([1, 1], [[-1, -1.5], [-1.5, -1]], names=["moss", "lichen"])).end_states
        print(f"ms={1000 * statistics.median(timeit.repeat(call, number=1, repeat={{Calls}}))}")
        """;

    private static readonly string R = $$"""
        call <- function() sere::odds(sere::pool(c(moss = 1, lichen = 1), rbind(c(-1, -1.5), c(-1.5, -1))))$end_states
        seconds <- replicate({{Calls}}, system.time(call(), gcFirst = FALSE)[["elapsed"]])
        writeLines(paste0("ms=", 1000 * median(seconds)))
        """;

    public static void Run(Scorecard scorecard)
    {
        using Workspace python = new(),
            r = new();
        Timed.Run(
            "/usr/bin/python3",
            ["-m", "pip", "install", "--no-index", "--no-deps", "--target", python.Path, Built("sere-*.whl")]
        );
        Timed.Run("R", ["CMD", "INSTALL", $"--library={r.Path}", Built("sere_*.tar.gz")]);
        string pool = $"{python.Path}/rock.csv";
        File.WriteAllText(pool, ",growth,moss,lichen\nmoss,1,-1,-1.5\nlichen,1,-1.5,-1\n");

        double alone = Enumerable
            .Range(0, Calls)
            .Select(_ => Milliseconds($"{python.Path}/sere/bin/sere", "odds", pool, "--json"))
            .Order()
            .ElementAt(Calls / 2);
        double fromPython = Timed
            .Run("env", [$"PYTHONPATH={python.Path}", "/usr/bin/python3", "-c", Python])
            .Printed("ms");
        double fromR = Timed.Run("env", [$"R_LIBS={r.Path}", "Rscript", "-e", R]).Printed("ms");
        Scorecard.Note($"Odds for two species by the command alone: median ms of {Calls}", alone);
        scorecard.AtMost("  ms more from Python, from lists to a DataFrame", fromPython - alone, 30);
        scorecard.AtMost("  ms more from R, from a matrix to a data frame", fromR - alone, 30);
    }

    private static string Built(string pattern) =>
        (Directory.Exists("artifacts/dist") ? Directory.GetFiles("artifacts/dist", pattern).FirstOrDefault() : null)
        ?? throw new InvalidOperationException($"There is no artifacts/dist/{pattern}. Run scripts/package first.");

    /// <summary>GNU time counts only hundredths of a second.</summary>
    private static double Milliseconds(string program, params string[] arguments)
    {
        var clock = Stopwatch.StartNew();
        using Process process = Process.Start(
            new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true }
        )!;
        process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return process.ExitCode == 0
            ? clock.Elapsed.TotalMilliseconds
            : throw new InvalidOperationException($"{program} failed.");
    }
}
