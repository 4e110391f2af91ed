using System.Buffers;
using System.Globalization;

namespace Sere.Formats;

/// <summary>
/// Writes CSV a cell at a time. Numbers round-trip and have a decimal point; a missing value is an empty cell.
/// </summary>
internal sealed class CsvWriter : IDisposable
{
    private static readonly SearchValues<char> NeedQuotes = SearchValues.Create(",;|\t\"\n\r#%");

    private readonly TextWriter _writer;
    private bool _rowStarted;

    public CsvWriter(TextWriter writer, params IEnumerable<string> headings)
    {
        _writer = writer;
        foreach (string heading in headings)
        {
            Text(heading);
        }

        if (_rowStarted)
        {
            EndRow();
        }
    }

    /// <summary>For rows that have been written elsewhere.</summary>
    public TextWriter Writer => _writer;

    public CsvWriter Text(string text)
    {
        text = SpreadsheetText.Guard(text);
        return Cell(text.AsSpan().ContainsAny(NeedQuotes) ? Quote(text) : text);
    }

    /// <summary>Several names in one cell, between semicolons. A name that has one of its own is quoted.</summary>
    public CsvWriter List(IEnumerable<string> names) =>
        Text(string.Join(';', names.Select(name => name.AsSpan().ContainsAny(';', '"') ? Quote(name) : name)));

    public CsvWriter Word<T>(T value)
        where T : struct, Enum => Cell(Spelling.SnakeCase(value));

    public CsvWriter Number(double? value)
    {
        Span<char> digits = stackalloc char[32];
        int length = 0;
        if (value is double number && double.IsFinite(number))
        {
            // Adding zero turns −0 into 0.
            (number + 0.0).TryFormat(digits, out length, provider: CultureInfo.InvariantCulture);
        }

        return Cell(digits[..length]);
    }

    public CsvWriter Numbers(IEnumerable<double?> values) => values.Aggregate(this, (row, value) => row.Number(value));

    public CsvWriter Flag(bool? value) =>
        Cell(
            value switch
            {
                true => "true",
                false => "false",
                null => "",
            }
        );

    public void EndRow()
    {
        _writer.Write('\n');
        _rowStarted = false;
    }

    public void Dispose() => _writer.Dispose();

    private static string Quote(string text) => $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\"";

    private CsvWriter Cell(ReadOnlySpan<char> text)
    {
        if (_rowStarted)
        {
            _writer.Write(',');
        }

        _writer.Write(text);
        _rowStarted = true;
        return this;
    }
}
