namespace Sere.Benchmarks;

/// <summary>A study of many small runs, beside the same runs with nothing stored.</summary>
internal static class StudyBenchmark
{
    public static void Run(Scorecard scorecard)
    {
        using Workspace folder = new();
        Timed[] runs = Timed.BestOf(
            2,
            () => Timed.Sere("assemble open --seed 1 --arrivals 10 --replicates 100000 --threads 1"),
            () => Study(100_000)
        );
        Scorecard.Note("100,000 runs of 10 arrivals, with nothing stored: seconds", runs[0].WallSeconds);
        scorecard.AtMost("  time of the study against that", runs[1].WallSeconds / runs[0].WallSeconds, 1.1);
        scorecard.AtMost(
            "  files",
            Directory.GetFiles($"{folder.Path}/out", "*", SearchOption.AllDirectories).Length,
            100
        );
        scorecard.AtMost(
            "  memory against a study of 20,000",
            runs[1].PeakMegabytes / Study(20_000).PeakMegabytes,
            1.1
        );

        Timed Study(int replicates)
        {
            File.WriteAllText(
                $"{folder.Path}/study.toml",
                $"model = 'open'\nseed = 1\nreplicates = {replicates}\n[parameters]\narrivals = 10\n"
            );
            return Timed.Sere($"run {folder.Path}/study.toml --out {folder.Path}/out --force --threads 1");
        }
    }
}
