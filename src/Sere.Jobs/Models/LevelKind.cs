using System.Globalization;
using Sere.Models.Levels;

namespace Sere.Jobs;

/// <summary>How often invaders come to each level.</summary>
internal sealed partial record LevelArrivalOption
{
    [Parameter(
        "How often invaders come to each level, from the first; levels beyond the list have 1",
        ValueName = "X,Y",
        HasCommas = true
    )]
    public string? ArrivalWeights { get; init; }
}

/// <summary>How much of the graph to map.</summary>
internal sealed partial record EndStatesOption
{
    [Parameter("Start near the end state, and map only what follows")]
    public bool EndStatesOnly { get; init; }
}

/// <summary>The trophic-level model.</summary>
internal static class LevelKind
{
    public static ModelKind Levels { get; } =
        new(
            "levels",
            "Trophic levels of like species (Capitán, Cuesta & Bascompte 2010)",
            [
                .. ParameterSet.Of<LevelParameters>(),
                .. ParameterSet.Of<LevelArrivalOption>(),
                .. ParameterSet.Of<LevelOptions>(),
            ],
            run =>
            {
                double[]? weights = Numbers(run.Read<LevelArrivalOption>().ArrivalWeights, "arrival_weights");
                LevelModel model = new(run.Read<LevelParameters>(), run.Read<LevelOptions>(), weights);
                run.Subject = $"trophic levels with R = {Prose.Number(model.Parameters.Resources)}";
                return new PreparedModel(model);
            }
        )
        {
            Example = "--resources 470",
            IsFinite = true,
            GraphParameters = ParameterSet.Of<EndStatesOption>(),
            Graph = (run, model, options, execution) =>
                run.Read<EndStatesOption>().EndStatesOnly
                    ? ((LevelModel)model).GraphNearEndState(options, execution)
                    : model.Graph(options, execution),
        };

    /// <summary>
    /// Reads a number for each level, as in 110,51,6,5. Braces around them are allowed, as the summaries print them.
    /// </summary>
    public static double[]? Numbers(string? text, string parameter)
    {
        return text?.Trim('{', '}', ' ').Split([',', ';'], StringSplitOptions.TrimEntries).Select(Number).ToArray();

        double Number(string piece) =>
            double.TryParse(piece, NumberStyles.Float, CultureInfo.InvariantCulture, out double number)
                ? number
                : throw new InputException(
                    $"'{piece}' is not a number.",
                    $"Write `{parameter}` as a number for each level, between commas."
                );
    }
}
