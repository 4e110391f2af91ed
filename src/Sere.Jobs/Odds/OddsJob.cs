using Sere.LotkaVolterra;
using Sere.Models.Pools;

namespace Sere.Jobs;

/// <summary><c>sere odds PATH</c></summary>
internal static class OddsJob
{
    public static Job Job =>
        new(
            "odds",
            "Find where assembly from a pool of any size ends, and with what odds",
            "my-pool --out results",
            Work
        )
        {
            Paths = PoolKinds.Paths,
            Options =
            [
                .. ParameterSet.Of<OddsOptions>(),
                .. ParameterSet.Of<SeedOption>(),
                .. PoolKinds.FromFiles.Parameters,
                .. ParameterSet.Of<ThreadsOption>(),
            ],
            StoredAs = _ => typeof(OddsResult),
        };

    public static IEnumerable<IStudyTask> Tasks =>
        [new OddsTask(PoolKinds.FromFiles), new OddsTask(PoolKinds.BodySize)];

    /// <summary>The draws of a pool, and the first as a model.</summary>
    public static (IReadOnlyList<SpeciesPool> Draws, PreparedModel First) Prepare(ModelKind kind, Run run)
    {
        if (kind == PoolKinds.FromFiles)
        {
            return PoolKinds.PrepareDraws(run);
        }

        PreparedModel prepared = kind.Prepare(run);
        return ([((PoolModel)prepared.Model).Pool], prepared);
    }

    public static AssemblyOdds Find(IReadOnlyList<SpeciesPool> draws, Run run)
    {
        OddsOptions options = run.Read<OddsOptions>();
        AssemblyOdds odds = run.Compute(draws.Count > 1 ? "Draws" : "Communities, then histories", execution =>
            OddsFinder.Find(draws, run.Peek<PoolOptions>(), () => run.Seed, options, execution)
        );
        run.Warnings.AddRange(odds.Warnings);
        return odds;
    }

    private static OddsResult Work(Run run)
    {
        (IReadOnlyList<SpeciesPool> draws, PreparedModel first) = Prepare(PoolKinds.FromFiles, run);
        RunFolder? folder = run.OpenFolder();
        AssemblyOdds odds = Find(draws, run);
        var result = OddsResult.Of(odds, run);
        if (folder is not null)
        {
            WriteTables(result, folder);
            FateViews.WriteTable(result.FirstArrival, folder);
            OscillationViews.WriteTable(
                from end in odds.EndStates.Index()
                where end.Item.Oscillates && !end.Item.IsCycle
                select (end.Index, new PoolModel(draws[end.Item.Draw], run.Peek<PoolOptions>()), end.Item.Species),
                folder,
                run.Cancellation
            );
            ResultJson.OfJobs.WriteTable(folder, "influences.csv", result.Influences);
            if (draws.Count == 1)
            {
                first.Save?.Invoke(folder);
            }
        }

        return result;
    }

    private static void WriteTables(OddsResult odds, RunFolder folder)
    {
        using CsvWriter ends = folder.Table(
            "end_states.csv",
            ["end_state", "probability", "low", "high", "mean_richness", "unbounded", "oscillates", "cycle", "members"]
        );
        foreach ((int index, EndOdds end) in odds.EndStates.Index())
        {
            ends.Numbers([index + 1, end.Probability, .. end.Interval, end.MeanRichness]);
            ends.Flag(end.Unbounded).Flag(end.Oscillates).Flag(end.Cycle).List(end.Species).EndRow();
        }

        using CsvWriter presence = folder.Table("presence.csv", "species", "probability", "low", "high");
        foreach ((string species, double probability) in odds.Presence)
        {
            presence.Text(species).Numbers([probability, .. odds.PresenceIntervals[species]]).EndRow();
        }

        using CsvWriter richness = folder.Table("richness.csv", "richness", "probability");
        foreach ((int count, double share) in odds.Richness.Index())
        {
            richness.Numbers([count, share]).EndRow();
        }
    }
}
