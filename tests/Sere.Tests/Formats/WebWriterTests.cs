using CsCheck;
using Sere.Formats;
using Sere.Webs;

namespace Sere.Tests.Formats;

public sealed class WebWriterTests : IDisposable
{
    private static readonly string[] Names =
    [
        "Daphnia sp., \"large\"",
        "Daphnia [juv]",
        "=A1",
        "<b>x",
        "#1 fish",
        "% x",
        "a;b",
        "a\\nb",
        "R&amp;D",
        "12",
        "prey",
        "水蚤",
        "Isoëtes",
        "*star",
        "two  spaces",
    ];

    private readonly Scratch _scratch = new();

    public static TheoryData<WebFormat> Formats => [.. Enum.GetValues<WebFormat>()];

    public void Dispose() => _scratch.Dispose();

    [Theory]
    [MemberData(nameof(Formats))]
    public void Every_format_round_trips(WebFormat format)
    {
        int index = 0;
        Seeded.ForAll(Webs(alwaysFlows: format == WebFormat.Scor), 300, web =>
        {
            string path = _scratch[$"web{index++}"];
            IReadOnlyList<string> losses = WebWriter.Write(web, format, path);
            WebFile read = WebReader.Read(path);
            Assert.Equal((TestWebs.Text(web), format), (TestWebs.Text(read.Web), read.Format));
            Assert.Equal(
                ByName(web).Select(traits => traits.Boundary),
                ByName(read.Web).Select(traits => traits.Boundary)
            );
            Assert.Equal(losses.Count == 0, ByName(web).SequenceEqual(ByName(read.Web)));
        });

        static IEnumerable<SpeciesTraits> ByName(FoodWeb web) => web.ByName.Select(species => web.Traits[species]);
    }

    [Theory]
    [InlineData(WebFormat.EdgeList)]
    [InlineData(WebFormat.Matrix)]
    [InlineData(WebFormat.Cheddar)]
    [InlineData(WebFormat.Graphml)]
    [InlineData(WebFormat.Gml)]
    [InlineData(WebFormat.Pajek)]
    [InlineData(WebFormat.Dot)]
    [InlineData(WebFormat.Scor)]
    [InlineData(null)]
    public void A_damaged_file_is_read_or_refused_but_never_crashes(WebFormat? format)
    {
        SpeciesTraits traits = new() { Biomass = 2, Boundary = new(1, 0.5, 0.25) };
        string path = _scratch["web"];
        if (format is null)
        {
            Workbook.Write(path, ("S", "prey,predator\na,b\nb,c"));
        }
        else
        {
            WebWriter.Write(
                new FoodWeb(["a", "b b", "c"], [new(0, 1, 2), new(1, 2, 0.5), new(2, 2, 1)], [traits, traits, traits]),
                format.Value,
                path
            );
        }

        string file = format == WebFormat.Cheddar ? Path.Combine(path, "nodes.csv") : path;
        byte[] whole = File.ReadAllBytes(file);
        Gen<byte[]> insertion = Gen.Char[",;\t \"\n#-.19a[]{}<>*\\"].Select(letter => (byte)letter).Array[0, 3];
        int refused = 0;
        Seeded.ForAll(Gen.Select(Gen.Int[0, whole.Length], Gen.Int[0, 12], insertion).Array[1, 4], 1500, edits =>
        {
            File.WriteAllBytes(
                file,
                edits.Aggregate(whole, (bytes, edit) =>
                    [.. bytes.Take(edit.Item1), .. edit.Item3, .. bytes.Skip(edit.Item1 + edit.Item2)]
                )
            );
            if (Record.Exception(() => WebReader.Read(path).Web.Measure(MeasureSet.Standard)) is Exception failure)
            {
                refused++;
                Assert.True(failure is SereException, $"{File.ReadAllText(file)}\n{failure}");
            }
        });
        Assert.InRange(refused, 100, 1499);
    }

    private static Gen<FoodWeb> Webs(bool alwaysFlows)
    {
        Gen<double> amount = Gen.OneOf(
            Seeded.Uniform(1e-9, 1e-7),
            Seeded.Uniform(0.1, 5000),
            Gen.Int[1, 3].Select(i => (double)i),
            Gen.Const(1e22)
        );
        return from names in Gen.Shuffle(Names, 1, 7)
            from draws in Seeded.Matrix(names.Length, Gen.OneOf(Gen.Const(0.0), Gen.Const(0.0), amount))
            from kind in Gen.Int[alwaysFlows ? 3 : 0, 3]
            from amounts in amount.Array[3].Array[names.Length]
            select new FoodWeb(
                names,
                Enumerable
                    .Range(0, draws.Length)
                    .Select(at => (From: at / names.Length, To: at % names.Length))
                    .Where(pair => draws[pair.From, pair.To] > 0)
                    .Select(pair => new Link(pair.From, pair.To, kind == 0 ? 1 : draws[pair.From, pair.To])),
                amounts.Select(own =>
                    kind switch
                    {
                        2 => new SpeciesTraits { Population = own[0], BodyMass = own[1] },
                        3 => new SpeciesTraits
                        {
                            Biomass = own[0],
                            Boundary = new(own[1], 0, own[2]),
                            IsNonLiving = own[0] < 1,
                        },
                        _ => new SpeciesTraits(),
                    }
                )
            );
    }
}
