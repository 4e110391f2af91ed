using Sere.Numerics;

namespace Sere.Models.Levels;

/// <summary>
/// Finds a community from which little but the end state can be reached. It starts from the largest occupancies, as in
/// part I, section 6, but a level short: the highest viable level cannot always be assembled. A walk then adds what can
/// be.
/// </summary>
internal static class NearEndState
{
    // Arrivals without a new record of richness, after which the walk stops.
    private const int Patience = 300;

    public static ulong[] Find(LevelModel model, CancellationToken cancellation)
    {
        ulong[] state = new ulong[model.StateWords],
            next = new ulong[model.StateWords];
        model.Packer.Pack(Fullest(model), state);
        LevelSolver solver = new(model, cancellation);
        int[] candidates = new int[model.ArrivalWeights.Length];

        // The walk only saves work, so it needs no seed of the user's.
        RandomStream random = new(0, StreamPurpose.Replicate);
        for (
            int idle = 0, record = 0;
            idle < Patience && solver.FindCandidates(state, candidates) is var count and > 0;
            idle++
        )
        {
            cancellation.ThrowIfCancellationRequested();
            solver.Follow(state, candidates[random.NextIndex(count)], next);
            (state, next) = (next, state);
            (idle, record) = model.Richness(state) > record ? (0, model.Richness(state)) : (idle, record);
        }

        return state;
    }

    private static Occupancy Fullest(LevelModel model)
    {
        int arriving = model.ArrivalWeights.IndexOf(0) is var closed and >= 0 ? closed : int.MaxValue;
        int levels = model.Rates.Competition == 1 ? 0 : Math.Clamp(model.Packer.Levels - 1, 0, arriving);
        Occupancy species = Occupancy.Of([
            .. ClosedForms.LargestOccupancies(model.Rates, levels).Select(count => Math.Max((int)Math.Round(count), 1)),
        ]);
        while (model.Rates.Doomed(species) is var doomed and not 0)
        {
            species.Remove(int.Log2(doomed));
        }

        return species;
    }
}
