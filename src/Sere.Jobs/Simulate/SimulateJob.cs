using System.Text.Json;
using System.Text.Json.Nodes;
using Sere.LotkaVolterra;

namespace Sere.Jobs;

internal sealed partial record StartOptions
{
    [Parameter("The species to follow (default: the whole pool)", ValueName = "A,B")]
    public IReadOnlyList<string>? Species { get; init; }

    [Parameter(
        "First densities: 0.1 for all, A=1,B=0 for some, or 0.1,A=1 (default: small for each species)",
        ValueName = "A=X,B=Y"
    )]
    public string? Initial { get; init; }
}

/// <summary>How a simulation ended.</summary>
internal sealed record SimulateResult(
    double Time,
    double ExtinctBelow,
    Dictionary<string, double> Final,
    string[] Lost,
    Dictionary<string, double> ExtinctionTimes,
    bool Unbounded,
    IReadOnlyList<string> Runaways
) : Result
{
    public override IEnumerable<Finding> Findings(RunRecord run)
    {
        yield return new(
            Unbounded
                ? $"At time {Prose.Number(Time)}, there is unbounded growth of {Prose.List(Runaways)}."
                : $"At time {Prose.Number(Time)}, {Prose.Count(Final.Count - Lost.Length)} of {Prose.Count(Final.Count)} species remain.",
            $"A species counts as lost below a density of {Prose.Number(ExtinctBelow)}."
        );
        yield return new()
        {
            Headings = ["Species", "Start", "End"],
            Rows = [.. Rows(run)],
            IsOnlyForTerminal = true,
        };
    }

    public override void Draw(StoredRun run, Report report)
    {
        report.Title = "Densities through time";
        DensityFigure.Add(run, report, row => row.Text("species"), []);
        run.AddInteractions(report, onlyInPlaceOfWebs: true);
        report.Tables.Add(new("Densities", ["Species", "Start", "End"], Rows(run.Record), "summary.json"));
    }

    private IEnumerable<string[]> Rows(RunRecord run) =>
        from one in Final
        let isLost = ExtinctionTimes.ContainsKey(one.Key)
        let initial = (run.Parameters["initial"] as JsonObject)?[one.Key] as JsonValue
        let start = initial?.GetValueKind() == JsonValueKind.Number ? Prose.Number((double)initial) : ""
        let end = isLost ? $"lost at time {Prose.Number(ExtinctionTimes[one.Key])}" : Prose.Number(one.Value)
        orderby isLost
        select new[] { one.Key, start, end };
}

/// <summary><c>sere simulate PATH</c></summary>
internal static class SimulateJob
{
    public static Job Job =>
        new(
            "simulate",
            "Follow densities through time",
            "my-pool --species A,B --initial A=1,B=0.01 --time 100 --out results",
            Work
        )
        {
            Paths = PoolKinds.Paths,
            Options =
            [
                .. ParameterSet.Of<StartOptions>(),
                .. ParameterSet.Of<SimulationOptions>(),
                .. ParameterSet.Of<PoolReadOptions>(),
            ],
            StoredAs = _ => typeof(SimulateResult),
        };

    private static SimulateResult Work(Run run)
    {
        SpeciesPool pool = PoolKinds.ReadPool(run);
        StartOptions start = run.Peek<StartOptions>();
        Dictionary<string, double> initial = InitialDensities(
            pool,
            run.Species("species", start.Species, pool.Names) ?? pool.Names,
            start.Initial
        );
        run.Record(
            "initial",
            new JsonObject(initial.Select(one => KeyValuePair.Create(one.Key, ResultJson.Number(one.Value))))
        );
        SimulationOptions options = run.Peek<SimulationOptions>();
        RunFolder? folder = run.OpenFolder();
        Trajectory trajectory = run.Compute("Integrating", execution =>
            Trajectory.Simulate(pool, initial, options, execution.Cancellation)
        );
        run.Record(trajectory.Options);
        run.Warnings.AddRange(trajectory.Warnings);
        if (folder is not null)
        {
            WriteTables(trajectory, folder);
            PoolKinds.SavePool(pool, folder);
        }

        return new SimulateResult(
            trajectory.Times[^1],
            trajectory.Options.ExtinctBelow!.Value,
            trajectory.Species.Zip(trajectory.Densities[^1]).ToDictionary(),
            [.. trajectory.Extinctions.Select(loss => loss.Species)],
            trajectory.Extinctions.ToDictionary(loss => loss.Species, loss => loss.Time),
            trajectory.Runaways.Count > 0,
            trajectory.Runaways
        );
    }

    private static Dictionary<string, double> InitialDensities(
        SpeciesPool pool,
        IReadOnlyList<string> species,
        string? text
    )
    {
        (Dictionary<string, double> named, double? others) = text is null
            ? ([], null)
            : SpeciesLists.Values(text, pool, "initial");
        if (named.Keys.Except(species).FirstOrDefault() is string stranger)
        {
            throw new InputException($"'{stranger}' has a first density, but is not followed.", "Add it to `species`.");
        }

        ScaledPool scaled = new(pool, Scales.Shared(pool));
        return species.ToDictionary(
            name => name,
            name => named.GetValueOrDefault(name, others ?? Trajectory.SmallDensity(scaled, pool.IndexOf(name)))
        );
    }

    private static void WriteTables(Trajectory trajectory, RunFolder folder)
    {
        using CsvWriter densities = folder.Table("densities.csv", "time", "species", "density");
        DensityFigure.WriteRows(trajectory, () => densities);
        using CsvWriter extinctions = folder.Table("extinctions.csv", "species", "time");
        foreach (Extinction loss in trajectory.Extinctions)
        {
            extinctions.Text(loss.Species).Number(loss.Time).EndRow();
        }
    }
}
