using System.Text.RegularExpressions;

namespace ExamPlatform.Architecture.Tests;

/// <summary>The projects share their internals, so the compiler would let any of them use anything. These tests do not.</summary>
public sealed partial class SurfaceTests
{
    [Theory]
    [InlineData("Solver", "LeftOut Repair Search SearchOptions SearchProgress SearchResult")]
    [InlineData("ExamDay", "DayPlanner LongExams MovePlanner RoomOptions RoomPlanner Supplies SuppliesInUse")]
    [InlineData(
        "Scoring",
        "Alternative Attribution Evaluator Explainer Explanation NeighbourCost Obstacle Obstacles QuickProofs "
        + "StudentOutcome")]
    [InlineData(
        "Formats",
        "Clean CodeBook Column ColumnReport CsvFile Finding InputFile InputFiles InputReport Inputs Labels ReadOptions "
        + "ReadResult RowCount SettingLine Severity SheetReport SolutionReadResult Solutions StatusCount TableKind TableKinds "
        + "TableWriter Template")]
    [InlineData(
        "Exports",
        "ExportFormat ExportRefusal ExportRefusedException ExportRequest ExportView ExportedFile Exporter RevisionData "
        + "Typeface")]
    [InlineData("Samples", "Generator Sample SampleOptions")]
    [InlineData("Wire", "Brotli Messages Packing Page Refusal Snapshot SnapshotCache")]
    [InlineData(
        "Hosting",
        "CallerExtensions CallerIdentity Database EmbeddedPostgres FileLocks IPlainConsumer IStage JobExtensions JobRun "
        + "LivenessLock Outage PlainMessage PlatformHost PlatformSettings Publisher RequiresAttribute Role ServiceBuilder "
        + "ServiceChannels ServiceDefinition StartupException Telemetry WarningHeader")]
    public void Other_projects_use_exactly_these_types_of_a_library(string library, string surface) => Assert.Equal(
        surface.Split(' '),
        Assemblies.Names.SelectMany(project => Assemblies.TypesUsedBy(project, library)).Distinct()
            .Order(StringComparer.Ordinal));

    [Fact]
    public void The_evaluator_works_out_rooms_for_itself_and_asks_the_planner_only_where_a_move_would_go()
    {
        Assert.Equal(["DayPlanner", "MovePlanner"], Assemblies.TypesUsedBy("Scoring", "ExamDay").Order(StringComparer.Ordinal));
        Assert.Empty(Assemblies.TypesUsedBy("Scoring", "Domain")
            .Intersect(["RoomClosures", "RoomRestrictions", "RoomSession", "RoomSplit"]));
    }

    [Fact]
    public void No_type_name_is_declared_twice() => Assert.Empty(
        Assemblies.Names.SelectMany(Assemblies.TypesDeclaredIn).GroupBy(name => name).SelectMany(same => same.Skip(1)));

    /// <summary>
    /// It goes by name, so it misses a member that shares its name with another. The packed libraries are for users.
    /// </summary>
    [Fact]
    public void No_type_or_member_is_there_only_for_the_tests()
    {
        var product = Sources("services", "libs").Where(path => !path.StartsWith("libs/Client/", StringComparison.Ordinal));
        var code = string.Join('\n', product.Select(path => Comment().Replace(Repository.Read(path), "")));
        var namedOnce = Word().Matches(code).CountBy(word => word.Value).Where(word => word.Value == 1).Select(word => word.Key);
        var inTests = Sources("tests").SelectMany(path => Word().Matches(Repository.Read(path))).Select(word => word.Value);

        Assert.Empty(
            Declaration().Matches(code).Select(found => found.Groups["name"].Value).Intersect(namedOnce).Intersect(inTests));
    }

    private static IEnumerable<string> Sources(params string[] folders) =>
        Repository.Files("*.cs", folders).Concat(Repository.Files("*.razor", folders));

    [GeneratedRegex(@"^\s*//.*", RegexOptions.Multiline)]
    private static partial Regex Comment();

    [GeneratedRegex(@"\w+")]
    private static partial Regex Word();

    [GeneratedRegex(
        @"^\s*(public|internal) (?!.*\b(override|static class)\b)[^=({\n]*? (?<name>[A-Z]\w*)(<\w+>)?(\(| =| \{|$)",
        RegexOptions.Multiline)]
    private static partial Regex Declaration();
}
