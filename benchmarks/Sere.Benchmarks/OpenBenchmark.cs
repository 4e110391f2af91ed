using System.Text.RegularExpressions;

namespace Sere.Benchmarks;

/// <summary>Open-ended assembly beside SciPy, when it is stiff, and when it is long.</summary>
internal static class OpenBenchmark
{
    public static void Run(Scorecard scorecard)
    {
        const int Replicates = 100;
        double scipy = double.Parse(
            Regex.Match(Timed.Python("open_assembly.py 10").Output, @"\((\S+) per replicate").Groups[1].Value,
            null
        );
        double usual = Assemble($"--replicates {Replicates}").CpuSeconds / Replicates;
        Scorecard.Note("SciPy: CPU seconds a replicate", scipy);
        Scorecard.Note("Sere: CPU seconds a replicate", usual);
        scorecard.AtLeast("  times SciPy", scipy / usual, 30);
        scorecard.AtMost(
            "  cost at b = 100 against b = 1",
            Assemble($"--replicates {Replicates} --birth 100").CpuSeconds / Replicates / usual,
            5
        );

        using Workspace folder = new();
        scorecard.AtMost(
            "  memory for 100,000 recorded arrivals against 20,000",
            Memory(100_000) / Memory(20_000),
            1.1
        );

        double Memory(int arrivals) =>
            Assemble($"--arrivals {arrivals} --self-limitation 1 --out {folder.Path}/{arrivals}").PeakMegabytes;
    }

    private static Timed Assemble(string options) => Timed.Sere($"assemble open --seed 1 --threads 1 {options}");
}
