using Sere.Assembly;
using Sere.Formats;
using Sere.Webs;

namespace Sere.Studies;

/// <summary>Streams sequences into steps.csv, replicates.csv and final_species.csv.</summary>
internal sealed class SequenceTables : IDisposable
{
    private readonly AssemblyModel _model;
    private readonly string[] _measures;
    private readonly CsvWriter _steps,
        _replicates,
        _species;

    public SequenceTables(RunFolder folder, AssemblyModel model, MeasureSet measures)
    {
        (_model, _measures) = (model, [.. MeasureCatalogue.OfSteps(measures).Select(measure => measure.Name)]);
        _steps = folder.Table(
            "steps.csv",
            [
                "replicate",
                "step",
                "arrivals",
                "arrival",
                "outcome",
                "losses",
                "lost",
                "remarks",
                "richness",
                .. _measures,
            ]
        );
        _replicates = folder.Table(
            "replicates.csv",
            ["replicate", "steps", "arrivals", "ending", "members", "richness", .. _measures]
        );
        _species = folder.Table("final_species.csv", "replicate", "species", "count", "abundance");
    }

    public void Write(AssemblySequence sequence)
    {
        foreach ((int index, AssemblyStep step) in sequence.Steps.Index())
        {
            _steps
                .Number(sequence.Replicate)
                .Number(index + 1)
                .Number(step.Arrivals)
                .Text(step.Arrival)
                .Word(step.Outcome)
                .Number(step.Lost.Count)
                .List(step.Lost)
                .List(_model.RemarksOn(step.Verdict))
                .Number(step.Richness);
            EndWithMeasures(_steps, step.Measures);
        }

        Community final = sequence.Final;
        _replicates
            .Number(sequence.Replicate)
            .Number(sequence.Invasions)
            .Number(sequence.Arrivals)
            .Word(sequence.Ending)
            .List(final.Parts)
            .Number(final.IsUnbounded ? null : final.Richness);
        EndWithMeasures(_replicates, sequence.Measures);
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

    public void Dispose()
    {
        _steps.Dispose();
        _replicates.Dispose();
        _species.Dispose();
    }

    private void EndWithMeasures(CsvWriter table, Measurements values)
    {
        for (int i = 0; i < _measures.Length; i++)
        {
            table.Number(values.ValueAt(i));
        }

        table.EndRow();
    }
}
