namespace Sere.Webs;

/// <summary>
/// Stops a search whose work can grow exponentially. It counts steps, not time, so that results repeat.
/// </summary>
internal sealed class SearchBudget
{
    public const string Description = "30 million steps or 1,500 species in a row";

    // Searches recurse once for each species on a path, and must fit a small stack.
    private const int MaxDepth = 1500;

    private long _stepsLeft = 30_000_000;

    public bool IsSpent => _stepsLeft < 0;

    public bool TrySpend(int steps, int depth = 0) => (_stepsLeft = depth > MaxDepth ? -1 : _stepsLeft - steps) >= 0;
}
