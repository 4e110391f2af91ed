using System.Text.RegularExpressions;

namespace Sere.Formats;

/// <summary>The words, quoted strings and marks of a text, one at a time.</summary>
/// <param name="text">The text.</param>
/// <param name="pattern">
/// Matches at the position given: something to skip, which is white space or starts with # or /, or else a token.
/// </param>
/// <param name="source">The file, for messages.</param>
internal sealed class Tokens(string text, Regex pattern, string source)
{
    private int _position;
    private string? _next;

    public int Line { get; private set; } = 1;

    /// <summary>The next token, with any quotation marks; empty at the end.</summary>
    public string Peek() => _next ??= Scan();

    public string Take()
    {
        string token = Peek();
        _next = null;
        return token.Length > 0
            ? token
            : throw new InputException(
                $"{source} ends in the middle of its graph.",
                "Check that the whole file was saved."
            );
    }

    public bool TryTake(string token) => Peek() == token && Take() == token;

    public InputException Unexpected(string token) =>
        new($"{source}, line {Line}: '{Prose.Excerpt(token)}' was not expected here.");

    private string Scan()
    {
        while (_position < text.Length)
        {
            Regex.ValueMatchEnumerator matches = pattern.EnumerateMatches(text, _position);
            ReadOnlySpan<char> token = text.AsSpan(
                _position,
                matches.MoveNext() ? matches.Current.Length : throw Unexpected(text[_position..(_position + 1)])
            );
            _position += token.Length;
            Line += token.Count('\n');
            if (!char.IsWhiteSpace(token[0]) && token[0] is not ('#' or '/'))
            {
                return token.ToString();
            }
        }

        return "";
    }
}
