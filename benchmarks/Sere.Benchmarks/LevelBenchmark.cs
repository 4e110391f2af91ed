namespace Sere.Benchmarks;

/// <summary>The whole graph of the trophic-level model, with its chain, beside the published method in C++.</summary>
internal static class LevelBenchmark
{
    public static void Run(Scorecard scorecard)
    {
        Timed baseline = Timed.Cpp("levels.cpp", "1700");
        Timed[] runs = Timed.BestOf(5, () => Graph(1700, threads: 1), () => Graph(1700, threads: 2));
        Scorecard.Note("C++ at R = 1700: CPU seconds", baseline.CpuSeconds);
        Scorecard.Note("Sere: CPU seconds", runs[0].CpuSeconds);
        scorecard.AtMost(
            "  difference in communities",
            Math.Abs(baseline.Printed("communities") - Communities(runs[0])),
            0
        );
        scorecard.AtLeast("  times C++", baseline.CpuSeconds / runs[0].CpuSeconds, 16);
        scorecard.AtLeast("  two threads against one", runs[0].WallSeconds / runs[1].WallSeconds, 1.7);
        Timed large = Graph(2500, threads: 2);
        Scorecard.Note("Sere at R = 2500: seconds", large.WallSeconds);
        scorecard.AtMost("  peak bytes a community", large.PeakMegabytes * 1e6 / Communities(large), 100);
    }

    private static Timed Graph(int resources, int threads) =>
        Timed.Sere($"graph levels --resources {resources} --threads {threads}");

    private static double Communities(Timed run) => (double)run.Json["communities"]!;
}
