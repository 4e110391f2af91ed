using Sere.LotkaVolterra;
using Sere.Models.Levels;
using Sere.Webs;

namespace Sere.Jobs;

internal sealed partial record OccupanciesOption
{
    [Parameter("A community: the number of species at each level, from the first", ValueName = "N,M")]
    public string? Occupancies { get; init; }

    public int[]? Counts() =>
        LevelKind
            .Numbers(Occupancies, "occupancies")
            ?.Select(count => double.IsInteger(count) ? (int)count : 0)
            .ToArray();
}

internal sealed partial record InvaderLevelOption
{
    [Parameter("The invader's level (default: the one above the top)", AtLeast = 1, AtMost = 100)]
    public int? InvaderLevel { get; init; }
}

internal sealed partial record LevelWebOption
{
    [Parameter("A food web in any format, in which each species eats only at the level below", ValueName = "FILE")]
    public string? Web { get; init; }
}

/// <summary><c>sere levels theory|invade|pool</c>: part I of the trophic-level model.</summary>
internal static class LevelJobs
{
    public static JobGroup Group =>
        new(
            "levels",
            "The trophic-level model's closed forms, single invasions and general webs",
            "theory --resources 470"
        );

    public static IEnumerable<Job> Jobs =>
        [
            new(
                "levels theory",
                "Closed forms: levels, largest occupancies, thresholds and invasion criteria",
                "--resources 1505 --occupancies 110,51,6,5",
                Theory
            )
            {
                Options = [.. ParameterSet.Of<LevelParameters>(), .. ParameterSet.Of<OccupanciesOption>()],
                StoredAs = _ => typeof(TheoryResult),
            },
            new(
                "levels invade",
                "Follow one invasion, with its order of extinctions",
                "--resources 1505 --occupancies 110,51,6,5 --out results",
                Invade
            )
            {
                Options =
                [
                    .. ParameterSet.Of<OccupanciesOption>(),
                    .. ParameterSet.Of<InvaderLevelOption>(),
                    .. ParameterSet.Of<LevelParameters>(),
                    .. ParameterSet.Of<LevelOptions>(),
                    .. ParameterSet.Of<HistoryOptions>(),
                ],
                StoredAs = _ => typeof(InvadeResult),
            },
            new(
                "levels pool",
                "Turn a web of distinct levels into a pool, with competition by diet overlap",
                "--web my-web.csv --out my-pool",
                MakePool
            )
            {
                Options =
                [
                    .. ParameterSet.Of<LevelWebOption>(),
                    .. ParameterSet.Of<OccupanciesOption>(),
                    .. ParameterSet.Of<LevelParameters>(),
                    .. ParameterSet.Of<WebReadOptions>(),
                ],
                StoredAs = _ => typeof(LevelPoolResult),
            },
        ];

    private static TheoryResult Theory(Run run)
    {
        LevelTheory theory = new(run.Read<LevelParameters>());
        LevelThreshold[] thresholds =
        [
            .. Enumerable.Range(1, Math.Max(theory.Levels + 1, 5)).Select(theory.ThresholdOf),
        ];
        LevelState[]? community = run.Read<OccupanciesOption>().Counts() is int[] occupancies
            ? [.. theory.Describe(occupancies)]
            : null;
        RunFolder? folder = run.OpenFolder();
        ResultJson.OfJobs.WriteTable(folder, "thresholds.csv", thresholds);
        ResultJson.OfJobs.WriteTable(folder, "community.csv", community ?? []);
        run.Explanations.Add("The level above the top has no densities, and without competition eqn 34 sets no bound.");
        return new(
            theory.Levels,
            theory.LargestOccupancies,
            theory.TopSpeciesForPredator,
            theory.TransientInvasionBelow,
            thresholds,
            community
        );
    }

    private static InvadeResult Invade(Run run)
    {
        int[] occupancies = run.Read<OccupanciesOption>().Counts()
            ?? throw new InputException("There is no community to invade.", "Give `occupancies`, such as 42,5,3.");
        int level = run.Read(new InvaderLevelOption { InvaderLevel = occupancies.Length + 1 }).InvaderLevel!.Value;
        LevelModel model = new(run.Read<LevelParameters>(), run.Read<LevelOptions>());
        HistoryOptions options = run.Read<HistoryOptions>();
        RunFolder? folder = run.OpenFolder();
        InvasionHistory history = model.Invade(occupancies, level, options, run.Cancellation);
        LevelLoss[] losses = [.. history.Losses];
        if (folder is not null)
        {
            WriteDensities(history, level, folder);
            ResultJson.OfJobs.WriteTable(folder, "extinctions.csv", losses);
        }

        return new(
            Spelling.SnakeCase(history.Outcome),
            Members.Of(history.Result),
            [.. losses.Select(loss => loss.Level)],
            losses
        );
    }

    private static void WriteDensities(InvasionHistory history, int invaderLevel, RunFolder folder)
    {
        using CsvWriter table = folder.Table("densities.csv", "time", "population", "level", "density");
        foreach (LevelDensities point in history.Trajectory)
        {
            foreach ((int level, double density) in point.Levels.Index())
            {
                table.Number(point.Time).Text(level == 0 ? "resource" : "resident").Numbers([level, density]).EndRow();
            }

            if (point.Invader is not null)
            {
                table.Number(point.Time).Text("invader").Numbers([invaderLevel, point.Invader]).EndRow();
            }
        }
    }

    private static LevelPoolResult MakePool(Run run)
    {
        FoodWeb links = (run.Read<LevelWebOption>().Web, run.Read<OccupanciesOption>().Counts()) switch
        {
            (string path, null) => ReadWeb(path, run),
            (null, int[] occupancies) => LevelWeb.Complete(occupancies),
            _ => throw new InputException("A pool needs one source of links.", "Give `web` or `occupancies`."),
        };
        LevelParameters parameters = run.Read<LevelParameters>();
        LevelWeb web = new(links, [parameters]);
        if (run.OpenFolder() is RunFolder folder)
        {
            SpeciesPool pool = web.ToPool();
            PoolWriter.Write(pool, folder.Create);
            RunView.Of(("pool", new Snapshot(PoolWeb.Of(pool)))).Write(folder.Create);
        }

        if (web.Equilibrium is null)
        {
            run.Warnings.Add("Species with the same diet compete fully, so there is no single equilibrium.");
        }

        return new(
            web.Species.Count,
            web.Species.Zip(web.Levels).ToDictionary(),
            web.Equilibrium is null ? null : web.Species.Zip(web.Equilibrium).ToDictionary(),
            web.Equilibrium?.Skip(1).All(density => density >= parameters.Threshold * LevelRates.Viable) == true
        );
    }

    private static FoodWeb ReadWeb(string path, Run run)
    {
        WebFile file = WebReader.Read(path, run.Read<WebReadOptions>());
        run.Use(file.Files, [.. file.Warnings, .. WebChecks.Warnings(file.Web)]);
        return file.Web;
    }
}
