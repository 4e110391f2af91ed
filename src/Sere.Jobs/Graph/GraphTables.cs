namespace Sere.Jobs;

/// <summary>Writes the tables of a graph's analyses, which are small however large the graph is.</summary>
internal sealed class GraphTables(GraphAnalysis results, RunFolder folder, CancellationToken cancellation)
{
    private readonly AssemblyGraph _graph = results.Graph;

    public void Write()
    {
        WriteEndStates();
        WriteEndStateSpecies();
        WriteAvalanches();
        new RunView { Graph = new GraphViewer(_graph, cancellation).View() }.Write(folder.Create);
        if (results.Unreachable?.Communities is { } unreachable)
        {
            using CsvWriter table = folder.Table("unreachable.csv", "richness", "members");
            foreach (Community community in unreachable)
            {
                table.Number(community.Richness).List(community.Parts).EndRow();
            }
        }

        if (results.Course is { } course)
        {
            using CsvWriter table = folder.Table(
                "time_course.csv",
                GraphAnalysis.Columns(course[0]).Select(column => column.Key)
            );
            foreach (TimePoint point in course)
            {
                table.Numbers(GraphAnalysis.Columns(point).Select(column => column.Value)).EndRow();
            }
        }
    }

    private void WriteEndStates()
    {
        using CsvWriter table = folder.Table(
            "end_states.csv",
            ["end_state", "unbounded", "probability", "size", .. results.Means[0].Keys.Select(name => $"mean_{name}")]
        );
        foreach ((int index, EndState end) in _graph.EndStates.Index())
        {
            table
                .Number(index + 1)
                .Flag(end.IsUnbounded)
                .Numbers([end.Probability, end.IsUnbounded ? 0 : end.States.Count, .. results.Means[index].Values])
                .EndRow();
        }
    }

    private void WriteEndStateSpecies()
    {
        using CsvWriter table = folder.Table(
            "end_state_species.csv",
            ["end_state", "community", "share", "species", "count", "abundance"]
        );
        IArrivalSolver solver = _graph.States.Model.CreateSolver(cancellation);
        foreach ((int index, EndState end) in _graph.EndStates.Index())
        {
            foreach ((int state, double share, Community community) in end.States.Zip(end.Shares, end.Communities))
            {
                double[]? abundances = end.IsUnbounded ? null : solver.Abundances(_graph.States.State(state));
                foreach ((int i, string species) in community.Species.Index())
                {
                    table
                        .Numbers([index + 1, state, share])
                        .Text(species)
                        .Numbers([community.Occupancies?[i] ?? 1, abundances?[i]])
                        .EndRow();
                }
            }
        }
    }

    /// <summary>Those on the way have no end state.</summary>
    private void WriteAvalanches()
    {
        using CsvWriter table = folder.Table(
            "avalanches.csv",
            ["phase", "end_state", "magnitude", "probability", "at_least"]
        );
        Write("transient", null, _graph.TransientAvalanches(cancellation) ?? []);
        foreach ((int index, EndState end) in _graph.EndStates.Index())
        {
            Write("recurrent", index + 1, end.Avalanches());
        }

        void Write(string phase, int? endState, IEnumerable<Avalanche> avalanches)
        {
            foreach ((double magnitude, double probability, double atLeast) in avalanches)
            {
                table.Text(phase).Numbers([endState, magnitude, probability, atLeast]).EndRow();
            }
        }
    }
}
