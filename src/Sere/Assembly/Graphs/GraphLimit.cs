namespace Sere.Assembly;

/// <summary>Stops a search before it passes the stated number of communities, or would run out of memory.</summary>
internal sealed class GraphLimit(FiniteModel model, GraphOptions options)
{
    // Beyond its words: the index as it doubles, the start of its edges, and what the chain keeps for it.
    private const int BytesPerState = 16 + 4 + 16;
    private const int BytesPerEdge = 7;

    private readonly long _memory = GC.GetGCMemoryInfo().TotalAvailableMemoryBytes;

    public void Check(long communities, long edges)
    {
        if (communities > options.MaxCommunities)
        {
            throw new LimitException(
                $"The assembly graph has more than {Prose.Count(options.MaxCommunities, "community", "communities")}.",
                "Raise `max_communities`, or sample sequences instead."
            );
        }

        if (communities * (BytesPerState + 8L * model.StateWords) + edges * BytesPerEdge > 0.8 * _memory || edges > 4e9)
        {
            throw new LimitException(
                $"At {Prose.Count(communities)} communities, the assembly graph is outgrowing the "
                    + $"{Prose.Number(_memory / 1e9)} GB of memory available.",
                "Use a machine with more memory, or sample sequences instead."
            );
        }
    }
}
