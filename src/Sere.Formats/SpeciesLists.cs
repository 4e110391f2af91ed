using System.Globalization;
using Sere.LotkaVolterra;

namespace Sere.Formats;

/// <summary>Reads lists of species as they are typed: <c>A,B</c> and <c>A=2,B=0.5</c>.</summary>
internal static class SpeciesLists
{
    /// <summary>
    /// A name may itself contain commas: the longest run of pieces that names a species is taken first.
    /// </summary>
    public static List<string> Names(string text, IReadOnlyList<string> known)
    {
        string[] pieces = text.Split(',');
        int longest = 1 + known.Select(name => name.Count(letter => letter == ',')).DefaultIfEmpty().Max();
        List<string> names = [];
        for (int start = 0, length; start < pieces.Length; start += length)
        {
            length = Math.Min(longest, pieces.Length - start);
            while (length > 1 && !known.Contains(Joined(start, length)))
            {
                length--;
            }

            if (Joined(start, length) is { Length: > 0 } name)
            {
                names.Add(known.Contains(name) ? name : throw Spelling.NoSuchSpecies(name, known));
            }
        }

        return names;

        string Joined(int start, int length) => Meant(string.Join(',', pieces, start, length), known);
    }

    /// <summary>Reads pairs <c>name=value</c>. A bare number among them is the value of all the others.</summary>
    public static (Dictionary<string, double> Named, double? Others) Values(
        string text,
        SpeciesPool pool,
        string parameter
    )
    {
        Dictionary<string, double> named = [];
        double? others = null;
        string pending = "",
            remedy = $"Write `{parameter}` as A=2,B=0.5, with decimal points.";
        foreach (string piece in text.Split(','))
        {
            pending += piece;
            int equals = pending.LastIndexOf('=');
            if (
                pool.Names.Any(IsUnfinished)
                || !double.TryParse(
                    pending[(equals + 1)..],
                    NumberStyles.Float,
                    CultureInfo.InvariantCulture,
                    out double value
                )
            )
            {
                pending += ",";
                continue;
            }

            // A bare number must come first, or the 5 of "A=0,5" would pass for one.
            if (
                equals < 0
                    ? named.Count > 0 || others is not null
                    : !named.TryAdd(pool.Names[pool.IndexOf(Meant(pending[..equals], pool.Names))], value)
            )
            {
                throw new InputException($"In '{text}', '{pending}' is out of place or repeated.", remedy);
            }

            (others, pending) = (equals < 0 ? value : others, "");
        }

        return pending.Trim(',', ' ').Length == 0
            ? (named, others)
            : throw new InputException(
                $"'{pending.TrimEnd(',')}' is neither a file nor a species with a number.",
                remedy
            );

        // The 2 of "2,4-D=1" is no number.
        bool IsUnfinished(string name) =>
            name.Contains(',')
            && name.StartsWith($"{pending},", StringComparison.Ordinal)
            && text.Contains($"{name}=", StringComparison.Ordinal);
    }

    /// <summary>Reads a table of species and numbers.</summary>
    public static Dictionary<string, double> Values(
        InputFile file,
        SpeciesColumn kind,
        SpeciesPool pool,
        DecimalMark mark,
        ICollection<string> notes
    )
    {
        NumberBlock block = new(TableReader.Read(file, notes), notes);
        SpeciesValues values = SpeciesValues.Read(block, block.ValueColumns, kind, mark, notes);
        Label[] names = values.Names
            ?? throw new InputException($"{file.Path} names no species.", "Put their names in the first column.");
        NameMatcher.RefuseBlanksAndRepeats(names);
        return names.FirstOrDefault(name => !pool.Contains(name.Text)) is Label stranger
            ? throw new InputException(
                $"{stranger.Place} names '{stranger.Text}', which is not in the "
                    + $"pool.{Spelling.Suggest(stranger.Text, pool.Names)}"
            )
            : names.Zip(values.Values).ToDictionary(pair => pair.First.Text, pair => pair.Second);
    }

    /// <summary>A name from R or Python may have padding or a line break, which a typed list cannot keep.</summary>
    private static string Meant(string typed, IReadOnlyList<string> known)
    {
        string name = typed.Trim();
        return known.Contains(name) ? name : known.FirstOrDefault(one => CellCleaner.Tidy(one) == name) ?? name;
    }
}
