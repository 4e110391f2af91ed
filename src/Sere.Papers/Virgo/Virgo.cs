using Sere.Drawing;
using Sere.Formats;
using Sere.LotkaVolterra;
using Sere.Models.Pools;
using Sere.Numerics;
using Sere.Webs;

namespace Sere.Papers;

/// <summary>Sequential assembly from eight body-size pools, against permanent communities drawn at random.</summary>
/// <param name="drawPool">Makes a pool from a seed, where that is not to be the paper's.</param>
internal sealed class Virgo(Func<long, SpeciesPool>? drawPool = null) : IPaper
{
    public const int Pools = 8;

    /// <summary>
    /// At 99.9%, a paired t test needs 194 pools to settle, nine times in ten, the sign of a difference that is a third
    /// of its standard deviation.
    /// </summary>
    private const int PairedPools = 200;

    public string Name => "virgo";

    public string Citation => "Virgo, Law and Emmerson (2006)";

    public string Reductions =>
        "follows 20 sequences from each pool for Fig. 2, not 150, and takes paired differences in 24 pools, not 200";

    public IEnumerable<(string, string)> Plan(PaperWorkspace workspace)
    {
        foreach ((int i, VirgoSample sample) in Draw(Pools, workspace).Index())
        {
            PoolWriter.Write(sample.Model.Pool, name => workspace.Create($"pools/{i + 1}/{name}"));
        }

        yield return (
            "series",
            $"""
            model = "pool"
            replicates = {workspace.Size(VirgoSample.Sequences, 20)}
            steps = "csv"

            [parameters]
            rule = "permanence"
            max_steps = {VirgoSeries.Length}
            measures = "all"

            [sweep]
            path = [{string.Join(", ", Enumerable.Range(1, Pools).Select(i => $"\"pools/{i}\""))}]
            """
        );
    }

    public void Conclude(PaperWorkspace workspace, Conclusions conclusions)
    {
        VirgoSample[] samples =
        [
            .. Enumerable
                .Range(1, Pools)
                .Select(i => new VirgoSample(PoolReader.Read(workspace.PathOf($"pools/{i}")).Pool, workspace)),
        ];
        AddEndPoint(samples, conclusions);
        VirgoSeries.Add(workspace, conclusions);
        double steps = samples.Sum(sample => sample.Steps);
        conclusions.Checks.Below(
            "Under 1% of steps need integration",
            "Methods",
            samples.Sum(sample => sample.Integrated) / steps,
            0.01,
            new("integration wherever a species is lost", samples.Sum(sample => sample.StepsWithLosses) / steps)
        );
        VirgoTable.Add(samples, Draw(workspace.Size(PairedPools, 24), workspace), conclusions);
    }

    /// <summary>The seed's first pools that give enough communities, one at a time.</summary>
    public IEnumerable<VirgoSample> Draw(int count, PaperWorkspace workspace)
    {
        RandomStream seeds = new(workspace.Seed, StreamPurpose.Pool);
        for (int drawn = 0, kept = 0; kept < count; drawn++)
        {
            if (drawn == 25 * count)
            {
                throw new LimitException(
                    $"Only {kept} of {drawn} pools give enough communities of eight species.",
                    "Try another `seed`."
                );
            }

            long seed = seeds.NextIndex(int.MaxValue);
            VirgoSample sample = new(drawPool?.Invoke(seed) ?? BodySizePool.Generate(seed), workspace);
            if (sample.IsFull)
            {
                kept++;
                yield return sample;
            }
        }
    }

    private static void AddEndPoint(VirgoSample[] samples, Conclusions conclusions)
    {
        CommunityAnalysis[] ends = [.. samples.Select(sample => sample.Model.Analyze(sample.CommonestEnd.Species))];
        WebView web = WebView.Of(ends[0].Snapshot())!;
        web = web with
        {
            Species =
            [
                .. web.Species.Zip(web.BodyMasses!, (name, mass) => $"{name} ({Prose.Number(Prose.Rounded(mass, 3))})"),
            ],
        };
        conclusions.Draw("1", "the web at the end of assembly from pool 1", (name, title) =>
            WebFigure.Of(
                name,
                title,
                "Body masses are in brackets. This is the commonest final community, of another pool than the paper's.",
                web
            )
        );
        conclusions.Checks.Paired(
            "Biomass is greater at the bottom of the final web than at the top",
            "Fig. 1",
            ends.Select(end => end.Measure(MeasureSet.All).ByLevel["biomass_by_level"]!)
                .Select(biomasses => (biomasses[0]!.Value, biomasses[^1]!.Value))
        );
    }
}
