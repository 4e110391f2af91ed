using System.Globalization;
using System.Xml;

namespace Sere.Formats;

/// <summary>
/// Streams a directed graph as GraphML. Attributes are declared first, then nodes and edges give their values in order.
/// </summary>
internal sealed class GraphMlWriter : IDisposable
{
    private const string Namespace = "http://graphml.graphdrawing.org/xmlns";

    private readonly XmlWriter _xml;
    private readonly string[] _nodeKeys,
        _edgeKeys;

    public GraphMlWriter(
        TextWriter writer,
        (string Name, string Type)[] nodeAttributes,
        (string Name, string Type)[] edgeAttributes
    )
    {
        _xml = XmlWriter.Create(
            writer,
            new XmlWriterSettings
            {
                Indent = true,
                NewLineChars = "\n",
                CloseOutput = true,
            }
        );
        _xml.WriteStartElement("graphml", Namespace);
        _nodeKeys = Declare("node", nodeAttributes);
        _edgeKeys = Declare("edge", edgeAttributes);
        _xml.WriteStartElement("graph");
        _xml.WriteAttributeString("edgedefault", "directed");
    }

    /// <summary>Writes a node. A null value is left out.</summary>
    public void Node(int id, params ReadOnlySpan<object?> values)
    {
        _xml.WriteStartElement("node");
        _xml.WriteAttributeString("id", $"n{id}");
        Finish(_nodeKeys, values);
    }

    public void Edge(int source, int target, params ReadOnlySpan<object?> values)
    {
        _xml.WriteStartElement("edge");
        _xml.WriteAttributeString("source", $"n{source}");
        _xml.WriteAttributeString("target", $"n{target}");
        Finish(_edgeKeys, values);
    }

    public void Dispose() => _xml.Dispose();

    private string[] Declare(string owner, (string Name, string Type)[] attributes)
    {
        foreach ((string name, string type) in attributes)
        {
            _xml.WriteStartElement("key");
            _xml.WriteAttributeString("id", $"{owner}_{name}");
            _xml.WriteAttributeString("for", owner);
            _xml.WriteAttributeString("attr.name", name);
            _xml.WriteAttributeString("attr.type", type);
            _xml.WriteEndElement();
        }

        return [.. attributes.Select(attribute => $"{owner}_{attribute.Name}")];
    }

    private void Finish(string[] keys, ReadOnlySpan<object?> values)
    {
        for (int i = 0; i < values.Length; i++)
        {
            if (values[i] is object value)
            {
                _xml.WriteStartElement("data");
                _xml.WriteAttributeString("key", keys[i]);
                _xml.WriteString(Prose.Printable(Convert.ToString(value, CultureInfo.InvariantCulture)!));
                _xml.WriteEndElement();
            }
        }

        _xml.WriteEndElement();
    }
}
