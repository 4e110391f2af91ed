using Sere.Cli;
using Sere.Jobs;
using Sere.Parameters;
using Sere.Storage;

namespace Sere.Tests.Bindings;

/// <summary>Writes the Python package's functions.</summary>
internal static class PythonSource
{
    public static string Jobs()
    {
        JobGroup[] groups = CommandLine.Groups();
        IEnumerable<string> names = [.. Function.All.Select(one => one.Name), .. groups.Select(group => group.Name)];
        return $""""
            # {GeneratedTests.Notice}
            """A function for each job."""

            from __future__ import annotations

            from typing import Any, Literal

            from ._request import Input, Inputs, Numbers, Out, Pairs, Texts
            from ._result import Result, call, choose

            __all__ = [
                {Function.Wrap(string.Join(' ', names.Select(name => $"\"{name}\",")), "    ")}
            ]

            VERSION = "{Release.Version}"


            {string.Join("\n\n\n", Function.All.Select(Definition).Concat(groups.Select(Definition)))}

            """";
    }

    private static string Definition(Function function)
    {
        bool areSeveral = function.Job.Paths?.AreSeveral == true;
        string[] first =
            function.Input is null ? ["*"]
            : areSeveral ? [$"{function.Input}: Inputs", "*more: Input"]
            : [$"{function.Input}: Input", "*"];
        string[] inputHelp = function.Input is null
            ? []
            : [$"{function.Input}: {function.Job.Paths!.Description}.{InMemory(function)}"];
        IEnumerable<string> arguments = [.. first, .. function.Options.Select(Argument), "progress: bool = True"];
        IEnumerable<string> help =
        [
            .. inputHelp,
            .. function.Options.Select(option =>
                $"{Keyword(option)}: {Function.Help(option, "a dict or a Series", "True")}"
            ),
            "progress: Whether a long job shows its progress.",
        ];
        return $""""
            def {function.Name}(
                {string.Join(",\n    ", arguments)},
            ) -> Result:
                """{function.Description}.

                Args:
                    {string.Join("\n        ", help.Select(line => Function.Wrap(line, "            ")))}

                Example:
                    sere.{function.Name}({string.Join(", ", function.Example().Select(Example))})
                """
                return call("{function.Job.Name}", {(
                function.Input is null ? "None" : $"\"{function.Input}\""
            )}, locals())
            """";
    }

    private static string Definition(JobGroup group)
    {
        Function[] members = Function.In(group);
        string pools = Function.ForPools(group) is Function one ? $", {one.Name}" : "";
        return $""""
            def {group.Name}(which: Inputs, *inputs: Input, **options: Any) -> Result:
                """{group.Description}.

                The first argument chooses the function that gets the others{(
                pools == "" ? "" : ", unless it is a pool"
            )}:
                    {string.Join(
                "\n        ",
                members.Select(member => $"\"{member.Member}\", `{member.Name}`: {member.Description}.")
            )}
                """
                members = [{string.Join(", ", members.Select(member => member.Name))}]
                return choose(which, inputs, options, members{pools})
            """";
    }

    private static string InMemory(Function function) =>
        function.Input switch
        {
            "pool" => " Or a Pool, a DataFrame laid out as such a table, or a result that made a pool.",
            "web" => " Or a NetworkX graph, a DataFrame, a Pool, or a result that made a web.",
            _ => " A result stands for its folder.",
        };

    private static string Keyword(Parameter option) =>
        option.Name is "from" or "continue" ? $"{option.Name}_" : option.Name;

    /// <summary>Defaults are left to Sere, since some depend on other options.</summary>
    private static string Argument(Parameter option)
    {
        string type = Function.KindOf(option) switch
        {
            Takes.Switch => "bool",
            Takes.Whole => "int",
            Takes.Real => "float",
            Takes.Choice => $"Literal[\"{string.Join("\", \"", option.ValueName.Split('|'))}\"]",
            Takes.Text => "str | int",
            Takes kind => $"{kind}",
        };
        string fallback =
            option.IsSwitch ? " = False"
            : option.Definition.IsRequired ? ""
            : " | None = None";
        return $"{Keyword(option)}: {type}{fallback}";
    }

    private static string Example((Parameter? Option, string? Value) argument)
    {
        if (argument is not (Parameter option, _))
        {
            return $"\"{argument.Value}\"";
        }

        string value = Function.KindOf(option) switch
        {
            Takes.Switch => "True",
            Takes.Whole or Takes.Real => argument.Value!,
            Takes.Numbers => $"[{argument.Value!.Replace(",", ", ")}]",
            Takes.Texts => $"[\"{argument.Value!.Replace(",", "\", \"")}\"]",
            Takes.Pairs => $"{{\"{argument.Value!.Replace("=", "\": ").Replace(",", ", \"")}}}",
            Takes.Choice => $"\"{argument.Value!.Replace('-', '_')}\"",
            _ => $"\"{argument.Value}\"",
        };
        return $"{Keyword(option)}={value}";
    }
}
