using Sere.Assembly;
using Sere.Drawing;
using Sere.Formats;
using Sere.Models.Open;
using Sere.Webs;

namespace Sere.Papers;

/// <summary>Table 3 and Fig. 4: the signatures of dynamical constraints in assembled webs.</summary>
internal static class Signatures
{
    /// <summary>The paper's mean richness at p_v = 0.75, at which relaxed assembly stops.</summary>
    public const int Richness = 46;
    private const int PublishedReplicates = 150;
    private const string Source = "Table 3",
        Reading =
            "No reading of section 4.1 that was tried gives all of Table 3. Sere's "
            + "holds self-limitation at 4, and comes closest.";

    private static readonly double[] Vulnerabilities = [1, 0.75, 0.5];

    // Each column has a printed value and a standard deviation for each vulnerability.
    private static readonly Column[] Table3 =
    [
        new("Richness", web => web["richness"], [("39.7", 5.5), ("46.4", 9.6), ("50.1", 10.8)]),
        new(
            "Generality signature",
            web => web["generality_signature"],
            [("-0.78", 0.07), ("-0.65", 0.08), ("-0.63", 0.08)]
        ),
        Percent("generality", 100, 100, 100),
        new("Level signature", web => web["level_signature"], [("-0.82", 0.08), ("-0.67", 0.10), ("-0.34", 0.12)]),
        Percent("level", 100, 52, 18),
    ];

    public static IEnumerable<(string, string)> Plan(PaperWorkspace workspace)
    {
        string head = $"model = \"open\"\nreplicates = {workspace.Size(PublishedReplicates, 40)}\n";
        yield return (
            "signatures",
            $"{head}\n[parameters]\nmeasures = \"none\"\n\n[sweep]\nvulnerability = [1, 0.75, 0.5]"
        );
        yield return ("constrained", $"{head}steps = \"csv\"");
        yield return (
            "relaxed",
            $"{head}steps = \"csv\"\n\n[parameters]\nstop_at_richness = "
                + $"{Richness}\n\n[sweep]\nself_limitation = [20, 100]"
        );
    }

    public static void Add(PaperWorkspace workspace, Conclusions conclusions)
    {
        ILookup<double, StoredTable.Row> runs = workspace.Runs("signatures").ToLookup(run => run["vulnerability"]);
        Checklist checks = conclusions.Checks;
        conclusions.SideBySide(
            "3",
            "richness and signatures at the end of assembly",
            ["vulnerability", "richness", "generality_r", "generality_percent", "level_r", "level_percent"],
            Vulnerabilities.Select((at, row) => (Prose.Number(at), Table3.Select(column => AddCheck(column, row))))
        );
        Rises("Richness rises as p_v falls", Table3[0]);
        Rises("The generality signature weakens as p_v falls", Table3[1]);
        Rises("The level signature weakens as p_v falls", Table3[3]);
        AddExample((int)runs[0.75].MinBy(run => Math.Abs(run["richness"] - 45))["replicate"], workspace, conclusions);

        Estimate Measured(Column column, double at) => Estimate.Of(runs[at].Select(column.Value));

        void Rises(string name, Column column) =>
            checks.Above(name, Source, Measured(column, 0.5), Measured(column, 1));

        // The rival is the nearest value that the paper has for another vulnerability, or none if it has only this.
        (double, double) AddCheck(Column column, int row)
        {
            (double at, (string printed, double deviation)) = (Vulnerabilities[row], column.Cells[row]);
            (double Value, double) published = Checklist.Printed(
                printed,
                Estimate.ErrorOf(deviation, PublishedReplicates, runs[at].Count())
            );
            Rival? nearest = Vulnerabilities
                .Zip(column.Cells, (other, cell) =>
                    new Rival($"p_v = {Prose.Number(other)}", Checklist.Parse(cell.Mean))
                )
                .Where(other => other.Value != published.Value)
                .MinBy(other => Math.Abs(other.Value - published.Value));
            double measured = Measured(column, at).Mean;
            checks.Near(
                $"{column.Name} at p_v = {Prose.Number(at)}",
                Source,
                published,
                measured,
                nearest ?? new("no signature", 0),
                Reading
            );
            return (published.Value, measured);
        }
    }

    /// <summary>The binomial error is taken with two successes and two failures added, so that 100% has some.</summary>
    private static Column Percent(string signature, params int[] published) =>
        new(
            $"Percent of webs with the {signature} signature",
            web => web[$"{signature}_signature"] < 0 && web[$"{signature}_signature_p"] < 0.01 ? 100 : 0,
            [
                .. from percent in published
                let share = (percent / 100.0 * PublishedReplicates + 2) / (PublishedReplicates + 4)
                select ($"{percent}", 100 * Math.Sqrt(share * (1 - share))),
            ]
        );

    private static void AddExample(int replicate, PaperWorkspace workspace, Conclusions conclusions)
    {
        Measurements constrained = FinalWeb(new OpenModel()),
            relaxed = FinalWeb(
                new OpenModel(parameters: new() { SelfLimitation = 100 }, options: new() { StopAtRichness = 45 })
            );
        conclusions.Charts(
            "4",
            "the signatures in one web",
            "Each point is a consumer. (a) and (b) are the web of Table 3 at p_v = 0.75 that is "
                + "nearest to 45 species. (c) and (d) are the paper's insets.",
            Scatter(constrained, "generality", "Number of prey", "Self-limitation 4"),
            Scatter(constrained, "prey_averaged_level", "Trophic level", "Self-limitation 4"),
            Scatter(relaxed, "generality", "Number of prey", "Self-limitation 100"),
            Scatter(relaxed, "prey_averaged_level", "Trophic level", "Self-limitation 100")
        );

        Measurements FinalWeb(OpenModel model)
        {
            ISite site = model.CreateSite(workspace.Execution.Cancellation);
            new SequenceRunner(
                model,
                workspace.Seed,
                new SequenceOptions { Measures = MeasureSet.None },
                workspace.Execution
            ).Assemble(site, replicate, new RemarkTally(), sink: null);
            return Measurements.InDetail(site.Snapshot()!, MeasureSet.All, workspace.Execution.Cancellation);
        }

        static Chart Scatter(Measurements web, string measure, string axis, string title) =>
            new(
                axis,
                Scale.Zeroed("Mean link strength (per unit time)"),
                [
                    Series.Of("", Mark.Points, web.BySpecies[measure]!.Zip(web.BySpecies["mean_link_strength"]!), one =>
                        new(one.First ?? double.NaN, one.Second ?? double.NaN)
                    ),
                ]
            )
            {
                Title = title,
            };
    }

    private sealed record Column(
        string Name,
        Func<StoredTable.Row, double> Value,
        (string Mean, double Deviation)[] Cells
    );
}
