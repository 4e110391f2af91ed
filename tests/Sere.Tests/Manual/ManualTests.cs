using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace Sere.Tests.Manual;

public sealed partial class ManualTests
{
    /// <summary>
    /// Commands are run, and the text block after one must be part of what it printed. A table is saved under the name
    /// in its fence. Blocks marked console install or test Sere itself, and are left to CI.
    /// </summary>
    [Theory]
    [InlineData("README.md")]
    [InlineData("docs/tutorial.md")]
    [InlineData("docs/your-pool.md")]
    [InlineData("docs/odds.md")]
    [InlineData("docs/experiments.md")]
    public void The_commands_on_a_page_print_what_it_shows(string page)
    {
        using Desk desk = new();
        (string? printed, int compared) = (null, 0);

        foreach ((string fence, string text) in Blocks(page))
        {
            if (fence.Split(' ') is [_, string file])
            {
                desk.Files.Write(file, text);
            }
            else if (fence == "text" && printed is not null)
            {
                Assert.Contains(text, printed, StringComparison.Ordinal);
                compared++;
            }

            string script = text.Replace("dotnet run --project src/Sere.Cli --", "sere", StringComparison.Ordinal);
            printed = fence == "sh" ? desk.Run($"bash -e '{desk.Files.Write("script", script)}'") : null;
        }

        Assert.NotEqual(0, compared);
    }

    [Fact]
    public void The_tutorial_shows_what_the_published_pool_gives() =>
        Assert.Contains(
            Blocks("docs/tutorial.md").Last(block => block.Fence == "text").Text,
            Sh.Sere("graph pool", Paths.Published("stein_parameters.csv")).Output,
            StringComparison.Ordinal
        );

    [Fact]
    public void The_library_page_shows_the_example_and_what_it_prints()
    {
        (string Fence, string Text)[] blocks = Blocks("docs/library.md");

        Assert.Contains(("csharp", Read("examples/library/Program.cs")), blocks);
        Assert.Contains(("text", Sh.Script($"dotnet '{AppContext.BaseDirectory}/Example.dll'").Output), blocks);
    }

    [Theory]
    [InlineData("assemble body-size --seed 3", "web.svg")]
    [InlineData("odds examples/pond", "fates.svg")]
    public void A_picture_in_the_manual_is_what_its_command_draws(string command, string name)
    {
        string folder = Reports.EveryReport.FolderOf(command);

        Recorded.Matches($"docs/images/{name}", File.ReadAllText(Path.Combine(folder, "figures", name)));
    }

    [Fact]
    public void Every_link_between_pages_leads_somewhere()
    {
        string[] pages =
        [
            .. Directory.GetFiles(Paths.Root, "*.md"),
            .. Directory.GetFiles(Path.Combine(Paths.Root, "docs"), "*.md"),
        ];

        Assert.All(
            pages.SelectMany(page => Link().Matches(File.ReadAllText(page)), (page, link) => (page, link.Groups)),
            link =>
            {
                string target =
                    link.Groups[1].Length == 0
                        ? link.page
                        : Path.Combine(Path.GetDirectoryName(link.page)!, link.Groups[1].Value);
                Assert.True(Path.Exists(target), target);
                if (link.Groups[2].Success)
                {
                    Assert.Contains(
                        link.Groups[2].Value,
                        File.ReadLines(target)
                            .Where(line => line.StartsWith('#'))
                            .Select(line => line.TrimStart('#', ' ').Replace(' ', '-')),
                        StringComparer.OrdinalIgnoreCase
                    );
                }
            }
        );
    }

    [Fact]
    public void The_notices_name_every_package_that_ships_and_the_citation_has_this_version()
    {
        JsonObject libraries = JsonNode.Parse(
            File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "sere.deps.json"))
        )!["libraries"]!.AsObject();

        Assert.All(libraries.Where(one => (string?)one.Value!["type"] == "package"), one =>
            Assert.Matches($"[|,] {Regex.Escape(one.Key.Split('/')[0])}( \\||,)", Read("THIRD-PARTY-NOTICES.md"))
        );
        Assert.Contains(
            $"\nversion: {Sh.Sere("--version").Output.Trim()}\n",
            Read("CITATION.cff"),
            StringComparison.Ordinal
        );
    }

    private static string Read(string file) => File.ReadAllText(Path.Combine(Paths.Root, file));

    private static (string Fence, string Text)[] Blocks(string page) =>
        [.. Block().Matches(Read(page)).Select(block => (block.Groups[1].Value, block.Groups[2].Value))];

    [GeneratedRegex("^```([^\n]+)\n(.*?)^```$", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex Block();

    [GeneratedRegex(@"\]\((?!http)([^)#]*)(?:#([^)]+))?\)")]
    private static partial Regex Link();
}
