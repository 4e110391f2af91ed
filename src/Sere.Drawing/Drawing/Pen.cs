namespace Sere.Drawing;

/// <summary>A kind of line, under its name in the key.</summary>
internal sealed record Pen(string Label, string Colour, double Width = 1.6, string? Dashes = null)
{
    public Markup Stroke =>
        $"""fill="none" stroke="{Colour}" stroke-width="{Width}" {Markup.If(Dashes is not null, $"""stroke-dasharray="{Dashes}" """)}""";

    public (Picture Symbol, string Label) Key => (new Picture(26, 12, $"""<path d="M0 6H26" {Stroke}/>"""), Label);
}
