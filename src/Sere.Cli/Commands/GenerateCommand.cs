using System.CommandLine;
using System.Text.Json.Nodes;
using Sere.Formats;
using Sere.LotkaVolterra;
using Sere.Models.Pools;
using Sere.Studies;
using Sere.Webs;

namespace Sere.Cli;

/// <summary><c>sere generate KIND</c></summary>
internal static class GenerateCommand
{
    private const string SaveHint = " Add --out FOLDER to save it.";

    public static Command Create(Terminal terminal) =>
        new("generate", "Draw a species pool or a random food web")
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
            WebCommandFor(NullModel.Niche, "A food web from the niche model (Williams & Martinez 2000)", terminal),
            WebCommandFor(NullModel.Cascade, "A food web from the cascade model (Cohen & Newman 1985)", terminal),
        };

    private static Command WebCommandFor(NullModel model, string description, Terminal terminal) =>
        new CommandBuilder(
            Spelling.SnakeCase(model),
            description,
            $"sere generate {Spelling.SnakeCase(model)} --species 40 --connectance 0.1 --out my-web"
        )
            .Options<SeedOption>()
            .Options<RandomWebParameters>()
            .Options<ConversionOption>()
            .Runs(terminal, invocation => GenerateWeb(model, invocation));

    private static void GenerateWeb(NullModel model, Invocation invocation)
    {
        Run run = invocation.Run;
        FoodWeb web = RandomWebs.Generate(model, run.Read<RandomWebParameters>(), run.Seed);
        WebFormat? format = run.Read<ConversionOption>().To;
        RunFolder? folder = invocation.OpenFolder();
        bool isWritten = folder is not null || format is not null;
        if (isWritten)
        {
            WebWriter.Write(web, format ?? WebFormat.EdgeList, "web", name =>
                folder?.Create(name) ?? invocation.TakeOutput()
            );
        }

        JsonObject json = new()
        {
            ["seed"] = run.Seed,
            ["species"] = web.Count,
            ["links"] = web.Links.Count,
            ["connectance"] = web.Links.Count / Math.Pow(web.Count, 2),
        };
        invocation.Finish(
            json,
            [
                $"A {Spelling.SnakeCase(model)} web (seed {run.Seed}) of "
                    + $"{WebWords.Size(web)}.{(isWritten ? "" : SaveHint)}",
            ]
        );
    }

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
                    + $"The basal species, {pool.Names[0]}, has {Prose.Count(consumersOf[0], "consumer")}."
                    + (folder is null ? SaveHint : ""),
            ]
        );
    }
}
