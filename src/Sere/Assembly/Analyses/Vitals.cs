namespace Sere.Assembly;

/// <summary>What every finite model can say cheaply of a community, beside its richness.</summary>
/// <param name="TotalPopulation">The sum of its densities.</param>
/// <param name="Levels">Its number of trophic levels; NaN if some species have none.</param>
/// <param name="ReturnTime">−1 over its leading eigenvalue; NaN if it is not stable.</param>
internal readonly record struct Vitals(double TotalPopulation, double Levels, double ReturnTime);
