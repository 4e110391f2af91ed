using MathNet.Numerics.Statistics;
using Sere.Assembly;
using Sere.Drawing;
using Sere.Formats;
using Sere.Models.Levels;
using static Sere.Papers.Capitan;

namespace Sere.Papers;

/// <summary>Part II, Figs. 5 to 10: the graph and its end state against resources.</summary>
internal static class CapitanSweep
{
    private const string Population = "mean_total_population";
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
            Line(Scale.Zeroed("Mean return time (model units)"), ends, row => row["mean_return_time"]),
            Line("Total population (thresholds)", ends, row => row[Population])
        );
        Checklist checks = conclusions.Checks;
        const string Section = "II, section 3.2";
        Rival crowded = new("that at ρ = 0.7", competition.Where(row => row["competition"] > 0).Max(row => row[Size]));
        checks.Count("Most end states at any R", Section, 1, ends.Max(row => row["end_states"]));
        checks.Count("Most levels up to R = 1,700", Section, 5, Math.Round(ends.Max(row => row["mean_levels"])));
        checks.Near(
            "Communities in the largest end state",
            Section,
            (1800, 100),
            ends.Max(row => row[Size]),
            crowded,
            Restart
        );
        double fewest = ends.Where(row => row["mean_levels"] > 4.5).Min(row => row[Richness]);
        checks.Exceeds("Five levels need more than 200 species", "II, section 4", fewest, 200, "200 or fewer");
        checks.Below(
            "Return time varies by under a tenth of its mean, from R = 200",
            "II, Fig. 8a",
            Variation("mean_return_time"),
            0.1,
            new("varying as total population does", Variation(Population))
        );
        checks.Linear(
            "Total population is linear in R",
            "II, Fig. 8b",
            Points(ends, "resources", Population),
            Checklist.Square
        );
        AddCompetition(ends, competition, mapped, conclusions);
        AddAbsorption(graphs, ends, conclusions);

        double Variation(string column)
        {
            double[] values = [.. ends.Where(row => row["resources"] >= 200).Select(row => row[column])];
            return values.StandardDeviation() / values.Mean();
        }
    }

    private static void AddAbsorption(StoredTable.Row[] graphs, StoredTable.Row[] ends, Conclusions conclusions)
    {
        const string Time = "absorption_time";
        ILookup<bool, StoredTable.Row> isOffScale = graphs.ToLookup(row => row[Time] > 10 * graphs[^1][Time]);
        string offScale = string.Concat(
            isOffScale[true]
                .Select(row => $"At R = {Prose.Number(row["resources"])} the time is {Prose.Number(row[Time])}. ")
        );
        Series times = Of("absorption time", Mark.Points, isOffScale[false], Time);
        conclusions.Charts(
            "II.10",
            "the time to reach the end state",
            offScale is "" ? "" : $"{offScale}That is off the scale.",
            new Chart(ByResources, "Arrivals, or species", [times, Of("species", Mark.Points, ends, Richness)]),
            new Chart(
                Scale.Zeroed("Mean number of species"),
                "Absorption time (arrivals)",
                [Series.Of("", Mark.Points, isOffScale[false], row => new(row[Richness], row[Time]))]
            )
        );
        Checklist checks = conclusions.Checks;
        double without = Checklist.Pearson(Points(isOffScale[false], Richness, Time));
        checks.Linear("Richness is linear in R", "II, Fig. 10a", Points(ends, "resources", Richness), Checklist.Square);
        checks.Linear(
            "Absorption time is linear in richness",
            "II, Fig. 10b",
            Points(graphs, Richness, Time),
            Checklist.Square,
            $"{offScale}A new level has only just become reachable there. Without it, r is {Prose.Number(without)}."
        );
    }

    private static Chart Line(Scale axis, StoredTable.Row[] rows, Func<StoredTable.Row, double> value) =>
        new(ByResources, axis, [Of("", Mark.Line, rows, value)]);

    private static IEnumerable<(double, double)> Points(IEnumerable<StoredTable.Row> rows, string x, string y) =>
        rows.Select(row => (row[x], row[y]));

    private static double Share(StoredTable.Row row, string outcome) => row[outcome] / Outcomes.Sum(one => row[one]);

    private static void AddGraphs(StoredTable.Row[] graphs, StoredTable.Row[] ends, Conclusions conclusions)
    {
        StoredTable.Row[] small = [.. graphs.Where(row => row["resources"] <= 700)];
        StoredTable.Row mostMissed = small.MaxBy(row => row["unreachable"]);
        Series communities = Of("communities", Mark.Points, graphs, "communities"),
            transitions = Of("transitions", Mark.Points, graphs, row => row["accepted"] + row["rearranged"]);
        conclusions.Charts(
            "II.5",
            "the size of the graph",
            "Transitions are the arrivals that change a community.",
            new Chart(ByResources, Scale.Log("Number"), [communities, transitions])
        );
        conclusions.Charts(
            "II.6",
            "viable communities that cannot be reached",
            "Up to R = 700, as in the paper. (b) is its inset.",
            Line("Unreachable communities", small, row => row["unreachable"]),
            Line("As a share of those reached", small, row => row["unreachable"] / row["communities"])
        );
        IEnumerable<Series> shares = Outcomes.Select(one => Of(one, Mark.Points, graphs, row => Share(row, one)));
        Series levels = Onsets("a new level", OnsetOfLevel),
            complex = Onsets("complex end states begin", OnsetOfComplexity) with { IsDashed = true };
        Chart outcomes = new(ByResources, Scale.Zeroed("Share of arrivals"), [.. shares, levels, complex]);
        conclusions.Charts("II.7", "the outcomes of all possible arrivals", "", outcomes with { IsWide = true });

        Checklist checks = conclusions.Checks;
        checks.Linear(
            "The logarithm of the graph's size is linear in √R",
            "II, Fig. 5",
            graphs.Select(row => (Math.Sqrt(row["resources"]), Portable.Log(row["communities"]))),
            ("a size that is a power of R", Portable.Log)
        );
        checks.Near(
            "log₁₀ of the communities at R = 1,700",
            "II, section 3.2",
            (6, 0.5),
            Portable.Log10(graphs[^1]["communities"]),
            new("ten times as many", 7)
        );
        checks.Count("The R with most unreachable communities, up to 700", "II, Fig. 6", 470, mostMissed["resources"]);
        checks.Count("Unreachable communities there", "II, Fig. 6", 375, mostMissed["unreachable"]);
        checks.Count(
            "Communities in the graph there",
            "II, section 3.2",
            4800,
            mostMissed["communities"],
            "A misprint: 4,800 is the number of viable communities, of which 375 "
                + "are unreachable, and leaves out the empty one."
        );
        double lead = graphs
            .Where(row => row["resources"] >= 100)
            .Min(row => row["accepted"] / Math.Max(row["rejected"], row["rearranged"]));
        checks.Exceeds("Acceptance is the commonest outcome at every R from 100", "II, Fig. 7", lead, 1, "a tie");
        checks.Near(
            "Mean share of arrivals rejected",
            "II, Fig. 7",
            Checklist.Printed("0.2"),
            graphs.Average(row => Share(row, "rejected")),
            new("three outcomes that are equally common", 1.0 / 3)
        );

        Series Onsets(string name, Func<StoredTable.Row[], int, double> onset) =>
            Series.Guide(name, Mark.Uprights, Enumerable.Range(2, 4).Select(level => onset(ends, level)));
    }

    private static void AddCompetition(
        StoredTable.Row[] ends,
        StoredTable.Row[] others,
        CapitanGraphs mapped,
        Conclusions conclusions
    )
    {
        ILookup<double, StoredTable.Row> at = others.ToLookup(row => row["competition"]);
        conclusions.Charts(
            "II.9",
            "the size of the end state under more and less competition",
            "For ρ = 0 and 0.7, only the neighbourhood of the end state is mapped.",
            Sizes("0", at[0]),
            Sizes("0.3", ends),
            Sizes("0.7", at[0.7])
        );
        Checklist checks = conclusions.Checks;
        checks.Exceeds(
            "End states are larger at ρ = 0 than at 0.7",
            "II, Fig. 9",
            at[0].Max(row => row[Size]),
            at[0.7].Max(row => row[Size]),
            "no difference"
        );
        checks.Exceeds(
            "A fourth level needs more resources at ρ = 0.7 than at 0",
            "II, Fig. 9",
            OnsetOfLevel(at[0.7], 4),
            OnsetOfLevel(at[0], 4),
            "no difference"
        );
        LevelModel neutral = new(mapped.Model with { Competition = 1 });
        Community end = neutral.Graph(execution: mapped.Execution).EndStates[0].Communities[0];
        checks.Count("Most species at one level, at ρ = 1", "II, eqn 6", 1, end.Occupancies!.Max());

        static Chart Sizes(string rho, IEnumerable<StoredTable.Row> rows) =>
            new(ByResources, Scale.Log("Recurrent communities"), [Of("", Mark.Points, rows, Size)])
            {
                Title = $"ρ = {rho}",
            };
    }
}
