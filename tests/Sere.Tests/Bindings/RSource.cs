using System.Text.RegularExpressions;
using Sere.Cli;
using Sere.Jobs;
using Sere.Parameters;

namespace Sere.Tests.Bindings;

/// <summary>Writes the R package's functions, and their help pages.</summary>
internal static class RSource
{
    /// <summary>Functions of R's own with the name of a job. Sere's hand on any call that is meant for them.</summary>
    private static readonly Dictionary<string, string> Masked = new()
    {
        ["levels"] = "base",
        ["merge"] = "base",
        ["predict"] = "stats",
        ["simulate"] = "stats",
    };

    /// <summary>What stands for the files in the commands' examples, so that R's can be run.</summary>
    private static readonly Dictionary<string, (string Name, string Value)> StandIns = new()
    {
        ["my-pool"] = (
            "three",
            "pool(c(A = 1, B = 0.8, C = 0.9), -rbind(c(1, 0.2, 1.5), c(0.3, 1, 0.4), c(1.2, 0.5, 1)))"
        ),
        ["cultures.csv"] = (
            "cultures",
            """data.frame(experiment = "first", species = c("A", "B"), final = c(0.9, 0.5))"""
        ),
        ["my-web.csv"] = ("chain", """data.frame(resource = c("alga", "snail"), consumer = c("snail", "roach"))"""),
        ["lake.csv"] = (
            "lake",
            """
            data.frame(resource = c("detritus", "alga", "alga", "snail", "waterflea", "roach"),
                               consumer = c("snail", "snail", "waterflea", "roach", "roach", "pike"))
            """
        ),
    };

    public static string Jobs() =>
        $"# {GeneratedTests.Notice}\n\n"
        + string.Join('\n', Function.All.Select(Definition).Concat(CommandLine.Groups().Select(Definition)));

    /// <summary>Each help page by its name.</summary>
    public static Dictionary<string, string> Pages() =>
        Function
            .All.Select(function => (NameOf(function), Page(function)))
            .Concat(CommandLine.Groups().Select(group => (group.Name, Page(group))))
            .ToDictionary();

    /// <summary><c>pool</c> is written by hand, since it also makes a pool.</summary>
    private static string NameOf(Function function) => function.Name == "pool" ? "read_pool" : function.Name;

    /// <summary>The dots come early, so that an option is never matched by position or by part of its name.</summary>
    private static string Signature(Function function, int width)
    {
        IEnumerable<string> options = function.Options.Select(option =>
            option.IsSwitch ? $"{option.Name}~=~FALSE"
            : option.Definition.IsRequired ? option.Name
            : $"{option.Name}~=~NULL"
        );
        string[] first = function.Input is null ? [] : [function.Input];
        string all = string.Join(", ", [.. first, "...", .. options, "progress~=~TRUE"]);
        return $"(\n  {Function.Wrap(all, "  ", width).Replace('~', ' ')}\n)";
    }

    private static string Definition(Function function) =>
        $$"""
            {{NameOf(function)}} <- function{{Signature(function, 110)}} {
            {{HandOn(
                function.Name,
                function.Input,
                $"is_{function.Input}({function.Input})"
            )}}  call_job("{{function.Job.Name}}", environment(){{(
                function.Input is null ? "" : $", \"{function.Input}\""
            )}})
            }

            """;

    private static string Definition(JobGroup group)
    {
        string members = string.Join(", ", Function.In(group).Select(member => $"\"{member.Member}\""));
        string pools = Function.ForPools(group) is Function one ? $", {one.Name}" : "";
        return $$"""
            {{group.Name}} <- function(which, ...) {
              members <- c({{members}})
            {{HandOn(
                group.Name,
                "which",
                "is_member(which, members)"
            )}}  choose_job("{{group.Name}}", which, members{{pools}})(...)
            }

            """;
    }

    private static string HandOn(string name, string? first, string isForSere) =>
        Masked.TryGetValue(name, out string? package)
            ? $"  if (missing({first}) || !{isForSere}) {{\n    return(hand_on({package}::{name}, match.call(), environment(), parent.frame()))\n  }}\n"
            : "";

    private static string Page(Function function)
    {
        List<(string, string)> arguments = function.Input switch
        {
            null => [],
            "pool" =>
            [
                (
                    "pool",
                    $"{Text(function.Job.Paths!.Description)}. Or what \\code{{\\link{{pool}}}} made, a data frame laid out as such a table, or a result that made a pool."
                ),
            ],
            "web" =>
            [
                (
                    "web",
                    $"{Text(function.Job.Paths!.Description)}. Or an igraph graph, a data frame, a matrix, a pool, or a result that made a web."
                ),
            ],
            _ => [("path", $"{Text(function.Job.Paths!.Description)}. A result stands for its folder.")],
        };
        arguments.Add(
            (
                "...",
                function.Job.Paths?.AreSeveral == true
                    ? "Further files. Options must be named in full."
                    : "Unused. Options must be named in full."
            )
        );
        arguments.AddRange(
            function.Options.Select(option =>
                (option.Name, Text(Function.Help(option, "a named vector or list", "`TRUE`")))
            )
        );
        arguments.Add(("progress", "Whether a long job shows its progress."));
        return Page(
            NameOf(function),
            function.Description,
            $"Runs the job of the command \\code{{sere {function.Job.Name}}}.",
            Signature(function, 80),
            arguments,
            Example(function, $"{NameOf(function)}(")
        );
    }

    private static string Page(JobGroup group)
    {
        Function[] members = Function.In(group);
        IEnumerable<string> items = members.Select(member =>
            $"\\item{{\\code{{\"{member.Member}\"}}}}{{\\code{{\\link{{{member.Name}}}}}: {Text(member.Description)}.}}\n"
        );
        string pools = Function.ForPools(group) is null ? "" : " Or a pool, which chooses \\code{\"pool\"}.";
        return Page(
            group.Name,
            group.Description,
            $"Calls one of these functions.\n\\describe{{\n{string.Concat(items)}}}",
            "(which, ...)",
            [("which", $"The word that chooses the function.{pools}"), ("...", "Its arguments.")],
            Example(members[0], $"{group.Name}(\"{members[0].Member}\", ")
        );
    }

    private static string Page(
        string name,
        string title,
        string description,
        string signature,
        List<(string Name, string Help)> arguments,
        string example
    )
    {
        string masks = Masked.TryGetValue(name, out string? package)
            ? $"\nA call whose first argument is not for Sere goes to \\code{{{package}::{name}}}."
            : "";
        return $$"""
            % {{GeneratedTests.Notice}}
            \encoding{UTF-8}
            \name{{{name}}}
            \alias{{{name}}}
            \title{{{Text(title)}}}
            \description{
            {{description}}{{masks}}
            }
            \usage{
            {{name}}{{signature}}
            }
            \arguments{
            {{string.Join('\n', arguments.Select(argument => $"\\item{{{argument.Name}}}{{{argument.Help}}}"))}}
            }
            \value{A \link{sere_result}.}
            \examples{
            {{example}}
            }

            """;
    }

    private static string Example(Function function, string opening)
    {
        (Parameter? Option, string? Value)[] arguments = [.. function.Example()];
        string[] files =
        [
            .. arguments
                .Where(one => one.Option is null || Function.KindOf(one.Option) is Takes.Input or Takes.Inputs)
                .Select(one => one.Value!),
        ];
        string call = $"{opening}{string.Join(", ", arguments.Select(Example))})";
        bool isSlow = function.Job.Name.Contains("webworld") || function.Job.Name.Contains("reproduce");
        return isSlow || !files.All(StandIns.ContainsKey)
            ? $"\\dontrun{{\n{call}\n}}"
            : string.Concat(files.Select(file => $"{StandIns[file].Name} <- {StandIns[file].Value}\n")) + call;
    }

    private static string Example((Parameter? Option, string? Value) argument)
    {
        (Parameter? option, string? text) = argument;
        string value = (option is null ? Takes.Input : Function.KindOf(option)) switch
        {
            Takes.Switch => "TRUE",
            Takes.Whole or Takes.Real => text!,
            Takes.Numbers or Takes.Pairs => $"c({text!.Replace(",", ", ").Replace("=", " = ")})",
            Takes.Texts when text!.Contains(',') => $"c(\"{text.Replace(",", "\", \"")}\")",
            Takes.Input when StandIns.ContainsKey(text!) => StandIns[text!].Name,
            _ => $"\"{text}\"",
        };
        return option is null ? value : $"{option.Name} = {value}";
    }

    /// <summary>Plain text in the markup of help pages.</summary>
    private static string Text(string plain) =>
        Regex.Replace(Regex.Replace(plain, @"[\\%{}]", @"\$0"), "`([^`]+)`", @"\code{$1}");
}
