using System.ComponentModel;

namespace ExamPlatform.Hosting;

/// <summary>
/// Runs PostgreSQL's programs on a folder. They refuse to run as root, so root runs them as the folder's owner, by default
/// <c>nobody</c>. That user may have no right to enter a parent folder such as /root, so the folder is passed to the program
/// already open, as file descriptor 9.
/// </summary>
internal sealed class PostgresTools(string binaries, string home, string? owner)
{
    private const string Nobody = "65534";

    public static async Task<PostgresTools> ForAsync(string binaries, string home)
    {
        if (!Environment.IsPrivilegedProcess || OperatingSystem.IsWindows())
        {
            return new PostgresTools(binaries, home, null);
        }

        if (!OperatingSystem.IsLinux())
        {
            throw new StartupException("PostgreSQL does not run as root. Run this as an ordinary user, or set EXAMS_DATABASE.");
        }

        var owner = (await ExecuteAsync("stat", ["-c", "%u", home])).Output.Trim();
        if (owner == "0" && await ExecuteAsync("chown", ["-R", $"{Nobody}:{Nobody}", home]) is { Succeeded: false } chown)
        {
            throw new StartupException($"PostgreSQL does not run as root, and its files cannot be given away: {chown.Output}");
        }

        return new PostgresTools(binaries, home, owner == "0" ? Nobody : owner);
    }

    public string PathTo(string name) => Path.Combine(owner is null ? home : "/proc/self/fd/9", name);

    public Task<ToolResult> RunAsync(string tool, params string[] arguments) => owner is null
        ? ExecuteAsync(Path.Combine(binaries, tool), arguments)
        : ExecuteAsync(
            "/bin/sh",
            [
                "-c", "exec 9<\"$0\" && cd / && exec setpriv \"$@\"", home,
                $"--reuid={owner}", $"--regid={Nobody}", "--clear-groups", Path.Combine(binaries, tool), .. arguments,
            ]);

    private static async Task<ToolResult> ExecuteAsync(string program, string[] arguments)
    {
        var start = new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true, RedirectStandardError = true };
        start.Environment["LC_ALL"] = "C";
        foreach (var variable in start.Environment.Keys.Where(name => name.StartsWith("PG", StringComparison.Ordinal)).ToList())
        {
            start.Environment.Remove(variable);
        }

        try
        {
            using var process = Process.Start(start)!;
            var output = Task.WhenAll(process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
            await process.WaitForExitAsync();

            // On Windows a server that has started inherits the pipes and keeps them open.
            return process.ExitCode == 0 && OperatingSystem.IsWindows()
                ? new ToolResult(true, "")
                : new ToolResult(process.ExitCode == 0, string.Concat(await output));
        }
        catch (Win32Exception failure)
        {
            throw new StartupException($"Cannot run {program}: {failure.Message}", failure);
        }
    }

    internal sealed record ToolResult(bool Succeeded, string Output);
}
