using System.Text.Json.Nodes;

namespace Sere.Benchmarks;

/// <summary>Webworld beside the published method in C++: from nothing, and from one large web.</summary>
internal static class WebworldBenchmark
{
    public static void Run(Scorecard scorecard)
    {
        // The two draw different mutants, so several histories are summed.
        int[] seeds = [1, 2, 3];
        double baseline = seeds.Sum(seed => Timed.Cpp("webworld.cpp", $"1e5 6000 {seed}").CpuSeconds) / seeds.Length;
        double sere =
            seeds.Sum(seed => Assemble($"--seed {seed} --resources 1e5 --events 6000").CpuSeconds) / seeds.Length;
        Scorecard.Note("C++, 6,000 events at R = 1e5: CPU seconds", baseline);
        Scorecard.Note("Sere: CPU seconds", sere);
        scorecard.AtLeast("  times C++", baseline / sere, 10);
        using Workspace folder = new();
        LargeWeb(scorecard, folder.Path);
        scorecard.AtMost(
            "Memory for a million recorded events against 100,000, at R = 1e3",
            Memory(1_000_000) / Memory(100_000),
            1.5
        );

        double Memory(int events) =>
            Assemble($"--seed 1 --resources 1e3 --events {events} --out {folder.Path}/{events}").PeakMegabytes;
    }

    private static void LargeWeb(Scorecard scorecard, string folder)
    {
        const int Few = 500,
            Many = 8000;
        Assemble($"--seed 1 --resources 1e6 --events 15000 --measures none --out {folder}/large");
        JsonNode web = JsonNode.Parse(File.ReadAllText($"{folder}/large/mainland.json"))!["content"]!;
        JsonArray species = web["species"]!.AsArray();
        IEnumerable<JsonNode?> numbers =
        [
            web["parameters"]!["resources"],
            species.Count,
            .. web["matrix"]!.AsArray().SelectMany(row => row!.AsArray()),
            .. web["environment"]!.AsArray(),
            .. species.SelectMany(one => one!["attributes"]!.AsArray().Prepend(one["population"])),
            .. web["efforts"]!.AsArray().SelectMany(effort => effort!.AsObject().Select(field => field.Value)),
        ];
        File.WriteAllLines($"{folder}/large.txt", numbers.Select(number => number!.ToJsonString()));
        Timed baseline = Timed.Cpp("webworld_continue.cpp", $"{folder}/large.txt {Few}"),
            sere = Assemble($"--continue {folder}/large --events {Many}");
        Scorecard.Note(
            $"C++, from {species.Count} species at R = 1e6: milliseconds an event",
            1000 * baseline.Printed("cpu_seconds") / Few
        );
        Scorecard.Note(
            $"Sere, ending with {sere.Json["mean_final_richness"]}: milliseconds an event",
            1000 * sere.CpuSeconds / Many
        );
        scorecard.AtLeast("  times C++", baseline.Printed("cpu_seconds") / Few / (sere.CpuSeconds / Many), 50);
    }

    private static Timed Assemble(string options) => Timed.Sere($"assemble webworld --threads 1 {options}");
}
