using System.Globalization;
using System.Text.RegularExpressions;

namespace Sere.Formats;

/// <summary>What separates a number's whole part from its fraction.</summary>
public enum DecimalMark
{
    /// <summary>Tell from the file, and refuse one that could be read either way.</summary>
    Auto,

    /// <summary>1,234.5</summary>
    Point,

    /// <summary>1.234,5</summary>
    Comma,
}

/// <summary>Reads the numbers of one table, all with the same decimal mark.</summary>
internal sealed partial class NumberReader
{
    private readonly Table _table;
    private readonly DecimalMark _mark;

    /// <param name="table">The table.</param>
    /// <param name="cells">The cells that should be numbers, from which the mark is told.</param>
    /// <param name="mark">The mark, if the user has named it.</param>
    public NumberReader(Table table, IEnumerable<string> cells, DecimalMark mark)
    {
        _table = table;
        _mark = mark != DecimalMark.Auto ? mark : Detect(cells, table.Separator);
    }

    /// <summary>Whether a cell is a number in some spelling, or stands where one is missing.</summary>
    public static bool LooksNumeric(string cell) => cell is "0" or "1" || IsMissing(cell) || AnyNumber().IsMatch(cell);

    public static bool IsMissing(string cell) =>
        cell.Length > 0 && !char.IsAsciiDigit(cell[0]) && Missing().IsMatch(cell);

    public static bool IsWhole(string cell) => cell.Length is > 0 and < 10 && cell.All(char.IsAsciiDigit);

    /// <summary>The finite number in a cell.</summary>
    /// <param name="row">The cell's row.</param>
    /// <param name="column">The cell's column.</param>
    /// <param name="meaning">What the cell should hold, for the message if it does not.</param>
    public double Read(Row row, int column, Func<string> meaning)
    {
        string cell = row[column];
        if (TryParse(cell, out double value))
        {
            return value;
        }

        string where = $"{_table.Locate(row, column)} ({meaning()})";
        throw cell.Length == 0 ? new InputException($"{where} is empty.", "Write a number there, and 0 for none.")
        : IsMissing(cell) || !AnyNumber().IsMatch(cell) || !cell.AsSpan().ContainsAny(".,")
            ? new InputException(
                $"{where} is '{Prose.Excerpt(cell)}', which is not a finite number.",
                "Write a number there."
            )
        : _mark == DecimalMark.Auto
            ? new InputException(
                $"{where} is '{cell}', whose mark could be for decimals or for thousands.",
                "Set `decimal_mark` to point or comma."
            )
        : new InputException(
            $"{where} is '{Prose.Excerpt(cell)}', which is not a finite number "
                + $"with a decimal {Spelling.SnakeCase(_mark)}.",
            "Write every number in the file in the same way."
        );
    }

    public bool TryParse(string cell, out double value)
    {
        cell = cell.Replace('\u2212', '-').Replace('\u2013', '-');
        value = 0;
        if (_mark == DecimalMark.Auto && CouldBeThousands().IsMatch(cell))
        {
            return false;
        }

        bool isComma =
            _mark == DecimalMark.Auto ? cell.LastIndexOf(',') > cell.LastIndexOf('.') : _mark == DecimalMark.Comma;
        (char mark, char other) = isComma ? (',', '.') : ('.', ',');
        if (Grouped().Match(cell) is { Success: true } grouped && grouped.Groups[1].ValueSpan[0] != mark)
        {
            cell = cell.Replace(grouped.Groups[1].Value, "", StringComparison.Ordinal);
        }

        return !cell.Contains(other)
            && double.TryParse(cell.Replace(mark, '.'), NumberStyles.Float, CultureInfo.InvariantCulture, out value)
            && double.IsFinite(value);
    }

    /// <summary>
    /// Only a cell that cannot be a number in thousands, such as 0,5, is proof. Where a file has both marks, 1.234 is
    /// taken for thousands only if a cell such as 1.234,5 shows it, since it may as well have been pasted in from
    /// elsewhere.
    /// </summary>
    private static DecimalMark Detect(IEnumerable<string> cells, char separator)
    {
        (int points, int commas, bool pointGroups, bool commaGroups) = (0, 0, false, false);
        foreach (string cell in cells)
        {
            int last = cell.AsSpan().LastIndexOfAny('.', ',');
            if (last >= 0 && AnyNumber().IsMatch(cell))
            {
                bool isPoint = cell[last] == '.',
                    isProof = !CouldBeThousands().IsMatch(cell);
                if (isProof && cell.Contains(isPoint ? ',' : '.') && Grouped().IsMatch(cell))
                {
                    return isPoint ? DecimalMark.Point : DecimalMark.Comma;
                }

                (points, commas) = (points + (isProof && isPoint ? 1 : 0), commas + (isProof && !isPoint ? 1 : 0));
                (pointGroups, commaGroups) = (
                    pointGroups || (!isProof && isPoint),
                    commaGroups || (!isProof && !isPoint)
                );
            }
        }

        if (points + commas == 0)
        {
            // Semicolons go with decimal commas, and other separators with points.
            return separator == ';' ? (pointGroups ? DecimalMark.Auto : DecimalMark.Comma)
                : commaGroups ? DecimalMark.Auto
                : DecimalMark.Point;
        }

        return commas > points ? (pointGroups ? DecimalMark.Auto : DecimalMark.Comma) : DecimalMark.Point;
    }

    [GeneratedRegex(@"^[-+\u2212\u2013]?([0-9][0-9.,' \u202F\u2019]*|[.,][0-9]+)([eE][-+\u2212]?[0-9]+)?$")]
    private static partial Regex AnyNumber();

    [GeneratedRegex(
        @"^(NA|N/A|n/a|[-+]?(NaN|nan|NAN|Inf|inf|Infinity)|NULL|null|None|#[A-Z/0]+[!?]?|[-?.\u2013\u2014])$"
    )]
    private static partial Regex Missing();

    [GeneratedRegex(@"^[-+]?[1-9][0-9]{0,2}([.,' \u202F\u2019])[0-9]{3}(\1[0-9]{3})*([.,][0-9]+)?$")]
    private static partial Regex Grouped();

    [GeneratedRegex(@"^[-+\u2212\u2013]?[1-9][0-9]{0,2}([.,])[0-9]{3}(\1[0-9]{3})*$")]
    private static partial Regex CouldBeThousands();
}
