using System.Text.Json;
using Sere.Webs;

namespace Sere.Formats;

/// <summary>
/// The contents of view.json: the webs that a report draws and that no table holds. It is small however large the run.
/// </summary>
internal sealed record RunView
{
    public const string FileName = "view.json";

    /// <summary>About the most species and links in all its webs together.</summary>
    public const int Budget = 120_000;

    public const int MaxWebs = 4;

    /// <summary>Single webs.</summary>
    public NamedWeb[] Webs { get; set; } = [];

    /// <summary>Some or all steps of one sequence, from its start to its end.</summary>
    public StepView[] Steps { get; set; } = [];

    public GraphView? Graph { get; init; }

    /// <summary>The measures that the data cannot give.</summary>
    public UndefinedMeasures[] Undefined { get; set; } = [];

    /// <summary>The first few of some webs.</summary>
    public static RunView Of(params IEnumerable<(string Name, Snapshot Snapshot)> webs) =>
        new() { Webs = [.. webs.Take(MaxWebs).Select(web => new NamedWeb(web.Name, WebView.Of(web.Snapshot)))] };

    public static RunView Parse(string text) =>
        JsonSerializer.Deserialize(text, StoredJson.Shape<RunView>(FormatsJson.Default)) ?? throw new JsonException();

    /// <summary>The same communities, without levels or links.</summary>
    public RunView WithoutFeeding() =>
        this with
        {
            Webs = [.. Webs.Select(one => one with { Web = one.Web?.WithoutFeeding() })],
            Steps = [.. Steps.Select(one => one with { Web = one.Web?.WithoutFeeding() })],
            Graph = Graph is null
                ? null
                : Graph with
                {
                    Communities = [.. Graph.Communities.Select(one => one with { Web = one.Web?.WithoutFeeding() })],
                },
        };

    public void Write(Func<string, TextWriter> create)
    {
        using TextWriter file = create(FileName);
        file.Write(JsonSerializer.Serialize(this, StoredJson.Shape<RunView>(FormatsJson.Default)) + "\n");
    }
}

/// <summary>A web under its name. It is null if it is too large to draw.</summary>
internal sealed record NamedWeb(string Name, WebView? Web);

/// <summary>One step of a sequence.</summary>
/// <param name="Step">Its number; 0 for the start.</param>
/// <param name="Arrivals">The arrivals so far.</param>
/// <param name="Arrival">Who came.</param>
/// <param name="Lost">Who was lost, which may include the newcomer.</param>
/// <param name="Richness">The species afterwards; null if growth is unbounded.</param>
/// <param name="Web">The web afterwards; null if there is none, or it is too large to draw.</param>
internal sealed record StepView(long Step, double Arrivals, string Arrival, string[] Lost, int? Richness, WebView? Web);
