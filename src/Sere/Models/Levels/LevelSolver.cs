using Sere.Assembly;
using Sere.LotkaVolterra;
using Sere.Numerics;
using Sere.Webs;

namespace Sere.Models.Levels;

/// <summary>
/// Decides arrivals in the trophic-level model, on one thread. Arrival a is an invader at level a + 1.
/// </summary>
internal sealed class LevelSolver : IArrivalSolver
{
    private readonly LevelModel _model;
    private readonly LevelRates _rates;
    private readonly LaneScheduler _scheduler;
    private readonly ForcedOutcome _forced;
    private readonly EigenvalueSolver _eigenvalues = new();
    private readonly TransitionBatch _single;
    private TransitionBatch _batch;

    public LevelSolver(LevelModel model, CancellationToken cancellation)
    {
        (_model, _rates) = (model, model.Rates);
        _forced = new ForcedOutcome(_rates, model.Packer);
        _scheduler = new LaneScheduler(_rates, model.Options.Tolerance, _forced, Record, cancellation);
        _batch = _single = new TransitionBatch(model);
    }

    public int FindCandidates(ReadOnlySpan<ulong> state, Span<int> arrivals) =>
        Candidates(_model.Packer.Unpack(state), arrivals);

    public Verdict Follow(ReadOnlySpan<ulong> state, int arrival, Span<ulong> result)
    {
        (_batch = _single).Clear();
        (Occupancy residents, Densities equilibrium) = Solve(state);
        Begin(residents, equilibrium, 0, arrival);
        _scheduler.Finish();
        _single.Result(0).CopyTo(result);
        return _single.VerdictOf(0);
    }

    public void Expand(TransitionBatch batch)
    {
        _batch = batch;
        for (int source = 0; source < batch.Sources; source++)
        {
            (Occupancy residents, Densities equilibrium) = Solve(batch.Source(source));
            foreach (int arrival in batch.Scratch[..Candidates(residents, batch.Scratch)])
            {
                Begin(residents, equilibrium, source, arrival);
            }
        }

        _scheduler.Finish();
    }

    public double[] Abundances(ReadOnlySpan<ulong> state)
    {
        (Occupancy species, Densities equilibrium) = Solve(state);
        return
        [
            .. equilibrium[1..(species.Top + 1)].ToArray().Select(density => density * _rates.Parameters.Threshold),
        ];
    }

    public Vitals Vitals(ReadOnlySpan<ulong> state)
    {
        (Occupancy species, Densities equilibrium) = Solve(state);
        double population = 0;
        for (int level = 1; species[level] > 0; level++)
        {
            population += species[level] * equilibrium[level] * _rates.Parameters.Threshold;
        }

        return new Vitals(population, species.Top, _rates.ReturnTime(species, equilibrium, _eigenvalues));
    }

    /// <summary>
    /// The resource is no species, so it is taken to follow its consumers at once. That leaves the equilibrium as it
    /// is, and makes the first level basal.
    /// </summary>
    public Snapshot Snapshot(ReadOnlySpan<ulong> state)
    {
        if (_model.Richness(state) > SpeciesPool.MaxSpecies)
        {
            throw new LimitException(
                $"A community of more than {Prose.Count(SpeciesPool.MaxSpecies)} species cannot be measured.",
                "Set `measures` to none."
            );
        }

        LevelParameters rates = _rates.Parameters;
        double[] abundances = Abundances(state);
        (int Level, int Number)[] species =
        [
            .. _model
                .Packer.Unpack(state)
                .ToArray()
                .SelectMany((count, i) => Enumerable.Range(1, count).Select(number => (i + 1, number))),
        ];
        double[,] effects = new double[species.Length, species.Length];
        for (int on = 0; on < species.Length; on++)
        {
            for (int of = 0; of < species.Length; of++)
            {
                effects[on, of] = (species[of].Level - species[on].Level) switch
                {
                    -1 => rates.Gain,
                    0 => -(on == of ? 1 : rates.Competition) - (species[on].Level == 1 ? rates.Gain * rates.Loss : 0),
                    1 => -rates.Loss,
                    _ => 0,
                };
            }
        }

        Rates dynamics = new(
            [.. species.Select(one => abundances[one.Level - 1])],
            [.. species.Select(one => (one.Level == 1 ? rates.Gain * rates.Resources : 0) - rates.Mortality)],
            effects
        );
        return new Snapshot(
            Webs.Snapshot.WebOf([.. species.Select(one => $"L{one.Level}.{one.Number}")], dynamics, _ => null)
        )
        {
            Rates = dynamics,
        };
    }

    private (Occupancy Species, Densities Equilibrium) Solve(ReadOnlySpan<ulong> state)
    {
        (Occupancy Species, Densities Equilibrium) solved = (_model.Packer.Unpack(state), default);
        _rates.Solve(solved.Species, ref solved.Equilibrium);
        return solved;
    }

    private int Candidates(in Occupancy residents, Span<int> arrivals)
    {
        int top = residents.Top,
            count = 0;
        for (int arrival = 0; arrival <= top; arrival++)
        {
            arrivals[count] = arrival;
            count += _model.ArrivalWeights[arrival] > 0 ? 1 : 0;
        }

        return count;
    }

    private void Begin(in Occupancy residents, in Densities equilibrium, int source, int arrival)
    {
        Invasion invasion = _scheduler.Free;
        invasion.Begin(residents, equilibrium, arrival + 1);
        while (_model.Options.Method == LevelMethod.Analytic && !invasion.IsOver && !_forced.TryEnd(invasion))
        {
            invasion.Lose(
                invasion.ImmediateLoss() is var immediate and >= 0
                    ? immediate
                    : AnalyticLosses.Advance(invasion, AnalyticLosses.Approximate(_rates, invasion)).Place
            );
        }

        _scheduler.Add(_batch.Add(source, arrival));
    }

    private void Record(Invasion invasion, int transition)
    {
        _batch.VerdictOf(transition) = new Verdict(invasion.Outcome);
        _model.Packer.Pack(invasion.Present, _batch.Result(transition));
    }
}
