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
        scorecard.AtLeast("  times C++", baseline / sere, 30);
        using Workspace folder = new();
        LargeWeb(scorecard, folder.Path);
        Memory(scorecard, folder.Path);
    }

    /// <summary>On an island few species ever establish, which shows the memory apart from the ancestry.</summary>
    private static void Memory(Scorecard scorecard, string folder)
    {
        string island = $"--mainland {folder}/large";
        scorecard.AtMost(
            "Memory of an island over a million events, against 100,000",
            Record(island, 1_000_000).Bytes / Record(island, 100_000).Bytes,
            1.1
        );
        ((double Bytes, int Lineages) few, (double Bytes, int Lineages) many) = (
            Record("", 30_000),
            Record("", 300_000)
        );
        Scorecard.Note(
            "  under evolution, bytes for each species ever established",
            (many.Bytes - few.Bytes) / (many.Lineages - few.Lineages)
        );

        (double Bytes, int Lineages) Record(string source, int events) =>
            (
                1e6
                    * Assemble(
                        $"--seed 1 --resources 1e3 --events {events} --out {folder}/long --force {source}".Trim()
                    ).PeakMegabytes,
                File.ReadLines($"{folder}/long/ancestry.csv").Count()
            );
    }

    private static void LargeWeb(Scorecard scorecard, string folder)
    {
        const int Events = 1000,
            Replicates = 16;
        for (int events = 10_000; Math.Abs(Evolve(events) - 50) > 3; events += 1000) { }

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
        Timed baseline = Timed.Cpp("webworld_continue.cpp", $"{folder}/large.txt {Events}");
        Timed sere = Assemble($"--continue {folder}/large --seed 1 --events {Events} --replicates {Replicates}");
        (double slow, double fast) = (
            1000 * baseline.Printed("cpu_seconds") / Events,
            1000 * sere.CpuSeconds / Events / Replicates
        );
        Scorecard.Note(
            $"C++ at R = 1e6, with {baseline.Printed("mean_richness")} species: milliseconds an event",
            slow
        );
        Scorecard.Note($"Sere, from the same {species.Count} to {(double)sere.Json["mean_final_richness"]!:0.0}", fast);
        scorecard.AtLeast("  times C++", slow / fast, 50);

        double Evolve(int events) =>
            (double)
                Assemble(
                    $"--seed 1 --resources 1e6 --events {events} --measures none --out {folder}/large --force"
                ).Json["mean_final_richness"]!;
    }

    private static Timed Assemble(string options) => Timed.Sere($"assemble webworld --threads 1 {options}");
}
