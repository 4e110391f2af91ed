using Sere.Webs;

namespace Sere.Jobs;

/// <summary>Writes one sequence's steps as rows, each ending in so many measures.</summary>
internal sealed class StepRows(CsvWriter rows, AssemblyModel model, int replicate, int measures) : IStepSink
{
    private long _count;

    public static IReadOnlyList<string> Headings { get; } =
    ["replicate", "step", "arrivals", "arrival", "outcome", "losses", "lost", "remarks", "richness"];

    /// <summary>Those of the headings whose cells are not numbers.</summary>
    public static IReadOnlyList<string> TextHeadings { get; } = ["arrival", "outcome", "lost", "remarks"];

    /// <summary>The names of the measures of a final community, and those of each step.</summary>
    public static (string[] Final, string[] EachStep) Measures(AssemblyModel model, SequenceOptions options)
    {
        string[] names = [.. model.MeasuresOf(options.Measures).Select(measure => measure.Name)];
        return (names, options.Measures == MeasureSet.None ? [] : names);
    }

    public void Add(AssemblyStep step) =>
        rows.Number(replicate)
            .Number(++_count)
            .Number(step.Arrivals)
            .Text(step.Arrival)
            .Word(step.Outcome)
            .Number(step.Lost.Count)
            .List(step.Lost)
            .List(model.RemarksOn(step.Verdict))
            .Number(step.Richness)
            .Numbers(Enumerable.Range(0, measures).Select(step.Measures.ValueAt))
            .EndRow();
}
