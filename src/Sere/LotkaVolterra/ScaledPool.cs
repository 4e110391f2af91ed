using Sere.Numerics;

namespace Sere.LotkaVolterra;

/// <summary>
/// A pool with its units taken out, so that one tolerance serves every pool and no result depends on the units in which
/// it came. Time is counted in the fastest intrinsic rate and each density in its <see cref="Units"/>.
/// Each row is then divided by its largest entry, its <see cref="Paces"/>, which moves no equilibrium and changes no
/// sign.
/// </summary>
internal sealed class ScaledPool
{
    /// <summary>Scaled densities and growth rates no larger than this are rounding error, and count as zero.</summary>
    public const double Tolerance = 1e-11;

    private readonly Lazy<double[]> _logWeightRatios;
    private readonly int[] _ranks;

    public ScaledPool(SpeciesPool pool, Scales scales)
    {
        Source = pool;
        Count = pool.Count;
        FastestRate = Scales.FastestRate(pool);
        Units = scales.Units;
        LogReferences = [.. scales.References.Zip(Units, (reference, unit) => Portable.Log(reference / unit))];
        Paces = new double[Count];
        Growth = new double[Lanes.RoundUp(Count)];
        Effects = new PaddedMatrix(Count, Count);
        for (int i = 0; i < Count; i++)
        {
            double largest = Math.Abs(pool.GrowthRates[i]);
            for (int j = 0; j < Count; j++)
            {
                largest = Math.Max(largest, Math.Abs(pool.Effect(i, j)) * Units[j]);
            }

            largest = largest > Scales.Vanishing ? largest : FastestRate;
            Paces[i] = largest / FastestRate;
            Growth[i] = pool.GrowthRates[i] / largest;
            for (int j = 0; j < Count; j++)
            {
                Effects[i, j] = pool.Effect(i, j) * Units[j] / largest;
            }
        }

        _ranks = RankPreyFirst();
        _logWeightRatios = new Lazy<double[]>(ComputeLogWeightRatios);
    }

    public SpeciesPool Source { get; }

    /// <summary>Null unless the dynamics are a yearly map. A year then lasts <see cref="FastestRate"/>.</summary>
    public AnnualPlants? Plants => Source.Plants;

    public int Count { get; }

    /// <summary>The largest |r_i|, in the pool's own units.</summary>
    public double FastestRate { get; }

    /// <summary>The density of each species that counts as 1, in the pool's own units.</summary>
    public double[] Units { get; }

    /// <summary>The log scaled density of which a species' inoculum and threshold are shares.</summary>
    public double[] LogReferences { get; }

    /// <summary>What a row must be multiplied by to give a rate in scaled time.</summary>
    public double[] Paces { get; }

    /// <summary>The scaled r, padded.</summary>
    public double[] Growth { get; }

    /// <summary>The scaled c. Column j holds the effects of species j.</summary>
    public PaddedMatrix Effects { get; }

    /// <summary>For each species i, log |c_ij / c_ji|; NaN unless the two affect each other.</summary>
    public ReadOnlySpan<double> LogWeightRatios(int j) => _logWeightRatios.Value.AsSpan(j * Count, Count);

    /// <summary>A species' growth in the pool's own time, from its scaled growth.</summary>
    public double OwnGrowth(int species, double growth)
    {
        double rate = growth * Paces[species] * FastestRate;
        return Plants?.YearlyGrowth(species, rate) ?? rate;
    }

    /// <summary>Whether a species can grow without bound on its own.</summary>
    public bool LacksRestraint(int species) =>
        Effects[species, species] > 0 || (Effects[species, species] == 0 && Growth[species] > 0);

    /// <summary>Fills a matrix with the effects among these species.</summary>
    public void Gather(ReadOnlySpan<int> species, PaddedMatrix effects)
    {
        effects.Reset(species.Length, species.Length);
        for (int j = 0; j < species.Length; j++)
        {
            ReadOnlySpan<double> from = Effects.Column(species[j]);
            Span<double> to = effects.Column(j)[..species.Length];
            for (int i = 0; i < species.Length; i++)
            {
                to[i] = from[species[i]];
            }
        }
    }

    /// <summary>Copies species so that prey come before their consumers, as far as loops allow.</summary>
    public void SortPreyFirst(ReadOnlySpan<int> species, Span<int> sorted)
    {
        // Insertion sort: most pools are already in this order.
        for (int i = 0; i < species.Length; i++)
        {
            int at = i;
            for (; at > 0 && _ranks[sorted[at - 1]] > _ranks[species[i]]; at--)
            {
                sorted[at] = sorted[at - 1];
            }

            sorted[at] = species[i];
        }
    }

    private IEnumerable<int> Each() => Enumerable.Range(0, Count);

    private bool Eats(int consumer, int prey) => Effects[consumer, prey] > 0 && Effects[prey, consumer] <= 0;

    private int[] RankPreyFirst()
    {
        int[] unrankedPrey = [.. Each().Select(consumer => Each().Count(prey => Eats(consumer, prey)))];
        int[] ranks = new int[Count];
        for (int rank = 0; rank < Count; rank++)
        {
            int next = Array.IndexOf(unrankedPrey, unrankedPrey.Min());
            (ranks[next], unrankedPrey[next]) = (rank, int.MaxValue);
            for (int consumer = 0; consumer < Count; consumer++)
            {
                unrankedPrey[consumer] -= Eats(consumer, next) ? 1 : 0;
            }
        }

        return ranks;
    }

    private double[] ComputeLogWeightRatios()
    {
        double[] ratios = new double[Count * Count];
        for (int j = 0; j < Count; j++)
        {
            for (int i = 0; i < Count; i++)
            {
                double ratio = Portable.Log(Math.Abs(Effects[i, j] / Effects[j, i]));
                ratios[j * Count + i] = double.IsFinite(ratio) ? ratio : double.NaN;
            }
        }

        return ratios;
    }
}
