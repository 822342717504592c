using System.Runtime.Versioning;
using ExamPlatform.Testing;

namespace ExamPlatform.Cli.Tests;

/// <summary>The real script, in a checkout of empty folders, with a stand-in for dotnet that notes each build.</summary>
[UnsupportedOSPlatform("windows")]
public sealed class LauncherTests : DeskTest
{
    public LauncherTests()
    {
        foreach (var source in "contracts/a libs/a protos/a services/a services/b global.json Directory.Build.props".Split(' '))
        {
            Desk.Write($"a checkout/{source}", "");
        }

        Desk.Write("a checkout/exams", File.ReadAllText(Path.Combine(Checkout.Root, "exams")));
        Desk.Write("bin/dotnet", """
            #!/bin/sh
            [ "$1" = publish ] || { shift; echo "ran in $(basename "$PWD") with $*"; exit 1; }
            echo built >> ../builds
            echo "chatter from the build"
            [ ! -e ../broken ] && mkdir -p "$4" && touch "$4/ExamPlatform.Cli.dll"
            """);
        File.SetUnixFileMode(Desk.PathOf("bin/dotnet"), UnixFileMode.UserRead | UnixFileMode.UserExecute);
        Desk.Variables["PATH"] = $"{Desk.PathOf("bin")}:{Environment.GetEnvironmentVariable("PATH")}";
        Desk.Variables["LC_ALL"] = "C";
        Date("a checkout", -2);
    }

    [Fact]
    public async Task It_builds_once_for_two_at_a_time_and_then_only_when_a_source_has_changed()
    {
        var both = await Task.WhenAll(Launch().EndsAsync(1), Launch().EndsAsync(1));
        await Launch().EndsAsync(1);
        Assert.All(both, run => Assert.Equal(("ran in tiny with solve a b\n", ""), (run.Output, run.Errors)));
        Assert.Equal("built\n", Desk.Read("builds"));

        Date("a checkout/artifacts", -1);
        File.Delete(Desk.PathOf("a checkout/services/b"));
        await Launch().EndsAsync(1);

        Assert.Equal("built\nbuilt\n", Desk.Read("builds"));
    }

    [Fact]
    public async Task A_failed_build_is_shown_and_nothing_is_run()
    {
        Desk.Write("broken", "");

        var run = await Launch().EndsAsync(2);

        Assert.Contains("chatter from the build", run.Errors);
        Assert.Empty(run.Output);
    }

    private Run Launch() => Desk.Start("bash", ["-c", "cd tiny && bash '../a checkout/exams' solve 'a b'"]);

    // Explicit dates, because two writes in quick succession can get the same one.
    private void Date(string folder, int hours)
    {
        foreach (var entry in new DirectoryInfo(Desk.PathOf(folder)).GetFileSystemInfos("*", SearchOption.AllDirectories))
        {
            entry.LastWriteTimeUtc = DateTime.UtcNow.AddHours(hours);
        }
    }
}
