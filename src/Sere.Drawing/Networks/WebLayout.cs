using System.Numerics;
using Sere.Formats;

namespace Sere.Drawing;

/// <summary>How the species of a web are labelled.</summary>
internal enum Labelling
{
    NamesBeside,
    NamesBelow,
    Numbers,
    None,
}

/// <summary>
/// One place for each species of some webs, by trophic level, so that a species stays still from web to web. Where
/// there are many, those that never meet share a place.
/// </summary>
internal sealed class WebLayout
{
    public const double LabelSize = 11;
    private const double MostWidth = 860,
        LeastWidth = 330,
        Margin = 14;
    private const int MostUnshared = 30,
        MostNamed = 90,
        MostRows = 22;

    private readonly Dictionary<string, int> _positions;
    private readonly int[] _places;
    private readonly Disc[] _discs;
    private readonly Dictionary<(int, int), Curve> _curves = [];
    private readonly HashSet<(int From, int To)> _edges;

    /// <param name="webs">The webs, of which at least one has species.</param>
    /// <param name="radiusOf">The radius of a species in a web.</param>
    public WebLayout(IReadOnlyList<WebView> webs, Func<WebView, int, double> radiusOf)
    {
        Occupant[] occupants = Gather(webs, radiusOf);
        Species = [.. occupants.Select(one => one.Name)];
        _positions = Species.Index().ToDictionary(one => one.Item, one => one.Index);
        LevelStep = StepFor(occupants.Max(one => one.Level) ?? 1);
        int lowest = occupants.Any(one => one.Level is null) ? 2 : 0;
        int[] rows =
        [
            .. occupants.Select(one => lowest + (int?)Math.Round((one.Level - 1) / LevelStep ?? -lowest) ?? 0),
        ];
        _places = Share(occupants, rows);
        _edges =
        [
            .. webs.SelectMany(web =>
                web.Resources.Zip(web.Consumers, (from, to) => (PlaceOf(web.Species[from]), PlaceOf(web.Species[to])))
            ),
        ];

        int[][] sharers =
        [
            .. Enumerable
                .Range(0, Species.Length)
                .GroupBy(i => _places[i])
                .OrderBy(place => place.Key)
                .Select(place => place.ToArray()),
        ];
        double[] radii = [.. sharers.Select(place => place.Max(i => occupants[i].Radius))];
        Labelling =
            sharers.Length <= MostNamed && Widest(Boxes(Labelling.NamesBeside)) <= 0.85 * MostWidth
                ? Labelling.NamesBeside
            : sharers.Length <= MostNamed && Widest(Boxes(Labelling.NamesBelow)) <= 2 * MostWidth ? Labelling.NamesBelow
            : webs.Count == 1 ? Labelling.Numbers
            : Labelling.None;
        Box[] boxes = Boxes(Labelling);
        double perLevel = Math.Min(Math.Clamp(70 + 1.2 * sharers.Length, 84, 130), 560 / (rows.Max() * LevelStep + 1));
        RowLayout layout = new(
            boxes,
            _edges,
            Math.Clamp(1.3 * Widest(boxes) + 4 * sharers.Length, LeastWidth, MostWidth),
            Math.Min(LevelStep, 0.5) * perLevel
        );
        double lift = Labelling is Labelling.None or Labelling.NamesBeside ? 0 : 6;
        _discs =
        [
            .. radii.Select(
                (radius, i) =>
                    new Disc(
                        new(
                            (float)(
                                UprightAxis.Width
                                + layout.X[i]
                                - (Labelling == Labelling.NamesBeside ? boxes[i].Width / 2 - radius - 4 : 0)
                            ),
                            (float)(Margin + layout.Y[i] - lift)
                        ),
                        radius
                    )
            ),
        ];
        (Width, Height) = (UprightAxis.Width + layout.Width + Margin, Math.Max(layout.Height + 2 * Margin, 110));
        Ticks =
        [
            .. layout
                .RowY.Select((y, row) => (Y: Margin + y - lift, Level: 1 + (row - lowest) * LevelStep, Row: row))
                .Where(tick => tick.Row == 0 || (tick.Row >= lowest && double.IsInteger(tick.Level)))
                .Select(tick => (tick.Y, tick.Row < lowest ? "?" : Prose.Number(tick.Level))),
        ];

        Box[] Boxes(Labelling labelling) =>
            [
                .. sharers.Select(
                    (place, i) =>
                    {
                        double label = labelling switch
                        {
                            Labelling.NamesBeside or Labelling.NamesBelow => place.Max(one =>
                                Lettering.Width(NameLabel(Species[one]), LabelSize)
                            ) + 4,
                            Labelling.Numbers => 18,
                            _ => 0,
                        };
                        return labelling == Labelling.NamesBeside
                            ? new Box(rows[place[0]], 2 * radii[i] + label + 10, Math.Max(2 * radii[i], 12) + 8)
                            : new Box(
                                rows[place[0]],
                                Math.Max(2 * radii[i], label) + 4,
                                2 * radii[i] + (label > 0 ? 24 : 6)
                            );
                    }
                ),
            ];
    }

    /// <summary>Every species, in order of first appearance.</summary>
    public string[] Species { get; }

    public Labelling Labelling { get; }

    /// <summary>The levels from one row to the next.</summary>
    public double LevelStep { get; }

    public double Width { get; }

    public double Height { get; }

    public IReadOnlyList<(double Y, string Label)> Ticks { get; }

    public static string NameLabel(string name) => Lettering.Shortened(name, 28);

    public int PositionOf(string species) => _positions[species];

    public Vector2 CentreOf(string species) => _discs[PlaceOf(species)].Centre;

    /// <summary>Among many links, a straight one is easier to follow than one that dodges.</summary>
    public Curve CurveOf(string resource, string consumer)
    {
        (int from, int to) = (PlaceOf(resource), PlaceOf(consumer));
        if (!_curves.TryGetValue((from, to), out Curve curve))
        {
            _curves[(from, to)] = curve = Curve.Between(
                _discs[from],
                _discs[to],
                _edges.Count > 600 ? [] : _discs,
                isMutual: _edges.Contains((to, from))
            );
        }

        return curve;
    }

    private static double StepFor(double highest) =>
        Math.ScaleB(0.25, (int)Math.Max(Math.Ceiling(Portable.Log2(Math.Max(highest - 1, 1) * 4 / MostRows)), 0));

    private static double Widest(Box[] boxes) => boxes.GroupBy(box => box.Row).Max(row => row.Sum(box => box.Width));

    private static Occupant[] Gather(IReadOnlyList<WebView> webs, Func<WebView, int, double> radiusOf) =>
        [
            .. webs.SelectMany(
                    (web, frame) =>
                        web.Species.Select((name, i) => (name, frame, level: web.Levels[i], radius: radiusOf(web, i)))
                )
                .GroupBy(one => one.name)
                .Select(all => new Occupant(
                    all.Key,
                    all.Average(one => one.level),
                    all.Max(one => one.radius),
                    [.. all.Select(one => one.frame)]
                )),
        ];

    /// <summary>Gives each species the first place in its row that is free in all its webs.</summary>
    private static int[] Share(Occupant[] occupants, int[] rows)
    {
        List<(int Row, HashSet<int> Taken)> places = [];
        int[] chosen = new int[occupants.Length];
        foreach ((int i, Occupant one) in occupants.Index())
        {
            chosen[i] =
                occupants.Length <= MostUnshared
                    ? -1
                    : places.FindIndex(place => place.Row == rows[i] && !place.Taken.Overlaps(one.Frames));
            if (chosen[i] < 0)
            {
                chosen[i] = places.Count;
                places.Add((rows[i], []));
            }

            places[chosen[i]].Taken.UnionWith(one.Frames);
        }

        return chosen;
    }

    private int PlaceOf(string species) => _places[_positions[species]];

    private sealed record Occupant(string Name, double? Level, double Radius, int[] Frames);
}
