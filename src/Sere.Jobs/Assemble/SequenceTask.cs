namespace Sere.Jobs;

/// <summary>A run is one sequence: the same one that <c>sere assemble</c> gives for that seed and replicate.</summary>
internal sealed class SequenceTask(ModelKind kind) : IStudyTask
{
    public string Name => $"assemble {kind.Name}";

    public IReadOnlyList<Parameter> Parameters { get; } = StudyParameters.Of(kind, ParameterSet.Of<SequenceOptions>());

    public PreparedPoint Prepare(Run run)
    {
        AssemblyModel model = kind.Prepare(run).Model;
        SequenceOptions options = run.Record(model.WithDefaults(run.Peek<SequenceOptions>()));
        (string[] measures, string[] stepMeasures) = StepRows.Measures(model, options);
        StudyColumns columns = new(
            ["steps", "arrivals", "richness", .. measures, .. model.Remarks.Select(remark => $"{remark.Key}_arrivals")],
            ["ending", "members"],
            [.. StepRows.Headings, .. stepMeasures]
        );
        SequenceRunner runner = new(model, run.Seed, options, run.Execution);
        return new PreparedPoint(columns, () =>
        {
            ISite site = model.CreateSite(run.Execution.Cancellation);
            RemarkTally remarks = new();
            return (replicate, results, steps) =>
            {
                remarks.Clear();
                StepRows? rows = steps is null
                    ? null
                    : new(new CsvWriter(steps), model, replicate, stepMeasures.Length);
                AssemblySequence sequence = runner.Assemble(site, replicate, remarks, rows);
                if (sequence.Failure is string failure)
                {
                    throw new LimitException(failure, "");
                }

                results
                    .Number(sequence.Invasions)
                    .Number(sequence.Arrivals)
                    .Number(sequence.Final.IsUnbounded ? null : sequence.Final.Richness)
                    .Numbers(Enumerable.Range(0, measures.Length).Select(sequence.Measures.ValueAt))
                    .Numbers(remarks.Counts(model).Select(remark => (double?)remark.Count))
                    .Word(sequence.Ending)
                    .List(sequence.Final.Parts);
            };
        });
    }
}
