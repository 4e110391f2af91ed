using Sere.Models.Pools;

namespace Sere.Jobs;

/// <summary><c>sere graph MODEL</c></summary>
internal static class GraphJob
{
    public static JobGroup Group =>
        new("graph", "Map every pathway of assembly: where it ends, and with what odds", "pool my-pool --out results");

    public static IEnumerable<Job> Jobs =>
        Kinds.Select(kind => new Job($"graph {kind.Name}", kind.Description, $"{kind.Example} --out results", run =>
            Work(kind, run)
        )
        {
            Paths = kind.Paths,
            Options =
            [
                .. ParameterSet.Of<SeedOption>(),
                .. ParameterSet.Of<GraphOptions>(),
                .. kind.Parameters,
                .. kind.GraphParameters,
                .. ParameterSet.Of<ObserveOption>(),
                .. ParameterSet.Of<TimeCourseOptions>(),
                .. ParameterSet.Of<ThreadsOption>(),
                .. ParameterSet.Of<ExportOption>(),
            ],
            StoredAs = _ => typeof(GraphResult),
        });

    public static IEnumerable<IStudyTask> Tasks => Kinds.Select(kind => new GraphTask(kind));

    private static IEnumerable<ModelKind> Kinds => ModelKind.All.Where(kind => kind.IsFinite);

    private static GraphResult Work(ModelKind kind, Run run)
    {
        PreparedModel prepared = kind.Prepare(run);
        var model = (FiniteModel)prepared.Model;
        GraphOptions options = run.Read(new GraphOptions { MaxCommunities = model.DefaultMaxCommunities });
        GraphExport export = run.Read<ExportOption>().Export;
        GraphQuestions questions = new(run);
        RunFolder? folder = run.OpenFolder();
        GraphAnalysis analysis = run.Compute("Communities", execution => new GraphAnalysis(
            kind.Graph(run, model, options, execution),
            questions,
            execution
        ));
        run.Warnings.AddRange(analysis.Graph.Warnings);
        run.Explanations.AddRange(analysis.Explanations);
        GraphResult result = analysis.Result() with
        {
            PoolSeed = prepared.PoolSeed,
            FirstArrival = analysis.Graph.FirstArrivals(run.Cancellation),
            DecisiveArrivals = DecisiveSearch.In(analysis.Graph, run.Cancellation),
        };
        if (result.FirstArrival is null && analysis.Graph.IsWhole)
        {
            run.Explanations.Add(
                "There are too many communities and end states to give the odds for each first arrival."
            );
        }

        if (folder is not null)
        {
            FateViews.WriteTable(result.FirstArrival, folder);
            OscillationViews.WriteTable(
                from end in result.EndStates.Index()
                where end.Item.Oscillates
                from members in end.Item.Communities
                select (end.Index, (PoolModel)model, members.Names),
                folder,
                run.Cancellation
            );
            new GraphTables(analysis, folder, run.Cancellation).Write();
            new GraphFiles(analysis.Graph, folder, run.Cancellation).Write(export, run.Warnings);
            prepared.Save?.Invoke(folder);
        }

        return result;
    }
}
