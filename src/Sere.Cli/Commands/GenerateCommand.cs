using System.CommandLine;
using System.Text.Json.Nodes;
using Sere.Formats;
using Sere.LotkaVolterra;
using Sere.Models.Pools;
using Sere.Studies;

namespace Sere.Cli;

/// <summary><c>sere generate KIND</c></summary>
internal static class GenerateCommand
{
    public static Command Create(Terminal terminal) =>
        new("generate", "Draw a species pool")
        {
            new CommandBuilder(
                PoolKinds.BodySize.Name,
                PoolKinds.BodySize.Description,
                "sere generate body-size --seed 1 --consumers 30 --out my-pool"
            )
                .Options<SeedOption>()
                .Options<PoolSeedOption>()
                .Options<BodySizeParameters>()
                .Runs(terminal, GenerateBodySizePool),
        };

    private static void GenerateBodySizePool(Invocation invocation)
    {
        (SpeciesPool pool, long seed) = PoolKinds.DrawPool(invocation.Run);
        RunFolder? folder = invocation.OpenFolder();
        if (folder is not null)
        {
            PoolWriter.Write(pool, folder.Create);
        }

        int[] consumersOf =
        [
            .. Enumerable
                .Range(0, pool.Count)
                .Select(prey => Enumerable.Range(0, pool.Count).Count(other => pool.Effect(other, prey) > 0)),
        ];
        JsonObject json = new()
        {
            ["seed"] = seed,
            ["species"] = pool.Count,
            ["links"] = consumersOf.Sum(),
            ["basal_consumers"] = consumersOf[0],
        };
        invocation.Finish(
            json,
            [
                $"A body-size pool (seed {seed}) of {Prose.Count(pool.Count)} species and "
                    + $"{Prose.Count(consumersOf.Sum(), "feeding link")}. "
                    + $"The basal species, {pool.Names[0]}, has {Prose.Count(consumersOf[0], "consumer")}.",
                .. folder is null ? ["Add --out FOLDER to save it."] : Array.Empty<string>(),
            ]
        );
    }
}
