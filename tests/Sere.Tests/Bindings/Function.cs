using System.Globalization;
using System.Text.RegularExpressions;
using Sere.Cli;
using Sere.Cli.Bindings;
using Sere.Jobs;
using Sere.Parameters;

namespace Sere.Tests.Bindings;

/// <summary>What an option takes in R or Python.</summary>
internal enum Takes
{
    Switch,
    Whole,
    Real,
    Choice,
    Text,
    Texts,
    Numbers,
    Pairs,
    Input,
    Inputs,
    Out,
}

/// <summary>A job as a function of the R and Python packages.</summary>
internal sealed record Function(Job Job)
{
    public static Function[] All { get; } = [.. CommandLine.Jobs().Select(job => new Function(job))];

    public string Name => Job.Name.Replace(' ', '_').Replace('-', '_');

    /// <summary>The word that chooses it within its group.</summary>
    public string Member => Job.Name.Split(' ')[^1];

    public string Description => AsKeywords(Job.Description);

    /// <summary>The name of its first argument; null if it takes no paths.</summary>
    public string? Input =>
        Job.Paths switch
        {
            null => null,
            _ when Job.Paths == PoolKinds.Paths => "pool",
            _ when Job.Name == "web" => "web",
            _ => "path",
        };

    public IEnumerable<Parameter> Options => Job.Parameters.Where(option => option.Name != "json");

    public static Function[] In(JobGroup group) =>
        [.. All.Where(function => function.Job.Name.StartsWith($"{group.Name} ", StringComparison.Ordinal))];

    /// <summary>The member of a group that is meant where a pool is given instead of a member.</summary>
    public static Function? ForPools(JobGroup group) => In(group).FirstOrDefault(function => function.Input == "pool");

    public static Takes KindOf(Parameter option) =>
        option switch
        {
            { IsSwitch: true } => Takes.Switch,
            { Name: "out" } => Takes.Out,
            _ when Request.TakesPairs(option) => Takes.Pairs,
            { ValueName: "N" } => Takes.Whole,
            { ValueName: "X" } => Takes.Real,
            { ValueName: "N,M" or "X,Y" } => Takes.Numbers,
            { ValueName: "FILE" or "FOLDER" } => option.IsList ? Takes.Inputs : Takes.Input,
            _ when option.ValueName.Any(char.IsLower) => Takes.Choice,
            _ when option.IsList || option.ValueName.Contains(',') => Takes.Texts,
            _ => Takes.Text,
        };

    /// <summary>The help of an option, in a language that has these words for pairs and for true.</summary>
    public static string Help(Parameter option, string pairs, string yes)
    {
        string more = KindOf(option) switch
        {
            Takes.Choice => $" One of \"{string.Join("\", \"", option.ValueName.Split('|'))}\".",
            Takes.Pairs => $" It may be {pairs}.",
            Takes.Out => $" {yes} makes them at once, in a temporary folder.",
            _ => "",
        };
        string fallback = option.Default is null or false
            ? ""
            : string.Create(CultureInfo.InvariantCulture, $" Default: {option.Default:g}.");
        return $"{AsKeywords(option.Description)}.{more}{fallback}";
    }

    /// <summary>Breaks a text into lines of about 110 characters, which all but the first start with an indent.</summary>
    public static string Wrap(string text, string indent, int width = 110) =>
        string.Join(
            $"\n{indent}",
            Regex.Matches(text, $@"\S.{{0,{width - indent.Length}}}(?=\s|$)").Select(line => line.Value)
        );

    /// <summary>The command's example as arguments. A path has no option, and a switch no value.</summary>
    public IEnumerable<(Parameter? Option, string? Value)> Example()
    {
        Queue<string> words = new(Job.Example.Split(' ', StringSplitOptions.RemoveEmptyEntries));
        while (words.TryDequeue(out string? word))
        {
            Parameter? option = Job.Parameters.FirstOrDefault(one => Job.OptionName(one.Name) == word);
            string? value =
                option is null ? word
                : option.IsSwitch ? null
                : words.Dequeue();

            // A function returns its results, so only a study needs a folder.
            if (option?.Name is not ("json" or "out") || Job.Name == "run")
            {
                yield return (option, value);
            }
        }
    }

    private static string AsKeywords(string text) =>
        Regex.Replace(text, "--([a-z-]+)", match => $"`{match.Groups[1].Value.Replace('-', '_')}`");
}
