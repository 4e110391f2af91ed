using System.Runtime.InteropServices;

namespace Sere.LotkaVolterra;

/// <summary>Reads from an orbit's last window of time who seems to survive, and leaves an equilibrium at them.</summary>
internal sealed class SurvivorGuess(
    ScaledPool pool,
    Equilibrium equilibrium,
    LogDensityDynamics dynamics,
    double logFaded
)
{
    private readonly List<int> _survivors = [];
    private readonly int[] _others = new int[pool.Count];

    /// <summary>In ascending order, as the species of the orbit must be.</summary>
    public ReadOnlySpan<int> Survivors => CollectionsMarshal.AsSpan(_survivors);

    /// <summary>Finds species that are feasible and repel the others, who must all have faded.</summary>
    public bool TryFind()
    {
        _survivors.Clear();
        _survivors.AddRange(dynamics.Species);

        // The fewest that will do: a feasible set can still be losing a member for good, if the others repel it.
        _survivors.RemoveAll(HasFaded);
        while (!IsSaturated())
        {
            int commonestFaded = -1;
            foreach (int species in dynamics.Species)
            {
                if (!_survivors.Contains(species) && (commonestFaded < 0 || Peak(species) > Peak(commonestFaded)))
                {
                    commonestFaded = species;
                }
            }

            // Only one that is on its way back, or rests at a tiny density, is worth restoring.
            if (commonestFaded < 0 || !equilibrium.IsFeasible)
            {
                return false;
            }

            _survivors.Insert(~_survivors.BinarySearch(commonestFaded), commonestFaded);
        }

        return true;
    }

    /// <summary>
    /// Drops species until the rest are feasible: one whom the rest would repel if there is one, else the rarest.
    /// </summary>
    public void Force()
    {
        if (TryFind())
        {
            return;
        }

        _survivors.Clear();
        _survivors.AddRange(dynamics.Species);
        while (!equilibrium.Solve(Survivors))
        {
            int[] rarestFirst = [.. _survivors.OrderBy(Peak)];
            _survivors.Remove(rarestFirst.FirstOrDefault(IsRepelledByTheRest, rarestFirst[0]));
        }
    }

    private bool IsRepelledByTheRest(int species)
    {
        int count = 0;
        foreach (int other in Survivors)
        {
            if (other != species)
            {
                _others[count++] = other;
            }
        }

        return equilibrium.Solve(_others.AsSpan(0, count)) && !equilibrium.IsInvadedBy(species);
    }

    private bool IsSaturated()
    {
        bool saturated = equilibrium.Solve(Survivors);
        foreach (int species in dynamics.Species)
        {
            saturated = saturated && (_survivors.Contains(species) || IsDeclining(species));
        }

        return saturated;
    }

    private bool IsDeclining(int species)
    {
        // Where a map's survivors oscillate, their equilibrium says nothing of who can invade.
        int position = dynamics.Species.IndexOf(species);
        if (pool.Plants is not null && !equilibrium.IsLocallyStable())
        {
            return dynamics.LogDensities[position] < dynamics.Opening[position];
        }

        double growth = equilibrium.GrowthOf(species);
        if (growth is > ScaledPool.Tolerance or < -1e-3)
        {
            return growth < 0;
        }

        double density = Portable.Exp(dynamics.LogDensities[position]);
        return equilibrium.GrowthAt(species, density) <= ScaledPool.Tolerance;
    }

    private double Peak(int species) =>
        dynamics.Highest[dynamics.Species.IndexOf(species)] - pool.LogReferences[species];

    private bool HasFaded(int species) => Peak(species) <= logFaded;
}
