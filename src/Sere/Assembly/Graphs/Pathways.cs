namespace Sere.Assembly;

/// <summary>An order of introductions that leads from one community to another.</summary>
public sealed class Pathway
{
    internal Pathway(IReadOnlyList<AssemblyStep> steps, IReadOnlyList<Community> communities, double probability) =>
        (Steps, Communities, Probability) = (steps, communities, probability);

    /// <summary>The introductions, in order.</summary>
    public IReadOnlyList<AssemblyStep> Steps { get; }

    /// <summary>The community after each step.</summary>
    public IReadOnlyList<Community> Communities { get; }

    /// <summary>The chance that random arrivals make exactly these successful invasions.</summary>
    public double Probability { get; }
}

/// <summary>The best ways from one community to another.</summary>
/// <param name="Shortest">The fewest introductions and, among those, the likeliest.</param>
/// <param name="Likeliest">The most probable under random arrival and, among those, the shortest.</param>
public sealed record Pathways(Pathway Shortest, Pathway Likeliest)
{
    /// <summary>
    /// False if there were too many ways to compare them all. <see cref="Shortest"/> still has the fewest
    /// introductions, but each way is then only the likeliest of those that were searched.
    /// </summary>
    public bool IsExhaustive { get; internal init; } = true;

    private bool AreSame =>
        Shortest.Steps.Select(step => step.Arrival).SequenceEqual(Likeliest.Steps.Select(step => step.Arrival));

    /// <summary>The warnings that apply to their steps, and to the search.</summary>
    internal List<string> Warnings(AssemblyModel model)
    {
        RemarkTally remarks = new();
        foreach (AssemblyStep step in Shortest.Steps.Concat(AreSame ? [] : Likeliest.Steps))
        {
            remarks.Add(step.Verdict);
        }

        List<string> warnings = [.. remarks.Warnings(model)];
        if (!IsExhaustive)
        {
            warnings.Add(
                "There were too many ways to compare them all. None is shorter than the shortest, but a likelier one "
                    + "may exist. Set or raise `max_communities` to search further."
            );
        }

        return warnings;
    }
}
