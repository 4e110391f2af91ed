using System.Globalization;

namespace Sere.Tests.Cli;

/// <summary>The command under other locales, processors, pipes and signals.</summary>
public sealed class EnvironmentTests : IDisposable
{
    private const string Assemble =
        "assemble body-size --seed 2 --consumers 40 --efficiency 0.5 --replicates 4 --max-steps 60 --measures all";

    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Theory]
    [InlineData("de-DE")]
    [InlineData("es-ES")]
    [InlineData("sv-SE")]
    [InlineData("tr-TR")]
    public void Every_culture_gives_the_same_bytes(string culture)
    {
        Assert.Equal(RunAll(CultureInfo.InvariantCulture, "plain"), RunAll(new CultureInfo(culture), "local"));
        Assert.Equal(_scratch.Contents("plain"), _scratch.Contents("local"));
        Assert.Contains("\"efficiency\": 0.5,", _scratch.Contents("local")["0/run.json"]);

        string[] RunAll(CultureInfo current, string folder)
        {
            CultureInfo.CurrentCulture = current;
            string[][] commands =
            [
                Assemble.Split(' '),
                ["graph", "pool", Paths.Pond, "--arrival-weights", "algae=0.5"],
                ["community", Paths.Pond],
                ["simulate", Paths.Pond, "--initial", "0.5"],
            ];
            return
            [
                .. commands.Select(
                    (words, i) => Sh.Sere("", [.. words, "--out", _scratch[$"{folder}/{i}"]]).Output.Replace(folder, "")
                ),
            ];
        }
    }

    [Theory]
    [InlineData("LC_ALL=de_DE.UTF-8")]
    [InlineData("DOTNET_EnableHWIntrinsic=0")]
    public void A_real_process_gives_the_same_bytes_under(string setting)
    {
        Assert.Equal(0, Sh.Script($"{setting} sere {Assemble} --out '{_scratch["other"]}'").Status);
        Sh.Json($"{Assemble} --out", _scratch["here"]);
        Assert.Equal(_scratch.Contents("here"), _scratch.Contents("other"));
    }

    [Fact]
    public void A_closed_pipe_is_a_quiet_exit() =>
        Assert.Equal(
            new Printed(0, "", ""),
            Sh.Script("set -o pipefail; sere graph pool examples/pond --json | head -c 0")
        );

    [Fact]
    public void Ctrl_C_gives_status_130_and_no_half_written_results()
    {
        // With job control, a background process hears the interrupt as one in a terminal does.
        Printed printed = Sh.Script(
            $$"""
            set -m
            dotnet "$SERE" assemble pool examples/pond --replicates 100000000 --out '{{_scratch["out"]}}' &
            while kill -0 $! && ! ls '{{_scratch["out"]}}'/.incomplete-*/steps.csv >/dev/null 2>&1; do sleep 0.05; done
            kill -INT $!
            wait $!
            """
        );
        Assert.Equal(130, printed.Status);
        Assert.Contains("Interrupted", printed.Error);
        Assert.Empty(Directory.GetFileSystemEntries(_scratch.Folder));
    }
}
