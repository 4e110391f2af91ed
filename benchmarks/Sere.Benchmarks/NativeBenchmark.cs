namespace Sere.Benchmarks;

/// <summary>The native executable, beside the first release and beside the just-in-time compiler.</summary>
internal static class NativeBenchmark
{
    private const string Pool = "tests/fixtures/pools/pool101_b";

    public static void Run(Scorecard scorecard)
    {
        StartUp(scorecard);

        // Each runs for seconds, so that the compiler's own time does not hide slower code.
        using Workspace folder = new();
        File.WriteAllText(
            $"{folder.Path}/study.toml",
            "model = 'open'\nseed = 1\nreplicates = 20000\n[parameters]\narrivals = 10\n"
        );
        Timed.Sere($"generate niche --species 3000 --connectance 0.02 --seed 1 --out {folder.Path}/niche");
        Dictionary<string, string> workloads = new()
        {
            ["Sequences by the dynamics"] = $"assemble pool {Pool} --replicates 3000 --seed 1 --measures none",
            ["Sequences by permanence"] =
                $"assemble pool {Pool} --rule permanence --replicates 15000 --seed 1 --measures none",
            ["The graph of trophic levels"] = "graph levels --resources 1700",
            ["Open-ended assembly"] = "assemble open --replicates 200 --seed 1",
            ["Webworld"] = "assemble webworld --resources 1e5 --events 20000 --seed 1",
            ["Measures of a large web"] = $"web {folder.Path}/niche/web.csv",
            ["A study of small runs"] = $"run {folder.Path}/study.toml --out {folder.Path}/study --force",
        };
        foreach ((string name, string arguments) in workloads)
        {
            Timed[] runs = Timed.BestOf(
                3,
                () => Timed.Sere($"{arguments} --threads 1"),
                () => Timed.JustInTime($"{arguments} --threads 1")
            );
            Scorecard.Note($"{name}: CPU seconds", runs[0].CpuSeconds);
            scorecard.AtMost("  against the just-in-time compiler", runs[0].CpuSeconds / runs[1].CpuSeconds, 1.1);
        }
    }

    private static void StartUp(Scorecard scorecard)
    {
        string stein = Path.Combine(Environment.GetEnvironmentVariable("SERE_TEST_DATA") ?? "", "stein_parameters.csv");
        if (!File.Exists(stein))
        {
            Console.WriteLine(
                "  Start-up is skipped: SERE_TEST_DATA does not name a folder with stein_parameters.csv."
            );
            return;
        }

        Timed[] runs = Timed.BestOf(
            10,
            () => Timed.Sere($"graph pool {stein}"),
            () => Timed.Released($"graph pool {stein}")
        );
        Scorecard.Note("The Stein graph: CPU seconds", runs[0].CpuSeconds);
        scorecard.AtMost("  against the first release", runs[0].CpuSeconds / runs[1].CpuSeconds, 0.25);
    }
}
