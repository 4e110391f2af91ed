namespace Sere.Assembly;

/// <summary>The quickest ways from the empty community into any end state.</summary>
/// <param name="Length">The fewest successful invasions.</param>
/// <param name="Count">The number of orders of arrival that take so few; infinite if a double cannot hold it.</param>
/// <param name="Log10Count">Its logarithm, which is always finite.</param>
public sealed record ShortestPathways(int Length, double Count, double Log10Count)
{
    /// <summary>
    /// States are numbered breadth first, so those at one distance are consecutive, and only two such layers are held.
    /// </summary>
    internal static ShortestPathways In(StateGraph graph, MarkovChain chain)
    {
        List<double> layer = [1],
            next = [];
        for (int length = 0, start = 0, exponent = 0; ; length++)
        {
            double arrived = 0;
            int end = start + layer.Count;
            for (int state = start; state < end; state++)
            {
                double count = layer[state - start];
                arrived += chain.IsRecurrent(state) ? count : 0;
                foreach (Edge edge in graph.EdgesFrom(state))
                {
                    if (edge.Target - end == next.Count)
                    {
                        next.Add(count);
                    }
                    else if (edge.Target >= end)
                    {
                        next[edge.Target - end] += count;
                    }
                }
            }

            if (arrived > 0 || next.Count == 0)
            {
                return new ShortestPathways(
                    length,
                    Math.ScaleB(arrived, exponent),
                    Portable.Log10(arrived) + exponent * Portable.Log10(2)
                );
            }

            // Counts within a layer differ hugely, so they are scaled down only when they must be.
            int shift = next.Max() > 1e290 ? 64 : 0;
            (layer, next, start, exponent) = (
                shift == 0 ? next : next.ConvertAll(count => Math.ScaleB(count, -shift)),
                [],
                end,
                exponent + shift
            );
        }
    }
}
