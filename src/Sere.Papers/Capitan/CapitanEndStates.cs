using Sere.Assembly;
using Sere.Drawing;

namespace Sere.Papers;

/// <summary>Part II, Figs. 1 to 4: small graphs, and recurrent sets.</summary>
internal static class CapitanEndStates
{
    public static void Add(CapitanGraphs mapped, Conclusions conclusions)
    {
        Draw("II.1", 80, whole: true);
        Draw("II.2", 50, whole: true);
        Draw("II.3a", 990, whole: false);
        Draw("II.3b", 390, whole: false);
        conclusions.Charts(
            "II.4",
            "stationary probabilities within the end state",
            "The paper does not give its values of R. These have some of the largest end states.",
            new Chart(
                "Rank of community",
                Scale.Log("Stationary probability"),
                [
                    .. CapitanGraphs.WithLargeEnds.Select(at =>
                        Series.Of($"R = {Prose.Count(at)}", Mark.Line, mapped.End(at).Shares.Index(), one =>
                            new(one.Index + 1, one.Item)
                        )
                    ),
                ]
            )
        );

        Checklist checks = conclusions.Checks;
        checks.Count("Communities at R = 80", "II, Fig. 1", 39, mapped.Whole(80).Communities);
        Recurrent(80, "II, Fig. 1", 3);
        checks.Count("Communities at R = 50", "II, Fig. 2", 16, mapped.Whole(50).Communities);
        checks.Same(
            "Assembly ends in {4, 2} at R = 50",
            "II, Fig. 2",
            [4, 2],
            End(50).Communities.SelectMany(end => end.Occupancies!),
            rival: [4, 1]
        );
        Recurrent(990, "II, Fig. 3a", 10);
        Recurrent(390, "II, Fig. 3b", 30);
        checks.Linear(
            "Stationary probability falls exponentially with rank",
            "II, Fig. 4",
            mapped.End(CapitanGraphs.WithLargeEnds[0]).Shares.Select((share, i) => (i + 1.0, -Portable.Log(share))),
            ("a power law", Portable.Log)
        );
        checks.Count("Species in the end state at R = 300", "II, section 4", 50, End(300).MeanRichness!.Value);
        checks.Near(
            "log₁₀ of the shortest pathways at R = 300",
            "II, section 4",
            Checklist.Printed("10"),
            mapped.Whole(300).CountShortestPathways()!.Log10Count,
            new("ten times as many", 11)
        );

        EndState End(int resources) => mapped.Whole(resources).EndStates[0];

        void Recurrent(int at, string source, int published) =>
            checks.Count(
                $"Recurrent communities at R = {at}",
                source,
                published,
                End(at).Communities.Count,
                Capitan.Restart
            );

        void Draw(string number, int resources, bool whole)
        {
            GraphViewer viewer = new(mapped.Whole(resources), mapped.Execution.Cancellation) { DrawsWebs = false };
            const string Caption = "Labels give the species at each level.";
            conclusions.Draw(
                number,
                $"the {(whole ? "assembly graph" : "end state")} at R = {resources}",
                (name, title) =>
                    GraphFigure.Of(
                        name,
                        title,
                        Caption,
                        whole ? viewer.View() : viewer.View(viewer.Ends(stepsBefore: 0))
                    )
            );
        }
    }
}
