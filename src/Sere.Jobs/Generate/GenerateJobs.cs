using Sere.LotkaVolterra;
using Sere.Models.Open;
using Sere.Models.Pools;
using Sere.Webs;

namespace Sere.Jobs;

internal sealed partial record SpeciesCountOption
{
    [Parameter("Number of species", AtLeast = 2, AtMost = FoodWeb.MaxSpecies)]
    public int Species { get; init; } = 30;
}

internal sealed partial record CopiesOption
{
    [Parameter("Number of webs", AtLeast = 1, AtMost = 10_000)]
    public int Replicates { get; init; } = 1;
}

/// <summary>A random web, which has a connectance, or a pool, whose basal species has consumers.</summary>
internal sealed record GenerateResult(
    long Seed,
    int Species,
    int Links,
    [property: JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)] double? Connectance = null,
    [property: JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)] int? BasalConsumers = null
) : Result
{
    public override IEnumerable<Finding> Findings(RunRecord run)
    {
        int count = run.Options<CopiesOption>().Replicates;
        string kind = run.Subject ?? (BasalConsumers is null ? "random web" : "pool"),
            subject = count == 1 ? $"A {kind} (seed {Seed})" : $"{Prose.Count(count)} {kind}s (seed {Seed}), the first",
            basal = BasalConsumers is int consumers
                ? $" The basal species has {Prose.Count(consumers, "consumer")}."
                : "";
        yield return new($"{subject} of {Prose.Count(Species)} species and {Prose.Count(Links, "link")}.{basal}");
    }

    public override void Draw(StoredRun run, Report report)
    {
        report.Title = BasalConsumers is null ? "A random food web" : "A pool of species";
        run.AddWebs(report, _ => "Who eats whom");
    }
}

/// <summary><c>sere generate KIND</c></summary>
internal static class GenerateJobs
{
    public static JobGroup Group =>
        new("generate", "Draw a species pool or a random food web", "body-size --consumers 30 --out my-pool");

    public static IEnumerable<Job> Jobs =>
        [
            new("generate body-size", PoolKinds.BodySize.Description, "--seed 1 --consumers 30 --out my-pool", DrawPool)
            {
                Options =
                [
                    .. ParameterSet.Of<SeedOption>(),
                    .. ParameterSet.Of<PoolSeedOption>(),
                    .. ParameterSet.Of<BodySizeParameters>(),
                ],
                StoredAs = _ => typeof(GenerateResult),
            },
            OfNullModel(NullModel.Niche, "A food web from the niche model (Williams & Martinez 2000)"),
            OfNullModel(NullModel.Cascade, "A food web from the cascade model (Cohen & Newman 1985)"),
            OfWebs(
                "open",
                "A food web from the linking rule of open-ended assembly alone (Pawar 2009)",
                "--species 40 --vulnerability 0.5 --out my-web",
                [.. ParameterSet.Of<SpeciesCountOption>(), .. ParameterSet.Of<LinkingRule>()],
                run =>
                    DrawWebs("linking-rule", run, replicate =>
                        new OpenModel(run.Read<LinkingRule>()).LinkedWeb(
                            run.Read<SpeciesCountOption>().Species,
                            run.Seed,
                            replicate
                        )
                    )
            ),
        ];

    private static Job OfNullModel(NullModel model, string description) =>
        OfWebs(
            Spelling.SnakeCase(model),
            description,
            "--species 40 --connectance 0.1 --out my-web",
            ParameterSet.Of<RandomWebParameters>(),
            run =>
                DrawWebs(Spelling.SnakeCase(model), run, replicate =>
                    RandomWebs.Generate(model, run.Read<RandomWebParameters>(), run.Seed, replicate)
                )
        );

    private static Job OfWebs(
        string kind,
        string description,
        string example,
        IReadOnlyList<Parameter> own,
        Func<Run, Result> work
    ) =>
        new($"generate {kind}", description, example, work)
        {
            Options =
            [
                .. ParameterSet.Of<SeedOption>(),
                .. own,
                .. ParameterSet.Of<CopiesOption>(),
                .. ParameterSet.Of<ConversionOption>(),
            ],
            StoredAs = _ => typeof(GenerateResult),
        };

    private static GenerateResult DrawWebs(string kind, Run run, Func<int, FoodWeb> draw)
    {
        WebFormat? format = run.Read<ConversionOption>().To;
        int count = run.Read<CopiesOption>().Replicates;
        FoodWeb web = draw(1);
        run.Subject = $"{kind} web";
        if (run.OpenFolder() is RunFolder folder)
        {
            RunView.Of(("web", new Snapshot(web))).Write(folder.Create);
        }

        for (int replicate = 1; replicate <= count && (run.Folder is not null || format is not null); replicate++)
        {
            run.Cancellation.ThrowIfCancellationRequested();
            WebJob.Write(
                replicate == 1 ? web : draw(replicate),
                format ?? WebFormat.EdgeList,
                count == 1 ? "web" : $"web-{replicate}",
                count > 1,
                run
            );
        }

        run.Hint = format is null ? "Add `out` FOLDER to save it." : null;
        return new(run.Seed, web.Count, web.Links.Count, web.Links.Count / Portable.Pow(web.Count, 2));
    }

    private static GenerateResult DrawPool(Run run)
    {
        (SpeciesPool pool, long seed) = PoolKinds.DrawPool(run);
        FoodWeb web = PoolWeb.Of(pool);
        run.Subject = "body-size pool";
        run.Hint = "Add `out` FOLDER to save it.";
        if (run.OpenFolder() is RunFolder folder)
        {
            PoolWriter.Write(pool, folder.Create);
            RunView.Of(("pool", new Snapshot(web))).Write(folder.Create);
        }

        return new(seed, pool.Count, web.Links.Count, BasalConsumers: web.Consumers[0].Count);
    }
}
