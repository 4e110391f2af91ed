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

        AssemblyGraph single = mapped.Whole(300);
        conclusions.Checks.AddRange(
            Check.Exact("Communities at R = 80", "II, Fig. 1", 39, mapped.Whole(80).Communities),
            Recurrent(80, "II, Fig. 1", 3),
            Check.Exact("Communities at R = 50", "II, Fig. 2", 16, mapped.Whole(50).Communities),
            Check.Trend(
                "Assembly ends in {4, 2} at R = 50",
                "II, Fig. 2",
                End(50).Communities is [{ Occupancies: [4, 2] }],
                $"It ends in {End(50).Communities[0]}."
            ),
            Recurrent(990, "II, Fig. 3a", 10),
            Recurrent(390, "II, Fig. 3b", 30),
            Check.Linear(
                "Stationary probability falls exponentially with rank",
                "II, Fig. 4",
                mapped
                    .End(CapitanGraphs.WithLargeEnds[0])
                    .Shares.Select((share, rank) => ((double)rank, Portable.Log(share))),
                sign: -1
            ),
            Check.Exact(
                "Species in the end state at R = 300",
                "II, section 4",
                50,
                single.EndStates[0].MeanRichness!.Value
            ),
            Check.Printed(
                "log₁₀ of the shortest pathways at R = 300",
                "II, section 4",
                "10",
                single.CountShortestPathways()!.Log10Count
            )
        );

        EndState End(int resources) => mapped.Whole(resources).EndStates[0];

        Check Recurrent(int resources, string source, int published) =>
            Check.Exact(
                $"Recurrent communities at R = {resources}",
                source,
                published,
                End(resources).Communities.Count
            ) with
            {
                Cause = Capitan.Restart,
            };

        void Draw(string number, int resources, bool whole)
        {
            GraphViewer viewer = new(mapped.Whole(resources), mapped.Execution.Cancellation) { DrawsWebs = false };
            conclusions.Draw(
                number,
                $"the {(whole ? "assembly graph" : "end state")} at R = {resources}",
                (name, title) =>
                    GraphFigure.Of(
                        name,
                        title,
                        "Labels give the species at each level.",
                        whole ? viewer.View() : viewer.View(viewer.Ends(stepsBefore: 0))
                    )
            );
        }
    }
}
