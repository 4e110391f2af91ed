using System.Text.Json;

namespace Sere;

/// <summary>How names are spelt in files, and which known name a mistyped one was meant to be.</summary>
internal static class Spelling
{
    public static string SnakeCase(string pascalCase) => JsonNamingPolicy.SnakeCaseLower.ConvertName(pascalCase);

    public static string SnakeCase<T>(T value)
        where T : struct, Enum => EnumNames<T>.SnakeCased[value];

    /// <summary>" Did you mean 'x'?" if a known name is close, and otherwise nothing.</summary>
    public static string Suggest(string typed, IEnumerable<string> known)
    {
        int allowed = Math.Clamp(typed.Length / 3, 0, 3);
        string? closest = known
            .Where(name => Math.Abs(name.Length - typed.Length) <= allowed)
            .Select(name => (Name: name, Edits: EditDistance(typed.ToUpperInvariant(), name.ToUpperInvariant())))
            .Where(candidate => candidate.Edits <= allowed)
            .OrderBy(candidate => candidate.Edits)
            .Select(candidate => candidate.Name)
            .FirstOrDefault();
        return closest is null ? "" : $" Did you mean '{closest}'?";
    }

    public static InputException NoSuchSpecies(string typed, IReadOnlyList<string> known) =>
        new($"There is no species '{typed}'.{Suggest(typed, known)} The species are {Prose.List(known, 12)}.");

    public static int EditDistance(string a, string b)
    {
        int[] row = [.. Enumerable.Range(0, b.Length + 1)];
        foreach (char letter in a)
        {
            int diagonal = row[0]++;
            for (int j = 1; j <= b.Length; j++)
            {
                int replaced = diagonal + (letter == b[j - 1] ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.Min(replaced, 1 + Math.Min(row[j], row[j - 1]));
            }
        }

        return row[^1];
    }

    private static class EnumNames<T>
        where T : struct, Enum
    {
        public static readonly Dictionary<T, string> SnakeCased = Enum.GetValues<T>()
            .ToDictionary(value => value, value => SnakeCase(value.ToString()));
    }
}
