namespace Sere.Formats;

/// <summary>Streams a directed graph in Graphviz's DOT language.</summary>
internal sealed class DotWriter : IDisposable
{
    private readonly TextWriter _writer;

    /// <param name="writer">Where to write.</param>
    /// <param name="preamble">Statements that set the graph's defaults.</param>
    public DotWriter(TextWriter writer, string preamble)
    {
        _writer = writer;
        writer.Write($"digraph {{\n  {preamble}\n");
    }

    public void Node(int id, IEnumerable<string> labelLines, string style = "") =>
        Statement($"n{id}", labelLines, style);

    public void Edge(int source, int target, IEnumerable<string> labelLines, string style = "") =>
        Statement($"n{source} -> n{target}", labelLines, style);

    public void Dispose()
    {
        _writer.Write("}\n");
        _writer.Dispose();
    }

    /// <summary>Graphviz reads backslash escapes and HTML entities even in a quoted label.</summary>
    private static string Escape(string text) =>
        Prose
            .Printable(text)
            .Replace("\\", "\\\\", StringComparison.Ordinal)
            .Replace("\"", "\\\"", StringComparison.Ordinal)
            .Replace("&", "&amp;", StringComparison.Ordinal);

    private void Statement(string subject, IEnumerable<string> labelLines, string style)
    {
        string label = string.Join("\\n", labelLines.Select(Escape));
        string attributes = string.Join(
            ", ",
            new[] { label.Length > 0 ? $"label=\"{label}\"" : "", style }.Where(part => part.Length > 0)
        );
        _writer.Write(attributes.Length > 0 ? $"  {subject} [{attributes}];\n" : $"  {subject};\n");
    }
}
