namespace Sere.Studies;

/// <summary>
/// One of several equal shares of a study's runs, counted from 1. Shares take turns, so that each has cheap and dear
/// points alike.
/// </summary>
internal readonly record struct Shard(int Number, int Count)
{
    public static Shard Whole => new(1, 1);

    public static Shard Parse(string text) =>
        text.Split('/') is [var first, var second]
        && int.TryParse(first, out int number)
        && int.TryParse(second, out int count)
        && number >= 1
        && number <= count
            ? new Shard(number, count)
            : throw new InputException($"'{text}' is not a shard.", "Set `shard` to I/N, with I from 1 to N.");

    public bool Has(int run) => run % Count == Number - 1;

    public override string ToString() => $"{Number}/{Count}";
}
