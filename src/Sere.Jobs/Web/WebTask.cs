using Sere.Webs;

namespace Sere.Jobs;

/// <summary>A run measures one observed web. It is read within the run, so a bad file fails only its own row.</summary>
internal sealed class WebTask : IStudyTask
{
    public string Name => "web";

    public IReadOnlyList<Parameter> Parameters { get; } =
    [
        .. ParameterSet.Of<WebReadOptions>(),
        .. ParameterSet.Of<DropOption>(),
        .. ParameterSet.Of<WebPreparation>(),
        .. ParameterSet.Of<MeasuresOption>(),
        .. ParameterSet.Of<WebMeasureOptions>().Where(parameter => parameter.Name == "self_links"),
        .. ParameterSet.Of<SensitivityOptions>(),
    ];

    public PreparedPoint Prepare(Run run)
    {
        string[] measures =
        [
            .. MeasureCatalogue.Of(run.Read<MeasuresOption>().Measures).Select(measure => measure.Name),
        ];
        return new PreparedPoint(new([.. measures, "iss", "iss_low", "iss_high"], ["reading", "warnings"], []), () =>
            (_, row, _) =>
            {
                WebFile file = WebReader.Read(run.Paths[0], run.Read<WebReadOptions>());
                (FoodWeb web, string change) = run.Read<WebPreparation>()
                    .Apply(file.Web, run.Read<DropOption>().Drop ?? []);
                WebAnalysis results = new("", web, run, run.Execution);
                Sensitivity? iss = results.Sensitivity;
                row.Numbers(results.Measures.Values.Select(value => value.Value))
                    .Numbers([iss?.Correlation, iss?.Interval.Low, iss?.Interval.High])
                    .Text(file.Reading + change)
                    .Text(string.Join(' ', file.Warnings.Concat(results.Warnings)));
            }
        );
    }
}
