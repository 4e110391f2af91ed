namespace Sere.Cli;

/// <summary>A command's connection to its user.</summary>
/// <param name="Output">Takes results, and nothing else.</param>
/// <param name="Error">Takes progress, warnings and errors.</param>
/// <param name="ShowsProgress">Whether a person is watching <paramref name="Error"/>.</param>
/// <param name="Interruption">Is cancelled by Ctrl-C.</param>
internal sealed record Terminal(
    TextWriter Output,
    TextWriter Error,
    bool ShowsProgress,
    CancellationToken Interruption
);
