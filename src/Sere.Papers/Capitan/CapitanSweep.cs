using MathNet.Numerics.Statistics;
using Sere.Assembly;
using Sere.Drawing;
using Sere.Formats;
using Sere.Models.Levels;

namespace Sere.Papers;

/// <summary>Part II, Figs. 5 to 10: the graph and its end state against resources.</summary>
internal static class CapitanSweep
{
    private const string Size = "recurrent_communities";
    private static readonly Scale Resources = Scale.Zeroed("Resources, R");
    private static readonly string[] Outcomes = ["accepted", "rejected", "rearranged"];

    /// <param name="graphs">The whole graphs.</param>
    /// <param name="ends">The end state at every R.</param>
    /// <param name="competition">The end states at other values of ρ.</param>
    /// <param name="mapped">Single graphs.</param>
    /// <param name="conclusions">Takes the results.</param>
    public static void Add(
        StoredTable.Row[] graphs,
        StoredTable.Row[] ends,
        StoredTable.Row[] competition,
        CapitanGraphs mapped,
        Conclusions conclusions
    )
    {
        AddGraphs(graphs, ends, conclusions);
        conclusions.Charts(
            "II.8",
            "return time and population in the end state",
            "",
            new Chart(
                Resources,
                Scale.Zeroed("Mean return time (model units)"),
                [Of("", Mark.Line, ends, row => row["mean_return_time"])]
            ),
            new Chart(
                Resources,
                "Total population (thresholds)",
                [Of("", Mark.Line, ends, row => row["mean_total_population"])]
            )
        );
        double[] returnTimes = [.. ends.Where(row => row["resources"] >= 200).Select(row => row["mean_return_time"])];
        conclusions.Checks.AddRange(
            Check.Exact("Most end states at any R", "II, section 3.2", 1, ends.Max(row => row["end_states"])),
            Check.Exact(
                "Most levels up to R = 1,700",
                "II, section 3.2",
                5,
                Math.Round(ends.Max(row => row["mean_levels"]))
            ),
            Check.Exact(
                "Communities in the largest end state",
                "II, section 3.2",
                1800,
                ends.Max(row => row[Size]),
                within: 100
            ) with
            {
                Cause = Capitan.Restart,
            },
            Check.Above(
                "Five levels need more than 200 species",
                "II, section 4",
                ends.Where(row => row["mean_levels"] > 4.5).Min(row => row["mean_richness"]),
                200
            ),
            Check.Above(
                "Return time varies by under a tenth of its mean, from R = 200",
                "II, Fig. 8a",
                0.1,
                returnTimes.StandardDeviation() / returnTimes.Mean()
            ),
            Check.Linear(
                "Total population is linear in R",
                "II, Fig. 8b",
                ends.Select(row => (row["resources"], row["mean_total_population"]))
            )
        );
        AddCompetition(ends, competition, mapped, conclusions);
        AddAbsorption(graphs, ends, conclusions);
    }

    private static void AddAbsorption(StoredTable.Row[] graphs, StoredTable.Row[] ends, Conclusions conclusions)
    {
        const string Time = "absorption_time";
        ILookup<bool, StoredTable.Row> isOffScale = graphs.ToLookup(row => row[Time] > 10 * graphs[^1][Time]);
        string offScale = string.Concat(
            isOffScale[true]
                .Select(row => $"At R = {Prose.Number(row["resources"])} the time is {Prose.Number(row[Time])}. ")
        );
        conclusions.Charts(
            "II.10",
            "the time to reach the end state",
            offScale is "" ? "" : $"{offScale}That is off the scale.",
            new Chart(
                Resources,
                "Arrivals, or species",
                [
                    Of("absorption time", Mark.Points, isOffScale[false], row => row[Time]),
                    Of("species", Mark.Points, ends, row => row["mean_richness"]),
                ]
            ),
            new Chart(
                Scale.Zeroed("Mean number of species"),
                "Absorption time (arrivals)",
                [Series.Of("", Mark.Points, isOffScale[false], row => new(row["mean_richness"], row[Time]))]
            )
        );
        conclusions.Checks.AddRange(
            Check.Linear(
                "Richness is linear in R",
                "II, Fig. 10a",
                ends.Select(row => (row["resources"], row["mean_richness"]))
            ),
            Linear(graphs) with
            {
                Cause =
                    $"{offScale}A new level has only just become reachable there. "
                    + $"Without it: {Linear(isOffScale[false]).Evidence}",
            }
        );

        static Check Linear(IEnumerable<StoredTable.Row> rows) =>
            Check.Linear(
                "Absorption time is linear in richness",
                "II, Fig. 10b",
                rows.Select(row => (row["mean_richness"], row[Time]))
            );
    }

    private static Series Of(
        string name,
        Mark mark,
        IEnumerable<StoredTable.Row> rows,
        Func<StoredTable.Row, double> value
    ) => Series.Of(name, mark, rows, row => new(row["resources"], value(row)));

    private static double Share(StoredTable.Row row, string outcome) => row[outcome] / Outcomes.Sum(one => row[one]);

    private static void AddGraphs(StoredTable.Row[] graphs, StoredTable.Row[] ends, Conclusions conclusions)
    {
        StoredTable.Row[] small = [.. graphs.Where(row => row["resources"] <= 700)];
        StoredTable.Row mostMissed = small.MaxBy(row => row["unreachable"]);
        conclusions.Charts(
            "II.5",
            "the size of the graph",
            "Transitions are the arrivals that change a community.",
            new Chart(
                Resources,
                Scale.Log("Number"),
                [
                    Of("communities", Mark.Points, graphs, row => row["communities"]),
                    Of("transitions", Mark.Points, graphs, row => row["accepted"] + row["rearranged"]),
                ]
            )
        );
        conclusions.Charts(
            "II.6",
            "viable communities that cannot be reached",
            "Up to R = 700, as in the paper. (b) is its inset.",
            new Chart(Resources, "Unreachable communities", [Of("", Mark.Line, small, row => row["unreachable"])]),
            new Chart(
                Resources,
                "As a share of those reached",
                [Of("", Mark.Line, small, row => row["unreachable"] / row["communities"])]
            )
        );
        conclusions.Charts(
            "II.7",
            "the outcomes of all possible arrivals",
            "",
            new Chart(
                Resources,
                Scale.Zeroed("Share of arrivals"),
                [
                    .. Outcomes.Select(outcome => Of(outcome, Mark.Points, graphs, row => Share(row, outcome))),
                    Series.Guide(
                        "a new level",
                        Mark.Uprights,
                        Enumerable.Range(2, 4).Select(level => Capitan.OnsetOfLevel(ends, level))
                    ),
                    Series.Guide(
                        "complex end states begin",
                        Mark.Uprights,
                        Enumerable.Range(2, 4).Select(level => Capitan.OnsetOfComplexity(ends, level))
                    ) with
                    {
                        IsDashed = true,
                    },
                ]
            )
            {
                IsWide = true,
            }
        );
        conclusions.Checks.AddRange(
            Check.Linear(
                "The logarithm of the graph's size is linear in √R",
                "II, Fig. 5",
                graphs.Select(row => (Math.Sqrt(row["resources"]), Portable.Log(row["communities"])))
            ),
            Check.Exact(
                "log₁₀ of the communities at R = 1,700",
                "II, section 3.2",
                6,
                Portable.Log10(graphs[^1]["communities"]),
                within: 0.5
            ),
            Check.Exact(
                "The R with most unreachable communities, up to 700",
                "II, Fig. 6",
                470,
                mostMissed["resources"]
            ),
            Check.Exact("Unreachable communities there", "II, Fig. 6", 375, mostMissed["unreachable"]),
            Check.Exact("Communities in the graph there", "II, section 3.2", 4800, mostMissed["communities"]) with
            {
                Cause =
                    "A misprint: 4,800 is the number of viable communities, of which 375 "
                    + "are unreachable, and leaves out the empty one.",
            },
            Check.Above(
                "Acceptance is the commonest outcome at every R from 100",
                "II, Fig. 7",
                graphs
                    .Where(row => row["resources"] >= 100)
                    .Min(row => row["accepted"] / Math.Max(row["rejected"], row["rearranged"])),
                1
            ),
            Check.Printed(
                "Mean share of arrivals rejected",
                "II, Fig. 7",
                "0.2",
                graphs.Average(row => Share(row, "rejected"))
            )
        );
    }

    private static void AddCompetition(
        StoredTable.Row[] ends,
        StoredTable.Row[] others,
        CapitanGraphs mapped,
        Conclusions conclusions
    )
    {
        (double Rho, StoredTable.Row[] Ends)[] all =
        [
            .. others
                .GroupBy(row => row["competition"])
                .Select(rows => (rows.Key, rows.ToArray()))
                .Append((0.3, ends))
                .OrderBy(one => one.Item1),
        ];
        conclusions.Charts(
            "II.9",
            "the size of the end state under more and less competition",
            "For ρ = 0 and 0.7, only the neighbourhood of the end state is mapped.",
            all.Select(one => new Chart(
                Resources,
                Scale.Log("Recurrent communities"),
                [Of("", Mark.Points, one.Ends, row => row[Size])]
            )
            {
                Title = $"ρ = {Prose.Number(one.Rho)}",
            })
        );
        AssemblyGraph neutral = new LevelModel(new() { Competition = 1 }).Graph(execution: mapped.Execution);
        conclusions.Checks.AddRange(
            Check.Above(
                "End states are larger at ρ = 0 than at 0.7",
                "II, Fig. 9",
                all[0].Ends.Max(row => row[Size]),
                all[^1].Ends.Max(row => row[Size])
            ),
            Check.Above(
                "A fourth level needs more resources at ρ = 0.7 than at 0",
                "II, Fig. 9",
                Capitan.OnsetOfLevel(all[^1].Ends, 4),
                Capitan.OnsetOfLevel(all[0].Ends, 4)
            ),
            Check.Exact(
                "Most species at one level, at ρ = 1",
                "II, eqn 6",
                1,
                neutral.EndStates[0].Communities[0].Occupancies!.Max()
            )
        );
    }
}
