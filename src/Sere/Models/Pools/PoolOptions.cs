using Sere.LotkaVolterra;
using Sere.Parameters;

namespace Sere.Models.Pools;

/// <summary>How the result of a successful invasion is found.</summary>
public enum InvasionRule
{
    /// <summary>It is the one permanent subset that the rest cannot invade. Failing that, integrate.</summary>
    Permanence,

    /// <summary>Always integrate.</summary>
    Dynamics,
}

/// <summary>
/// How arrivals from a pool are decided. Densities are shares of a species' reference density, at which its strongest
/// effect equals the fastest intrinsic rate in the pool. Time is in units of that rate. So units never change a result.
/// </summary>
public sealed record PoolOptions
{
    /// <summary>The rule.</summary>
    [Parameter("Decide invasions by permanence where possible, or always integrate")]
    public InvasionRule Rule { get; init; } = InvasionRule.Permanence;

    /// <summary>The density at which an invader starts when it is integrated.</summary>
    [Parameter("An invader's first density, as a share of its reference density", AtLeast = 1e-50, AtMost = 1)]
    public double Inoculum { get; init; } = 1e-6;

    /// <summary>The density at which a species is removed during integration. It must be below the inoculum.</summary>
    [Parameter("Share of its reference density at which a species is extinct", AtLeast = 1e-100, AtMost = 1)]
    public double ExtinctionThreshold { get; init; } = 1e-30;

    /// <summary>The longest time for which an invasion is integrated.</summary>
    [Parameter("Longest integration, in units of 1 / the fastest intrinsic rate", AtLeast = 1, AtMost = 1e15)]
    public double Horizon { get; init; } = 1e10;

    /// <summary>The error allowed in log density in each step of integration.</summary>
    [Parameter("Error allowed in each step of integration", AtLeast = 1e-13, AtMost = 1e-3)]
    public double Tolerance { get; init; } = 1e-7;

    /// <summary>The largest community whose subsets are searched. The work doubles with each species.</summary>
    [Parameter("Search the subsets of at most this many species", AtLeast = 1, AtMost = SubsetEquilibria.MaxSpecies)]
    public int MaxSubsetSpecies { get; init; } = 20;
}
