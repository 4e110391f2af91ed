namespace Sere.Assembly;

/// <summary>
/// The communities that would persist if they were put together at once, but that no order of arrivals builds.
/// </summary>
/// <param name="Count">Their number.</param>
/// <param name="Communities">They, smallest first; null if there are too many to list.</param>
public sealed record Unreachable(long Count, IReadOnlyList<Community>? Communities);
