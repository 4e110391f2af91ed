using MathNet.Numerics.Statistics;
using Sere.Numerics;

namespace Sere.Assembly;

/// <summary>What richness is doing late in open-ended assembly.</summary>
public enum Trend
{
    /// <summary>The interval for the net gain is within a tenth of the invasion rate of 0.</summary>
    Balanced,

    /// <summary>Otherwise, it is above 0.</summary>
    Rising,

    /// <summary>Otherwise, it is below 0.</summary>
    Falling,

    /// <summary>It is too wide to say.</summary>
    Undecided,
}

/// <summary>
/// A test of whether invasion and extinction have come into balance over the last third of the arrivals.
/// </summary>
/// <param name="Invasions">The species that establish, for each arrival.</param>
/// <param name="Extinctions">The residents that are lost, for each arrival.</param>
/// <param name="Low">The lower end of a 95% interval for the first less the second.</param>
/// <param name="High">Its upper end.</param>
public sealed record Balance(double Invasions, double Extinctions, double Low, double High)
{
    /// <summary>The verdict. Balance has to be shown, and does not follow from a failure to find a trend.</summary>
    public Trend Trend =>
        Math.Max(-Low, High) <= Invasions / 10 ? Trend.Balanced
        : Low > 0 ? Trend.Rising
        : High < 0 ? Trend.Falling
        : Trend.Undecided;
}

/// <summary>One sequence's gains over the last third of its arrivals, in equal blocks.</summary>
internal sealed class Turnover(long arrivals, int richness)
{
    public const int Blocks = 10;

    private int _richness = richness;
    private long _established;

    public long BlockLength { get; } = arrivals / 3 / Blocks;

    public int[] NetGains { get; } = new int[Blocks];

    public long Invasions { get; private set; }

    public void Add(ISite site)
    {
        if (BlockLength > 0 && (arrivals - (long)site.Arrivals) / BlockLength is var block and < Blocks)
        {
            NetGains[block] += site.Richness - _richness;
            Invasions += site.Established - _established;
        }

        (_richness, _established) = (site.Richness, site.Established);
    }
}

/// <summary>Pools the turnover of sequences.</summary>
internal sealed class BalanceTally
{
    // With fewer, the blocks stand in for replicates. Richness returns to its mean, so they make the interval too wide.
    private const int EnoughSequences = 5;

    private readonly RunningStatistics _invasions = new(),
        _bySequence = new(),
        _byBlock = new();

    public Balance? Result =>
        (_bySequence.Count >= EnoughSequences ? _bySequence : _byBlock).Interval(0.95) is (double low, double high)
            ? new Balance(_invasions.Mean, Math.Max(_invasions.Mean - _bySequence.Mean, 0), low, high)
            : null;

    public void Add(Turnover turnover)
    {
        double length = turnover.BlockLength;
        if (length > 0)
        {
            _invasions.Push(turnover.Invasions / length / Turnover.Blocks);
            _bySequence.Push(turnover.NetGains.Average() / length);
            _byBlock.PushRange(turnover.NetGains.Select(gain => gain / length));
        }
    }
}
