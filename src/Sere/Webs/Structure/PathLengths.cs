namespace Sere.Webs;

/// <summary>
/// The number of some paths and the mean, variance and greatest of their lengths. The number has its own exponent,
/// because a web of a thousand species can have more chains than a double can count.
/// </summary>
internal readonly record struct PathLengths(double Mantissa, int Exponent, double Mean, double Variance, int Longest)
{
    /// <summary>The one path of no links.</summary>
    public static PathLengths Start { get; } = new(1, 0, 0, 0, 0);

    public bool IsEmpty => Mantissa == 0;

    public double Count => Math.ScaleB(Mantissa, Exponent);

    public double Log10Count => Portable.Log10(Mantissa) + Exponent * Portable.Log10(2);

    public static PathLengths operator +(PathLengths left, PathLengths right)
    {
        if (left.IsEmpty || right.IsEmpty)
        {
            return left.IsEmpty ? right : left;
        }

        int exponent = Math.Max(left.Exponent, right.Exponent);
        double added = Math.ScaleB(right.Mantissa, right.Exponent - exponent);
        double total = Math.ScaleB(left.Mantissa, left.Exponent - exponent) + added;
        double share = added / total,
            gap = right.Mean - left.Mean;
        int carried = total > 1e100 ? 300 : 0;
        return new PathLengths(
            Math.ScaleB(total, -carried),
            exponent + carried,
            left.Mean + share * gap,
            left.Variance + share * (right.Variance - left.Variance + (1 - share) * gap * gap),
            Math.Max(left.Longest, right.Longest)
        );
    }

    /// <summary>The same paths, each so many links longer.</summary>
    public PathLengths Extended(int links) => this with { Mean = Mean + links, Longest = Longest + links };
}
