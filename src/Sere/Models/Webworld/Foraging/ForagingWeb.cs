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
    private const int MaxSpecies = 1000;

    private readonly double[] _against = new double[Lanes.RoundUp(world.Parameters.Attributes)];
    private readonly byte[] _has = new byte[world.Parameters.Attributes];

    // The populations for which the background was last worked out.
    private readonly double[] _counted = new double[MaxSpecies + Lanes.Width];
    private readonly double[] _keptPopulations = new double[MaxSpecies + Lanes.Width];
    private double[] _scores = [],
        _competition = [],
        _efforts = [],
        _background = [],
        _keptEfforts = [],
        _keptBackground = [];
    private int _stride;

    public List<Genome> Genomes { get; } = [];

    public int Count => Genomes.Count;

    /// <summary>The length of a column.</summary>
    public int Padded => Lanes.RoundUp(Count);

    public double[] Populations { get; } = new double[MaxSpecies + Lanes.Width];

    /// <summary>S: each predator's score on a prey.</summary>
    public Span<double> Scores(int prey) => _scores.AsSpan(prey * _stride, Padded);

    /// <summary>α: each species' competition with one.</summary>
    public Span<double> Competition(int species) => _competition.AsSpan(species * _stride, Padded);

    /// <summary>Each predator's effort on a prey, above the floor.</summary>
    public Span<double> Efforts(int prey) => _efforts.AsSpan(prey * _stride, Padded);

    /// <summary>
    /// For each predator of a prey, the part of eqn 3's denominator that is due to efforts at the floor.
    /// </summary>
    public Span<double> Background(int prey) => _background.AsSpan(prey * _stride, Padded);

    public WebState Save()
    {
        List<Effort> efforts = [];
        for (int prey = 0; prey < Count; prey++)
        {
            for (int predator = 1; predator < Count; predator++)
            {
                if (Efforts(prey)[predator] is var share and > 0)
                {
                    efforts.Add(new Effort(predator, prey, share));
                }
            }
        }

        return new WebState([.. Genomes.Skip(1)], Populations[1..Count], [.. efforts]);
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
        Array.Clear(_background, 0, Count * _stride);
        RefreshBackground(tolerance: 0);
        Array.Copy(Populations, _keptPopulations, Count);
        Array.Copy(_efforts, _keptEfforts, Count * _stride);
        Array.Copy(_background, _keptBackground, Count * _stride);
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
        Array.Copy(_keptEfforts, _efforts, Count * _stride);
        Array.Copy(_keptBackground, _background, Count * _stride);
    }

    public void Remove(int species)
    {
        Recount(species, 0);
        int after = Count - species - 1;
        foreach (double[] matrix in (ReadOnlySpan<double[]>)[_scores, _competition, _efforts, _background])
        {
            Array.Copy(matrix, (species + 1) * _stride, matrix, species * _stride, after * _stride);
            for (int at = species; at < (Count - 1) * _stride; at += _stride)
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
    /// 100.
    /// </summary>
    public void RefreshBackground(double tolerance)
    {
        for (int species = 1; species < Count; species++)
        {
            if (Math.Abs(Populations[species] - _counted[species]) > tolerance * (100 + _counted[species]))
            {
                Recount(species, Populations[species]);
            }
        }
    }

    private void Recount(int species, double population)
    {
        double change = parameters.EffortFloor * (population - _counted[species]);
        _counted[species] = population;
        for (int prey = 0; prey < Count; prey++)
        {
            if (_scores[prey * _stride + species] is var score and > 0)
            {
                Lanes.AddScaled(Background(prey), change * score, Competition(species));
            }
        }
    }

    /// <summary>Clears the last row and column.</summary>
    private void Drop()
    {
        int last = Count - 1;
        foreach (double[] matrix in (ReadOnlySpan<double[]>)[_scores, _competition, _efforts, _background])
        {
            Array.Clear(matrix, last * _stride, _stride);
            for (int at = last; at < last * _stride; at += _stride)
            {
                matrix[at] = 0;
            }
        }

        (Populations[last], _counted[last]) = (0, 0);
        Genomes.RemoveAt(last);
    }

    /// <summary>Eqns 1 and 5 for a newcomer, whose scores against each attribute are summed first.</summary>
    private void Append(Genome genome, double population)
    {
        int newest = Count;
        MakeRoom();
        Genomes.Add(genome);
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

        if (Count == _stride)
        {
            int stride = _stride + 2 * Lanes.Width;
            (_scores, _competition, _efforts) = (Widen(_scores), Widen(_competition), Widen(_efforts));
            (_background, _keptEfforts, _keptBackground) = (
                Widen(_background),
                Widen(_keptEfforts),
                Widen(_keptBackground)
            );
            _stride = stride;

            double[] Widen(double[] matrix)
            {
                double[] wider = new double[stride * stride];
                for (int column = 0; column < Count; column++)
                {
                    Array.Copy(matrix, column * _stride, wider, column * stride, _stride);
                }

                return wider;
            }
        }
    }
}
