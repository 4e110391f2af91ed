namespace Sere.Benchmarks;

/// <summary>
/// The full-size studies of <c>sere reproduce all</c>, beside the first release. That takes half an hour over them, so
/// each side does the same tenth of every study.
/// </summary>
internal static class PaperBenchmark
{
    public static void Run(Scorecard scorecard)
    {
        using Workspace folder = new();
        string webs = Environment.GetEnvironmentVariable("SERE_TEST_DATA") is string data ? $" --webs {data}" : "";
        Timed.Sere($"reproduce all --seed 2026 --slurm --no-submit --out {folder.Path}/plan{webs}");
        double earlier = 0,
            now = 0;
        foreach (string paper in Directory.GetDirectories($"{folder.Path}/plan/studies").Order())
        {
            // The first release has no second overlap.
            string[] studies =
            [
                .. Directory
                    .GetFiles(paper, "*.toml")
                    .Where(study => !File.ReadAllText(study).Contains("union", StringComparison.Ordinal)),
            ];
            if (studies.Length == 0)
            {
                continue;
            }

            double before = studies.Sum(study => Timed.Released(Tenth(study, "before")).CpuSeconds),
                after = studies.Sum(study => Timed.Sere(Tenth(study, "after")).CpuSeconds);
            Scorecard.Note($"A tenth of {Path.GetFileName(paper)}: CPU seconds", after);
            Scorecard.Note("  times the first release", before / after);
            earlier += before;
            now += after;
        }

        scorecard.AtLeast("All the papers, times the first release", earlier / now, 2);
    }

    private static string Tenth(string study, string side) => $"run {study} --shard 1/10 --out {study}.{side}";
}
