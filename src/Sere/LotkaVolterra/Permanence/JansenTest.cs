using System.Numerics;
using Sere.Numerics;

namespace Sere.LotkaVolterra;

/// <summary>
/// Jansen's (1987) sufficient condition for permanence: there are weights h such that Σ h_i·f_i is positive at every
/// equilibrium from which some of the species are missing, where f_i is the growth rate there.
/// </summary>
internal sealed class JansenTest(ScaledPool pool)
{
    private readonly MaximinSolver _solver = new();
    private readonly PaddedMatrix _growthRates = new();
    private readonly int[] _species = new int[SubsetEquilibria.MaxSpecies];
    private int _count;

    /// <summary>The weight of a member of the subset that last passed, for scaled growth rates.</summary>
    public double WeightOf(int species) => _solver.Weights[_species.AsSpan(0, _count).IndexOf(species)];

    /// <summary>Tests a feasible subset of those searched.</summary>
    public bool Passes(SubsetEquilibria equilibria, uint subset)
    {
        Span<int> positions = stackalloc int[SubsetEquilibria.MaxSpecies];
        _count = 0;
        for (uint rest = subset; rest != 0; rest &= rest - 1)
        {
            int position = positions[_count] = BitOperations.TrailingZeroCount(rest);
            int species = _species[_count++] = equilibria.Species[position];

            // The theorem takes bounded orbits for granted, and would pass the neutral predator–prey cycle.
            if (pool.LacksRestraint(species))
            {
                return false;
            }
        }

        _growthRates.Reset(_count, 0);
        for (int index = 0; index < equilibria.Count; index++)
        {
            uint present = equilibria.Subset(index);
            if (
                (present & ~subset) == 0
                && present != subset
                && !TryAddBoundary(equilibria.Values(index), present, positions[.._count])
            )
            {
                return false;
            }
        }

        return subset == 0 || _solver.Solve(_growthRates) > ScaledPool.Tolerance;
    }

    /// <summary>Returns false if no missing species grows there, which no weights could make up for.</summary>
    private bool TryAddBoundary(ReadOnlySpan<double> values, uint present, ReadOnlySpan<int> positions)
    {
        Span<double> rates = _growthRates.AppendColumn();
        double highest = 0,
            lowest = 0;
        for (int i = 0; i < positions.Length; i++)
        {
            double rate = values[positions[i]];
            rates[i] = rate = (present >> positions[i] & 1) == 0 && Math.Abs(rate) > ScaledPool.Tolerance ? rate : 0;
            (highest, lowest) = (double.MaxNative(highest, rate), double.MinNative(lowest, rate));
        }

        Lanes.SetScaled(rates, 1 / Math.Max(highest, -lowest), rates);
        return highest > 0;
    }
}
