using System.Runtime.InteropServices;
using Sere.Numerics;

namespace Sere.Models.Webworld;

/// <summary>The effort, above the floor, that one species spends on another. The environment is 0.</summary>
internal readonly record struct Effort(int Predator, int Prey, double Share);

/// <summary>
/// All that the dynamics need of a web. Populations are counted in thresholds, and the lists leave out the environment.
/// </summary>
internal sealed record WebState(Genome[] Genomes, double[] Populations, Effort[] Efforts)
{
    public static WebState Empty { get; } = new([], [], []);
}

/// <summary>
/// A web as dense matrices with a column for each prey and a row for each predator. Species 0 is the environment. Rows
/// past the last species have a score of 0, so vector loops may run over them.
/// </summary>
internal sealed class ForagingWeb(World world, WebworldParameters parameters)
{
    /// <summary>Columns are a whole number of pairs of vectors apart.</summary>
    public const int Pair = 2 * Lanes.Width;

    /// <summary>The length of an array that has a place for each species.</summary>
    public const int Capacity = MaxSpecies + Pair;

    private const int MaxSpecies = 1000;

    private readonly double[] _against = new double[Lanes.RoundUp(world.Parameters.Attributes)];
    private readonly byte[] _has = new byte[world.Parameters.Attributes];

    // The populations for which the background was last worked out.
    private readonly double[] _counted = new double[Capacity];
    private readonly double[] _keptPopulations = new double[Capacity];
    private double[] _keptEfforts = [],
        _keptBackground = [];

    public List<Genome> Genomes { get; } = [];

    public int Count { get; private set; }

    /// <summary>The distance between columns.</summary>
    public int Stride { get; private set; }

    /// <summary>The length of a column.</summary>
    public int Padded => Lanes.RoundUp(Count);

    public double[] Populations { get; } = new double[Capacity];

    // The whole matrices, for the kernels.
    public double[] AllScores { get; private set; } = [];
    public double[] AllCompetition { get; private set; } = [];
    public double[] AllEfforts { get; private set; } = [];
    public double[] AllBackground { get; private set; } = [];

    /// <summary>S: each predator's score on a prey.</summary>
    public Span<double> Scores(int prey) => AllScores.AsSpan(prey * Stride, Padded);

    /// <summary>α: each species' competition with one.</summary>
    public Span<double> Competition(int species) => AllCompetition.AsSpan(species * Stride, Padded);

    /// <summary>Each predator's effort on a prey, above the floor.</summary>
    public Span<double> Efforts(int prey) => AllEfforts.AsSpan(prey * Stride, Padded);

    /// <summary>
    /// For each predator of a prey, the part of eqn 3's denominator that is due to efforts at the floor.
    /// </summary>
    public Span<double> Background(int prey) => AllBackground.AsSpan(prey * Stride, Padded);

    public WebState Save()
    {
        List<Effort> efforts = [];
        for (int prey = 0; prey < Count; prey++)
        {
            ReadOnlySpan<double> shares = Efforts(prey);
            for (int predator = 1; predator < shares.Length; predator++)
            {
                if (shares[predator] > 0)
                {
                    efforts.Add(new Effort(predator, prey, shares[predator]));
                }
            }
        }

        return new WebState(CollectionsMarshal.AsSpan(Genomes)[1..].ToArray(), Populations[1..Count], [.. efforts]);
    }

    public void Load(WebState state)
    {
        while (Count > 0)
        {
            Remove(Count - 1);
        }

        Append(world.Environment, parameters.Resources / parameters.Threshold);
        foreach ((Genome genome, double population) in state.Genomes.Zip(state.Populations))
        {
            Append(genome, population);
        }

        foreach ((int predator, int prey, double share) in state.Efforts)
        {
            Efforts(prey)[predator] = share;
        }

        Keep();
    }

    /// <summary>
    /// Makes this the web that <see cref="Reject"/> returns to. The background is worked out afresh, so that what
    /// follows depends only on what <see cref="Save"/> gives.
    /// </summary>
    public void Keep()
    {
        Array.Clear(_counted, 0, Count);
        Array.Clear(AllBackground, 0, Count * Stride);
        RefreshBackground(tolerance: 0);
        Array.Copy(Populations, _keptPopulations, Count);
        Array.Copy(AllEfforts, _keptEfforts, Count * Stride);
        Array.Copy(AllBackground, _keptBackground, Count * Stride);
    }

    /// <summary>Adds one individual, taken from its parent and with its parent's diet. Parent 0 is none.</summary>
    public void Add(Genome genome, int parent)
    {
        int newest = Count;
        Append(genome, 1);
        for (int prey = 0; prey < newest; prey++)
        {
            Efforts(prey)[newest] = Scores(prey)[newest] > 0 ? Efforts(prey)[parent] : 0;
        }

        // Its row and column of the background, from the residents. Its own part comes with the next refresh.
        Span<double> weights = stackalloc double[Padded];
        for (int other = 0; other < Padded; other++)
        {
            weights[other] = other < newest ? parameters.EffortFloor * Competition(newest)[other] * _counted[other] : 0;
        }

        for (int other = 0; other < newest; other++)
        {
            Background(other)[newest] = Lanes.Dot(Scores(other), weights);
            Lanes.AddScaled(
                Background(newest),
                parameters.EffortFloor * Scores(newest)[other] * _counted[other],
                Competition(other)
            );
        }

        Populations[parent] = parent > 0 ? Math.Max(Populations[parent] - 1, 1e-9) : Populations[0];
    }

    /// <summary>Undoes <see cref="Add"/> and all since, provided that nobody has been removed.</summary>
    public void Reject()
    {
        Drop();
        Array.Copy(_keptPopulations, Populations, Count);
        Array.Copy(_keptPopulations, _counted, Count);
        Array.Copy(_keptEfforts, AllEfforts, Count * Stride);
        Array.Copy(_keptBackground, AllBackground, Count * Stride);
    }

    public void Remove(int species)
    {
        Recount(species, 0);
        int after = Count - species - 1;
        foreach (double[] matrix in (ReadOnlySpan<double[]>)[AllScores, AllCompetition, AllEfforts, AllBackground])
        {
            Array.Copy(matrix, (species + 1) * Stride, matrix, species * Stride, after * Stride);
            for (int at = species; at < (Count - 1) * Stride; at += Stride)
            {
                Array.Copy(matrix, at + 1, matrix, at, after);
            }
        }

        Array.Copy(Populations, species + 1, Populations, species, after);
        Array.Copy(_counted, species + 1, _counted, species, after);
        Genomes.Add(Genomes[species]);
        Genomes.RemoveAt(species);
        Drop();
    }

    /// <summary>
    /// Brings the background up to date with the populations that have moved by more than a share of themselves and of
    /// 100. Returns whether any has.
    /// </summary>
    public bool RefreshBackground(double tolerance)
    {
        ReadOnlySpan<double> populations = Populations.AsSpan(0, Count),
            counted = _counted.AsSpan(0, populations.Length);
        bool anyMoved = false;
        for (int species = 1; species < populations.Length; species++)
        {
            if (Math.Abs(populations[species] - counted[species]) > tolerance * (100 + counted[species]))
            {
                Recount(species, populations[species]);
                anyMoved = true;
            }
        }

        return anyMoved;
    }

    private void Recount(int species, double population)
    {
        double change = parameters.EffortFloor * (population - _counted[species]);
        _counted[species] = population;
        ReadOnlySpan<double> competition = Competition(species);
        double[] scores = AllScores,
            background = AllBackground;
        for (int column = 0, stride = Stride, end = Count * stride; column < end; column += stride)
        {
            double score = scores[column + species];
            if (score > 0)
            {
                Lanes.AddScaled(background.AsSpan(column, competition.Length), change * score, competition);
            }
        }
    }

    /// <summary>Clears the last row and column.</summary>
    private void Drop()
    {
        int last = Count - 1;
        foreach (double[] matrix in (ReadOnlySpan<double[]>)[AllScores, AllCompetition, AllEfforts, AllBackground])
        {
            Array.Clear(matrix, last * Stride, Stride);
            for (int at = last; at < last * Stride; at += Stride)
            {
                matrix[at] = 0;
            }
        }

        (Populations[last], _counted[last]) = (0, 0);
        Genomes.RemoveAt(last);
        Count--;
    }

    /// <summary>Eqns 1 and 5 for a newcomer, whose scores against each attribute are summed first.</summary>
    private void Append(Genome genome, double population)
    {
        int newest = Count;
        MakeRoom();
        Genomes.Add(genome);
        Count++;
        Populations[newest] = population;
        Array.Clear(_against);
        foreach (int attribute in genome.Attributes)
        {
            Lanes.AddScaled(_against, 1, world.ScoresOf(attribute));
            _has[attribute] = 1;
        }

        double each = genome.Attributes.Length;
        for (int other = 0; other <= newest; other++)
        {
            (double score, int shared) = (0, 0);
            foreach (int attribute in Genomes[other].Attributes)
            {
                (score, shared) = (score + _against[attribute], shared + _has[attribute]);
            }

            Scores(other)[newest] = other < newest ? Math.Max(score / each, 0) : 0;
            Scores(newest)[other] = other < newest && other > 0 ? Math.Max(-score / each, 0) : 0;
            double outOf = parameters.Overlap == Overlap.Union ? 2 * each - shared : each;
            Competition(other)[newest] = Competition(newest)[other] =
                parameters.Competition + (1 - parameters.Competition) * shared / outOf;
        }

        Array.Clear(_has);
    }

    private void MakeRoom()
    {
        if (Count > MaxSpecies)
        {
            throw new LimitException(
                $"The web has reached the limit of {Prose.Count(MaxSpecies)} species.",
                "Lower `resources`."
            );
        }

        if (Count == Stride)
        {
            int stride = Stride + Pair;
            (AllScores, AllCompetition, AllEfforts) = (Widen(AllScores), Widen(AllCompetition), Widen(AllEfforts));
            (AllBackground, _keptEfforts, _keptBackground) = (
                Widen(AllBackground),
                Widen(_keptEfforts),
                Widen(_keptBackground)
            );
            Stride = stride;

            double[] Widen(double[] matrix)
            {
                double[] wider = new double[stride * stride];
                for (int column = 0; column < Count; column++)
                {
                    Array.Copy(matrix, column * Stride, wider, column * stride, Stride);
                }

                return wider;
            }
        }
    }
}
