using Sere.Assembly;
using Sere.Drawing;
using Fit = MathNet.Numerics.Fit;

namespace Sere.Papers;

/// <summary>Part II, Figs. 11 to 13: avalanches, and the exact course of assembly.</summary>
internal static class CapitanCourse
{
    private const int Arrivals = 500;
    private const string Time = "Mean number of arrivals, ξt";
    private static readonly int[] Transient = [430, 990],
        Followed = [390, 430, 470, 540];
    private static readonly double[] Rates = [0.01, 0.1, 1];

    public static void Add(CapitanGraphs mapped, Conclusions conclusions)
    {
        AddAvalanches(mapped, conclusions);
        Dictionary<int, IReadOnlyList<TimePoint>> courses = Followed.ToDictionary(at => at, at => Course(at, 1));
        conclusions.Charts(
            "II.12",
            "the chances of invasion and of loss",
            "Chances are divided by the rate of arrival, ξ. The panels on the right "
                + "of the first two rows are the paper's insets.",
            [.. AtEachRate(430), .. AtEachRate(540), new(Time, "Per arrival", [.. Followed[..2].SelectMany(Turnover)])]
        );
        conclusions.Charts(
            "II.13",
            "means through time",
            "The paper names only R = 470.",
            Means("richness", "Number of species"),
            Means("total_population", "Total population (thresholds)"),
            Means("levels", "Number of levels"),
            Means("return_time", "Return time (model units)")
        );

        Checklist checks = conclusions.Checks;
        double[] populations = Values(470, "total_population"),
            returnTimes = Values(430, "return_time");
        double worstFall = Followed.Max(at =>
            Values(at, "richness").Zip(Values(at, "richness")[1..], (now, next) => now - next).Max()
        );
        Rival lasting = new("lasting turnover, as at R = 430", courses[430][^1].Accepted),
            growing = new("a community that is still growing, as after ten arrivals", Imbalance(courses[430][10]));
        checks.Below("Invasions stop at R = 540", "II, Fig. 12b", courses[540][^1].Accepted, 1e-3, lasting);
        checks.Below(
            "Invasions and losses come within 1% of each other at R = 430",
            "II, Fig. 12c",
            Imbalance(courses[430][^1]),
            0.01,
            growing
        );
        checks.Exceeds(
            "Mean richness never falls by 0.1% of a species",
            "II, Fig. 13a",
            1e-3,
            worstFall,
            "such a fall"
        );
        checks.Exceeds(
            "Total population peaks before the end at R = 470",
            "II, Fig. 13b",
            populations.Max(),
            1.001 * populations[^1],
            "a peak of at most 0.1%"
        );
        checks.Exceeds(
            "Return time is longer at the end than after ten arrivals",
            "II, Fig. 13d",
            returnTimes[^1],
            returnTimes[10],
            "no change"
        );

        static double Imbalance(TimePoint point) => Math.Abs(point.SpeciesLoss / point.Accepted - 1);

        Series[] Turnover(int at, int style) =>
            [
                Of($"species lost, R = {at}", courses[at], one => one.SpeciesLoss) with
                {
                    Style = style,
                    IsDashed = false,
                },
                Of($"invasions, R = {at}", courses[at], one => one.Accepted) with
                {
                    Style = style,
                    IsDashed = true,
                },
            ];

        IReadOnlyList<TimePoint> Course(int resources, double rate) =>
            mapped
                .Whole(resources)
                .TimeCourse(new() { TimeCourse = Arrivals, InvasionRate = rate }, execution: mapped.Execution);

        double[] Values(int resources, string mean) =>
            [.. courses[resources].Select(point => point.Means[mean] ?? double.NaN)];

        Chart Means(string mean, string axis) =>
            new(
                Time,
                axis,
                [.. Followed.Select(at => Of($"R = {at}", courses[at], point => point.Means[mean] ?? double.NaN))]
            );

        Chart[] AtEachRate(int resources)
        {
            IReadOnlyList<TimePoint>[] all =
            [
                .. Rates.Select(rate => rate == 1 ? courses[resources] : Course(resources, rate)),
            ];
            return [Chance("invasion", point => point.Accepted), Chance("rearrangement", point => point.Rearranged)];

            Chart Chance(string outcome, Func<TimePoint, double> chance)
            {
                IEnumerable<Series> lines = Rates.Zip(all, (rate, course) =>
                    Of($"ξ = {Prose.Number(rate)}", course, point => chance(point) / rate)
                );
                return new(Time, $"Chance of {outcome}", [.. lines]) { Title = $"R = {resources}" };
            }
        }
    }

    /// <summary>A course has a point for each whole number of expected arrivals.</summary>
    private static Series Of(string name, IReadOnlyList<TimePoint> course, Func<TimePoint, double> value) =>
        Series.Of(name, Mark.Line, course.Index(), one => new(one.Index, value(one.Item)));

    private static void AddAvalanches(CapitanGraphs mapped, Conclusions conclusions)
    {
        CancellationToken cancellation = mapped.Execution.Cancellation;
        (string, IReadOnlyList<Avalanche> Sizes)[] recurrent =
            [.. CapitanGraphs.WithLargeEnds.Select(at => ($"R = {Prose.Count(at)}", mapped.End(at).Avalanches()))],
            transient = [.. Transient.Select(at => ($"R = {at}", mapped.Whole(at).TransientAvalanches(cancellation)!))];
        conclusions.Charts(
            "II.11",
            "avalanches of extinction",
            "The paper does not give its values of R.",
            CapitanGraphs.Avalanches("In the end state", recurrent),
            CapitanGraphs.Avalanches("On the way", transient)
        );
        conclusions.Checks.Near(
            "Typical avalanche in the end state, in percent",
            "II, Fig. 11a",
            Checklist.Printed("1"),
            recurrent.Average(one => Typical(one.Sizes)),
            new("that on the way", 2)
        );
        conclusions.Checks.Near(
            "Typical avalanche on the way, in percent",
            "II, Fig. 11b",
            Checklist.Printed("2"),
            transient.Average(one => Typical(one.Sizes)),
            new("that in the end state", 1)
        );

        // The inverse of the slope on the logarithmic axis, as in the paper.
        static double Typical(IReadOnlyList<Avalanche> sizes) =>
            -100
            / Fit.Line([.. sizes.Select(one => one.Magnitude)], [.. sizes.Select(one => Portable.Log(one.AtLeast))]).B;
    }
}
