using System.Diagnostics;
using System.Text;
using System.Text.Json.Nodes;
using ExamPlatform.Testing;

namespace ExamPlatform.Cli.Tests;

/// <summary>A program that a test is running, with its two streams kept apart.</summary>
internal sealed class Run
{
    private readonly StringBuilder output = new();
    private readonly StringBuilder errors = new();
    private readonly Process process;
    private readonly Task ended;

    public Run(ProcessStartInfo start)
    {
        (start.RedirectStandardOutput, start.RedirectStandardError) = (true, true);
        process = Process.Start(start);
        process.OutputDataReceived += (_, line) => Keep(output, line.Data);
        process.ErrorDataReceived += (_, line) => Keep(errors, line.Data);
        process.BeginOutputReadLine();
        process.BeginErrorReadLine();
        ended = process.WaitForExitAsync();
    }

    public string Output => Read(output);

    public string Errors => Read(errors);

    public JsonNode Json => JsonNode.Parse(Output);

    public Task SaysAsync(string text) => Eventually.TrueAsync(
        () => (ended.IsCompleted, ToString().Contains(text)) switch
        {
            (true, false) => throw new InvalidOperationException($"It ended before it said '{text}':\n{this}"),
            (_, var said) => said,
        },
        $"'{text}'");

    public async Task<Run> EndsAsync(int exit = 0)
    {
        await ended.WaitAsync(Eventually.Deadline);
        Assert.True(process.ExitCode == exit, $"It ended with {process.ExitCode}, not {exit}:\n{this}");
        Assert.DoesNotContain("   at ", Errors);
        Assert.DoesNotContain("Something went wrong", Errors);
        return this;
    }

    /// <summary>By TERM, which the tool takes as it does Ctrl-C: a test run in the background inherits an ignored INT.</summary>
    public async Task<Run> InterruptAsync(int exit = 0)
    {
        using var kill = Process.Start("/bin/sh", ["-c", $"kill -s TERM {process.Id}"]);
        await kill.WaitForExitAsync();
        return await EndsAsync(exit);
    }

    public Task KillAsync()
    {
        process.Kill();
        return ended.WaitAsync(Eventually.Deadline);
    }

    public override string ToString() => $"{string.Join(' ', process.StartInfo.ArgumentList)}\n{Output}{Errors}";

    private static void Keep(StringBuilder stream, string line)
    {
        lock (stream)
        {
            stream.Append(line is null ? "" : $"{line}\n");
        }
    }

    private static string Read(StringBuilder stream)
    {
        lock (stream)
        {
            return stream.ToString();
        }
    }
}
