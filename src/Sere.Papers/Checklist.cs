using System.Globalization;
using MathNet.Numerics.Statistics;

namespace Sere.Papers;

/// <summary>What might be true instead of a paper's claim, and the value that a check would then measure.</summary>
internal sealed record Rival(string Words, double Value);

/// <summary>
/// Makes and keeps a paper's checks. Each puts its rival to the same test as its measurement, and is inconclusive if
/// both pass. A cause is what is known of why a check differs, and is shown only if it does.
/// </summary>
internal sealed class Checklist(string paper)
{
    /// <summary>So many standard errors are passed by chance less than once in ten thousand checks.</summary>
    private const double StandardErrors = 4;

    /// <summary>The least correlation that counts as "roughly linear".</summary>
    private const double LeastLinear = 0.95;

    private readonly List<Check> _checks = [];

    /// <summary>The rival of a straight line.</summary>
    public static (string, Func<double, double>) Square { get; } = ("a square law", x => x * x);

    public IReadOnlyList<Check> All => _checks;

    public static double Parse(string printed) => double.Parse(printed, CultureInfo.InvariantCulture);

    /// <summary>A value with a tolerance, which must not depend on what was measured.</summary>
    public Check Near(
        string name,
        string source,
        (double Value, double Within) published,
        double measured,
        Rival rival,
        string cause = "",
        string evidence = ""
    )
    {
        Outcome outcome = Test(measured, rival, x => Math.Abs(x - published.Value) <= published.Within * (1 + 1e-9));
        return Add(name, source, outcome, evidence, cause, (published.Value, measured, published.Within));
    }

    /// <summary>A whole number, which must be exact.</summary>
    public void Count(string name, string source, int published, double measured, string cause = "") =>
        Near(name, source, (published, 0), measured, new("one more", published + 1), cause);

    /// <summary>
    /// A value as it is printed. It may be off by one in its last digit, since papers both round and cut, and by four
    /// standard errors of the difference between two independent samples.
    /// </summary>
    public static (double Value, double Within) Printed(string printed, double standardError = 0)
    {
        int decimals = printed.Split('.').ElementAtOrDefault(1)?.Length ?? 0;
        return (Parse(printed), Portable.Exp10(-decimals) + StandardErrors * standardError);
    }

    public void Below(string name, string source, double measured, double bound, Rival rival, string cause = "") =>
        Add(name, source, Test(measured, rival, x => x < bound), Against(measured, bound), cause);

    /// <summary>For values without sampling error, where even the nearest rival, a tie, can be told apart.</summary>
    public void Exceeds(string name, string source, double greater, double lesser, string tie, string cause = "")
    {
        Outcome outcome = Test(greater, new(tie, lesser), x => x > lesser);
        Add(name, source, outcome with { Alternative = tie }, Against(greater, lesser), cause);
    }

    /// <summary>A statement that the mean of one sample is above that of another.</summary>
    public void Above(string name, string source, Estimate greater, Estimate lesser, string cause = "") =>
        Sign(name, source, greater.Mean, lesser.Mean, double.Hypot(greater.Margin, lesser.Margin), cause);

    /// <summary>The same, where both are measured in each of some independent pools or sequences.</summary>
    public void Paired(
        string name,
        string source,
        IEnumerable<(double Greater, double Lesser)> pairs,
        string cause = ""
    )
    {
        (double Greater, double Lesser)[] both = [.. pairs.Where(pair => double.IsFinite(pair.Greater - pair.Lesser))];
        double margin = Estimate.Of(both.Select(pair => pair.Greater - pair.Lesser)).Margin;
        double greater = both.Select(pair => pair.Greater).Mean();
        Sign(name, source, greater, both.Select(pair => pair.Lesser).Mean(), margin, cause);
    }

    /// <summary>A statement that y rises roughly in line with x. The rival is another curve over the same x.</summary>
    public void Linear(
        string name,
        string source,
        IEnumerable<(double X, double Y)> points,
        (string Words, Func<double, double> Y) rival,
        string cause = ""
    )
    {
        (double X, double Y)[] defined = [.. points.Where(point => double.IsFinite(point.X + point.Y))];
        Rival curve = new(rival.Words, Pearson(defined.Select(point => (point.X, rival.Y(point.X)))));
        string evidence =
            $"Pearson's r is {Prose.Number(Pearson(defined))}, and {Prose.Number(LeastLinear)} is needed.";
        Add(name, source, Test(Pearson(defined), curve, r => r >= LeastLinear), evidence, cause);
    }

    /// <summary>It is 0 for a level line.</summary>
    public static double Pearson(IEnumerable<(double X, double Y)> points)
    {
        double r = Correlation.Pearson(points.Select(point => point.X), points.Select(point => point.Y));
        return double.IsNaN(r) ? 0 : r;
    }

    /// <summary>A list, such as an order of losses, which must be exact.</summary>
    public void Same(string name, string source, int[] published, IEnumerable<int> measured, int[] rival)
    {
        bool agrees = measured.SequenceEqual(published);
        Outcome outcome = new(agrees, !agrees || !rival.SequenceEqual(published), $"{{{string.Join(", ", rival)}}}");
        Add(name, source, outcome, $"Sere gives {{{string.Join(", ", measured)}}}.", "");
    }

    private static Outcome Test(double measured, Rival rival, Predicate<double> passes)
    {
        bool rulesOutRival = double.IsFinite(rival.Value) && !passes(rival.Value);
        return new(passes(measured), rulesOutRival || !passes(measured), $"{rival.Words} ({Check.Value(rival.Value)})");
    }

    private static string Against(double one, double other) => $"{Prose.Number(one)} against {Prose.Number(other)}.";

    /// <summary>A difference within its margin of zero shows nothing, whichever way it points.</summary>
    private void Sign(string name, string source, double greater, double lesser, double margin, string cause)
    {
        Outcome outcome = new(greater > lesser, Math.Abs(greater - lesser) > margin, "no difference");
        string difference =
            $"The difference is {Prose.Number(greater - lesser)} ± {Prose.Number(Prose.Rounded(margin, 2))}.";
        Add(name, source, outcome, $"{Against(greater, lesser)} {difference}", cause);
    }

    private Check Add(
        string name,
        string source,
        Outcome outcome,
        string evidence,
        string cause,
        (double, double, double)? value = null
    )
    {
        (double published, double measured, double tolerance) = value ?? (1, outcome.Agrees ? 1 : 0, 0);
        (string kind, string status) = (value is null ? "trend" : "value", outcome.Agrees ? "agrees" : "differs");
        (bool agrees, bool conclusive, string rival) = outcome;
        string why = conclusive && cause is "" ? "No cause is known." : cause;
        string note = agrees ? evidence : $"{evidence} {why}".Trim();
        _checks.Add(new(paper, name, source, kind, published, measured, tolerance, status, note, conclusive, rival));
        return _checks[^1];
    }

    private sealed record Outcome(bool Agrees, bool IsConclusive, string Alternative);
}
