using System.Runtime.InteropServices;
using System.Text;
using Sere.Cli;
using Sere.Cli.Bindings;

// It is never disposed of, since an interruption may come at any moment.
CancellationTokenSource interruption = new();
using PosixSignalRegistration interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, Stop);
using PosixSignalRegistration terminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, Stop);

// Results are UTF-8 wherever they go, whatever the console's code page.
Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
Terminal terminal = new(Console.Out, Console.Error, !Console.IsErrorRedirected, interruption.Token);
if (args is [Call.Flag, string request])
{
    Call.WhenInputCloses(interruption.Cancel);
    return new Call(request, terminal).Answer();
}

return CommandLine.Run(args, terminal);

// The first signal lets the run tidy up. A second ends it at once.
void Stop(PosixSignalContext signal)
{
    signal.Cancel = !interruption.IsCancellationRequested;
    interruption.Cancel();
}
