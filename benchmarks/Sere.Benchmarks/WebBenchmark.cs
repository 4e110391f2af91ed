namespace Sere.Benchmarks;

/// <summary>Sensitivity beside NumPy and LAPACK, and how the measures of structure scale.</summary>
internal static class WebBenchmark
{
    public static void Run(Scorecard scorecard)
    {
        using Workspace folder = new();
        Sensitivity(scorecard);
        Scaling(scorecard, folder.Path, "niche");
        Scaling(scorecard, folder.Path, "cascade");
    }

    private static void Sensitivity(Scorecard scorecard)
    {
        string ythan = Path.Combine(Environment.GetEnvironmentVariable("SERE_TEST_DATA") ?? "", "ythan_edges.csv");
        if (!File.Exists(ythan))
        {
            Console.WriteLine("  Sensitivity is skipped: SERE_TEST_DATA does not name a folder with ythan_edges.csv.");
            return;
        }

        Timed[] runs = Timed.BestOf(
            3,
            () => Timed.Python($"sensitivity.py {ythan} 2000"),
            () => Randomize(1),
            () => Randomize(2)
        );
        Scorecard.Note("NumPy, 2,000 randomizations of Ythan: CPU seconds", runs[0].Printed("cpu_seconds"));
        Scorecard.Note("Sere: CPU seconds", runs[1].CpuSeconds);
        scorecard.AtLeast("  times NumPy", runs[0].Printed("cpu_seconds") / runs[1].CpuSeconds, 6);
        Scorecard.Note("  two threads against one", runs[1].WallSeconds / runs[2].WallSeconds);

        Timed Randomize(int threads) =>
            Timed.Sere($"web {ythan} --iss 2000 --seed 1 --measures none --threads {threads}");
    }

    private static void Scaling(Scorecard scorecard, string folder, string model)
    {
        Timed.Sere($"generate {model} --species 500 --connectance 0.2 --seed 1 --out {folder}/{model}-small");
        Timed.Sere($"generate {model} --species 5000 --connectance 0.02 --seed 1 --out {folder}/{model}-large");
        Timed[] runs = Timed.BestOf(
            3,
            () => Timed.Sere($"web {folder}/{model}-small/web.csv"),
            () => Timed.Sere($"web {folder}/{model}-large/web.csv")
        );
        Scorecard.Note($"Every measure of a {model} web of 500,000 links: seconds", runs[1].WallSeconds);
        scorecard.AtMost("  peak memory, MB", runs[1].PeakMegabytes, 1000);
        scorecard.AtMost("  time against a web a tenth the size", runs[1].WallSeconds / runs[0].WallSeconds, 10);
        scorecard.AtMost("  memory against it", runs[1].PeakMegabytes / runs[0].PeakMegabytes, 10);
    }
}
