using System.Text.Json.Nodes;
using Sere.Formats;

namespace Sere.Drawing;

/// <summary>Food webs as figures: one alone, or a sequence of them in a player.</summary>
internal static class WebFigure
{
    /// <summary>Null if the web is empty.</summary>
    public static Figure? Of(string name, string title, string caption, WebView web)
    {
        if (web.Species.Length == 0)
        {
            return null;
        }

        WebDrawing wide = new([web]);
        string omitted =
            web.LinksLeftOut > 0 ? $"The {Prose.Count(web.LinksLeftOut)} weakest links are left out. " : "";
        return Figure.Fitted(name, title, wide.Caption + omitted + caption, Draw, Tables(web));

        (Picture, Markup) Draw(double width)
        {
            WebDrawing drawing = width == Figure.Laptop ? wide : new([web], width);
            Markup data = ReportPage.Data(new JsonObject { ["web"] = drawing.ForScript() }),
                inPage = $"""<div data-widget="web">{Viewer(drawing, web)}{data}</div>{NameList(drawing.Numbered)}""";
            return (Still(drawing, web), inPage);
        }
    }

    /// <summary>The page steps through the webs, and the file has the last. Null if there is none to draw.</summary>
    public static Figure? Player(string title, string caption, IReadOnlyList<StepView> steps)
    {
        if (steps.LastOrDefault(step => step.Web?.Species.Length > 0)?.Web is not WebView last)
        {
            return null;
        }

        WebView?[] webs = [.. steps.Select(step => step.Web)];
        WebDrawing wide = new(webs);
        Figure player = Figure.Fitted(
            "web",
            title,
            $"{wide.Caption}{caption} The figure's file has the last step.",
            Draw,
            Tables(last)
        );
        return player with { Picture = Still(new([last]), last) };

        (Picture, Markup) Draw(double width)
        {
            WebDrawing drawing = width == Figure.Laptop ? wide : new(webs, width);
            JsonObject data = new()
            {
                ["web"] = drawing.ForScript(),
                ["steps"] = new JsonArray([
                    .. steps.Select((step, i) => (JsonNode)Describe(step, steps[Math.Max(i - 1, 0)])),
                ]),
            };
            Markup inPage = $"""
                <div data-widget="player">
                <div class="remote"><div class="controls"><button type="button" class="play">Play</button>
                <input type="range" min="0" max="{steps.Count - 1}" value="{steps.Count - 1}" aria-label="Step"></div>
                <p class="story" aria-live="polite"></p></div>
                {Viewer(drawing, last, [Swatch("arrived"), Swatch("lost")])}{ReportPage.Data(data)}</div>
                """;
            return (drawing.Draw(null), inPage);
        }
    }

    /// <summary>The picture that the script redraws, with its key and the place for a species' details.</summary>
    public static Markup Viewer(WebDrawing drawing, WebView? first, IEnumerable<(Picture, string)>? more = null) =>
        $"""
            <div class="web">{drawing.Draw(first).Inline(drawing.HasLevels ? "Food web" : "Community", isLive: true)}
            {Picture.PageKey([.. more ?? [], .. drawing.Key])}
            <div class="details" aria-live="polite"><p class="hint">Point at a species, or reach it with Tab and the arrow keys,
            to see its {(drawing.HasLevels ? "prey, consumers and " : "")}values.</p></div></div>
            """;

    /// <summary>The names of some numbered species, folded away.</summary>
    public static Markup NameList(IReadOnlyList<string> names)
    {
        Markup items = Markup.Each(names, name => $"<li>{Lettering.Shortened(name, 100)}</li>");
        return Markup.If(
            names.Count > 0,
            $"""<details><summary>The species by number</summary><ol class="names">{items}</ol></details>"""
        );
    }

    private static Picture Still(WebDrawing drawing, WebView web)
    {
        Picture picture = drawing.Draw(web);
        return Picture.Grid([picture, Picture.Key(drawing.Key, picture.Width), Names(drawing.Numbered, picture.Width)]);
    }

    private static (Picture, string) Swatch(string fate) =>
        (new Picture(18, 18, $"""<g class="{fate}"><circle cx="9" cy="9" r="7"/></g>"""), fate);

    private static string Describe(StepView step, StepView before)
    {
        string[] lost = [.. step.Lost.Select(name => Lettering.Shortened(name, 60))];
        string arrival = Lettering.Shortened(step.Arrival, 60),
            left = step.Richness is not int richness
                ? "Growth is now unbounded."
                : $"{Prose.Count(richness)} species{(step.Web is null ? ", too many to draw" : "")}.";
        IEnumerable<string> losses = lost.CountBy(name => name)
            .Select(one => one.Value > 1 ? $"{one.Key} (×{one.Value})" : one.Key);
        bool hasFailed =
            lost.SequenceEqual([arrival]) && step.Step == before.Step + 1 && step.Richness == before.Richness;
        string fate =
            lost is [] ? "Nobody was lost"
            : hasFailed ? "It did not stay"
            : $"Lost: {Prose.List(losses, 8)}";
        return step.Step == 0
            ? $"The start: {left}"
            : $"Step {Prose.Count(step.Step)}, arrival {Prose.Number(step.Arrivals)}: {arrival} came. {fate}. {left}"
                + (
                    step.Step - before.Step > 1
                        ? $" The marks show all changes since step {Prose.Count(before.Step)}."
                        : ""
                );
    }

    private static Picture Names(IReadOnlyList<string> names, double width)
    {
        const double Size = 10,
            Line = 12.5;
        string[] entries = [.. names.Select((name, i) => $"{i + 1} {Lettering.Shortened(name, 36)}")];
        double column = entries.Select(entry => Lettering.Width(entry, Size) + 12).Append(60).Max();
        int rows = (int)Math.Ceiling(entries.Length / Math.Max(Math.Floor((width - 16) / column), 1));
        Markup text = Markup.Each(entries.Index(), one =>
            $"""<text x="{16 + one.Index / rows * column}" y="{(one.Index % rows + 1) * Line}" font-size="{Size}">{one.Item}</text>"""
        );
        return new Picture(width, rows * Line + 6, text);
    }

    private static (string, Action<TextWriter>)[] Tables(WebView web) =>
        [
            Figure.Table(
                "",
                "species,level,biomass,population,body_mass",
                Enumerable.Range(0, web.Species.Length),
                (row, i) =>
                    row.Text(web.Species[i])
                        .Numbers([
                            web.Levels.ElementAtOrDefault(i),
                            web.Biomasses?[i],
                            web.Populations?[i],
                            web.BodyMasses?[i],
                        ])
            ),
            Figure.Table(
                "_links",
                $"resource,consumer,{(web.AreFlows ? "flow" : "weight")}",
                Enumerable.Range(0, web.Resources.Length),
                (row, i) =>
                    row.Text(web.Species[web.Resources[i]]).Text(web.Species[web.Consumers[i]]).Number(web.Weights?[i])
            ),
        ];
}
