using Sere.Parameters;

namespace Sere.Assembly;

/// <summary>Limits on a search of the assembly graph.</summary>
public sealed record GraphOptions
{
    /// <summary>
    /// The search stops with a <see cref="LimitException"/> when it finds more communities than this.
    /// </summary>
    [Parameter("Give up, with status 3, past this many communities", AtLeast = 1, AtMost = StateIndex.MaxStates)]
    public int MaxCommunities { get; init; } = 2_000_000;
}
