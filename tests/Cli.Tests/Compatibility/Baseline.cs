using System.Text.Json;
using System.Text.Json.Nodes;
using ExamPlatform.Testing;

namespace ExamPlatform.Cli.Tests;

/// <summary>A committed list of what scripts rely on. Each line is a command, a colon and one fact about that command.</summary>
internal sealed class Baseline(string file)
{
    private readonly string path = $"tests/Cli.Tests/Compatibility/{file}";

    public static Baseline Commands { get; } = new("commands.txt");

    public static Baseline JsonFields { get; } = new("json-fields.txt");

    public string[] Lines => File.ReadAllLines(Path.Combine(Checkout.Root, path));

    public static string CommandOf(string line) => line.Split(':')[0];

    /// <summary>A line for each path in the JSON, with its type, such as "show: $.placements[].exam string".</summary>
    public static IEnumerable<string> Describe(string command, JsonNode json, string at = "$")
    {
        var kind = json?.GetValueKind() ?? JsonValueKind.Null;
        var type = kind is JsonValueKind.True or JsonValueKind.False ? "boolean" : kind.ToString().ToLowerInvariant();
        var inside = json switch
        {
            JsonObject fields => fields.SelectMany(field => Describe(command, field.Value, $"{at}.{field.Key}")),
            JsonArray items => items.SelectMany(item => Describe(command, item, $"{at}[]")),
            _ => [],
        };
        return inside.Prepend($"{command}: {at} {type}");
    }

    /// <param name="covers">Which commands <paramref name="found"/> describes.</param>
    public void AssertMatches(IEnumerable<string> found, Predicate<string> covers)
    {
        var recorded = Array.FindAll(Lines, line => covers(CommandOf(line)));
        var lost = recorded.Except(found).ToArray();
        var added = found.Except(recorded).Order(StringComparer.Ordinal).ToArray();
        Assert.True(
            lost.Length == 0,
            $"These lines of {path} no longer hold, which breaks users' scripts. Bring them back:\n{string.Join('\n', lost)}\n");
        Assert.True(added.Length == 0, $"To record what is new, add these lines to {path}:\n{string.Join('\n', added)}\n");
    }
}
