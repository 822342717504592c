using System.ComponentModel;
using System.Diagnostics;

namespace ExamPlatform.Testing;

internal static class Docker
{
    private static readonly Lazy<bool> Engine = new(() =>
    {
        try
        {
            var start = new ProcessStartInfo("docker", "version") { RedirectStandardOutput = true, RedirectStandardError = true };
            using var client = Process.Start(start)!;
            return client.WaitForExit(TimeSpan.FromSeconds(20)) && client.ExitCode == 0;
        }
        catch (Win32Exception)
        {
            return false;
        }
    });

    /// <summary>EXAMS_TEST_SERVERS=local asks for private local servers without looking for an engine.</summary>
    public static bool IsAvailable => Environment.GetEnvironmentVariable("EXAMS_TEST_SERVERS") != "local" && Engine.Value;
}
