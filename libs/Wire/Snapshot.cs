using System.Security.Cryptography;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;

namespace ExamPlatform.Wire;

/// <summary>A problem as it is stored and sent: JSON under Brotli, named by the SHA-256 of the JSON.</summary>
internal sealed record Snapshot(string Hash, byte[] Content)
{
    // By reflection, since generated readers would lose the default of a property that an older snapshot lacks.
    private static readonly JsonSerializerOptions Json = new()
    {
        PropertyNamingPolicy = JsonNamingPolicy.CamelCase,
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
        TypeInfoResolver = new DefaultJsonTypeInfoResolver { Modifiers = { NameRuleKinds } },
        Converters = { new JsonStringEnumConverter(JsonNamingPolicy.KebabCaseLower) },
    };

    public static Snapshot Of(Problem problem)
    {
        var json = JsonSerializer.SerializeToUtf8Bytes(problem, Json);
        return new Snapshot(HashOf(json), Brotli.Compress(json));
    }

    /// <exception cref="InvalidDataException">The content is not what the hash names.</exception>
    public Problem Open()
    {
        var json = Brotli.Decompress(Content);
        return HashOf(json) == Hash
            ? JsonSerializer.Deserialize<Problem>(json, Json)!
            : throw new InvalidDataException($"The snapshot {Hash} does not match its hash.");
    }

    private static void NameRuleKinds(JsonTypeInfo info)
    {
        if (info.Type == typeof(Rule))
        {
            info.PolymorphismOptions = new() { TypeDiscriminatorPropertyName = "kind" };
            foreach (var (type, name) in RuleTypes.Names)
            {
                info.PolymorphismOptions.DerivedTypes.Add(new(type, name));
            }
        }
    }

    private static string HashOf(ReadOnlySpan<byte> json) => Convert.ToHexStringLower(SHA256.HashData(json));
}
