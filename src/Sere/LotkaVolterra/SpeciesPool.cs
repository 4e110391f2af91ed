namespace Sere.LotkaVolterra;

/// <summary>
/// Species that may arrive, with Lotka–Volterra dynamics dy_i/dt = y_i (r_i + Σ c_ij y_j). A pool is immutable, has
/// from 1 to <see cref="MaxSpecies"/> species with distinct names, and holds only finite numbers.
/// </summary>
public sealed class SpeciesPool
{
    /// <summary>The largest pool. Its matrices take about 100 MB.</summary>
    public const int MaxSpecies = 2000;

    // Ratios of any two rates, and products of two such ratios, must stay finite.
    private const double Largest = 1e60;

    private readonly double[,] _interactions;
    private readonly Dictionary<string, int> _indices = new(StringComparer.Ordinal);

    /// <summary>Copies and validates a pool.</summary>
    /// <param name="names">A name for each species.</param>
    /// <param name="growthRates">The intrinsic rates, r.</param>
    /// <param name="interactions">The matrix c, whose entry [i, j] is the effect of species j on species i.</param>
    /// <param name="bodyMasses">Positive masses, if they are known. Only measures use them.</param>
    /// <param name="arrivalWeights">How often each species arrives, relative to the others; 0 for never.</param>
    /// <exception cref="InputException">
    /// The sizes differ, a name is blank or repeated, or a value is invalid.
    /// </exception>
    /// <exception cref="LimitException">There are too many species.</exception>
    public SpeciesPool(
        IEnumerable<string> names,
        IEnumerable<double> growthRates,
        double[,] interactions,
        IEnumerable<double>? bodyMasses = null,
        IEnumerable<double>? arrivalWeights = null
    )
    {
        ArgumentNullException.ThrowIfNull(interactions);
        Names = [.. names];
        CheckCount(Count);
        foreach (string name in Names)
        {
            if (string.IsNullOrWhiteSpace(name) || !_indices.TryAdd(name, _indices.Count))
            {
                throw new InputException($"The species name '{name}' is blank or repeated.", "Give each its own name.");
            }
        }

        GrowthRates = Checked(growthRates, "growth rate", "a finite number", _ => true);
        BodyMasses = bodyMasses is null ? null : Checked(bodyMasses, "body mass", "positive", mass => mass > 0);
        ArrivalWeights = Checked(arrivalWeights ?? Names.Select(_ => 1.0), "arrival weight", "0 or more", w => w >= 0);
        if (ArrivalWeights.All(weight => weight == 0))
        {
            throw new InputException("Every arrival weight is 0.", "Let at least one species arrive.");
        }

        _interactions = (double[,])interactions.Clone();
        CheckInteractions();
    }

    /// <summary>The number of species.</summary>
    public int Count => Names.Count;

    /// <summary>The names, in the order of every other list.</summary>
    public IReadOnlyList<string> Names { get; }

    /// <summary>The intrinsic rates, r.</summary>
    public IReadOnlyList<double> GrowthRates { get; }

    /// <summary>The body masses, or null if they are unknown.</summary>
    public IReadOnlyList<double>? BodyMasses { get; }

    /// <summary>Each arrival is drawn from the absent species in proportion to these.</summary>
    public IReadOnlyList<double> ArrivalWeights { get; }

    /// <summary>Whether it was drawn by the model of Virgo et al., whose rule is then the default.</summary>
    internal bool IsFromBodySizes { get; init; }

    /// <summary>The map whose equilibria this pool shares; null if its dynamics are its own.</summary>
    internal AnnualPlants? Plants { get; init; }

    /// <summary>c_ij: the effect of a unit density of species <paramref name="of"/> on the growth of another.</summary>
    public double Effect(int on, int of) => _interactions[on, of];

    /// <summary>The same pool with other arrival weights.</summary>
    public SpeciesPool WithArrivalWeights(IEnumerable<double> weights) =>
        new(Names, GrowthRates, _interactions, BodyMasses, weights)
        {
            IsFromBodySizes = IsFromBodySizes,
            Plants = Plants,
        };

    /// <summary>Refuses a time that its species cannot live for. The name is what a message calls that time.</summary>
    internal void CheckTime(double? time, string name)
    {
        if (Plants is not null && time is double years && !double.IsInteger(years))
        {
            throw new InputException("Annual plants live in whole years.", $"Set {name} to a whole number.");
        }
    }

    /// <summary>Part of the pool, in the pool's own order.</summary>
    /// <exception cref="InputException">There is no such species, or none is named.</exception>
    public SpeciesPool Only(IEnumerable<string> species)
    {
        int[] kept = IndicesOf(species);
        return new SpeciesPool(
            NamesOf(kept),
            kept.Select(i => GrowthRates[i]),
            EffectsAmong(kept),
            BodyMasses is null ? null : kept.Select(i => BodyMasses[i]),
            kept.Select(i => ArrivalWeights[i])
        )
        {
            IsFromBodySizes = IsFromBodySizes,
            Plants = Plants?.Only(kept),
        };
    }

    /// <summary>The interactions of some species, in the order given.</summary>
    internal double[,] EffectsAmong(int[] species) => Submatrix(_interactions, species);

    internal static double[,] Submatrix(double[,] matrix, int[] species)
    {
        double[,] part = new double[species.Length, species.Length];
        for (int i = 0; i < species.Length; i++)
        {
            for (int j = 0; j < species.Length; j++)
            {
                part[i, j] = matrix[species[i], species[j]];
            }
        }

        return part;
    }

    internal static void CheckCount(int count)
    {
        if (count == 0)
        {
            throw new InputException("The pool has no species.");
        }

        if (count > MaxSpecies)
        {
            throw new LimitException(
                $"The pool has {Prose.Count(count)} species, and the limit is {Prose.Count(MaxSpecies)}.",
                "Leave out or merge some species."
            );
        }
    }

    internal bool Contains(string name) => _indices.ContainsKey(name);

    internal int IndexOf(string name) =>
        _indices.TryGetValue(name, out int index) ? index : throw Spelling.NoSuchSpecies(name, Names);

    /// <summary>The distinct indices of these names, in the order of the pool.</summary>
    internal int[] IndicesOf(IEnumerable<string> names) => [.. names.Select(IndexOf).Distinct().Order()];

    internal string[] NamesOf(IEnumerable<int> species) => [.. species.Select(index => Names[index])];

    private IReadOnlyList<double> Checked(
        IEnumerable<double> given,
        string what,
        string rule,
        Func<double, bool> allowed
    )
    {
        IReadOnlyList<double> values = [.. given];
        if (values.Count != Count)
        {
            throw new InputException($"The pool has {Count} species, but a {what} for {values.Count}.");
        }

        for (int i = 0; i < Count; i++)
        {
            if (!double.IsFinite(values[i]) || !allowed(values[i]))
            {
                throw new InputException(
                    $"The {what} of '{Names[i]}' is {Prose.Number(values[i])}, but must be {rule}."
                );
            }

            if (Math.Abs(values[i]) > Largest)
            {
                throw OutOfRange($"The {what} of '{Names[i]}'", values[i]);
            }
        }

        return values;
    }

    private void CheckInteractions()
    {
        (int rows, int columns) = (_interactions.GetLength(0), _interactions.GetLength(1));
        if (rows != Count || columns != Count)
        {
            throw new InputException($"The pool has {Count} species, but its matrix is {rows} by {columns}.");
        }

        for (int i = 0; i < Count; i++)
        {
            for (int j = 0; j < Count; j++)
            {
                if (!(Math.Abs(_interactions[i, j]) <= Largest))
                {
                    throw OutOfRange($"The effect of '{Names[j]}' on '{Names[i]}'", _interactions[i, j]);
                }
            }
        }
    }

    private static InputException OutOfRange(string what, double value) =>
        new($"{what} is {Prose.Number(value)}, but must be a number within ±1e60.");
}
