using Sere.Benchmarks;

// Times the real command beside its baseline, and exits with 1 if a target is missed. Run it from the project's root.
Dictionary<string, Action<Scorecard>> benchmarks = new()
{
    ["pools"] = PoolBenchmark.Run,
    ["dense"] = DenseBenchmark.Run,
    ["invasions"] = InvasionBenchmark.Run,
    ["webs"] = WebBenchmark.Run,
    ["levels"] = LevelBenchmark.Run,
    ["open"] = OpenBenchmark.Run,
    ["webworld"] = WebworldBenchmark.Run,
    ["studies"] = StudyBenchmark.Run,
    ["papers"] = PaperBenchmark.Run,
    ["native"] = NativeBenchmark.Run,
    ["bindings"] = BindingBenchmark.Run,
};
if (args.Except(benchmarks.Keys).Any())
{
    Console.Error.WriteLine($"Name any of {string.Join(", ", benchmarks.Keys)}, or none for all.");
    return 2;
}

Scorecard scorecard = new();
Dictionary<string, double> peaks = [];
Timed.Finished += (who, run) => peaks[who] = Math.Max(peaks.GetValueOrDefault(who), run.PeakMegabytes);
foreach (string name in args.Length > 0 ? args : [.. benchmarks.Keys])
{
    Console.WriteLine(name);
    peaks.Clear();
    benchmarks[name](scorecard);
    foreach ((string who, double megabytes) in peaks)
    {
        Scorecard.Note($"Peak memory of {who} in any of these, MB", megabytes);
    }
}

return scorecard.AllMet ? 0 : 1;
