using Sere.LotkaVolterra;
using Sere.Models.Levels;
using Sere.Models.Pools;
using Sere.Models.Webworld;
using Sere.Papers;
using Sere.Webs;

namespace Sere.Tests.Papers;

/// <summary>Each paper's model and a wrong one go through the same checks, at the same small size.</summary>
public sealed class WrongModelTests : IDisposable
{
    private readonly Scratch _scratch = new();

    [Fact]
    public void Virgo_fails_with_the_preys_mass_in_equation_4()
    {
        Tools.RequirePatience();

        // Far heavier species hardly ever persist, and leaving them out shortens the search.
        BodySizeParameters small = new() { Consumers = 60, MassDecades = 3.6 };
        Conclusions wrong = Checked(new Virgo(seed => WithPreysMass(BodySizePool.Generate(seed, small))));

        AssertToldApart(
            Checked(new Virgo(seed => BodySizePool.Generate(seed, small))),
            wrong,
            "Largest loop weight, random"
        );
        Assert.Contains(wrong.Checks.All, one => one is { Name: "Interaction strength, assembled", Status: "differs" });

        Conclusions Checked(Virgo paper)
        {
            Conclusions conclusions = new(paper);
            VirgoSample[] samples = [.. paper.Draw(8, Workspace("virgo"))];
            VirgoTable.Add(samples[..2], samples, conclusions);
            return conclusions;
        }
    }

    [Fact]
    public void Capitans_first_part_fails_with_less_competition()
    {
        AssertToldApart(
            Checked(new()),
            Checked(new() { Competition = 0.29 }),
            "Complex end states at level 3, by eqn 37",
            "Least R for level 5, by eqn 24",
            "Start of the next window of complex end states"
        );

        static Conclusions Checked(LevelParameters model)
        {
            Conclusions conclusions = new(new Capitan());
            CapitanTheory.Add([], model, conclusions);
            return conclusions;
        }
    }

    [Fact]
    public void Capitans_second_part_fails_with_more_competition()
    {
        Tools.RequirePatience();

        AssertToldApart(
            Checked(new()),
            Checked(new() { Competition = 0.4 }),
            "Communities at R = 80",
            "Assembly ends in {4, 2} at R = 50",
            "Species in the end state at R = 300"
        );

        static Conclusions Checked(LevelParameters model)
        {
            Conclusions conclusions = new(new Capitan());
            CapitanEndStates.Add(new(model, new()), conclusions);
            return conclusions;
        }
    }

    [Fact]
    public void Pawar_fails_if_self_limitation_is_too_strong_for_dynamics_to_constrain_the_web()
    {
        Tools.RequirePatience();

        AssertToldApart(
            Checked(4),
            Checked(100),
            "Percent of webs with the generality signature at p_v = 0.75",
            "Level signature at p_v = 1",
            "Level signature at p_v = 0.75"
        );

        Conclusions Checked(int selfLimitation)
        {
            PaperWorkspace workspace = Workspace($"pawar-{selfLimitation}");
            string study = Signatures
                .Plan(workspace)
                .First()
                .Item2.Replace(
                    "[parameters]",
                    $"[parameters]\nself_limitation = {selfLimitation}\nstop_at_richness = 50",
                    StringComparison.Ordinal
                );
            workspace.Save("signatures.toml", $"seed = 1\n{study}");
            Sh.Json("run", workspace.PathOf("signatures.toml"), "--out", workspace.PathOf("signatures"));
            Conclusions conclusions = new(new Pawar());
            Signatures.Add(workspace, conclusions);
            return conclusions;
        }
    }

    [Fact]
    public void Powell_fails_with_three_times_the_efficiency()
    {
        Tools.RequirePatience();

        AssertToldApart(
            Checked(new()),
            Checked(new() { Efficiency = 0.3 }),
            "Total population over R on islands, from R = 200",
            "Trophic levels on islands, from R = 200 to 2,000"
        );

        static Conclusions Checked(WebworldParameters model)
        {
            double[] resources = [30_000, 2000, 1000];
            Mainland[] mainlands = [.. resources.SelectMany(at => Webs(at, 3000, 1))];
            AreaCurves curves = new(
                AreaCurve.Of("islands", resources.SelectMany(at => Webs(at, 200, 4, mainlands[0]))),
                AreaCurve.Of("mainlands", mainlands),
                AreaCurve.Of("reduction", mainlands[0].Reduce(resources))
            );
            Conclusions conclusions = new(new Powell());
            PowellChecks.Add(curves, Overlap.Own, conclusions.Checks);
            return conclusions;

            List<Mainland> Webs(double at, int events, int replicates, params Mainland[] sources)
            {
                List<Mainland> webs = [];
                new WebworldModel(
                    new World(1),
                    model with
                    {
                        Resources = at,
                    },
                    new() { Events = events },
                    sources
                ).Assemble(1, new() { Replicates = replicates, Measures = MeasureSet.None }, sequence =>
                    webs.Add(WebworldModel.MainlandOf(sequence)!)
                );
                return webs;
            }
        }
    }

    public void Dispose() => _scratch.Dispose();

    private static void AssertToldApart(Conclusions right, Conclusions wrong, params string[] names)
    {
        Assert.All(names, name => Assert.Equal((Check.Confirmed, Check.Different), (Of(right, name), Of(wrong, name))));

        static string Of(Conclusions model, string name) => model.Checks.All.Single(one => one.Name == name).Verdict();
    }

    /// <summary>Scales each link by its prey's mass, as the equation is printed.</summary>
    private static SpeciesPool WithPreysMass(SpeciesPool pool)
    {
        double[,] effects = new double[pool.Count, pool.Count];
        for (int i = 0; i < pool.Count; i++)
        {
            for (int j = 0; j < pool.Count; j++)
            {
                effects[i, j] =
                    pool.Effect(i, j)
                    * Math.Pow(pool.BodyMasses![Math.Max(i, j)] / pool.BodyMasses[Math.Min(i, j)], 0.25);
            }
        }

        return new SpeciesPool(pool.Names, pool.GrowthRates, effects, pool.BodyMasses);
    }

    private PaperWorkspace Workspace(string name) => new(_scratch[name], new("", 1, Quick: true, null), new(), []);
}
