namespace Sere.LotkaVolterra;

/// <summary>What permanence says of a set of species that are put together.</summary>
internal enum PermanenceFinding
{
    /// <summary>A Volterra–Lyapunov certificate shows that every orbit ends at the survivors' equilibrium.</summary>
    Certified,

    /// <summary>The survivors are the only subset that passes Jansen's test and that the rest cannot invade.</summary>
    Unique,

    /// <summary>
    /// As <see cref="Unique"/>, but another uninvadable subset is locally stable, and could be reached instead.
    /// </summary>
    UniqueWithRival,

    /// <summary>No such subset, or several.</summary>
    Undecided,

    /// <summary>There is no certificate, and there are too many subsets to search.</summary>
    TooLarge,
}

/// <summary>
/// Finds who survives among a set of species by permanence alone (Law and Morton 1996; Virgo et al. 2006).
/// </summary>
internal sealed class PermanenceSolver
{
    private readonly ScaledPool _pool;
    private readonly Equilibrium _equilibrium;
    private readonly int _maxSubsetSpecies;
    private readonly LyapunovCertificate _certificate;
    private readonly SaturatedEquilibrium _saturated;
    private readonly SubsetEquilibria _subsets;
    private readonly JansenTest _jansen;
    private readonly CancellationToken _cancellation;

    /// <summary>The solver leaves <paramref name="equilibrium"/> at the survivors whenever it finds them.</summary>
    public PermanenceSolver(
        ScaledPool pool,
        Equilibrium equilibrium,
        int maxSubsetSpecies,
        CancellationToken cancellation
    )
    {
        (_pool, _equilibrium, _maxSubsetSpecies, _cancellation) = (pool, equilibrium, maxSubsetSpecies, cancellation);
        _certificate = new LyapunovCertificate(pool);
        _saturated = new SaturatedEquilibrium(pool, equilibrium);
        _subsets = new SubsetEquilibria(pool);
        _jansen = new JansenTest(pool);
    }

    /// <summary>The quick way, which succeeds for most food webs.</summary>
    public bool TryCertifySurvivors(ReadOnlySpan<int> species) =>
        _certificate.TryCertify(species) && _saturated.TryFind(species);

    /// <summary>The long way, through every subset.</summary>
    public PermanenceFinding SearchForSurvivors(ReadOnlySpan<int> species)
    {
        if (!TrySearch(species))
        {
            return PermanenceFinding.TooLarge;
        }

        // The whole set is saturated if it is feasible. If it passes the test, no other subset is saturated.
        int winner = -1;
        for (int index = 0; index < _subsets.Count; index++)
        {
            if (_subsets.IsSaturated(index) && _jansen.Passes(_subsets, _subsets.Subset(index)))
            {
                if (winner >= 0)
                {
                    return PermanenceFinding.Undecided;
                }

                winner = index;
            }
        }

        bool hasRival = false;
        for (int index = 0; index < _subsets.Count && winner >= 0 && !hasRival; index++)
        {
            hasRival =
                index != winner && _subsets.IsSaturated(index) && MoveTo(index) && _equilibrium.IsLocallyStable();
        }

        return winner < 0 || !MoveTo(winner) ? PermanenceFinding.Undecided
            : hasRival ? PermanenceFinding.UniqueWithRival
            : PermanenceFinding.Unique;
    }

    /// <summary>Whether a set is shown to be permanent; null if it is too large to tell.</summary>
    /// <param name="species">The set.</param>
    /// <param name="weights">Jansen's weights for growth rates in the pool's own units, summing to 1, if it is.</param>
    public bool? IsPermanent(int[] species, out double[]? weights)
    {
        weights = null;
        if (!_equilibrium.Solve(species))
        {
            return false;
        }

        if (_certificate.TryCertify(species))
        {
            // Σ d_i·y*_i·f_i(y) = −(y − y*)ᵀDC(y − y*) at every other equilibrium y, and that is positive.
            weights = InOwnUnits(species, i => _certificate.WeightOf(species[i]) * _equilibrium.Densities[i]);
            return true;
        }

        if (!TrySearch(species))
        {
            return null;
        }

        weights = _jansen.Passes(_subsets, _subsets.All)
            ? InOwnUnits(species, i => _jansen.WeightOf(species[i]))
            : null;
        return weights is not null;
    }

    /// <summary>
    /// The number of feasible subsets, the empty and the whole one included; null if there are too many to search.
    /// </summary>
    public int? CountFeasibleSubsets(ReadOnlySpan<int> species) => TrySearch(species) ? _subsets.Count : null;

    private bool TrySearch(ReadOnlySpan<int> species) =>
        species.Length <= _maxSubsetSpecies && _subsets.TrySearch(species, _cancellation);

    private bool MoveTo(int index) =>
        _equilibrium.Solve(_subsets.Members(_subsets.Subset(index), stackalloc int[SubsetEquilibria.MaxSpecies]));

    private double[] InOwnUnits(int[] species, Func<int, double> scaledWeight)
    {
        double[] weights = [.. species.Select((member, i) => scaledWeight(i) / _pool.Paces[member])];
        double total = weights.Sum();
        return [.. weights.Select(weight => weight / total)];
    }
}
