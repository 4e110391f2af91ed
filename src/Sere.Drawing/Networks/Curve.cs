using System.Numerics;

namespace Sere.Drawing;

/// <summary>A circle that a line should not seem to end at.</summary>
internal readonly record struct Disc(Vector2 Centre, double Radius);

/// <summary>A line between two discs, as a quadratic Bézier curve.</summary>
internal readonly record struct Curve(Disc From, Vector2 Control, Disc To)
{
    private static readonly float[] Bends = [0, 1, -1, 1.8f, -1.8f, 2.8f, -2.8f];

    /// <summary>The straightest line that passes clear of the others, or else the one that meets fewest.</summary>
    /// <param name="from">Its start.</param>
    /// <param name="to">Its end.</param>
    /// <param name="others">Every disc that is in the way.</param>
    /// <param name="isMutual">Whether there is a line the other way, which a straight one would hide.</param>
    public static Curve Between(Disc from, Disc to, IReadOnlyList<Disc> others, bool isMutual)
    {
        bool mustBend = isMutual || Math.Abs(from.Centre.Y - to.Centre.Y) < 1;
        Vector2 along = to.Centre - from.Centre,
            middle = from.Centre + along / 2,
            aside = Vector2.Normalize(new(along.Y, -along.X)) * Math.Clamp(along.Length() / 7, 14, 34);
        return from == to
            ? new Curve(from, from.Centre, to)
            : Bends
                .Where(bend => bend > 0 || !mustBend)
                .Select(bend => new Curve(from, middle + bend * aside, to))
                .MinBy(curve => others.Count(curve.Meets));
    }

    /// <summary>The path's data. A line from a disc to itself is a loop on its shoulder.</summary>
    public Markup Path()
    {
        (Vector2 start, Vector2 end, double reach) = (From.Centre, To.Centre, From.Radius + 18);
        return From == To ? (Markup)$"M{start.X} {start.Y}c0 {-reach} {reach} 0 0 0"
            : Vector2.Distance(Control, (start + end) / 2) < 1 ? (Markup)$"M{start.X} {start.Y}L{end.X} {end.Y}"
            : (Markup)$"M{start.X} {start.Y}Q{Control.X} {Control.Y} {end.X} {end.Y}";
    }

    /// <summary>The data of an arrowhead that touches the last disc, or else of a bar across the line there.</summary>
    public Markup Head(bool isBar = false)
    {
        Vector2 back = Vector2.Normalize(Control - To.Centre),
            tip = To.Centre + back * (float)To.Radius,
            side = new Vector2(back.Y, -back.X) * (isBar ? 4.5f : 3.2f);
        Vector2[] corners = isBar
            ? [tip + side, tip + side + 2.2f * back, tip - side + 2.2f * back, tip - side]
            : [tip, tip + 8 * back + side, tip + 8 * back - side];
        return $"M{Markup.Each(corners, corner => $"{corner.X} {corner.Y} ")}Z";
    }

    private bool Meets(Disc disc)
    {
        Vector2 along = To.Centre - From.Centre;
        float t = Vector2.Dot(disc.Centre - From.Centre, along) / along.LengthSquared();
        Vector2 nearest = Vector2.Lerp(Vector2.Lerp(From.Centre, Control, t), Vector2.Lerp(Control, To.Centre, t), t);
        return disc != From
            && disc != To
            && t is > 0 and < 1
            && Vector2.Distance(nearest, disc.Centre) < disc.Radius + 4;
    }
}
