using Sere.LotkaVolterra;

namespace Sere.Models.Pools;

/// <summary>The densities of a community that never comes to rest, on the orbit at which arrivals find it.</summary>
internal static class EndOrbit
{
    private const int Loops = 4,
        FewestYears = 20;

    /// <summary>Null if the community rests, or keeps to no orbit.</summary>
    public static Trajectory? Of(PoolModel model, IEnumerable<string> species, CancellationToken cancellation)
    {
        int[] members = [.. model.Pool.IndicesOf(species).Order()];
        if (new PoolSolver(model, cancellation).ResidentsOf(model.StateOf(members)).Oscillation is not { } orbit)
        {
            return null;
        }

        double time = Loops * orbit.Period / model.Scaled.FastestRate;
        Dictionary<string, double> start = members
            .Zip(orbit.Moments[0], (member, log) =>
                (model.Pool.Names[member], Portable.Exp(log) * model.Scaled.Units[member])
            )
            .ToDictionary();
        SimulationOptions options = new()
        {
            Time = model.Pool.Plants is null ? time : Math.Max(Math.Ceiling(time), FewestYears),
            ExtinctBelow = 1e-100,
        };
        return Trajectory.Simulate(model.Pool, start, options, cancellation);
    }
}
