namespace Sere.Assembly;

/// <summary>What an arrival did to a community.</summary>
public enum Outcome
{
    /// <summary>The community stays as it was.</summary>
    Rejected,

    /// <summary>The newcomer is added, and nobody is lost.</summary>
    Accepted,

    /// <summary>Anything else: species are lost, or growth is unbounded.</summary>
    Rearranged,
}
