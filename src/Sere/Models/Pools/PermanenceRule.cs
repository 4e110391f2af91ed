using Sere.Assembly;
using Sere.LotkaVolterra;

namespace Sere.Models.Pools;

/// <summary>
/// The rule of Virgo, Law and Emmerson (2006): the survivors are the one permanent subset that the rest cannot invade.
/// Failing that, the dynamics are integrated from the residents' equilibrium.
/// </summary>
internal sealed class PermanenceRule(PoolModel model, Equilibrium equilibrium, CancellationToken cancellation)
    : IPoolRule
{
    private readonly PermanenceSolver _permanence = new(
        model.Scaled,
        equilibrium,
        model.Options.MaxSubsetSpecies,
        cancellation
    );
    private readonly Encounter _encounter = new(model, null, cancellation);
    private readonly int[] _species = new int[model.Pool.Count];

    public int FindCandidates(ReadOnlySpan<ulong> residents, Span<int> arrivals)
    {
        equilibrium.Solve(_species.AsSpan(0, Bits.Unpack(residents, _species)));
        return equilibrium.FindInvaders(arrivals);
    }

    public Ruling Resolve(ReadOnlySpan<ulong> residents, Span<ulong> together)
    {
        ReadOnlySpan<int> species = _species.AsSpan(0, Bits.Unpack(together, _species));
        long work = 3 * WorkUnits.OfSolve(species.Length);
        if (_permanence.TryCertifySurvivors(species))
        {
            Bits.Pack(equilibrium.Species, together);
            return new Ruling(PoolRemarks.None, work);
        }

        PermanenceFinding finding = _permanence.SearchForSurvivors(species);
        work += 2 * species.Length * WorkUnits.OfSolve(species.Length);
        work += species.Length <= model.Options.MaxSubsetSpecies ? 30L << species.Length : 0;
        if (finding is PermanenceFinding.Undecided or PermanenceFinding.TooLarge)
        {
            PoolRemarks remarks = finding == PermanenceFinding.TooLarge ? PoolRemarks.TooLarge : PoolRemarks.None;
            return Integrate(Bits.ToArray(residents), species, together, remarks | PoolRemarks.Integrated, work);
        }

        Bits.Pack(equilibrium.Species, together);
        return finding == PermanenceFinding.UniqueWithRival
            ? Ruling.Open(PoolRemarks.RivalOutcome, work, together)
            : new Ruling(PoolRemarks.None, work);
    }

    private Ruling Integrate(
        int[] residents,
        ReadOnlySpan<int> species,
        Span<ulong> result,
        PoolRemarks remarks,
        long work
    )
    {
        equilibrium.Solve(residents);
        double[] start = [.. equilibrium.Densities.ToArray().Select(density => Portable.Log(density))];
        Settlement settlement = _encounter.Follow(species, residents, start, Conditions.Of(model.Options), result);
        work += _encounter.Settler.Work;
        if (settlement == Settlement.Unsettled)
        {
            return Ruling.Open(remarks | PoolRemarks.Unsettled, work, result);
        }

        return _encounter.HasLostInvader ? Ruling.Open(remarks, work, result) : new Ruling(remarks, work);
    }
}
