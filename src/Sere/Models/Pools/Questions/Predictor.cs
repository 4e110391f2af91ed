using Sere.LotkaVolterra;

namespace Sere.Models.Pools;

/// <summary>
/// Follows experiments through draws, a few at a time on each thread. They are summed in order as they finish, so
/// neither the result depends on the threads, nor memory on the draws.
/// </summary>
internal sealed class Predictor(
    IReadOnlyList<SpeciesPool> draws,
    IReadOnlyList<Experiment> experiments,
    double threshold,
    PoolOptions? dynamics,
    Execution execution
)
{
    private const int BatchSize = 16;

    private readonly double[][] _shares = [.. experiments.Select(one => new double[one.Introduced.Count])],
        _votes = [.. experiments.Select(one => new double[one.Introduced.Count])];
    private int _nextDraw,
        _nextExperiment;
    private long _runs,
        _runaways,
        _unsettled;

    public Predictions Run()
    {
        new OrderedPipeline<Batch>(() => new Batch(), TryIssue, NewWorker, Add).Run(execution, jobsPerThread: 16);
        Prediction[] each =
        [
            .. experiments.Select((one, i) => new Prediction(one, Mean(_shares[i]), Mean(_votes[i]), threshold)),
        ];
        return new Predictions(each, _runs, _runaways, _unsettled);
    }

    private static Ending Follow(Experiment experiment, PoolModel model, Course course)
    {
        int[] species = [.. experiment.Introduced.Select(model.Pool.IndexOf)];
        double inoculum = species.Min(model.InoculumOf);
        double[] densities = new double[model.Pool.Count];
        for (int i = 0; i < species.Length; i++)
        {
            densities[species[i]] = experiment.Initial?[i] ?? inoculum;
        }

        Settlement settlement;
        if (experiment.Duration is double duration)
        {
            model.Pool.CheckTime(duration, "its duration");
            settlement = course.Advance(densities, duration) ? Settlement.Settled : Settlement.Unbounded;
        }
        else
        {
            settlement = course.Settle(densities);
        }

        return new Ending(Prediction.SharesOf([.. species.Select(member => densities[member])]), settlement);
    }

    private double[] Mean(double[] sums) => [.. sums.Select(sum => sum / draws.Count)];

    private bool TryIssue(Batch batch)
    {
        if (_nextDraw == draws.Count)
        {
            return false;
        }

        batch.Draw = _nextDraw;
        batch.First = _nextExperiment;
        _nextExperiment += BatchSize;
        if (_nextExperiment >= experiments.Count)
        {
            _nextExperiment = 0;
            _nextDraw++;
        }

        return true;
    }

    private Action<Batch> NewWorker()
    {
        PoolModel? model = null;
        int draw = -1;
        return batch =>
        {
            if (model is null || batch.Draw != draw)
            {
                model = new PoolModel(draws[batch.Draw], dynamics);
                draw = batch.Draw;
            }

            Course course = new(model, execution.Cancellation);
            batch.Endings.Clear();
            for (int i = batch.First; i < Math.Min(batch.First + BatchSize, experiments.Count); i++)
            {
                try
                {
                    batch.Endings.Add(Follow(experiments[i], model, course));
                }
                catch (InputException failure)
                {
                    throw new InputException($"In the experiment '{experiments[i].Name}':", failure.Message);
                }
            }
        };
    }

    private void Add(Batch batch)
    {
        foreach ((int offset, Ending ending) in batch.Endings.Index())
        {
            for (int i = 0; i < ending.Shares.Length; i++)
            {
                _shares[batch.First + offset][i] += ending.Shares[i];
                _votes[batch.First + offset][i] += ending.Shares[i] > threshold ? 1 : 0;
            }

            _runs++;
            _runaways += ending.Settlement == Settlement.Unbounded ? 1 : 0;
            _unsettled += ending.Settlement == Settlement.Unsettled ? 1 : 0;
        }

        execution.Progress?.Report((_runs, (long)draws.Count * experiments.Count));
    }

    private sealed record Ending(double[] Shares, Settlement Settlement);

    private sealed class Batch
    {
        public int Draw { get; set; }

        public int First { get; set; }

        public List<Ending> Endings { get; } = [];
    }
}
