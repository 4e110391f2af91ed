namespace Sere.Drawing;

/// <summary>The colours of Okabe and Ito (2008), which colour-blind readers can tell apart.</summary>
internal static class Palette
{
    public const string Blue = "#0072b2",
        Vermilion = "#d55e00",
        Green = "#009e73",
        Sky = "#56b4e9",
        Orange = "#e69f00",
        Text = "#1a1a1a",
        Grey = "#6b7279",
        Rare = "#aab0b6",
        Faint = "#e3e6e9";

    public static IReadOnlyList<string> Series { get; } = [Blue, Vermilion, Green, "#cc79a7", Orange, Sky, Text, Grey];

    /// <summary>The colour of an end state, from 0. The rarer ones share a grey.</summary>
    public static string OfFate(int end) => end < Assembly.DecisiveArrivals.MaxEnds ? Series[end] : Rare;
}
