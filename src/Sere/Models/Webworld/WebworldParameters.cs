using Sere.Parameters;

namespace Sere.Models.Webworld;

/// <summary>The space of possible species.</summary>
public sealed partial record WorldParameters
{
    /// <summary>K.</summary>
    [Parameter("Number of possible attributes (K)", AtLeast = 10, AtMost = 2000)]
    public int Attributes { get; init; } = 500;

    /// <summary>L, which is at most half of K.</summary>
    [Parameter("Attributes of each species (L)", AtLeast = 1, AtMost = 100)]
    public int AttributesEach { get; init; } = 10;
}

/// <summary>Readings of q, "the fraction of attributes shared", for two species that share n of their L each.</summary>
public enum Overlap
{
    /// <summary>n/L: a fraction of a species' own attributes. This is the usual reading.</summary>
    Own,

    /// <summary>n/(2L − n): a fraction of those that either has. That the paper used it is a conjecture.</summary>
    Union,
}

/// <summary>The dynamics of Webworld, with the defaults of Powell and McKane (2008).</summary>
public sealed partial record WebworldParameters
{
    /// <summary>R: the population of the environment.</summary>
    [Parameter("The environment's population (R)", AtLeast = 1e-9, AtMost = 1e15)]
    public double Resources { get; init; } = 1e5;

    /// <summary>λ.</summary>
    [Parameter("A predator's gain over its prey's loss (lambda)", Above = 0, AtMost = 1)]
    public double Efficiency { get; init; } = 0.1;

    /// <summary>b.</summary>
    [Parameter("Saturation of the functional response (b)", AtLeast = 1e-6, AtMost = 1e3)]
    public double Saturation { get; init; } = 0.005;

    /// <summary>c.</summary>
    [Parameter("Competition between species that share no attribute (c)", AtLeast = 0, AtMost = 1)]
    public double Competition { get; init; } = 0.5;

    /// <summary>How q is read in α = c + (1 − c)q.</summary>
    [Parameter("Shared attributes count as a fraction of a species' own, or of the union of both species' (q)")]
    public Overlap Overlap { get; init; } = Overlap.Own;

    /// <summary>d.</summary>
    [Parameter("Death rate (d)", AtLeast = 1e-3, AtMost = 1e3)]
    public double Death { get; init; } = 1;

    /// <summary>The population below which a species is extinct, and at which a newcomer starts.</summary>
    [Parameter("The population of extinction, and of a newcomer", AtLeast = 1e-9, AtMost = 1e9)]
    public double Threshold { get; init; } = 1;

    /// <summary>f_min.</summary>
    [Parameter("The least effort that a predator spends on each possible prey (f_min)", AtLeast = 0, AtMost = 1e-4)]
    public double EffortFloor { get; init; } = 1e-6;

    /// <summary>The length of an Euler step.</summary>
    [Parameter("Length of an Euler step", AtLeast = 1e-4, AtMost = 100)]
    public double TimeStep { get; init; } = 0.2;

    /// <summary>The web has settled when no growth rate is above this.</summary>
    [Parameter("The web has settled when no growth rate is above this", AtLeast = 1e-12, AtMost = 1)]
    public double SettlingTolerance { get; init; } = 1e-3;

    /// <summary>The relative change at which efforts have converged.</summary>
    [Parameter("The relative change at which efforts have converged", AtLeast = 1e-12, AtMost = 0.1)]
    public double EffortTolerance { get; init; } = 1e-3;

    /// <summary>The next newcomer arrives after this time even if the web has not settled. Null waits for it.</summary>
    [Parameter("The most time between newcomers (default: until the web has settled)", Above = 0, AtMost = 1e6)]
    public double? TimeBetween { get; init; }

    /// <summary>The share of a diet that counts as a link in measures.</summary>
    [Parameter("The share of a diet that counts as a link", Above = 0, AtMost = 0.5)]
    public double LinkShare { get; init; } = 0.01;
}

/// <summary>Where Webworld's newcomers come from, and how many there are.</summary>
public sealed partial record WebworldOptions
{
    /// <summary>
    /// The number of newcomers. Null is 500 if all are immigrants, and otherwise 50,000, as in the paper.
    /// </summary>
    [Parameter("Number of newcomers (default: 50000, or 500 if all are immigrants)", AtLeast = 1, AtMost = 1e9)]
    public int? Events { get; init; }

    /// <summary>
    /// The chance that a newcomer is an immigrant and not a mutant. Null is 1 if there is a mainland, and otherwise 0.
    /// </summary>
    [Parameter(
        "The chance that a newcomer is an immigrant and not a mutant (default: 1 with a mainland)",
        AtLeast = 0,
        AtMost = 1
    )]
    public double? Immigration { get; init; }
}
