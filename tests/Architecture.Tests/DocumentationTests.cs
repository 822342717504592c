using System.Text.RegularExpressions;

namespace ExamPlatform.Architecture.Tests;

public sealed partial class DocumentationTests
{
    private static readonly string[] Pages = ["README.md", .. Repository.Files("*.md", "docs", "examples", "deploy")];

    [Fact]
    public void Every_relative_link_leads_to_a_file_and_a_heading_that_exist()
    {
        var links = (
            from page in Pages
            from match in Link().Matches(InlineCode().Replace(Prose(page), ""))
            let target = Uri.UnescapeDataString(match.Groups["target"].Value)
            where !target.Contains(':', StringComparison.Ordinal)
            select (Page: page, Target: target)).ToArray();

        Assert.NotEmpty(links);
        Assert.All(links, link => Assert.True(Resolves(link.Page, link.Target), "It leads nowhere."));
    }

    [Fact]
    public void The_deployment_guide_names_only_settings_that_exist() =>
        Settings.AssertAllExist(Repository.Read("docs/deployment.md"));

    private static bool Resolves(string page, string target)
    {
        var parts = target.Split('#', 2);
        var file = parts[0] == "" ? page : Repository.Resolve(page, parts[0]);
        return !file.StartsWith("..", StringComparison.Ordinal)
            && Repository.Has(file)
            && (parts.Length == 1 || !file.EndsWith(".md", StringComparison.Ordinal) || Anchors(file).Contains(parts[1]));
    }

    /// <summary>As GitHub makes them from headings.</summary>
    private static IEnumerable<string> Anchors(string page) => Heading().Matches(Prose(page))
        .Select(heading => Punctuation().Replace(heading.Groups[1].Value.Trim(), "").Replace(' ', '-').ToLowerInvariant());

    private static string Prose(string page) => CodeBlock().Replace(Repository.Read(page), "");

    [GeneratedRegex(
        @"\]\((?<target>[^)\s]+)[^)]*\)|\b(?:src|href)=""(?<target>[^""]+)""|^\[[^\]^]+\]: +(?<target>\S+)",
        RegexOptions.Multiline)]
    private static partial Regex Link();

    [GeneratedRegex("^#+ (.+)$", RegexOptions.Multiline)]
    private static partial Regex Heading();

    [GeneratedRegex(@"[^\w -]")]
    private static partial Regex Punctuation();

    [GeneratedRegex("```.*?```", RegexOptions.Singleline)]
    private static partial Regex CodeBlock();

    [GeneratedRegex("`[^`\n]*`")]
    private static partial Regex InlineCode();
}
