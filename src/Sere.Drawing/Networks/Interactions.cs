namespace Sere.Drawing;

/// <summary>The effects of a pool's species on each other, by kind and size.</summary>
/// <param name="names">The species.</param>
/// <param name="effect">The effect on the first of the second.</param>
internal sealed class Interactions(IReadOnlyList<string> names, Func<int, int, double> effect)
{
    private static readonly Pen Competition = new("competition", Palette.Vermilion, Dashes: "6 3"),
        Mutualism = new("mutualism", Palette.Blue),
        Exploitation = new("exploitation", Palette.Green, Dashes: "9 2 2 2"),
        OneWay = new("one way only", Palette.Orange, Dashes: "2 2"),
        Own = new("on itself", Palette.Grey);

    // Each column has the unit of its species' density, so only sizes within one can be compared.
    private readonly double[] _largest =
    [
        .. names.Select((_, column) => names.Select((_, row) => Math.Abs(effect(row, column))).Max()),
    ];

    public IReadOnlyList<string> Names => names;

    /// <summary>Whether one species gains at the other's cost in at least two thirds of the pairs that interact.</summary>
    public bool IsAboutFeeding =>
        Pairs.Any() && 3 * Pairs.Count(pair => ReferenceEquals(KindOf(pair), Exploitation)) >= 2 * Pairs.Count();

    /// <summary>Where the effect is not zero.</summary>
    public IEnumerable<(int Row, int Column)> Cells => Every.Where(cell => Effect(cell) != 0);

    /// <summary>Each pair in which one species affects the other.</summary>
    public IEnumerable<(int Row, int Column)> Pairs =>
        Every.Where(cell => cell.Row < cell.Column && (Effect(cell) != 0 || effect(cell.Column, cell.Row) != 0));

    private IEnumerable<(int Row, int Column)> Every =>
        Enumerable.Range(0, names.Count * names.Count).Select(cell => Math.DivRem(cell, names.Count));

    public double Effect((int Row, int Column) cell) => effect(cell.Row, cell.Column);

    /// <summary>The size of an effect against the largest in its column.</summary>
    public double Size((int Row, int Column) cell) =>
        Effect(cell) == 0 ? 0 : Math.Abs(Effect(cell)) / _largest[cell.Column];

    public Pen KindOf((int Row, int Column) cell) =>
        (Math.Sign(Effect(cell)), Math.Sign(effect(cell.Column, cell.Row))) switch
        {
            _ when cell.Row == cell.Column => Own,
            (-1, -1) => Competition,
            (1, 1) => Mutualism,
            (0, _) or (_, 0) => OneWay,
            _ => Exploitation,
        };
}
