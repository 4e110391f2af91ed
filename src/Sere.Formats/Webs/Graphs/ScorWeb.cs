using Sere.Webs;

namespace Sere.Formats;

/// <summary>
/// Flow networks in the SCOR format: a title; the numbers of compartments and of living ones; their names; then
/// biomasses, imports, exports, respirations and flows, each list ending in −1.
/// </summary>
internal static class ScorWeb
{
    private static readonly Func<SpeciesTraits, double?>[] Lists =
    [
        traits => traits.Biomass,
        traits => traits.Boundary?.Import,
        traits => traits.Boundary?.Export,
        traits => traits.Boundary?.Respiration,
    ];

    public static bool Resembles(string text) =>
        WordLine.In(text, "").Take(2).Any(IsCounts)
        && WordLine.In(text, "").Where(IsEnd).Take(Lists.Length).Count() == Lists.Length;

    public static void Read(string text, WebDraft draft)
    {
        Queue<WordLine> lines = new(WordLine.In(text, draft.Source));
        if (lines.Count < 2 || !IsCounts(lines.Peek()) || IsCounts(lines.ElementAt(1)))
        {
            Next();
        }

        WordLine counts = Next();
        (int count, int living) = (counts.Count(0), counts.Count(1));
        int[] nodes =
        [
            .. Enumerable
                .Range(0, count)
                .Select(_ => Next())
                .Select(line =>
                    draft.DeclareNode(
                        IsEnd(line)
                            ? throw line.Fault($"there are fewer than {count} names")
                            : CellCleaner.Tidy(line.Text)
                    )
                ),
        ];
        double?[][] lists = [.. Lists.Select(_ => ReadList())];
        foreach ((int i, int node) in nodes.Index())
        {
            BoundaryFlows known = draft.Traits[node].Boundary ?? default;
            draft.Traits[node] = new SpeciesTraits
            {
                Biomass = (lists[0][i] + draft.Traits[node].Biomass) ?? lists[0][i],
                Boundary = new(
                    known.Import + (lists[1][i] ?? 0),
                    known.Export + (lists[2][i] ?? 0),
                    known.Respiration + (lists[3][i] ?? 0)
                ),
                IsNonLiving = i >= living,
            };
        }

        Func<string, bool> keeps = draft.Filter.ForWeights(draft.Source);
        for (WordLine line = Next(); !IsEnd(line); line = Next())
        {
            if (line.Real(2) is var flow && keeps(line.Words[2]))
            {
                draft.Arrow(nodes[line.Position(0, count)], nodes[line.Position(1, count)], flow);
            }
        }

        if (lines.Count > 0)
        {
            draft.Notes.Add($"{draft.Source}: what follows the flows, from line {lines.Peek().Number}, was not read.");
        }

        draft.Describe("a SCOR flow network", "donor", "recipient", sourceEats: false);

        WordLine Next() =>
            lines.TryDequeue(out WordLine? line)
                ? line
                : throw new InputException(
                    $"{draft.Source} ends before its last list does.",
                    "End each of the five lists with -1."
                );

        double?[] ReadList()
        {
            double?[] values = new double?[count];
            for (WordLine line = Next(); !IsEnd(line); line = Next())
            {
                bool isFlow = line.Words.Length > 2 && NumberReader.LooksNumeric(line.Words[2]);
                ref double? value = ref values[line.Position(0, count)];
                value =
                    value is null && !isFlow
                        ? line.Real(1)
                        : throw line.Fault("a -1 seems to be missing before this line");
            }

            return values;
        }
    }

    /// <summary>The fields have the widths that NETWRK reads, and are wider only where digits would be lost.</summary>
    public static void Write(FoodWeb web, string title, TextWriter writer)
    {
        int[] order = [.. web.Each.OrderBy(species => web.Traits[species].IsNonLiving)];
        Dictionary<int, int> numbers = order.Index().ToDictionary(entry => entry.Item, entry => entry.Index + 1);
        writer.Write(
            $"{Prose.Printable(title)};\n {web.Count, 2} {web.Traits.Count(traits => !traits.IsNonLiving), 2}\n"
        );
        Array.ForEach(order, species => writer.Write($"{Prose.Printable(web.Species[species])}\n"));
        foreach (Func<SpeciesTraits, double?> list in Lists)
        {
            foreach (int species in order.Where(species => list(web.Traits[species]) is not null))
            {
                writer.Write(FormattableString.Invariant($"{numbers[species], 3} {list(web.Traits[species])}\n"));
            }

            writer.Write(" -1\n");
        }

        foreach (Link link in web.Links)
        {
            writer.Write(
                FormattableString.Invariant($"{numbers[link.Resource], 3} {numbers[link.Consumer], 2} {link.Weight}\n")
            );
        }

        writer.Write(" -1 -1\n");
    }

    private static bool IsCounts(WordLine line) =>
        line.Words is [string all, string living] && NumberReader.IsWhole(all) && NumberReader.IsWhole(living);

    private static bool IsEnd(WordLine line) =>
        line.Text.StartsWith("-1", StringComparison.Ordinal) && line.Words[0] == "-1";
}
