using System.Text.Json.Nodes;
using MathNet.Numerics.LinearAlgebra;
using Sere.Assembly;
using Sere.Models.Webworld;
using Sere.Numerics;
using Sere.Webs;

namespace Sere.Tests.Models.Webworld;

public class WebworldTests
{
    private static readonly World Shared = new(1);
    private static readonly Mainland Evolved = Run(new(Shared, new() { Resources = 3e4 }, new() { Events = 3000 }));

    [Theory]
    [InlineData(1e-6, "N")]
    [InlineData(0, "N_without_floor")]
    public void The_solved_web_is_reached_from_elsewhere(double floor, string key)
    {
        JsonNode solved = JsonNode.Parse(
            File.ReadAllText(Path.Combine(Paths.Root, "tests", "fixtures", "webworld", "steady_state.json"))
        )!;
        Genome[] genomes =
        [
            .. solved["attributes"]
                .Items()
                .Select(attributes => new Genome(attributes.Numbers().Select(one => (int)one))),
        ];
        double[] populations = solved[key].Numbers();
        WebworldParameters parameters = new()
        {
            Resources = 1e4,
            EffortFloor = floor,
            SettlingTolerance = 1e-9,
            EffortTolerance = 1e-9,
        };
        WebSettler settler = new(
            WorldWith(genomes, [.. solved["S"].Items().Select(row => row.Numbers())]),
            parameters,
            CancellationToken.None
        );
        settler.Web.Load(
            new WebState(
                genomes[1..],
                [.. populations.Skip(1).Select((population, i) => population * (0.8 + 0.03 * i))],
                []
            )
        );
        settler.Settle();
        WebState state = settler.Web.Save();
        Near.Equal(populations[1..], state.Populations, 1e-4);
        Assert.All(state.Efforts, effort =>
            Near.Equal((double)solved["f"]![effort.Predator]![effort.Prey]!, effort.Share, absolute: 5e-3)
        );
        Assert.Equal(solved["levels"].Numbers()[1..], Mainland.Snapshot(state, parameters).ShortestLevels.Value);
    }

    [Fact]
    public void One_species_has_the_population_of_eqn_7_corrected()
    {
        Mainland web = Run(
            new(
                Shared,
                new()
                {
                    Efficiency = 0.2,
                    Death = 1.5,
                    Saturation = 1e-3,
                    SettlingTolerance = 1e-10,
                },
                new() { Events = 1 }
            )
        );
        Near.Equal(
            0.2 / 1.5 - 1e-3 / Shared.Score(web.State.Genomes[0], Shared.Environment),
            web.State.Populations[0] / 1e5,
            1e-5
        );
    }

    [Theory]
    [InlineData(Overlap.Own, 6.0 / 10)]
    [InlineData(Overlap.Union, 6.0 / 14)]
    public void Two_species_that_share_six_attributes_compete_by_their_overlap(Overlap overlap, double shared)
    {
        // Each scores 1 on the environment and 0 on the other, so λR = d(bR + N + αN).
        World world = new(new(), (a, b) => a >= 10 && b < 10 ? 0.1 : 0, new Genome(Enumerable.Range(0, 10)));
        WebSettler settler = new(world, new() { Overlap = overlap, SettlingTolerance = 1e-10 }, CancellationToken.None);
        settler.Web.Load(new([new(Enumerable.Range(10, 10)), new(Enumerable.Range(14, 10))], [100, 3000], []));

        settler.Settle();

        double each = 1e5 * (0.1 - 0.005) / (1.5 + 0.5 * shared);
        Near.Equal([each, each], settler.Web.Save().Populations, 1e-5);
    }

    [Fact]
    public void A_model_without_parameters_takes_the_overlap_of_its_mainland()
    {
        Mainland union = Run(new(Shared, new() { Overlap = Overlap.Union }, new() { Events = 20 }));

        Assert.Equal(Overlap.Union, new WebworldModel(Shared, sources: [union]).Parameters.Overlap);
        Assert.Throws<InputException>(() => new WebworldModel(Shared, sources: [union, Evolved]));
    }

    [Fact]
    public void Scaling_the_resources_and_threshold_together_changes_nothing()
    {
        Mainland scaled = Run(new(Shared, new() { Resources = 21e4, Threshold = 7 }, new() { Events = 3000 }));
        Assert.Equal(Evolved.Ancestry, scaled.Ancestry);
        Near.Equal(
            Evolved.Web.Traits.Select(one => 7 * one.Population!.Value),
            scaled.Web.Traits.Select(one => one.Population!.Value)
        );
    }

    [Theory]
    [InlineData(Overlap.Own, 1500)]
    [InlineData(Overlap.Union, 600)]
    public void The_fast_and_published_methods_leave_the_same_survivors(Overlap overlap, int count)
    {
        WebSettler settler = new(Shared, Evolved.Parameters with { Overlap = overlap }, CancellationToken.None);
        settler.Web.Load(Evolved.State);
        settler.Settle();
        RandomStream random = new(1, StreamPurpose.Replicate);
        List<(WebState Before, Genome Mutant, int Parent, WebState After)> events = [];
        while (events.Count < count)
        {
            WebState before = settler.Web.Save();
            int parent = 1 + random.NextIndex(before.Genomes.Length);
            Genome mutant = before.Genomes[parent - 1].Mutant(Shared.Parameters, random);
            if (before.Genomes.All(genome => genome.Key != mutant.Key))
            {
                settler.Introduce(mutant, parent);
                events.Add((before, mutant, parent, settler.Web.Save()));
            }
        }

        int same = events
            .AsParallel()
            .Count(one =>
                new PlainWebworld(Shared, 3e4, overlap)
                    .Survivors(one.Before, one.Mutant, one.Parent)
                    .SequenceEqual(one.After.Genomes.Select(genome => genome.Name))
            );
        TestContext.Current.SendDiagnosticMessage($"{same} of {count} agree.");
        Assert.InRange(events.Count(one => one.After.Genomes.Contains(one.Mutant)), count / 10, count);
        Assert.InRange(same, 0.98 * count, count);
    }

    [Theory]
    [InlineData(null)]
    [InlineData(3.0)]
    public void A_web_that_is_continued_is_the_web_of_one_longer_run(double? timeBetween)
    {
        WebworldParameters parameters = new() { Resources = 1e4, TimeBetween = timeBetween };
        Mainland whole = Run(new(Shared, parameters, new() { Events = 1000 }));
        Mainland continued = Run(
            new(Shared, parameters, new() { Events = 377 }, start: Run(new(Shared, parameters, new() { Events = 623 })))
        );
        Assert.Equal(whole.State.Populations, continued.State.Populations);
        Assert.Equal(whole.Phylogeny(), continued.Phylogeny());
    }

    [Fact]
    public void Steps_in_a_journal_are_read_back_and_not_worked_out_again()
    {
        ListJournal first = new([]);
        WebworldModel model = new(Shared, new() { Resources = 1e4 }, new() { Events = 600 }) { Journals = _ => first };
        Mainland whole = Run(model);
        ListJournal second = new(new(first.Added.Take(50)));
        model = new(Shared, model.Parameters, model.Options) { Journals = _ => second };
        Assert.Equal(whole.Ancestry, Run(model).Ancestry);
        Assert.Equal(first.Added[50..], second.Added);
    }

    [Fact]
    public void Islands_hold_only_species_of_their_mainlands_unless_they_evolve()
    {
        Mainland other = Run(new(Shared, new() { Resources = 1e4 }, new() { Events = 1000 }), seed: 2);
        Mainland island = Run(new(Shared, new() { Resources = 1e5 }, sources: [Evolved, other]));
        Mainland next = Run(new(Shared, new() { Resources = 3e3 }, sources: [island]));
        Assert.All([Evolved, other], source =>
            Assert.NotEmpty(island.Ancestry.Select(one => one.Name).Intersect(source.Web.Species))
        );
        Assert.Empty(island.Web.Species.Except([.. Evolved.Web.Species, .. other.Web.Species]));
        Assert.Empty(next.Web.Species.Except(island.Web.Species));
        Mainland mixed = Run(new(Shared, null, new() { Events = 300, Immigration = 0.5 }, [Evolved]));
        Assert.Equal(2, mixed.Ancestry.Skip(1).DistinctBy(one => one.Parent is null).Count());
    }

    [Fact]
    public void Reduction_only_loses_species_until_none_is_left()
    {
        Mainland[] webs = [Evolved, .. Evolved.Reduce([1e4, 1e3, 100, 5], TestContext.Current.CancellationToken)];
        Assert.All(webs.Zip(webs.Skip(1)), pair =>
            Assert.ProperSubset(pair.First.Web.Species.ToHashSet(), pair.Second.Web.Species.ToHashSet())
        );
        Assert.Empty(webs[^1].Web.Species);
    }

    [Fact]
    public void The_phylogeny_leaves_out_dead_branches_and_joins_separate_origins() =>
        Assert.Equal(
            "(e:10,((a:5,d:5):3,c:8):2);",
            Ancestry.Newick(
                [
                    new("a", null, 1, null),
                    new("b", 0, 2, 6),
                    new("c", 1, 3, null),
                    new("x", 0, 4, 9),
                    new("d", 0, 5, null),
                    new("e", null, 7, null),
                ],
                now: 10
            )
        );

    [Fact]
    public void Fits_have_the_slope_and_interval_of_least_squares()
    {
        // Residuals of ±1 about 10 + 2·ln R leave a standard error of √(4/2/5), and t is 4.302653 for two degrees of
        // freedom.
        SpeciesAreaFit fit = SpeciesAreaFit.Gleason([
            (1, 11),
            (Math.E, 11),
            (Math.Exp(2), 13),
            (Math.Exp(3), 17),
            (0.1, 0),
        ])!;
        Near.Equal(
            [2, 10, 2 + 4.302653 * Math.Sqrt(0.4), 20.0 / 24, 1],
            [fit.Slope, fit.Intercept, fit.High, fit.RSquared, fit.From],
            1e-6
        );
        Near.Equal(0.5, SpeciesAreaFit.PowerLaw([(4, 6), (9, 9), (100, 30)])!.Slope);
        Assert.Null(SpeciesAreaFit.PowerLaw([(4, 6), (9, 9)]));
    }

    private static Mainland Run(WebworldModel model, long seed = 1)
    {
        Mainland? web = null;
        model.Assemble(seed, new() { Measures = MeasureSet.None }, sequence =>
            web = WebworldModel.MainlandOf(sequence)
        );
        return web!;
    }

    /// <summary>
    /// The fixture has no attribute matrix, so this finds one that gives its scores: S = A·m·Aᵀ/L for the species'
    /// attributes A.
    /// </summary>
    private static World WorldWith(Genome[] genomes, double[][] scores)
    {
        Matrix<double> has = CreateMatrix.Dense(genomes.Length, 500, (i, attribute) =>
            genomes[i].Attributes.Contains(attribute) ? 1.0 : 0
        );
        Matrix<double> inverse = has.Transpose() * has.TransposeAndMultiply(has).Inverse();
        Matrix<double> matrix =
            inverse
            * CreateMatrix.Dense(genomes.Length, genomes.Length, (i, j) => 10 * (scores[i][j] - scores[j][i]))
            * inverse.Transpose();
        return new World(new(), (a, b) => matrix[a, b], genomes[0]);
    }

    private sealed class ListJournal(Queue<byte[]> earlier) : IJournal
    {
        public List<byte[]> Added { get; } = [];

        public byte[]? Read() => earlier.TryDequeue(out byte[]? step) ? step : null;

        public void Append(byte[] step) => Added.Add(step);

        public void Close() { }
    }
}
