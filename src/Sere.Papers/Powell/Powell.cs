using Sere.Formats;
using Sere.Models.Webworld;
using Sere.Webs;

namespace Sere.Papers;

/// <summary>
/// Webworld's food webs against resources, built by immigration, by evolution, and by starving a large one.
/// </summary>
internal sealed class Powell : IPaper
{
    private const double SourceResources = 1e6;

    public string Name => "powell";

    public string Citation => "Powell and McKane (2008)";

    public string Reductions =>
        "takes two values of R for each factor of ten, not four; 10 islands at each, not 100; and "
        + "4 mainlands of 20,000 events, not 10 to 100 of 50,000";

    /// <summary>The source of immigrants is evolved here, since every island needs it.</summary>
    public IEnumerable<(string, string)> Plan(PaperWorkspace workspace)
    {
        Mainland? source = null;
        new WebworldModel(new World(workspace.Seed), new() { Resources = SourceResources }).Assemble(
            workspace.Seed,
            new() { Measures = MeasureSet.None },
            sequence => source = WebworldModel.MainlandOf(sequence),
            workspace.Execution
        );
        using (TextWriter file = workspace.Create(MainlandFile.Name))
        {
            MainlandFile.Write(
                source ?? throw new LimitException("The source community could not be evolved.", "Try another `seed`."),
                file
            );
        }

        double[] resources = Resources(workspace.Size(4, 2));
        string events = $"events = {workspace.Size(50_000, 20_000)}";
        yield return ("islands", Study(workspace.Size(100, 10), $"mainland = \"{MainlandFile.Name}\"", resources));
        yield return ("small-mainlands", Study(workspace.Size(100, 4), events, resources.Where(value => value < 1e4)));
        yield return (
            "large-mainlands",
            Study(workspace.Size(10, 4), events, resources.Where(value => value is >= 1e4 and <= 1e5))
        );
    }

    public void Conclude(PaperWorkspace workspace, Conclusions conclusions)
    {
        Mainland source = MainlandFile.Read(workspace.PathOf(MainlandFile.Name));
        AreaCurve islands = AreaCurve.Of("islands", workspace.Runs("islands")),
            mainlands = AreaCurve.Of(
                "mainlands",
                [.. workspace.Runs("small-mainlands"), .. workspace.Runs("large-mainlands")]
            ),
            reduction = AreaCurve.Of(
                "reduction",
                source.Reduce(Resources(12).Reverse(), workspace.Execution.Cancellation)
            );
        PowellFigures.Add(islands, mainlands, reduction, conclusions);
        conclusions.Checks.AddRange(PowellChecks.Of(islands, mainlands, reduction));
    }

    private static double[] Resources(int eachDecade) =>
        [
            .. Enumerable
                .Range(0, 4 * eachDecade + 1)
                .Select(i => Prose.Rounded(Portable.Exp10(2 + (double)i / eachDecade), 3)),
        ];

    private static string Study(int replicates, string parameter, IEnumerable<double> resources) =>
        $"""
            model = "webworld"
            replicates = {replicates}

            [parameters]
            {parameter}
            measures = "none"

            [sweep]
            resources = {PaperWorkspace.List(resources)}
            """;
}
