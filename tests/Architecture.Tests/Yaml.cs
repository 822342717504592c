using System.Text.Json.Nodes;
using YamlDotNet.Core;
using YamlDotNet.Serialization;

namespace ExamPlatform.Architecture.Tests;

internal static class Yaml
{
    /// <summary>The file's documents, with anchors and merges resolved and every scalar a string.</summary>
    public static IEnumerable<JsonNode> Documents(string path)
    {
        var parser = new MergingParser(new Parser(new StringReader(Repository.Read(path))));
        var (reader, writer) = (new Deserializer(), new SerializerBuilder().JsonCompatible().Build());
        parser.Consume<YamlDotNet.Core.Events.StreamStart>();
        while (parser.Accept<YamlDotNet.Core.Events.DocumentStart>(out _))
        {
            yield return JsonNode.Parse(writer.Serialize(reader.Deserialize(parser)));
        }
    }

    /// <summary>A sequence's items; none if it is missing.</summary>
    public static IEnumerable<JsonNode> Items(this JsonNode node) => node?.AsArray() ?? [];

    public static IEnumerable<string> Texts(this JsonNode node) => node.Items().Select(item => (string)item);
}
