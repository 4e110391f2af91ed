using System.Globalization;
using Tomlyn.Parsing;
using Tomlyn.Syntax;

namespace Sere.Studies;

/// <summary>
/// A key of a TOML file with its line. It has a single value as text, a list of them, or a table of further keys.
/// </summary>
internal sealed class TomlEntry(string source, string key, int line)
{
    private const int MaxDepth = 32;

    public string Key => key;

    public string? Text { get; private set; }

    public string[]? List { get; private set; }

    public OrderedDictionary<string, TomlEntry> Table { get; } = [];

    /// <summary>Reads a document as one table. A repeated key is refused.</summary>
    public static TomlEntry Parse(string source, string text)
    {
        TomlEntry root = new(source, "", 1);
        if (text.Length > 1_000_000 || text.Aggregate((Now: 0, Most: 0), Nest).Most > MaxDepth)
        {
            throw new LimitException(
                $"{source} is over a million characters long, or nested more than {MaxDepth} deep.",
                "Use ranges for long sweeps."
            );
        }

        DocumentSyntax document = SyntaxParser.Parse(text, source, validate: false);
        if (
            document.Diagnostics.FirstOrDefault(message => message.Kind == DiagnosticMessageKind.Error)
            is DiagnosticMessage error
        )
        {
            throw new InputException(
                $"{source}, line {error.Span.Start.Line + 1}: this is not TOML. {error.Message.TrimEnd('.')}.",
                "Put text in quotes, and a digit before a decimal point."
            );
        }

        root.AddAll(document.KeyValues);
        foreach (TableSyntaxBase table in document.Tables)
        {
            root.Add(table.Name!).AddAll(table.Items);
        }

        return root;

        static (int, int) Nest((int Now, int Most) depth, char letter) =>
            letter is '[' or '{'
                ? (depth.Now + 1, Math.Max(depth.Most, depth.Now + 1))
                : (letter is ']' or '}' ? Math.Max(depth.Now - 1, 0) : depth.Now, depth.Most);
    }

    public InputException Error(string problem, string? remedy = null) =>
        new($"{source}, line {line}: {problem}{(remedy is null ? "" : " " + remedy)}");

    /// <summary>Refuses any key of this table but those known.</summary>
    public void Allow(IReadOnlyCollection<string> known, Func<string, string?>? hint = null)
    {
        if (Text is not null || List is not null)
        {
            throw Error($"'{key}' must be a table.");
        }

        if (Table.Values.FirstOrDefault(entry => !known.Contains(entry.Key)) is TomlEntry stranger)
        {
            string suggestion = hint?.Invoke(stranger.Key) ?? Spelling.Suggest(stranger.Key, known).Trim();
            throw stranger.Error(
                $"there is no key '{stranger.Key}' here.",
                suggestion.Length > 0 ? suggestion : $"The keys are {Prose.List(known, int.MaxValue)}."
            );
        }
    }

    /// <summary>Does some parsing, and gives its error this key's line.</summary>
    public T Located<T>(Func<string, T> parse, string? text = null)
    {
        text ??= Text ?? throw Error($"'{key}' takes a single value.");
        try
        {
            return parse(text);
        }
        catch (InputException failure)
        {
            throw Error(failure.Message);
        }
    }

    private static string NameOf(BareKeyOrStringValueSyntax? part) =>
        (part as BareKeySyntax)?.Key?.Text ?? ((StringValueSyntax)part!).Value!;

    private void AddAll(IEnumerable<KeyValueSyntax> pairs)
    {
        foreach (KeyValueSyntax pair in pairs)
        {
            TomlEntry entry = Add(pair.Key!);
            entry.List = pair.Value is ArraySyntax list
                ? [.. list.Items.Select(item => entry.Scalar(item.Value))]
                : null;
            entry.Text = pair.Value is ArraySyntax or InlineTableSyntax ? null : entry.Scalar(pair.Value);
            entry.AddAll((pair.Value as InlineTableSyntax)?.Items.Select(item => item.KeyValue!) ?? []);
        }
    }

    /// <summary>Adds the entry at the end of a dotted key.</summary>
    private TomlEntry Add(KeySyntax dotted)
    {
        string[] names = [NameOf(dotted.Key), .. dotted.DotKeys.Select(part => NameOf(part.Key))];
        TomlEntry within = this;
        foreach ((int depth, string name) in names.Index())
        {
            TomlEntry entry = new(source, name, dotted.Key!.Span.Start.Line + 1);
            if (
                !within.Table.TryAdd(name, entry)
                && within.Table[name] is var earlier
                && (depth == names.Length - 1 || earlier.Text is not null || earlier.List is not null)
            )
            {
                throw entry.Error(
                    $"'{name}' is repeated from {earlier.Place}.",
                    "Keep one; to try several values, list them under [sweep]."
                );
            }

            within = within.Table[name];
        }

        return within;
    }

    private string Place => $"line {line}";

    private string Scalar(ValueSyntax? value) =>
        value switch
        {
            StringValueSyntax { Value: string text } when !text.AsSpan().ContainsAny('\n', '\0') => text,
            IntegerValueSyntax whole => whole.Value.ToString(CultureInfo.InvariantCulture),
            FloatValueSyntax real => real.Value.ToString(CultureInfo.InvariantCulture),
            BooleanValueSyntax flag => flag.Value ? "true" : "false",
            _ => throw Error($"'{key}' must hold numbers, single lines of text, or true or false."),
        };
}
