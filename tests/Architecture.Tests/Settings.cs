using System.Text.RegularExpressions;

namespace ExamPlatform.Architecture.Tests;

/// <summary>What the source code says about environment variables.</summary>
internal static partial class Settings
{
    private static readonly HashSet<string> Known =
    [
        .. Literal().Matches(Repository.Source("libs", "services")).Select(match => match.Groups[1].Value),
        .. Repository.Services.Select(AddressOf),
    ];

    public static string AddressOf(string service) => $"EXAMS_{service.ToUpperInvariant()}_URL";

    public static void AssertAllExist(string text)
    {
        var named = Name().Matches(text).Select(match => match.Value).ToHashSet();
        Assert.NotEmpty(named);
        Assert.Empty(named.Except(Known));
    }

    /// <summary>Those without which the service cannot do its work in a process of its own.</summary>
    public static IEnumerable<string> NeededBy(string service)
    {
        var source = Repository.Source($"services/{service}");
        return
        [
            "EXAMS_AUTHORITY",
            .. service == "Console" ? [] : new[] { "EXAMS_BROKER", "EXAMS_SERVICE_KEY" },
            .. source.Contains(".AddStore<", StringComparison.Ordinal) ? new[] { "EXAMS_DATABASE" } : [],
            .. source.Contains(".AddStage", StringComparison.Ordinal) ? new[] { AddressOf("Ingestion") } : [],
            .. Service().Matches(source).Select(match => match.Groups[1].Value).Where(other => other != service)
                .Select(AddressOf),
        ];
    }

    [GeneratedRegex("\"((?:EXAMS|OTEL)_[A-Z_]+)\"")]
    private static partial Regex Literal();

    [GeneratedRegex(@"\b(?:EXAMS|OTEL)_[A-Z_]+")]
    private static partial Regex Name();

    [GeneratedRegex(@"(?:AddClient<[\w.]+>|\.To)\(ServiceNames\.(\w+)\)")]
    private static partial Regex Service();
}
