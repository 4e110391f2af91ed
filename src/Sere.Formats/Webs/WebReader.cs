using System.Text.RegularExpressions;
using Sere.Parameters;
using Sere.Webs;

namespace Sere.Formats;

/// <summary>A food web as it was read.</summary>
public sealed class WebFile
{
    internal WebFile(
        FoodWeb web,
        WebFormat format,
        string reading,
        IReadOnlyList<string> warnings,
        IReadOnlyList<InputFile> files
    ) => (Web, Format, Reading, Warnings, Files) = (web, format, reading, warnings, files);

    /// <summary>The web.</summary>
    public FoodWeb Web { get; }

    /// <summary>Its format.</summary>
    public WebFormat Format { get; }

    /// <summary>How the file was understood, in a sentence that says who eats whom.</summary>
    public string Reading { get; }

    /// <summary>Whatever was guessed, skipped, merged or kept apart.</summary>
    public IReadOnlyList<string> Warnings { get; }

    internal IReadOnlyList<InputFile> Files { get; }
}

/// <summary>Reads food webs as people save them.</summary>
public static partial class WebReader
{
    /// <summary>
    /// Reads a file in any <see cref="WebFormat"/>, which is told from its content, a Matrix Market file, a cheddar
    /// folder or a pool.
    /// </summary>
    /// <exception cref="InputException">
    /// It is no food web, or could be read in several ways. The message says how to settle that.
    /// </exception>
    /// <exception cref="LimitException">The file or the web is too large.</exception>
    public static WebFile Read(string path, WebReadOptions? options = null)
    {
        WebDraft draft = new(path, ParameterSet.Validated(options));
        if (draft.Options.Format is null && (PoolWeb.IsIn(path) || PassedPool.IsAt(path)))
        {
            PoolFile pool = PoolWeb.ReadPool(draft);
            PoolWeb.Add(pool, draft);
            return draft.Finish(WebFormat.Matrix, pool.Files);
        }

        if (Directory.Exists(path) || draft.Options.Format == WebFormat.Cheddar)
        {
            return draft.Finish(WebFormat.Cheddar, CheddarFolder.Read(path, draft));
        }

        InputFile file = InputFile.Read(path);
        if (file.IsWorkbook)
        {
            return draft.Finish(TabularWeb.Read(WorkbookReader.ReadAsShown(file), draft), [file]);
        }

        return draft.Finish(ReadText(XmlEncoding.AsDeclared(file).Text(draft.Notes), draft), [file]);
    }

    private static WebFormat ReadText(string text, WebDraft draft)
    {
        if (MatrixMarketWeb.Resembles(text))
        {
            MatrixMarketWeb.Read(text, draft);
            return WebFormat.Matrix;
        }

        WebFormat? format = draft.Options.Format ?? Detect(text);
        Action<string, WebDraft>? read = format switch
        {
            WebFormat.Graphml => GraphMlWeb.Read,
            WebFormat.Gml => GmlWeb.Read,
            WebFormat.Dot => DotWeb.Read,
            WebFormat.Pajek => PajekWeb.Read,
            WebFormat.Scor => ScorWeb.Read,
            _ => null,
        };
        if (read is null)
        {
            return TabularWeb.Read([TableReader.Parse(draft.Source, text, draft.Notes)], draft);
        }

        read(text, draft);
        return format!.Value;
    }

    /// <summary>Returns null for a table.</summary>
    private static WebFormat? Detect(string text)
    {
        ReadOnlySpan<char> start = text.AsSpan(0, Math.Min(text.Length, 20_000));
        return Json().IsMatch(start)
                ? throw new InputException(
                    "JSON is not a format of food webs that Sere reads.",
                    "Save the links as CSV or GraphML."
                )
            : Xml().IsMatch(start) ? WebFormat.Graphml
            : Pajek().IsMatch(start) ? WebFormat.Pajek
            : Gml().IsMatch(start) && !Dot().IsMatch(start) ? WebFormat.Gml
            : Dot().IsMatch(start) ? WebFormat.Dot
            : ScorWeb.Resembles(text) ? WebFormat.Scor
            : null;
    }

    [GeneratedRegex("""\A\s*(\{\s*"|\[\s*[\[{])""")]
    private static partial Regex Json();

    [GeneratedRegex(@"\A\s*<([?!]|(\w+:)?graphml|gexf|html)", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Xml();

    [GeneratedRegex(
        @"^[ \t]*\*vertices[ \t]+\d",
        RegexOptions.IgnoreCase | RegexOptions.Multiline | RegexOptions.CultureInvariant
    )]
    private static partial Regex Pajek();

    [GeneratedRegex(@"(^|"" +)[ \t]*graph\s*\[", RegexOptions.Multiline)]
    private static partial Regex Gml();

    [GeneratedRegex(
        """(^|\*/)[ \t]*(strict\s+)?(di)?graph\b(?>\s+|//.*|/\*(?s:.*?)\*/|"(\\.|[^"\\])*"|<.*>|[\w.+-]+){0,9}\{""",
        RegexOptions.Multiline | RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Dot();
}
