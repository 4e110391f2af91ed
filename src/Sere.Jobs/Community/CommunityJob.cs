using Sere.LotkaVolterra;
using Sere.Models.Pools;
using Sere.Webs;

namespace Sere.Jobs;

internal sealed partial record CommunityOptions
{
    [Parameter("The residents (default: the whole pool, except any invader)", ValueName = "A,B")]
    public IReadOnlyList<string>? Species { get; init; }

    [Parameter("Let this species arrive, and find the community that follows", ValueName = "NAME")]
    public string? Invader { get; init; }

    [Parameter("Take these residents away, and find the secondary extinctions", ValueName = "A,B")]
    public IReadOnlyList<string>? Remove { get; init; }
}

/// <summary><c>sere community PATH [--species A,B] [--invader C | --remove A]</c></summary>
internal static class CommunityJob
{
    public static Job Job =>
        new(
            "community",
            "Say whether some species coexist, who can invade, and what a loss would cause",
            "my-pool --species A,B --invader C",
            Work
        )
        {
            Paths = PoolKinds.Paths,
            Options =
            [
                .. ParameterSet.Of<CommunityOptions>(),
                .. ParameterSet.Of<MeasuresOption>(),
                .. ParameterSet.Of<PoolReadOptions>(),
                .. ParameterSet.Of<PoolOptions>(),
            ],
            StoredAs = run =>
                run.Options<CommunityOptions>() is { Invader: null } && run.Parameters["remove"] is null
                    ? typeof(CommunityResult)
                    : typeof(ChangeResult),
        };

    private static CommunityResult Work(Run run)
    {
        SpeciesPool pool = PoolKinds.ReadPool(run);
        PoolModel model = new(pool, run.Peek<PoolOptions>());
        run.Record(model.Options);
        CommunityOptions options = run.Read<CommunityOptions>();
        string? invader = options.Invader is null ? null : pool.Names[pool.IndexOf(options.Invader.Trim())];
        IEnumerable<string> species = run.Species("species", options.Species, pool.Names)
            ?? pool.Names.Where(name => name != invader);
        List<string>? removed = run.Species("remove", options.Remove, pool.Names);
        if (invader is not null && removed is not null)
        {
            throw new InputException(
                "A community can be changed in one way at a time.",
                "Give `invader` or `remove`, not both."
            );
        }

        RunFolder? folder = run.OpenFolder();
        MeasureSet set = run.Read<MeasuresOption>().Measures;
        CommunityAnalysis analysis = model.Analyze(species, run.Cancellation);
        Measurements? measures = analysis.IsFeasible ? analysis.Measure(set, run.Cancellation) : null;
        CommunityChange? change = invader is null ? null : analysis.Invade(invader, run.Cancellation);
        change ??= removed is null ? null : analysis.Remove(removed, run.Cancellation);
        run.Warnings.AddRange([.. analysis.Warnings, .. change?.Warnings ?? []]);
        run.Explanations.AddRange(measures?.Warnings ?? []);
        if (folder is not null)
        {
            WriteSpecies(pool, analysis, change, folder);
            if (measures is not null)
            {
                Snapshot snapshot = analysis.Snapshot();
                MeasureViews.WriteTables([("community", snapshot, measures)], folder);
                var view = RunView.Of(("The community at its equilibrium", snapshot));
                view.Undefined = [.. measures.Problems, .. measures.Lacks];
                view.Write(folder.Create);
            }

            PoolKinds.SavePool(pool, folder);
        }

        var result = CommunityResult.Of(analysis, measures);
        return change is null ? result : new ChangeResult(result, change, model);
    }

    private static void WriteSpecies(
        SpeciesPool pool,
        CommunityAnalysis analysis,
        CommunityChange? change,
        RunFolder folder
    )
    {
        using CsvWriter table = folder.Table(
            "species.csv",
            ["species", "role", "equilibrium", "permanence_weight", "invasion_rate", "in_result"]
        );
        foreach (string name in pool.Names)
        {
            string absent = analysis.Invaders?.Contains(name) == true ? "invader" : "absent";
            table
                .Text(name)
                .Text(analysis.Species.Contains(name) ? "resident" : absent)
                .Numbers([
                    ValueOf(analysis.Equilibrium, name),
                    ValueOf(analysis.PermanenceWeights, name),
                    ValueOf(analysis.InvasionRates, name),
                ])
                .Flag(change is null || change.Result.IsUnbounded ? null : change.Result.Species.Contains(name))
                .EndRow();
        }
    }

    private static double? ValueOf(IReadOnlyDictionary<string, double>? values, string name) =>
        values is not null && values.TryGetValue(name, out double value) ? value : null;
}
