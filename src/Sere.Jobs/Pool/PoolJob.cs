using Sere.LotkaVolterra;

namespace Sere.Jobs;

/// <summary>What a species does alone, and the density at or about which it then lives.</summary>
internal sealed record AloneRow(string Species, string Fate, double? Density);

/// <summary>A pool as it was read. The numbers are those of the equivalent x(r + Ax), for the first draw.</summary>
internal sealed record PoolResult(
    IReadOnlyList<string> Species,
    string Form,
    string Reading,
    int Draws,
    IReadOnlyList<double> Growth,
    double[][] Interactions,
    AloneRow[] Alone
) : Result
{
    private const int MaxCharted = 40;

    public override IEnumerable<Finding> Findings(RunRecord run)
    {
        string draws = Draws > 1 ? $", in {Prose.Count(Draws)} draws" : "";
        yield return new([$"A pool of {Prose.Count(Species.Count)} species{draws}.", .. Reading.Split('\n')]);
        yield return new($"Alone{(Draws > 1 ? ", in the first draw" : "")}:")
        {
            Rows = [.. Alone.Select(one => new[] { one.Species, Describe(one) })],
        };
    }

    public override void Draw(StoredRun run, Report report)
    {
        report.Title = "The pool as it was read";
        IEnumerable<KeyValuePair<string, double>> densities = Alone
            .Where(one => one.Density is not null)
            .Select(one => KeyValuePair.Create(one.Species, one.Density!.Value));
        StoredRun.AddInteractions(new(Species, (row, column) => Interactions[row][column]), report);
        report.AddCharts(
            "alone",
            "Each species alone",
            $"The first {MaxCharted} at most are shown.",
            Chart.OfBars("Growth rate, r", Species.Zip(Growth, KeyValuePair.Create).Take(MaxCharted)),
            Chart.OfBars("Equilibrium alone", densities.Take(MaxCharted))
        );
        if (Species.Count <= MaxCharted)
        {
            IEnumerable<string[]> rows = Species.Zip(Interactions, (name, row) =>
                (string[])[name, .. row.Select(Wording.Number)]
            );
            const string Title = "The effect of each column on each row, in x(r + Ax)";
            report.Tables.Add(new(Title, ["Species", .. Species], rows, "summary.json"));
        }
    }

    private static string Describe(AloneRow one) =>
        one.Fate switch
        {
            "settles" => $"settles at {Prose.Number(one.Density ?? 0)}",
            "oscillates" => $"oscillates about {Prose.Number(one.Density ?? 0)}",
            _ => one.Fate.Replace('_', ' '),
        };
}

/// <summary><c>sere pool PATH…</c></summary>
internal static class PoolJob
{
    public static Job Job =>
        new(
            "pool",
            "Say how a pool's files are read, and what looks wrong; --out saves the plain form",
            "alpha.csv fecundity.csv --form beverton-holt --out my-pool",
            Work
        )
        {
            Paths = PoolKinds.Paths,
            Options = [.. ParameterSet.Of<PoolReadOptions>(), .. ParameterSet.Of<PartOption>()],
            StoredAs = _ => typeof(PoolResult),
        };

    private static PoolResult Work(Run run)
    {
        PoolFile file = PoolKinds.ReadDraws(run, run.Read<PartOption>().Species);
        SpeciesPool pool = file.Pool;
        if (run.OpenFolder() is RunFolder folder)
        {
            PoolWriter.Write(pool, folder.Create);
            if (file.Draws.Count > 1)
            {
                run.Warnings.Add(
                    "The plain form holds one draw, so only the first is saved. Choose another with `draw`."
                );
            }
        }

        int[] each = [.. Enumerable.Range(0, pool.Count)];
        return new(
            pool.Names,
            Spelling.SnakeCase(file.Form).Replace('_', '-'),
            Job.Respell(string.Join('\n', file.Reading)),
            file.Draws.Count,
            pool.GrowthRates,
            [.. each.Select(i => each.Select(j => pool.Effect(i, j)).ToArray())],
            [.. LoneSpecies.Of(pool).Select(one => new AloneRow(one.Name, Spelling.SnakeCase(one.Fate), one.Density))]
        );
    }
}
