using System.Text;
using System.Text.Json.Nodes;
using Sere.Formats;

namespace Sere.Drawing;

/// <summary>Sets a report as one page that needs nothing else, and is never too large to send.</summary>
internal sealed class ReportPage(Report report, IEnumerable<string> files)
{
    public const int MaxBytes = 4_800_000;

    /// <summary>The start of the line that lists the page's own files.</summary>
    public const string FileList = """<meta name="sere-files" content=""";

    private const int MaxWarnings = 60;

    private readonly HashSet<object> _dropped = new(ReferenceEqualityComparer.Instance);

    /// <summary>
    /// Data for the script. The default encoder escapes every &lt;, so nothing in it can end the element.
    /// </summary>
    public static Markup Data(JsonNode data) =>
        $"""<script type="application/json">{Markup.Trusted(data.ToJsonString())}</script>""";

    /// <summary>While the page is too large, its largest part gives way to a note.</summary>
    public string Text()
    {
        string text = Whole().ToString();
        while (Encoding.UTF8.GetByteCount(text) > MaxBytes && LargestKept() is object part)
        {
            _dropped.Add(part);
            text = Whole().ToString();
        }

        return text;
    }

    /// <summary>Line ends are made alike, since the script's hash must be that of what the browser reads.</summary>
    private static string Resource(string name)
    {
        using StreamReader reader = new(typeof(ReportPage).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd().ReplaceLineEndings("\n");
    }

    private static Markup Section(string heading, List<string> items) =>
        Markup.If(
            items.Count > 0,
            $"""
            <h2>{heading}</h2>
            <ul>{Markup.Each(items.Take(MaxWarnings), item => $"<li>{Lettering.Shortened(item, 1500)}</li>")}{Markup.If(
                items.Count > MaxWarnings,
                $"<li>There are {Prose.Count(items.Count - MaxWarnings)} more in summary.json.</li>"
            )}</ul>
            """
        );

    private Markup Whole()
    {
        string script = Resource("report.js"),
            hash = Convert.ToBase64String(Sha256Hash.Of(Encoding.UTF8.GetBytes(script))),
            title = Lettering.Shortened(report.Title, 150);
        return $"""
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            {Markup.Trusted(FileList)}"{string.Join(' ', files)}">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy"
              content="default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'sha256-{hash}'">
            <link rel="icon" href="data:,">
            <title>{title}</title>
            <style>{Markup.Trusted(Resource("report.css"))}</style>
            </head>
            <body>
            <header><p class="origin">{report.Origin}</p><h1>{title}</h1></header>
            <main>
            <section class="findings">{Markup.Each(report.Findings, finding => finding.Draw())}</section>
            {Markup.Each(report.Figures.Where(IsKept).Index(), one => Draw(one.Item, one.Index + 1))}
            {Markup.Each(report.Tables.Where(IsKept), table => table.Draw())}
            {Section("Warnings and notes", report.Warnings)}
            {Section("Left out of this page", [.. report.Omissions, .. Dropped()])}
            <h2>Repeating this run</h2>
            {Markup.Each(report.Recipe, part =>
                $"<p>{part.Lead}</p><pre>{Markup.Each(Lettering.Shortened(part.Text, 50_000).Split('\n'), line => $"{line}\n")}</pre>"
            )}
            {Markup.Each(report.Settings.Where(IsKept), table => table.Draw())}
            </main>
            <script>{Markup.Trusted(script)}</script>
            </body>
            </html>

            """;
    }

    private object? LargestKept()
    {
        (object Part, Markup Body)[] kept =
        [
            .. report.Figures.Where(IsKept).Select(figure => (figure, figure.InPage)),
            .. report.Tables.Concat(report.Settings).Where(IsKept).Select(table => (table, table.Draw())),
        ];
        return kept is [] ? null : kept.MaxBy(one => Encoding.UTF8.GetByteCount(one.Body.ToString())).Part;
    }

    private bool IsKept(object part) => !_dropped.Contains(part);

    private IEnumerable<string> Dropped() =>
        _dropped.Select(part =>
            part is Figure figure
                ? $"{figure.Title} is too large for the page. It is in figures/{figure.Name}.svg."
                : $"{((ReportTable)part).Title} is too large for the page. It is in {((ReportTable)part).Source}."
        );

    private Markup Draw(Figure figure, int number) =>
        $"""
            <figure id="{figure.Name}"><h3>{Markup.If(report.NumbersFigures, $"Figure {number}. ")}{Lettering.Shortened(
                figure.Title,
                200
            )}</h3>
            {figure.InPage}
            <figcaption>{figure.Caption} <span class="files"><a href="figures/{figure.Name}.svg">SVG</a> ·
            <a href="figures/{figure.Name}.csv">CSV</a></span></figcaption></figure>

            """;
}
