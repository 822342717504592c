namespace ExamPlatform.Testing;

/// <summary>The checkout that these tests were built in.</summary>
internal static class Checkout
{
    private static readonly DirectoryInfo Output = new(Path.TrimEndingDirectorySeparator(AppContext.BaseDirectory));

    /// <summary>Tests run from artifacts/bin/PROJECT/CONFIGURATION.</summary>
    public static string Root { get; } = Path.GetFullPath("../../../..", Output.FullName);

    /// <summary>
    /// The assembly of a project such as Cli, for `dotnet` to run. The test project must reference that project.
    /// </summary>
    public static string Program(string project) =>
        Path.Combine(Root, "artifacts", "bin", project, Output.Name, $"ExamPlatform.{project}.dll");
}
