using System.Text;

namespace Sere.Studies;

/// <summary>
/// Fits a run's rows to the columns that its study recorded. Since then, a later release may have added some.
/// </summary>
/// <exception cref="InputException">The point lacks some of the recorded columns.</exception>
internal sealed class RecordedColumns(StudyColumns recorded, StudyColumns actual)
{
    private readonly bool[] _keptResults = Kept(
        [.. recorded.Numbers, .. recorded.Texts],
        [.. actual.Numbers, .. actual.Texts]
    );
    private readonly bool[] _keptSteps = Kept(recorded.Steps, actual.Steps);

    public string OfResults(string cells) => Trim(cells, _keptResults);

    public string OfSteps(string rows) => Trim(rows, _keptSteps);

    private static bool[] Kept(string[] recorded, string[] actual) =>
        actual.Where(recorded.Contains).SequenceEqual(recorded)
            ? [.. actual.Select(recorded.Contains)]
            : throw new InputException("This point has other columns than the first.");

    private static string Trim(string text, bool[] kept)
    {
        if (!kept.Contains(false))
        {
            return text;
        }

        StringBuilder rows = new();
        (int column, bool isQuoted) = (0, false);
        foreach (char letter in text)
        {
            isQuoted ^= letter == '"';
            if (!isQuoted && letter is (',' or '\n'))
            {
                column = letter == ',' ? column + 1 : 0;
            }

            // A cell goes with the comma before it. The first column is never a new one.
            if (kept[column])
            {
                rows.Append(letter);
            }
        }

        return rows.ToString();
    }
}
