using System.Numerics;
using Sere.Numerics;

namespace Sere.LotkaVolterra;

/// <summary>
/// Every feasible equilibrium among the subsets of some species, the empty subset first. A subset is a mask over
/// <see cref="Species"/>.
/// </summary>
/// <remarks>
/// Subsets are walked as a tree, in which adding a species is one pivot on its parent's tableau. The last column then
/// holds the densities of those present and the growth rates of the rest, at a few vector operations a subset.
/// Singular subsets are passed over: where their equilibria form a continuum, its corners belong to smaller subsets.
/// </remarks>
internal sealed class SubsetEquilibria(ScaledPool pool)
{
    /// <summary>The most species whose subsets fit in a mask.</summary>
    public const int MaxSpecies = 30;

    /// <summary>The most equilibria kept, which bounds memory at about 100 MB a thread.</summary>
    public const int MaxEquilibria = 1 << 18;

    // Below a smaller pivot, the tableau would lose too many digits, and each subset is solved afresh.
    private const double SafePivot = 1e-4;

    private readonly PaddedMatrix[] _tableaux =
    [
        .. Enumerable.Range(0, MaxSpecies + 1).Select(_ => new PaddedMatrix()),
    ];
    private readonly PaddedMatrix _identity = new();
    private readonly PaddedMatrix _values = new();
    private readonly List<uint> _subsets = [];
    private readonly Equilibrium _direct = new(pool);
    private readonly int[] _species = new int[MaxSpecies];
    private readonly uint[] _supporters = new uint[MaxSpecies];
    private int _size;
    private CancellationToken _cancellation;

    /// <summary>The species searched, prey first.</summary>
    public ReadOnlySpan<int> Species => _species.AsSpan(0, _size);

    public int Count => _subsets.Count;

    /// <summary>The mask of all the species.</summary>
    public uint All => (1u << _size) - 1;

    public uint Subset(int index) => _subsets[index];

    /// <summary>
    /// For each species, its density if it is in the subset, and otherwise its growth rate while rare.
    /// </summary>
    public ReadOnlySpan<double> Values(int index) => _values.Column(index);

    /// <summary>Whether none of the other species searched can invade.</summary>
    public bool IsSaturated(int index) => Lanes.MaskAbove(Values(index), ScaledPool.Tolerance) == Subset(index);

    /// <summary>Writes the pool indices in a subset, in ascending order, and returns them.</summary>
    public Span<int> Members(uint subset, Span<int> members)
    {
        int count = 0;
        for (; subset != 0; subset &= subset - 1)
        {
            members[count++] = _species[BitOperations.TrailingZeroCount(subset)];
        }

        members[..count].Sort();
        return members[..count];
    }

    /// <summary>Returns false, with an incomplete list, if there are more than <see cref="MaxEquilibria"/>.</summary>
    public bool TrySearch(ReadOnlySpan<int> species, CancellationToken cancellation = default)
    {
        (_size, _cancellation) = (species.Length, cancellation);
        pool.SortPreyFirst(species, _species);
        _subsets.Clear();
        _values.Reset(_size, 0);
        _identity.Reset(_size, _size);
        pool.Gather(Species, _tableaux[0]);
        Span<double> growth = _tableaux[0].AppendColumn();
        for (int i = 0; i < _size; i++)
        {
            _tableaux[i + 1].Reset(_size, _size + 1);
            _identity[i, i] = 1;
            growth[i] = pool.Growth[_species[i]];
            _supporters[i] = growth[i] > 0 ? uint.MaxValue : 0;
            for (int j = 0; j < _size; j++)
            {
                _supporters[i] |= _tableaux[0][i, j] > 0 ? 1u << j : 0;
            }
        }

        Keep(0, growth);
        Extend(0, 0, 0);
        return Count <= MaxEquilibria;
    }

    /// <summary>Visits the subsets made by adding species from <paramref name="next"/> on.</summary>
    private void Extend(uint subset, int depth, int next)
    {
        PaddedMatrix parent = _tableaux[depth];
        for (int k = next; k < _size && ShouldContinue(k); k++)
        {
            if (Starves(k, subset))
            {
                continue;
            }

            uint grown = subset | 1u << k;
            double pivot = parent[k, k];
            if (Math.Abs(pivot) < SafePivot)
            {
                ExtendDirectly(grown, k + 1);
                continue;
            }

            // Adding the unit vector makes the same update also turn row k from a growth rate into a density.
            PaddedMatrix child = _tableaux[depth + 1];
            Span<double> update = child.Column(k);
            Lanes.SetSum(update, parent.Column(k), 1, _identity.Column(k));
            double scale = -1 / pivot;
            for (int j = k + 1; j <= _size; j++)
            {
                ReadOnlySpan<double> column = parent.Column(j);
                Lanes.SetSum(child.Column(j), column, column[k] * scale, update);
            }

            ReadOnlySpan<double> values = child.Column(_size);
            if ((Lanes.MaskAbove(values, ScaledPool.Tolerance) & grown) == grown)
            {
                Keep(grown, values);
            }

            if (k + 1 < _size)
            {
                Extend(grown, depth + 1, k + 1);
            }
        }
    }

    private void ExtendDirectly(uint subset, int next)
    {
        if (_direct.Solve(Members(subset, stackalloc int[MaxSpecies])))
        {
            Span<double> values = Keep(subset, []);
            for (int i = 0; i < _size; i++)
            {
                int at = _direct.Species.IndexOf(_species[i]);
                values[i] = at >= 0 ? _direct.Densities[at] : _direct.GrowthOf(_species[i]);
            }
        }

        for (int k = next; k < _size && ShouldContinue(k); k++)
        {
            if (!Starves(k, subset))
            {
                ExtendDirectly(subset | 1u << k, k + 1);
            }
        }
    }

    /// <summary>A species that declines alone needs one that helps it, either present or still to be added.</summary>
    private bool Starves(int k, uint subset) => (_supporters[k] & (subset | uint.MaxValue << k)) == 0;

    private bool ShouldContinue(int k)
    {
        if (_size - k > 12)
        {
            _cancellation.ThrowIfCancellationRequested();
        }

        return Count <= MaxEquilibria;
    }

    private Span<double> Keep(uint subset, ReadOnlySpan<double> values)
    {
        _subsets.Add(subset);
        Span<double> kept = _values.AppendColumn();
        values.CopyTo(kept);
        return kept;
    }
}
