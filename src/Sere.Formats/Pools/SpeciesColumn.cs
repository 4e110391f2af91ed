namespace Sere.Formats;

/// <summary>A column that holds a number for each species, known by its heading.</summary>
internal sealed class SpeciesColumn
{
    private readonly HashSet<string> _headings;

    private SpeciesColumn(string meaning, Func<double, bool> allows, string rule, params string[] headings) =>
        (Meaning, Allows, Rule, _headings) = (meaning, allows, rule, [.. headings]);

    public static SpeciesColumn Growth { get; } =
        new(
            "growth rate",
            _ => true,
            "",
            "growth",
            "growthrate",
            "growthrates",
            "r",
            "ri",
            "mu",
            "rate",
            "rates",
            "intrinsicrate",
            "intrinsicgrowth",
            "intrinsicgrowthrate",
            "intrinsicrateofincrease"
        );

    public static SpeciesColumn Mass { get; } =
        new("body mass", mass => mass > 0, "positive", "bodymass", "mass", "bodysize", "bodyweight");

    public static SpeciesColumn Weight { get; } =
        new("arrival weight", weight => weight >= 0, "0 or more", "arrivalweight", "arrivalweights", "arrivalrate");

    public static IReadOnlyList<SpeciesColumn> All { get; } = [Growth, Mass, Weight];

    public string Meaning { get; }

    private Func<double, bool> Allows { get; }

    private string Rule { get; }

    /// <summary>Whether a heading names this column. A unit in brackets, as in "Growth (1/day)", is ignored.</summary>
    public bool IsHeadedBy(string heading) => _headings.Contains(Label.Key(heading.Split('(', '[')[0]));

    /// <summary>The one of these columns that has this heading, if any has.</summary>
    public int? FindIn(NumberBlock block, IEnumerable<int> columns) =>
        columns.Where(column => IsHeadedBy(block.Heading(column))).ToArray() switch
        {
            [] => null,
            [int only] => only,
            [int first, int second, ..] => throw new InputException(
                $"{block.Table.Source}: both '{block.Heading(first)}' and "
                    + $"'{block.Heading(second)}' could be the {Meaning}.",
                "Rename or remove one."
            ),
        };

    public double Read(NumberBlock block, NumberReader numbers, Row row, int column, string? species)
    {
        double value = numbers.Read(row, column, Describe);
        return Allows(value)
            ? value
            : throw new InputException(
                $"{block.Table.Locate(row, column)} ({Describe()}) is {row[column]}, but must be {Rule}."
            );

        string Describe() => species is null ? $"a {Meaning}" : $"the {Meaning} of '{species}'";
    }
}
