using Sere.Models.Webworld;
using Sere.Parameters;

namespace Sere.Formats;

/// <summary>A mainland as its file has it. Species are numbered from 1, since the environment is 0.</summary>
internal sealed record StoredMainland(
    WebworldParameters Parameters,
    double Immigration,
    long Events,
    string[] RandomState,
    StoredMainland.Resident[] Species,
    Effort[] Efforts,
    IReadOnlyList<Lineage> Ancestry,
    int[] Environment,
    double[][] Matrix
)
{
    public static StoredMainland Of(Mainland mainland) =>
        new(
            mainland.Parameters,
            mainland.Immigration,
            mainland.Events,
            [.. mainland.RandomState.Select(word => $"{word:x16}")],
            [
                .. mainland.State.Genomes.Zip(mainland.State.Populations, (genome, population) =>
                    new Resident(genome.Name, genome.Attributes, population)
                ),
            ],
            mainland.State.Efforts,
            mainland.Ancestry,
            mainland.World.Environment.Attributes,
            [
                .. Enumerable
                    .Range(0, mainland.World.Parameters.Attributes)
                    .Select(attribute => mainland.World.ScoresOf(attribute)[..attribute].ToArray()),
            ]
        );

    /// <exception cref="FormatException">The parts do not fit together.</exception>
    public Mainland ToMainland()
    {
        bool fits =
            Matrix.Index().All(row => row.Item?.Length == row.Index)
            && RandomState.Length == 4
            && IsGenome(Environment)
            && Species.All(one =>
                one is not null
                && IsGenome(one.Attributes)
                && one.Population > 0
                && one.Name == new Genome(one.Attributes).Name
            )
            && Efforts.All(effort =>
                effort.Predator > 0
                && effort.Prey >= 0
                && Math.Max(effort.Predator, effort.Prey) <= Species.Length
                && effort.Share > 0
            )
            && Ancestry
                .Index()
                .All(one => one.Item.Parent is null || (one.Item.Parent >= 0 && one.Item.Parent < one.Index))
            && Ancestry
                .Where(one => one.Died is null)
                .Select(one => one.Name)
                .Order()
                .SequenceEqual(Species.Select(one => one.Name).Distinct().Order());
        return fits
            ? new Mainland(
                new World(
                    new() { Attributes = Matrix.Length, AttributesEach = Environment.Length },
                    (a, b) => Matrix[a][b],
                    new Genome(Environment)
                ),
                ParameterSet.Validated(Parameters),
                new WebState(
                    [.. Species.Select(one => new Genome(one.Attributes))],
                    [.. Species.Select(one => one.Population)],
                    Efforts
                )
            )
            {
                Events = Events,
                Ancestry = Ancestry,
                Immigration = Immigration,
                RandomState = [.. RandomState.Select(word => Convert.ToUInt64(word, 16))],
            }
            : throw new FormatException();
    }

    private bool IsGenome(int[] attributes) =>
        attributes.Length == Environment.Length
        && attributes.Distinct().Count(one => one >= 0 && one < Matrix.Length) == attributes.Length;

    internal sealed record Resident(string Name, int[] Attributes, double Population);
}
