using MathNet.Numerics.Statistics;
using Sere.Numerics;

namespace Sere.Jobs;

/// <summary>
/// Streams sequences into steps.csv, replicates.csv and final_species.csv, and those of set length into series.
/// </summary>
internal sealed class SequenceTables : IDisposable
{
    private readonly RunFolder _folder;
    private readonly AssemblyModel _model;
    private readonly string[] _finalMeasures,
        _stepMeasures;
    private readonly CsvWriter _steps,
        _replicates,
        _species;
    private readonly MeanCurves _byArrival,
        _byRichness;
    private readonly SequenceViewer _viewer = new();
    private readonly int _firstReplicate;

    public SequenceTables(RunFolder folder, AssemblyModel model, SequenceOptions options)
    {
        _folder = folder;
        _model = model;
        _firstReplicate = options.FirstReplicate;
        (_finalMeasures, _stepMeasures) = StepRows.Measures(model, options);
        _steps = folder.Table("steps.csv", [.. StepRows.Headings, .. _stepMeasures]);
        _replicates = folder.Table(
            "replicates.csv",
            ["replicate", "steps", "arrivals", "ending", "members", "richness", .. _finalMeasures]
        );
        _species = folder.Table("final_species.csv", "replicate", "species", "count", "abundance");
        _byArrival = new([.. SeriesSample.Names, .. _stepMeasures]);
        _byRichness = new([.. SeriesSample.Names, .. _stepMeasures]);
    }

    /// <summary>Writes means with 99% confidence bands, for every measure but the axis itself.</summary>
    public static void WriteBands(RunFolder folder, string file, string axis, MeanCurves curves)
    {
        using CsvWriter table = folder.Table(file, axis, "measure", "mean", "low", "high", "replicates");
        foreach ((double at, string name, RunningStatistics values) in curves.Rows.Where(row => row.Name != axis))
        {
            (double Low, double High)? band = values.Interval(0.99);
            table.Number(at).Text(name).Numbers([values.Mean, band?.Low, band?.High, values.Count]).EndRow();
        }
    }

    /// <summary>May be called from any thread.</summary>
    public IStepSink NewSink(int replicate)
    {
        QueuedText text = new(_folder.Scratch($"steps-{replicate}"));
        return new Sink(
            text,
            new StepRows(new CsvWriter(text), _model, replicate, _stepMeasures.Length),
            _model.Arrivals is long arrivals ? new SeriesSample(arrivals, _stepMeasures.Length) : null,
            replicate == _firstReplicate ? _viewer : null
        );
    }

    /// <summary>Takes a sequence whose steps went to a sink from here.</summary>
    public void Write(AssemblySequence sequence)
    {
        var sink = (Sink)sequence.Sink!;
        sink.Text.MoveTo(_steps.Writer);
        sink.Series?.Finish(sequence, _byArrival, _byRichness);
        Community final = sequence.Final;
        _replicates
            .Number(sequence.Replicate)
            .Number(sequence.Invasions)
            .Number(sequence.Arrivals)
            .Word(sequence.Ending)
            .List(final.Parts)
            .Number(sequence.Ending is Ending.Unbounded or Ending.Failed ? null : final.Richness);
        _replicates.Numbers(Enumerable.Range(0, _finalMeasures.Length).Select(sequence.Measures.ValueAt)).EndRow();
        foreach ((int i, double abundance) in sequence.Abundances.Index())
        {
            _species
                .Number(sequence.Replicate)
                .Text(final.Species[i])
                .Number(final.Occupancies?[i] ?? 1)
                .Number(abundance)
                .EndRow();
        }
    }

    /// <summary>Writes what has to wait for the last sequence.</summary>
    public void Finish()
    {
        if (_model.Arrivals is not null)
        {
            WriteBands(_folder, "series.csv", "arrivals", _byArrival);
            WriteBands(_folder, "series_by_richness.csv", "richness", _byRichness);
        }

        new RunView { Steps = _viewer.Steps }.Write(_folder.Create);
    }

    public void Dispose()
    {
        _steps.Dispose();
        _replicates.Dispose();
        _species.Dispose();
    }

    private sealed record Sink(QueuedText Text, StepRows Rows, SeriesSample? Series, SequenceViewer? Viewer) : IStepSink
    {
        public void Add(AssemblyStep step)
        {
            Rows.Add(step);
            Series?.Add(step);
            Viewer?.Add(step);
        }

        public void Watch(ISite site, bool isLast) => Viewer?.Watch(site, isLast);
    }
}
