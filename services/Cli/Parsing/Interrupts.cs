using System.Diagnostics;
using System.Runtime.InteropServices;

namespace ExamPlatform.Cli;

/// <summary>The first Ctrl-C asks the command to finish; a second ends the process at once.</summary>
internal sealed class Interrupts : IDisposable
{
    // A wrapper such as timeout forwards a signal that its child also gets, so a repeat this soon is not a second Ctrl-C.
    private static readonly TimeSpan RepeatWindow = TimeSpan.FromSeconds(1);

    private readonly CancellationTokenSource source = new();
    private readonly PosixSignalRegistration[] registrations;
    private long first;

    public Interrupts() => registrations = Array.ConvertAll(
        [PosixSignal.SIGINT, PosixSignal.SIGTERM, PosixSignal.SIGHUP], signal => PosixSignalRegistration.Create(signal, Receive));

    public CancellationToken Token => source.Token;

    public void Dispose() => Array.ForEach(registrations, registration => registration.Dispose());

    private void Receive(PosixSignalContext signal)
    {
        Interlocked.CompareExchange(ref first, Stopwatch.GetTimestamp(), 0);
        signal.Cancel = Stopwatch.GetElapsedTime(first) < RepeatWindow;
        _ = source.CancelAsync();
    }
}
