namespace Sere.Assembly;

/// <summary>
/// How often an arrival rearranges a community with some net loss (Capitán, Cuesta and Bascompte 2010, section 3.5).
/// </summary>
/// <param name="Magnitude">The net loss of species, as a share of those there before.</param>
/// <param name="Probability">The chance that an arrival causes this.</param>
/// <param name="AtLeast">The chance that it causes this or more, Π(m).</param>
public sealed record Avalanche(double Magnitude, double Probability, double AtLeast)
{
    /// <summary>
    /// The distribution over some states, each with its share of the arrivals, smallest magnitude first.
    /// </summary>
    internal static List<Avalanche> Over(
        StateGraph graph,
        IEnumerable<(int State, double Share)> states,
        CancellationToken cancellation
    )
    {
        Dictionary<double, double> chances = [];
        foreach ((int state, double share) in states)
        {
            cancellation.ThrowIfCancellationRequested();
            foreach (Edge edge in graph.EdgesFrom(state))
            {
                if (edge.Verdict.Outcome == Outcome.Rearranged && graph.NetLoss(state, edge) is int loss)
                {
                    double magnitude = (double)loss / graph.Model.Richness(graph.State(state));
                    chances[magnitude] =
                        chances.GetValueOrDefault(magnitude) + share * graph.WeightOf(edge) / graph.TotalWeight(state);
                }
            }
        }

        // Summed from the largest, so that the rare ones are not lost in rounding.
        double atLeast = 0;
        List<Avalanche> avalanches =
        [
            .. chances
                .OrderByDescending(entry => entry.Key)
                .Select(entry => new Avalanche(entry.Key, entry.Value, atLeast += entry.Value)),
        ];
        avalanches.Reverse();
        return avalanches;
    }
}
