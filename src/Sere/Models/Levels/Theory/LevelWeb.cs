using MathNet.Numerics.LinearAlgebra;
using Sere.LotkaVolterra;
using Sere.Webs;

namespace Sere.Models.Levels;

/// <summary>
/// The general model of Capitán and Cuesta (2010), section 2: a web whose species eat only at the level below, and
/// compete in proportion to the overlap of their diets. Its first species is the resource, which every basal species
/// eats.
/// </summary>
public sealed class LevelWeb
{
    private readonly Level[] _levels;
    private readonly double[] _growth;
    private readonly double[] _weights;

    /// <param name="web">Who eats whom, without the resource.</param>
    /// <param name="parameters">
    /// The rates of each level from the first, the last serving for all above. The resources are those of the first.
    /// </param>
    /// <param name="mortalities">A death rate for each species of the web, in place of its level's.</param>
    /// <exception cref="InputException">
    /// A species eats at several levels or at its own, or a parameter is out of range.
    /// </exception>
    public LevelWeb(FoodWeb web, IReadOnlyList<LevelParameters> parameters, IReadOnlyList<double>? mortalities = null)
    {
        ArgumentNullException.ThrowIfNull(web);
        SpeciesPool.CheckCount(web.Count + 1);
        if (parameters is null or [] || (mortalities is not null && mortalities.Count != web.Count))
        {
            throw new InputException(
                "A level-structured web needs parameters, and a death rate for each species or none."
            );
        }

        int[][] members = MembersByLevel(web);
        LevelParameters[] rates =
        [
            .. members.Select((_, i) => new LevelRates(parameters[Math.Min(i, parameters.Count - 1)]).Parameters),
        ];
        _levels =
        [
            new(new(), Matrix<double>.Build.Dense(1, 1), CreateMatrix.DenseIdentity<double>(1)),
            .. members.Select((level, i) => Level.Of(web, level, i > 0 ? members[i - 1] : null, rates[i])),
        ];
        string resource = Enumerable
            .Range(0, web.Count + 1)
            .Select(primes => "resource" + new string('_', primes))
            .First(name => !web.Species.Contains(name));
        Species = [resource, .. members.SelectMany(level => level).Select(species => web.Species[species])];
        Levels = [0, .. members.SelectMany((level, i) => level.Select(_ => i + 1))];
        _growth =
        [
            parameters[0].Resources,
            .. members.SelectMany(
                (level, i) => level.Select(species => -(mortalities?[species] ?? rates[i].Mortality))
            ),
        ];
        _weights =
        [
            .. Levels.Select(level =>
                rates.Take(level).Aggregate(1.0, (product, rate) => product * rate.Loss / rate.Gain)
            ),
        ];
        Equilibrium = Solve();
    }

    /// <summary>The names, level by level.</summary>
    public IReadOnlyList<string> Species { get; }

    /// <summary>The level of each species; 0 for the resource.</summary>
    public IReadOnlyList<int> Levels { get; }

    /// <summary>
    /// The interior equilibrium, which is globally stable if it is positive. Null if ρ = 1 makes it a continuum.
    /// </summary>
    public IReadOnlyList<double>? Equilibrium { get; }

    /// <summary>The web in which every species eats all those at the level below.</summary>
    public static FoodWeb Complete(IReadOnlyList<int> occupancies)
    {
        LevelTheory.Checked(occupancies);
        SpeciesPool.CheckCount(occupancies.Sum() + 1);
        (int Level, int Number)[] species =
        [
            .. occupancies.SelectMany((count, i) => Enumerable.Range(1, count).Select(number => (i + 1, number))),
        ];
        IEnumerable<Link> links =
            from consumer in species.Index()
            from resource in species.Index()
            where consumer.Item.Level == resource.Item.Level + 1
            select new Link(resource.Index, consumer.Index);
        return new FoodWeb(species.Select(one => $"L{one.Level}.{one.Number}"), links);
    }

    /// <summary>The Lyapunov function of eqn 8, which falls along every orbit if the equilibrium is positive.</summary>
    /// <exception cref="InvalidOperationException">There is no single equilibrium.</exception>
    public double Lyapunov(IReadOnlyList<double> densities) =>
        (Equilibrium ?? throw new InvalidOperationException("There is no single equilibrium."))
            .Select((rest, i) => _weights[i] * (densities[i] - rest * Portable.Log(densities[i])))
            .Sum();

    /// <summary>The same dynamics as a pool, in the order of <see cref="Species"/>.</summary>
    public SpeciesPool ToPool()
    {
        Matrix<double> effects = CreateMatrix.Dense<double>(Species.Count, Species.Count);
        for (int level = 0, start = 0; level < _levels.Length; start += _levels[level++].Count)
        {
            (LevelParameters rates, Matrix<double> diets, Matrix<double> competition) = _levels[level];
            effects.SetSubMatrix(start, start, -competition);
            if (level > 0)
            {
                effects.SetSubMatrix(start, start - diets.ColumnCount, rates.Gain * diets);
                effects.SetSubMatrix(start - diets.ColumnCount, start, -rates.Loss * diets.Transpose());
            }
        }

        return new SpeciesPool(Species, _growth, effects.ToArray());
    }

    private static int[][] MembersByLevel(FoodWeb web)
    {
        double[] levels = TrophicLevels.Shortest(web).Value!;
        int[] misfits =
        [
            .. web
                .Links.Where(link => !(levels[link.Consumer] == levels[link.Resource] + 1))
                .Select(link => link.Consumer)
                .Distinct(),
        ];
        return misfits.Length == 0
            ?
            [
                .. web
                    .Each.GroupBy(species => levels[species])
                    .OrderBy(level => level.Key)
                    .Select(level => level.ToArray()),
            ]
            : throw new InputException(
                "In this model a species eats only at the level just below its own, "
                    + $"which is not so for {web.Naming(misfits)}."
            );
    }

    /// <summary>
    /// Block elimination (eqns 6 and 7): each level's densities are an offset, less a multiple of those above.
    /// </summary>
    private double[]? Solve()
    {
        Stack<(Vector<double> Offset, Matrix<double>? PerAbove)> eliminated = [];
        for (int level = 0, start = 0; level < _levels.Length; start += _levels[level++].Count)
        {
            (LevelParameters rates, Matrix<double> diets, Matrix<double> pivot) = _levels[level];
            Vector<double> right = CreateVector.Dense(_growth[start..(start + pivot.RowCount)]);
            if (eliminated.TryPeek(out (Vector<double> Offset, Matrix<double>? PerAbove) below))
            {
                (pivot, right) = (
                    pivot + rates.Gain * diets * below.PerAbove!,
                    right + rates.Gain * diets * below.Offset
                );
            }

            var factors = pivot.LU();
            if (factors.U.Diagonal().AbsoluteMinimum() < 1e-11)
            {
                return null;
            }

            Level? above = _levels.ElementAtOrDefault(level + 1);
            eliminated.Push(
                (factors.Solve(right), above is null ? null : factors.Solve(above.Rates.Loss * above.Diets.Transpose()))
            );
        }

        List<Vector<double>> densities = [];
        foreach ((Vector<double> offset, Matrix<double>? perAbove) in eliminated)
        {
            densities.Insert(0, perAbove is null ? offset : offset - perAbove * densities[0]);
        }

        return [.. densities.SelectMany(level => level)];
    }

    /// <param name="Rates">The level's rates.</param>
    /// <param name="Diets">Γ: a row for each of its species, and a column for each at the level below.</param>
    /// <param name="Competition">B, from eqn 3.</param>
    private sealed record Level(LevelParameters Rates, Matrix<double> Diets, Matrix<double> Competition)
    {
        public int Count => Competition.RowCount;

        public static Level Of(FoodWeb web, int[] members, int[]? below, LevelParameters rates)
        {
            HashSet<int>[] prey = [.. members.Select(species => web.Prey[species].ToHashSet())];
            Matrix<double> diets = CreateMatrix.Dense(members.Length, below?.Length ?? 1, (i, j) =>
                below is null || prey[i].Contains(below[j]) ? 1.0 : 0
            );
            Matrix<double> shared = diets.TransposeAndMultiply(diets);
            return new Level(
                rates,
                diets,
                shared.MapIndexed(
                    (i, j, common) => i == j ? 1 : rates.Competition * common / Math.Sqrt(shared[i, i] * shared[j, j])
                )
            );
        }
    }
}
