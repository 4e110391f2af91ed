using Sere.LotkaVolterra;
using Sere.Models.Pools;

namespace Sere.Jobs;

/// <summary>How often each species of a pool arrives.</summary>
internal sealed partial record ArrivalOption
{
    [Parameter(
        "How often species arrive, where not equally: A=2,B=0.5, or a table of species and weights",
        ValueName = "LIST|FILE",
        HasCommas = true,
        IsPath = true
    )]
    public string? ArrivalWeights { get; init; }
}

/// <summary>Which species of a pool take part.</summary>
internal sealed partial record PartOption
{
    [Parameter("Use only these species (default: the whole pool)", ValueName = "A,B")]
    public IReadOnlyList<string>? Species { get; init; }
}

/// <summary>The seed of a drawn pool.</summary>
internal sealed partial record PoolSeedOption
{
    [Parameter("Seed for the pool alone (default: the seed)", AtLeast = 0, AtMost = ParameterAttribute.MaxSeed)]
    public long? PoolSeed { get; init; }
}

/// <summary>The two sources of a pool: the user's files, and the body-size generator.</summary>
internal static class PoolKinds
{
    public static JobPaths Paths { get; } =
        new(
            "A pool: a folder, a table, a workbook, a MATLAB or NumPy file, or its parts in several files",
            AreSeveral: true
        );

    public static ModelKind FromFiles { get; } =
        new(
            "pool",
            "Your own pool: growth rates and an interaction matrix",
            [
                .. ParameterSet.Of<PoolReadOptions>(),
                .. ParameterSet.Of<PartOption>(),
                .. ParameterSet.Of<ArrivalOption>(),
                .. ParameterSet.Of<PoolOptions>(),
            ],
            run => Prepare(run, ReadPool(run, run.Peek<PartOption>().Species))
        )
        {
            Paths = Paths,
            Example = "my-pool",
            IsFinite = true,
        };

    public static ModelKind BodySize { get; } =
        new(
            "body-size",
            "A food-web pool drawn from body sizes (Virgo, Law & Emmerson 2006)",
            [
                .. ParameterSet.Of<PoolSeedOption>(),
                .. ParameterSet.Of<BodySizeParameters>(),
                .. ParameterSet.Of<PartOption>(),
                .. ParameterSet.Of<ArrivalOption>(),
                .. ParameterSet.Of<PoolOptions>(),
            ],
            run =>
            {
                (SpeciesPool pool, long seed) = DrawPool(run);
                return Prepare(run, pool, seed);
            }
        )
        {
            IsFinite = true,
            Example = "--pool-seed 3 --consumers 30",
        };

    /// <summary>Reads every draw, of only the species in these lists if there are any.</summary>
    public static PoolFile ReadDraws(Run run, IReadOnlyList<string>? species)
    {
        PoolFile file = PoolReader.Read(run.Paths, run.Read<PoolReadOptions>() with { Species = species });
        run.Record("path", string.Join('\n', run.Paths));
        run.Use(file.Files, file.Warnings);
        return file;
    }

    /// <summary>Reads a pool for a job that takes one draw.</summary>
    public static SpeciesPool ReadPool(Run run, IReadOnlyList<string>? species = null)
    {
        PoolFile file = ReadDraws(run, species);
        return file.Draws.Count == 1
            ? file.Pool
            : throw new InputException(
                $"The pool has {Prose.Count(file.Draws.Count)} draws, and this takes one.",
                "Choose one with `draw`, or use 'sere odds' for the odds across them all."
            );
    }

    public static (SpeciesPool Pool, long Seed) DrawPool(Run run)
    {
        long seed = run.Read<PoolSeedOption>().PoolSeed ?? run.Seed;
        run.Record(new PoolSeedOption { PoolSeed = seed });
        return (BodySizePool.Generate(seed, run.Read<BodySizeParameters>()), seed);
    }

    public static void SavePool(SpeciesPool pool, RunFolder folder) =>
        PoolWriter.Write(pool, name => folder.Create($"pool/{name}"));

    /// <summary>Every draw of the user's pool, each with the arrival weights, and the first as a model.</summary>
    public static (IReadOnlyList<SpeciesPool> Draws, PreparedModel First) PrepareDraws(Run run)
    {
        IReadOnlyList<SpeciesPool> draws = ReadDraws(run, run.Peek<PartOption>().Species).Draws;
        PreparedModel first = Prepare(run, draws[0]);
        IReadOnlyList<double> weights = ((PoolModel)first.Model).Pool.ArrivalWeights;
        return (
            run.Peek<ArrivalOption>().ArrivalWeights is null
                ? draws
                : [.. draws.Select(draw => draw.WithArrivalWeights(weights))],
            first
        );
    }

    /// <summary>There is a seed if the pool was drawn from body sizes.</summary>
    private static PreparedModel Prepare(Run run, SpeciesPool pool, long? seed = null)
    {
        if (run.Read<ArrivalOption>().ArrivalWeights is string text)
        {
            (Dictionary<string, double> named, double? others) = File.Exists(text)
                ? (
                    SpeciesLists.Values(
                        run.Use(InputFile.Read(text)),
                        SpeciesColumn.Weight,
                        pool,
                        run.Peek<PoolReadOptions>().DecimalMark,
                        run.Warnings
                    ),
                    null
                )
                : SpeciesLists.Values(text, pool, "arrival_weights");
            pool = pool.WithArrivalWeights(
                pool.Names.Zip(pool.ArrivalWeights, (name, weight) => named.GetValueOrDefault(name, others ?? weight))
            );
        }

        List<string>? part = run.Species("species", run.Peek<PartOption>().Species, pool.Names);
        pool = part is null ? pool : pool.Only(part);
        PoolModel model = new(pool, run.Peek<PoolOptions>());
        run.Record(model.Options);
        string size = $"{Prose.Count(pool.Count)} species";
        run.Subject = seed is null ? $"a pool of {size}" : $"a body-size pool of {size} (pool seed {seed})";
        return new PreparedModel(model) { PoolSeed = seed, Save = folder => SavePool(pool, folder) };
    }
}
