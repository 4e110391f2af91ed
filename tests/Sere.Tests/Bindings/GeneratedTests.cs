using Sere.Storage;

namespace Sere.Tests.Bindings;

/// <summary>The functions and help of the R and Python packages follow from the jobs.</summary>
public class GeneratedTests
{
    public const string Notice =
        "Generated from the jobs in C# by: SERE_UPDATE_DOCS=1 dotnet test --filter GeneratedTests";

    [Fact]
    public void The_python_functions_are_up_to_date() =>
        Recorded.Matches("bindings/python/sere/_jobs.py", PythonSource.Jobs());

    [Fact]
    public void The_r_functions_and_their_help_are_up_to_date()
    {
        Dictionary<string, string> pages = RSource.Pages();

        Recorded.Matches("bindings/r/R/jobs.R", RSource.Jobs());
        foreach ((string name, string page) in pages)
        {
            Recorded.Matches($"bindings/r/man/job-{name}.Rd", page);
        }

        Assert.Equal(pages.Count, Directory.GetFiles(Path.Combine(Paths.Root, "bindings/r/man"), "job-*").Length);
        const string Namespace = "bindings/r/NAMESPACE";
        string byHand = File.ReadAllText(Path.Combine(Paths.Root, Namespace)).Split("# Generated")[0];
        Recorded.Matches(
            Namespace,
            $"{byHand}# {Notice}\n{string.Concat(pages.Keys.Select(name => $"export({name})\n"))}"
        );
    }

    [Fact]
    public void The_r_package_has_this_version() =>
        Assert.Contains(
            $"Version: {Release.Version}",
            File.ReadLines(Path.Combine(Paths.Root, "bindings/r/DESCRIPTION"))
        );
}
