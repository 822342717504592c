using System.Collections.Concurrent;
using System.Diagnostics;

namespace ExamPlatform.Testing;

/// <summary>A program that a test started, with all that it has printed. It ends when disposed.</summary>
internal sealed class ChildProcess : IAsyncDisposable
{
    private readonly ConcurrentQueue<string> lines = [];
    private readonly Process process;

    public ChildProcess(string program, IEnumerable<string> arguments, IEnumerable<KeyValuePair<string, string>> variables)
    {
        var start = new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true, RedirectStandardError = true };
        foreach (var inherited in start.Environment.Keys.Where(IsSetting).ToList())
        {
            start.Environment.Remove(inherited);
        }

        foreach (var (name, value) in variables)
        {
            start.Environment[name] = value;
        }

        process = Process.Start(start)!;
        process.OutputDataReceived += (_, line) => lines.Enqueue(line.Data ?? "");
        process.ErrorDataReceived += (_, line) => lines.Enqueue(line.Data ?? "");
        process.BeginOutputReadLine();
        process.BeginErrorReadLine();
    }

    public int Id => process.Id;

    public bool HasExited => process.HasExited;

    public string Output => string.Join('\n', lines);

    public Task WaitForAsync(string text) => Eventually.TrueAsync(
        () => HasPrinted(text),
        $"'{text}' from {string.Join(' ', process.StartInfo.ArgumentList.Prepend(process.StartInfo.FileName))}");

    public async Task<int> ExitCodeAsync()
    {
        await process.WaitForExitAsync().WaitAsync(Eventually.Deadline);
        return process.ExitCode;
    }

    /// <summary>Sends a signal such as TERM.</summary>
    public async Task SignalAsync(string signal)
    {
        using var kill = Process.Start("/bin/sh", ["-c", $"kill -s {signal} {Id}"]);
        await kill.WaitForExitAsync();
    }

    /// <summary>Ends it as kill -9 does.</summary>
    public async Task KillAsync()
    {
        process.Kill();
        await Eventually.TrueAsync(() => HasExited, "a killed process to end");
    }

    public async ValueTask DisposeAsync() => await KillAsync();

    private static bool IsSetting(string variable) => variable.Split('_')[0] is "EXAMS" or "OTEL" or "RABBITMQ";

    private bool HasPrinted(string text)
    {
        var printed = Output.Contains(text, StringComparison.Ordinal);
        if (!printed && HasExited)
        {
            throw new InvalidOperationException($"It ended before it said '{text}':\n{Output}");
        }

        return printed;
    }
}
