namespace Sere.Drawing;

/// <summary>
/// Where a label stands: so many radii across and down from its disc's centre, and then so many pixels.
/// </summary>
internal sealed record LabelPlace(double Across, double Right, double Down, double Lower)
{
    public static LabelPlace Inside { get; } = new(0, 0, 0, 3);

    public static LabelPlace Beside { get; } = new(1, 4, 0, 4);

    public static LabelPlace Below { get; } = new(0, 0, 1, 12);

    public static LabelPlace Above { get; } = new(0, 0, -1, -5);

    public string Anchor => Across > 0 ? "start" : "middle";

    /// <summary>Its halo is a copy, since drawing programs differ over paint-order.</summary>
    public Markup Draw(string label, Disc disc)
    {
        Markup place =
            $"""x="{disc.Centre.X + Across * disc.Radius + Right}" y="{disc.Centre.Y + Down * disc.Radius + Lower}" """;
        Markup halo = $"""<text {place}stroke="#fff" stroke-width="3" stroke-linejoin="round">{label}</text>""";
        return Markup.If(label.Length > 0, $"{Markup.If(this != Inside, halo)}<text {place}>{label}</text>");
    }
}
