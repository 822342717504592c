using System.Text.RegularExpressions;

namespace ExamPlatform.Hosting;

/// <summary>Finds an installed PostgreSQL server. Most systems keep its programs off the PATH, in a folder per version.</summary>
internal static partial class PostgresBinaries
{
    public const int MinMajor = 14;

    private static readonly (string Parent, string Pattern)[] InstallFolders =
    [
        ("/usr/lib/postgresql", "*"),
        ("/usr", "pgsql-*"),
        ("/opt/homebrew/opt", "postgresql*"),
        ("/usr/local/opt", "postgresql*"),
        ("/Applications/Postgres.app/Contents/Versions", "*"),
        (@"C:\Program Files\PostgreSQL", "*"),
    ];

    /// <param name="major">The version that wrote the store, which no other can open; null for a new store.</param>
    public static string? FindInstalled(int? major)
    {
        if (Environment.GetEnvironmentVariable("EXAMS_POSTGRES_BIN") is { Length: > 0 } chosen)
        {
            if (chosen == "download")
            {
                return null;
            }

            return HasServer(chosen, major)
                ? Path.GetFullPath(chosen)
                : throw new StartupException($"EXAMS_POSTGRES_BIN is {chosen}, which has no server of {VersionName(major)}.");
        }

        var installed = InstallFolders.Where(home => Directory.Exists(home.Parent))
            .SelectMany(home => Directory.GetDirectories(home.Parent, home.Pattern).OrderDescending(StringComparer.Ordinal))
            .Select(home => Path.Combine(home, "bin"));
        var path = Environment.GetEnvironmentVariable("PATH")?.Split(Path.PathSeparator).Where(Path.IsPathRooted) ?? [];
        return installed.Concat(path).FirstOrDefault(folder => HasServer(folder, major));
    }

    public static string VersionName(int? major) => major is null ? $"PostgreSQL {MinMajor} or later" : $"PostgreSQL {major}";

    private static bool HasServer(string folder, int? major)
    {
        var server = Path.Combine(folder, OperatingSystem.IsWindows() ? "postgres.exe" : "postgres");
        if (!File.Exists(server))
        {
            return false;
        }

        var start = new ProcessStartInfo(server, "-V") { RedirectStandardOutput = true, RedirectStandardError = true };
        using var process = Process.Start(start)!;
        return int.TryParse(Number().Match(process.StandardOutput.ReadToEnd()).Value, CultureInfo.InvariantCulture, out var found)
            && (major is null ? found >= MinMajor : found == major);
    }

    [GeneratedRegex("[0-9]+")]
    private static partial Regex Number();
}
