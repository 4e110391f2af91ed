using System.Collections.Concurrent;

namespace Sere.Tests.Reports;

/// <summary>A folder from each kind of command, made once for all the tests that only read it.</summary>
public static class EveryReport
{
    private static readonly Scratch Home = new();
    private static readonly ConcurrentDictionary<string, Lazy<string>> Folders = [];

    static EveryReport() => AppDomain.CurrentDomain.ProcessExit += (_, _) => Home.Dispose();

    public static TheoryData<string> Commands =>
        [
            "assemble pool examples/pond --replicates 20",
            "assemble body-size --seed 3 --replicates 5 --max-steps 60",
            "assemble levels --resources 80 --max-steps 30 --measures none",
            "assemble open --seed 1 --arrivals 60 --replicates 3",
            "assemble webworld --seed 1 --resources 1e4 --events 1500",
            "odds examples/pond",
            "odds examples/pond --method sampled --seed 1",
            "odds examples/fitted/meadow_draws.csv",
            "odds tests/fixtures/pools/hard/cycling_rival.csv",
            "pool examples/pond",
            "pool tests/fixtures/pools/pool101_a",
            "graph pool examples/pond",
            "graph levels --resources 390 --time-course 50",
            "graph levels --resources 130 --end-states-only",
            "graph body-size --seed 1 --consumers 24",
            "path examples/pond --to algae,waterflea,roach,pike",
            "path examples/pond --to pike",
            "path examples/pond --from algae,waterflea,roach --to algae --remove-cost 2",
            "invasions examples/pond",
            "predict examples/pond --experiments examples/fitted/tanks.csv",
            "community examples/pond --species algae,waterflea,roach --invader pondweed",
            "community examples/pond",
            "simulate examples/pond",
            "levels theory --occupancies 4,2",
            "levels invade --resources 1505 --occupancies 110,51,6,5",
            "levels pool --occupancies 4,2",
            "webworld area --seed 1 --resources 1e4 --events 150 --replicates 2",
            "web examples/stream.csv --null niche --replicates 50 --iss 100 --seed 1",
            "web examples/stream.csv examples/pond --measures none",
            "web examples/stream.csv --to dot",
            "generate niche --seed 1 --species 200 --connectance 0.05",
            "generate cascade --seed 1 --species 5",
            "generate body-size --seed 1",
            "measures",
        ];

    internal static string FolderOf(string command) =>
        Folders
            .GetOrAdd(command, _ => new(() =>
                {
                    string folder = Home[Guid.NewGuid().ToString("N")];
                    string[] words =
                    [
                        .. command
                            .Split(' ')
                            .Select(word => word.Contains('/') ? Path.Combine(Paths.Root, word) : word),
                    ];
                    Printed printed = Sh.Sere("", [.. words, "--out", folder]);
                    Assert.True(
                        printed.Status == 0 && !printed.Error.Contains("could not be made", StringComparison.Ordinal),
                        printed.Error
                    );
                    return folder;
                }))
            .Value;
}
