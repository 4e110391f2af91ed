using Sere.Formats;
using Sere.Models.Webworld;
using Sere.Webs;

namespace Sere.Papers;

/// <summary>
/// Webworld's food webs against resources, built by immigration, by evolution, and by starving a large one.
/// </summary>
internal sealed class Powell : IPaper
{
    /// <summary>Ends the names of the checks that read the overlap as the union.</summary>
    public const string WithUnion = ", with the conjectured overlap";
    private const string Union = "union-";
    private const double SourceResources = 1e6;

    public string Name => "powell";

    public string Citation => "Powell and McKane (2008)";

    public string Reductions =>
        "takes two values of R for each factor of ten, not four; 10 islands at each, not 25 to 100; and "
        + "4 mainlands of 20,000 events, not 5 to 100 of 50,000";

    /// <summary>The sources of immigrants are evolved here, since every island needs one.</summary>
    public IEnumerable<(string, string)> Plan(PaperWorkspace workspace)
    {
        Overlap[] readings = [Overlap.Own, Overlap.Union];
        Mainland[] sources = OrderedPipeline.Map<Mainland>(
            2,
            () => i => Evolve(readings[i], workspace),
            workspace.Execution
        );
        return
        [
            .. Plan("", sources[0], workspace.Size((100, 100, 10), (10, 4, 4)), workspace),
            .. Plan(Union, sources[1], workspace.Size((25, 25, 5), (10, 4, 4)), workspace),
        ];
    }

    public void Conclude(PaperWorkspace workspace, Conclusions conclusions)
    {
        AreaCurves own = Read("", workspace);
        PowellFigures.Add(own, conclusions);
        PowellChecks.Add(own, Overlap.Own, conclusions.Checks);
        if (!File.Exists(workspace.PathOf(Union + MainlandFile.Name)))
        {
            workspace.Warnings.Add(
                "These studies were planned with one reading of Webworld's overlap. A new reproduction has both."
            );
            return;
        }

        AreaCurves union = Read(Union, workspace);
        PowellFigures.AddReadings(own, union, conclusions);
        PowellChecks.Add(union, Overlap.Union, conclusions.Checks);
    }

    private static Mainland Evolve(Overlap overlap, PaperWorkspace workspace)
    {
        Mainland? source = null;
        new WebworldModel(new World(workspace.Seed), new() { Resources = SourceResources, Overlap = overlap }).Assemble(
            workspace.Seed,
            new() { Measures = MeasureSet.None },
            sequence => source = WebworldModel.MainlandOf(sequence),
            workspace.Execution
        );
        return source ?? throw new LimitException("The source community could not be evolved.", "Try another `seed`.");
    }

    private static (string, string)[] Plan(
        string prefix,
        Mainland source,
        (int Islands, int Small, int Large) replicates,
        PaperWorkspace workspace
    )
    {
        using TextWriter file = workspace.Create(prefix + MainlandFile.Name);
        MainlandFile.Write(source, file);
        double[] resources = Resources(workspace.Size(4, 2));
        string events = $"events = {workspace.Size(50_000, 20_000)}" + (prefix == Union ? "\noverlap = \"union\"" : "");
        return
        [
            ($"{prefix}islands", Study(replicates.Islands, $"mainland = \"{prefix}{MainlandFile.Name}\"", resources)),
            ($"{prefix}small-mainlands", Study(replicates.Small, events, resources.Where(at => at < 1e4))),
            (
                $"{prefix}large-mainlands",
                Study(replicates.Large, events, resources.Where(at => at is >= 1e4 and <= 1e5))
            ),
        ];
    }

    private static AreaCurves Read(string prefix, PaperWorkspace workspace)
    {
        Mainland source = MainlandFile.Read(workspace.PathOf(prefix + MainlandFile.Name));
        return new(
            AreaCurve.Of("islands", Runs("islands")),
            AreaCurve.Of("mainlands", Runs("small-mainlands").Concat(Runs("large-mainlands"))),
            AreaCurve.Of("reduction", source.Reduce(Resources(12).Reverse(), workspace.Execution.Cancellation))
        );

        StoredTable.Row[] Runs(string study) => workspace.Runs(prefix + study);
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
