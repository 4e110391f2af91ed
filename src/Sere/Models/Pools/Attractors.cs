using Sere.Assembly;
using Sere.LotkaVolterra;

namespace Sere.Models.Pools;

/// <summary>
/// Finds where an unstable community spends its time: on the orbit that a small displacement from its equilibrium leads
/// to. So that depends on the species alone, and not on how they came together, and can be remembered.
/// </summary>
internal sealed class Attractors(PoolModel model, Conditions conditions, CancellationToken cancellation)
{
    private const int MostKept = 4096;
    private const int MostTested = 16;

    private static readonly double[] Displacements = [0.1, -0.1, 0.005];

    private readonly Dictionary<ulong[], Oscillation?> _known = new(StateComparer.Instance);
    private readonly Equilibrium _equilibrium = new(model.Scaled);

    private Encounter Encounter => field ??= new Encounter(model, null, cancellation);

    private PermanenceSolver Permanence => field ??= new(model.Scaled, _equilibrium, MostTested, cancellation);

    /// <summary>Null if the species keep to no orbit, but fall apart.</summary>
    public Oscillation? Of(ReadOnlySpan<int> species)
    {
        ulong[] state = model.StateOf(species);
        if (!_known.TryGetValue(state, out Oscillation? oscillation))
        {
            if (_known.Count == MostKept)
            {
                _known.Clear();
            }

            oscillation = _known[state] = Find(state, [.. species]);
        }

        return oscillation;
    }

    private Oscillation? Find(ulong[] state, int[] species)
    {
        _equilibrium.Solve(species);
        double[] logs = [.. _equilibrium.Densities.ToArray().Select(density => Portable.Log(density))];
        ulong[] result = new ulong[model.StateWords];
        foreach (double displacement in Displacements)
        {
            Settlement end = Encounter.Follow(
                species,
                species,
                logs,
                conditions with
                {
                    Displacement = displacement,
                },
                result
            );
            if (
                result.AsSpan().SequenceEqual(state)
                && Oscillation.Sample(model.Scaled, Encounter.Dynamics, logs, Doubt.Moments) is { } found
            )
            {
                bool isPermanent = model.Pool.Plants is null && Permanence.IsPermanent(species, out _) == true;
                return found with { IsPermanent = isPermanent, IsSure = isPermanent || end != Settlement.Unsettled };
            }
        }

        return null;
    }
}
