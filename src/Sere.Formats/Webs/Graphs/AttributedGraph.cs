using System.Globalization;
using Sere.Webs;

namespace Sere.Formats;

/// <summary>
/// Nodes and edges with named attributes, as GraphML, GML and DOT have them. Edges may come before their nodes.
/// </summary>
internal sealed class AttributedGraph(WebDraft draft)
{
    /// <summary>The deepest that elements, lists or braces may nest.</summary>
    public const int MaxDepth = 64;

    private readonly OrderedDictionary<string, Dictionary<string, string>> _nodes = [];
    private readonly List<(string Source, string Target, int Line, KeyValuePair<string, string>[] Attributes)> _edges =
    [];

    public bool Has(string id) => _nodes.ContainsKey(id);

    /// <summary>The attributes of a node, which is added if it is new.</summary>
    public Dictionary<string, string> Node(string id)
    {
        FoodWeb.CheckSize(_nodes.Count, 0, draft.Source);
        return _nodes.TryGetValue(id, out Dictionary<string, string>? known)
            ? known
            : _nodes[id] = new(StringComparer.OrdinalIgnoreCase);
    }

    public Dictionary<string, string> NewNode(string? id, int line) =>
        id is not null && !Has(id)
            ? Node(id)
            : throw Fault(line, id is null ? "a node has no id" : $"two nodes have the id '{id}'");

    public void Edge(string? source, string? target, int line, IEnumerable<KeyValuePair<string, string>> attributes)
    {
        FoodWeb.CheckSize(0, _edges.Count, draft.Source);
        _edges.Add(
            (
                source ?? throw Fault(line, "an edge has no source"),
                target ?? throw Fault(line, "an edge has no target"),
                line,
                [.. attributes]
            )
        );
    }

    public InputException Fault(int line, string what) => new($"{draft.Source}, line {line}: {what}.");

    public void CheckDepth(int depth)
    {
        if (depth > MaxDepth)
        {
            throw new LimitException(
                $"{draft.Source} nests deeper than the limit of {MaxDepth} levels.",
                "Check that it is the right file."
            );
        }
    }

    public void Finish(string layout)
    {
        Dictionary<string, int> nodes = [];
        foreach ((string id, Dictionary<string, string> attributes) in _nodes)
        {
            IEnumerable<string> labels =
            [
                attributes.GetValueOrDefault("name", ""),
                attributes.GetValueOrDefault("label", ""),
                id,
                "unnamed",
            ];
            int node = nodes[id] = draft.DeclareNode(labels.Select(CellCleaner.Tidy).First(label => label.Length > 0));
            draft.Traits[node] = attributes.Aggregate(draft.Traits[node], (traits, pair) =>
                TraitFields.With(traits, pair.Key, pair.Value)
            );
        }

        string[] headings =
        [
            .. _edges.SelectMany(edge => edge.Attributes).Select(pair => pair.Key).Append(LinkFilter.Weight).Distinct(),
        ];
        string? weights = headings.FirstOrDefault(heading =>
            Label.Key(heading) is "weight" or "flow" or "flux" or "value"
        );
        Func<Func<int, string>, bool> keeps = draft.Filter.For(draft.Source, headings);
        foreach ((string source, string target, int line, KeyValuePair<string, string>[] attributes) in _edges)
        {
            (int from, int to) = (NodeOf(source, line), NodeOf(target, line));
            if (keeps(column => ValueOf(headings[column]) ?? ""))
            {
                draft.Arrow(from, to, WeightIn(ValueOf(weights) ?? "1", line));
            }

            string? ValueOf(string? name) => Array.FindLast(attributes, pair => pair.Key == name).Value;
        }

        draft.Describe(layout);

        int NodeOf(string id, int line) =>
            nodes.TryGetValue(id, out int node)
                ? node
                : throw Fault(line, $"an edge leads to '{id}', which is no node");
    }

    private double WeightIn(string text, int line) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double weight)
        && double.IsFinite(weight)
            ? weight
            : throw Fault(line, $"the weight '{Prose.Excerpt(text)}' is not a finite number");
}
