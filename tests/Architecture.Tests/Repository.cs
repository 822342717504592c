namespace ExamPlatform.Architecture.Tests;

/// <summary>The checkout that these tests were built in. Paths are relative to its root, with forward slashes.</summary>
internal static class Repository
{
    public static readonly string[] Services = ["Console", "Evaluation", "Ingestion", "Rooms", "Scheduling", "Timetables"];

    private static readonly string Root = FindRoot(new(AppContext.BaseDirectory));

    public static bool Has(string path) => Path.Exists(Path.Combine(Root, path));

    public static string Read(string path) => File.ReadAllText(Path.Combine(Root, path));

    public static IEnumerable<string> Files(string pattern, params string[] folders) => folders
        .SelectMany(folder => Directory.EnumerateFiles(Path.Combine(Root, folder), pattern, SearchOption.AllDirectories))
        .Select(Relative)
        .Where(path => !path.Contains("/node_modules/", StringComparison.Ordinal))
        .Order(StringComparer.Ordinal);

    public static string Source(params string[] folders) => string.Concat(Files("*.cs", folders).Select(Read));

    /// <summary>Where a path leads that is written in <paramref name="file"/>.</summary>
    public static string Resolve(string file, string path) =>
        Relative(Path.GetFullPath(Path.Combine(Root, Path.GetDirectoryName(file), path.Replace('\\', '/'))));

    private static string Relative(string path) => Path.GetRelativePath(Root, path).Replace('\\', '/');

    private static string FindRoot(DirectoryInfo folder) =>
        File.Exists(Path.Combine(folder.FullName, "Directory.Packages.props")) ? folder.FullName : FindRoot(folder.Parent);
}
