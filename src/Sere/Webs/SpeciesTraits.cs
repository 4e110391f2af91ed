namespace Sere.Webs;

/// <summary>What is known of a species beside its links. A measure needs its value for every species.</summary>
public sealed record SpeciesTraits
{
    /// <summary>The number of individuals, or their density.</summary>
    public double? Population { get; init; }

    /// <summary>The standing stock. Where it is not given, it is the population times the body mass.</summary>
    public double? Biomass { get; init; }

    /// <summary>The mass of an individual.</summary>
    public double? BodyMass { get; init; }

    /// <summary>
    /// The flows across the system's boundary. A web in which every species has them is a flow network.
    /// </summary>
    public BoundaryFlows? Boundary { get; init; }

    /// <summary>Whether it is detritus or the like, as flow networks record.</summary>
    public bool IsNonLiving { get; init; }
}

/// <summary>A compartment's exchanges with the outside, in the units of the links' weights.</summary>
/// <param name="Import">What enters.</param>
/// <param name="Export">What leaves and could still be used.</param>
/// <param name="Respiration">What is dissipated.</param>
public readonly record struct BoundaryFlows(double Import, double Export, double Respiration);
