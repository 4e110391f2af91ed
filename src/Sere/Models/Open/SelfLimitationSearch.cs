namespace Sere.Models.Open;

/// <summary>
/// Richness rises with self-limitation until consumers are too rare to feed others. The search doubles or halves to
/// bracket the target on that rising side, and then interpolates in the logarithm.
/// </summary>
internal static class SelfLimitationSearch
{
    private const double CloseEnough = 0.25;
    private const int MaxDoublings = 8;
    private const int MaxInterpolations = 8;

    public static (double SelfLimitation, double MeanRichness) Find(
        double target,
        double start,
        Func<double, double> richnessAt
    )
    {
        List<(double At, double Richness)> tried = [(start, richnessAt(start))];
        bool tooFew = tried[0].Richness < target;
        while (!IsMet() && tried[^1].Richness < target == tooFew)
        {
            if (tried.Count > MaxDoublings)
            {
                throw new InputException(
                    $"Self-limitations from {Prose.Number(tried.Min().At)} to {Prose.Number(tried.Max().At)} "
                        + $"give {Prose.Number(tried.Min(one => one.Richness))} "
                        + $"to {Prose.Number(tried.Max(one => one.Richness))} "
                        + $"species, and never {Prose.Number(target)}.",
                    "Change `target_richness`, `arrivals` or `threshold`."
                );
            }

            Try(tried[^1].At * (tooFew ? 2 : 0.5));
        }

        for (int round = 0; round < MaxInterpolations && !IsMet(); round++)
        {
            (double At, double Richness) above = tried.Where(one => one.Richness > target).Min(),
                below = tried.Where(one => one.At < above.At).Max();
            Try(
                below.At
                    * Portable.Pow(above.At / below.At, (target - below.Richness) / (above.Richness - below.Richness))
            );
        }

        return tried.MinBy(one => Math.Abs(one.Richness - target));

        bool IsMet() => Math.Abs(tried[^1].Richness - target) <= CloseEnough;

        void Try(double selfLimitation)
        {
            double rounded = Prose.Rounded(selfLimitation, 4);
            tried.Add((rounded, richnessAt(rounded)));
        }
    }
}
