using Sere.Assembly;
using Sere.Drawing;

namespace Sere.Papers;

/// <summary>Part II, Figs. 11 to 13: avalanches, and the exact course of assembly.</summary>
internal static class CapitanCourse
{
    private const int Arrivals = 500;
    private const string Time = "Mean number of arrivals, ξt";
    private static readonly int[] Transient = [430, 990],
        Followed = [390, 430, 470, 540];
    private static readonly double[] Rates = [0.01, 0.1, 1];

    public static void Add(CapitanGraphs mapped, Execution execution, Conclusions conclusions)
    {
        AddAvalanches(mapped, conclusions);
        Dictionary<int, IReadOnlyList<TimePoint>> courses = Followed.ToDictionary(at => at, at => Course(at, 1));
        conclusions.Charts(
            "II.12",
            "the chances of invasion and of loss",
            "Chances are divided by the rate of arrival, ξ. The panels on the right "
                + "of the first two rows are the paper's insets.",
            [
                .. AtEachRate(430),
                .. AtEachRate(540),
                new Chart(
                    Time,
                    "Per arrival",
                    [
                        .. Followed[..2]
                            .SelectMany(
                                (at, i) =>
                                    new[]
                                    {
                                        Of($"species lost, R = {at}", courses[at], point => point.SpeciesLoss) with
                                        {
                                            Style = i,
                                            IsDashed = false,
                                        },
                                        Of($"invasions, R = {at}", courses[at], point => point.Accepted) with
                                        {
                                            Style = i,
                                            IsDashed = true,
                                        },
                                    }
                            ),
                    ]
                ),
            ]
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

        double[] populations = Values(470, "total_population");
        conclusions.Checks.AddRange(
            Check.Above("Invasions stop at R = 540", "II, Fig. 12b", 1e-3, courses[540][^1].Accepted),
            Check.Above(
                "Invasions and losses come within 1% of each other at R = 430",
                "II, Fig. 12c",
                0.01,
                Math.Abs(courses[430][^1].SpeciesLoss / courses[430][^1].Accepted - 1)
            ),
            Check.Above(
                "Mean richness never falls by 0.1% of a species",
                "II, Fig. 13a",
                1e-3,
                Followed.Max(at =>
                    Values(at, "richness") is var values ? values.Zip(values[1..], (now, next) => now - next).Max() : 0
                )
            ),
            Check.Above(
                "Total population peaks before the end at R = 470",
                "II, Fig. 13b",
                populations.Max(),
                1.001 * populations[^1]
            ),
            Check.Above(
                "Return time is longer at the end than after ten arrivals",
                "II, Fig. 13d",
                Values(430, "return_time")[^1],
                Values(430, "return_time")[10]
            )
        );

        IReadOnlyList<TimePoint> Course(int resources, double rate) =>
            mapped
                .Whole(resources)
                .TimeCourse(new TimeCourseOptions { TimeCourse = Arrivals, InvasionRate = rate }, execution: execution);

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
            (double Rate, IReadOnlyList<TimePoint> Course)[] all =
            [
                .. Rates.Select(rate => (rate, rate == 1 ? courses[resources] : Course(resources, rate))),
            ];
            return
            [
                Chance("Chance of invasion", point => point.Accepted),
                Chance("Chance of rearrangement", point => point.Rearranged),
            ];

            Chart Chance(string axis, Func<TimePoint, double> chance) =>
                new(
                    Time,
                    axis,
                    [
                        .. all.Select(one =>
                            Of($"ξ = {Prose.Number(one.Rate)}", one.Course, point => chance(point) / one.Rate)
                        ),
                    ]
                )
                {
                    Title = $"R = {resources}",
                };
        }
    }

    /// <summary>A course has a point for each whole number of expected arrivals.</summary>
    private static Series Of(string name, IReadOnlyList<TimePoint> course, Func<TimePoint, double> value) =>
        Series.Of(name, Mark.Line, course.Index(), one => new(one.Index, value(one.Item)));

    private static void AddAvalanches(CapitanGraphs mapped, Conclusions conclusions)
    {
        (string, IReadOnlyList<Avalanche> Sizes)[] recurrent =
            [.. CapitanGraphs.WithLargeEnds.Select(at => ($"R = {Prose.Count(at)}", mapped.End(at).Avalanches()))],
            transient =

            [
                .. Transient.Select(at =>
                    ($"R = {at}", mapped.Whole(at).TransientAvalanches(mapped.Execution.Cancellation)!)
                ),
            ];
        conclusions.Charts(
            "II.11",
            "avalanches of extinction",
            "The paper does not give its values of R.",
            CapitanGraphs.Avalanches("In the end state", recurrent),
            CapitanGraphs.Avalanches("On the way", transient)
        );
        conclusions.Checks.AddRange(
            Check.Printed(
                "Typical avalanche in the end state, in percent",
                "II, Fig. 11a",
                "1",
                recurrent.Average(one => Typical(one.Sizes))
            ),
            Check.Printed(
                "Typical avalanche on the way, in percent",
                "II, Fig. 11b",
                "2",
                transient.Average(one => Typical(one.Sizes))
            )
        );

        // The inverse of the slope on the logarithmic axis, as in the paper.
        static double Typical(IReadOnlyList<Avalanche> sizes) =>
            -100
            / MathNet
                .Numerics.Fit.Line(
                    [.. sizes.Select(size => size.Magnitude)],
                    [.. sizes.Select(size => Portable.Log(size.AtLeast))]
                )
                .B;
    }
}
