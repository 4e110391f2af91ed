using System.Text.Json.Nodes;
using Sere.Formats;

namespace Sere.Drawing;

/// <summary>Draws any of some webs to one scale, with circle area by abundance and line width by weight.</summary>
internal sealed class WebDrawing
{
    private const double LeastRadius = 2.5,
        LeastWidth = 0.6;

    private readonly IReadOnlyList<WebView?> _frames;
    private readonly WebLayout _layout;
    private readonly WebView _sample;
    private readonly double _largestSize,
        _largestWeight,
        _mostRadius,
        _mostWidth,
        _opacity;
    private readonly string[] _numbered;

    /// <param name="frames">The webs, of which at least one has species. Null stands for one that is not drawn.</param>
    public WebDrawing(IReadOnlyList<WebView?> frames)
    {
        WebView[] webs = [.. frames.OfType<WebView>()];
        (_frames, _sample) = (frames, webs.MaxBy(web => web.Size())!);
        (_largestSize, _largestWeight) = (
            TypicalLargest(webs.Select(SizesOf)),
            TypicalLargest(webs.Select(web => web.Weights))
        );
        _mostRadius = Math.Clamp(80 / Math.Sqrt(_sample.Species.Length), 10, 22);
        _mostWidth = Math.Clamp(40 / Math.Sqrt(_sample.Resources.Length + 1), 2, 7);
        _opacity = Math.Clamp(9 / Math.Sqrt(_sample.Resources.Length + 1), 0.1, 0.8);
        _layout = new WebLayout(webs, RadiusOf);
        _numbered =
            _layout.Labelling == Labelling.Numbers
                ?
                [
                    .. _layout
                        .Species.OrderByDescending(name => _layout.CentreOf(name).Y)
                        .ThenBy(name => _layout.CentreOf(name).X),
                ]
                : [];
    }

    /// <summary>How to read it.</summary>
    public string Caption =>
        $"Species stand at their {(_frames.Count > 1 ? "mean " : "")}trophic level, to the nearest "
        + $"{Prose.Number(_layout.LevelStep)}, and lines join them to their prey. "
        + (
            _layout.Ticks[0].Label == "?"
                ? "Those at ? have no level, since no chain from a basal species feeds them. "
                : ""
        )
        + (_largestSize > 0 ? $"Circle area shows {SizeName}, {Bounds}. " : "")
        + (_largestWeight > 0 ? $"Line width shows {WeightName}, {Bounds}. " : "");

    /// <summary>The scale of its circles and lines.</summary>
    public IReadOnlyList<(Picture Symbol, string Label)> Key =>
        [
            .. Round(_largestSize).Select(size => (Circle(Radius(size)), $"{SizeName} {Prose.Number(size)}")),
            .. Round(_largestWeight)
                .Take(1)
                .Select(weight => (Line(Width(weight)), $"{WeightName} {Prose.Number(weight)}")),
        ];

    /// <summary>The names of the species, where they are only numbered.</summary>
    public IReadOnlyList<string> Numbered => _numbered;

    private static Markup Paint => $"""fill="#cfe6f5" stroke="{Palette.Blue}" """;

    private string Bounds => _frames.Count > 1 ? "within limits" : "down to a least size";

    private string SizeName => _sample.Biomasses is null ? "population" : "biomass";

    private string WeightName => _sample.AreFlows ? "flow" : "weight";

    /// <summary>A number stands inside its circle if all are alike.</summary>
    private LabelPlace LabelPlace =>
        _layout.Labelling switch
        {
            Labelling.Numbers when _largestSize == 0 => LabelPlace.Inside,
            Labelling.NamesBeside => LabelPlace.Beside,
            _ => LabelPlace.Below,
        };

    private static double[]? SizesOf(WebView web) => web.Biomasses ?? web.Populations;

    public Picture Draw(WebView? web)
    {
        string title = _frames.Count > 1 ? "Mean trophic level" : "Trophic level";
        Markup links = Markup.Each(Enumerable.Range(0, web?.Resources.Length ?? 0), link =>
            $"""<path d="{CurveOf(web!, link).Path()}" stroke-width="{WidthOf(web!, link)}"/>"""
        );
        return new Picture(
            _layout.Width,
            _layout.Height,
            $"""
            {UprightAxis.Draw(title, _layout.Ticks, _layout.Width, _layout.Height)}
            <g class="links" fill="none" stroke="{Palette.Grey}" stroke-opacity="{_opacity}">{links}</g>
            <g class="species" text-anchor="{LabelPlace.Anchor}" font-size="{(
                LabelPlace == LabelPlace.Inside ? 9 : WebLayout.LabelSize
            )}">{Markup.Each(Enumerable.Range(0, web?.Species.Length ?? 0), i => DrawSpecies(web!, i))}</g>
            """
        );
    }

    /// <summary>What the page's script needs to draw each of the webs in the same way.</summary>
    public JsonObject ForScript()
    {
        OrderedDictionary<Curve, int> curves = [];
        JsonArray frames = new([.. _frames.Select(web => web is null ? null : FrameForScript(web, curves))]);
        return new JsonObject
        {
            ["species"] = new JsonArray([
                .. _layout.Species.Select(name => new JsonArray(
                    Lettering.Shortened(name, 100),
                    LabelOf(name),
                    Short(_layout.CentreOf(name).X),
                    Short(_layout.CentreOf(name).Y)
                )),
            ]),
            ["label"] = new JsonArray(LabelPlace.Across, LabelPlace.Right, LabelPlace.Down, LabelPlace.Lower),
            ["paths"] = new JsonArray([.. curves.Keys.Select(curve => (JsonNode)curve.Path().ToString())]),
            ["frames"] = frames,
        };
    }

    /// <summary>The first webs of a sequence often have values that would dwarf all later ones.</summary>
    private static double TypicalLargest(IEnumerable<double[]?> values) =>
        values.Select(some => some?.Append(0).Max(Math.Abs) ?? 0).Where(largest => largest > 0).Order().ToArray()
            is [_, ..] all
            ? all[3 * all.Length / 4]
            : 0;

    private static double Short(double pixels) => Math.Round(pixels, 1);

    /// <summary>The round value just below a greatest one, and a tenth of that.</summary>
    private static double[] Round(double greatest)
    {
        double unit = Portable.Exp10(Math.Floor(Portable.Log10(greatest))),
            round =
                unit
                * (
                    greatest >= 5 * unit ? 5
                    : greatest >= 2 * unit ? 2
                    : 1
                );
        return greatest > 0 ? [round, round / 10] : [];
    }

    private static Picture Circle(double radius) =>
        new(2 * radius + 2, 2 * radius + 2, $"""<circle cx="{radius + 1}" cy="{radius + 1}" r="{radius}" {Paint}/>""");

    private static Picture Line(double width) =>
        new(26, 12, $"""<path d="M0 6H26" stroke="{Palette.Grey}" stroke-width="{width}"/>""");

    private JsonObject FrameForScript(WebView web, OrderedDictionary<Curve, int> curves)
    {
        (string Name, IEnumerable<double?>? Values)[] values =
        [
            ("Trophic level", web.Levels),
            ("Biomass", web.Biomasses?.Cast<double?>()),
            ("Population", web.Populations?.Cast<double?>()),
            ("Body mass", web.BodyMasses?.Cast<double?>()),
        ];
        JsonArray links = [];
        for (int link = 0; link < web.Resources.Length; link++)
        {
            Curve curve = CurveOf(web, link);
            curves.TryAdd(curve, curves.Count);
            links.Add(
                (JsonNode)
                    new JsonArray(web.Resources[link], web.Consumers[link], curves[curve], Short(WidthOf(web, link)))
            );
        }

        return new JsonObject
        {
            ["members"] = new JsonArray([
                .. web.Species.Select((name, i) => new JsonArray(_layout.PositionOf(name), Short(RadiusOf(web, i)))),
            ]),
            ["values"] = new JsonObject(
                values
                    .Where(one => one.Values is not null)
                    .Select(one =>
                        KeyValuePair.Create(
                            one.Name,
                            (JsonNode?)new JsonArray([.. one.Values!.Select(value => (JsonNode?)value)])
                        )
                    )
            ),
            ["links"] = links,
        };
    }

    private Markup DrawSpecies(WebView web, int species)
    {
        Disc disc = new(_layout.CentreOf(web.Species[species]), RadiusOf(web, species));
        Markup circle = $"""<circle cx="{disc.Centre.X}" cy="{disc.Centre.Y}" r="{disc.Radius}" {Paint}/>""";
        return $"{circle}{LabelPlace.Draw(LabelOf(web.Species[species]), disc)}";
    }

    private string LabelOf(string species) =>
        _layout.Labelling switch
        {
            Labelling.NamesBeside or Labelling.NamesBelow => WebLayout.NameLabel(species),
            Labelling.Numbers => Prose.Count(Array.IndexOf(_numbered, species) + 1),
            _ => "",
        };

    private Curve CurveOf(WebView web, int link) =>
        _layout.CurveOf(web.Species[web.Resources[link]], web.Species[web.Consumers[link]]);

    private double RadiusOf(WebView web, int species) => _largestSize > 0 ? Radius(SizesOf(web)![species]) : 9.5;

    private double Radius(double size) =>
        Math.Clamp(_mostRadius * Math.Sqrt(Math.Max(size, 0) / _largestSize), LeastRadius, _mostRadius);

    private double WidthOf(WebView web, int link) =>
        _largestWeight > 0 && web.Weights is not null ? Width(web.Weights[link]) : Math.Min(_mostWidth / 3, 1.3);

    private double Width(double weight) =>
        Math.Clamp(_mostWidth * Math.Abs(weight) / _largestWeight, LeastWidth, _mostWidth);
}
