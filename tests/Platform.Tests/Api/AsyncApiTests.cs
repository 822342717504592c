using System.Text.Json;
using YamlDotNet.RepresentationModel;

namespace ExamPlatform.Platform.Tests;

public class AsyncApiTests
{
    private static readonly YamlNode Document = Load();

    private static readonly Type[] Records = [.. typeof(RevisionCommitted).Assembly.GetTypes()
        .Where(type => type.Namespace == typeof(RevisionCommitted).Namespace && type.GetMethod("<Clone>$") is not null)];

    [Fact]
    public void Each_contract_has_a_schema_with_exactly_its_fields_and_their_types()
    {
        var schemas = Document["components"]["schemas"];

        Assert.Equal(Records.Select(type => type.Name).Append(nameof(EnrolmentEvent)).Order(), Keys(schemas));
        foreach (var type in Records)
        {
            var described = schemas[type.Name]["properties"];
            var fields = type.GetProperties().Select(
                field => (JsonNamingPolicy.CamelCase.ConvertName(field.Name), TypeOf(field.PropertyType)));
            Assert.Equal(fields.Order(), Keys(described).Select(name => (name, TypeOf(described[name]))).Order());
        }

        var upstream = EnrolmentEvent.Descriptor.Fields.InDeclarationOrder().Select(field => field.JsonName);
        Assert.Equal(upstream.Order(), Keys(schemas[nameof(EnrolmentEvent)]["properties"]));
    }

    [Fact]
    public void Each_message_has_a_channel_at_the_exchange_that_it_is_published_to()
    {
        var parts = Records.SelectMany(type => type.GetProperties(), (_, field) => field.PropertyType);
        var exchanges =
            Records.Except(parts).Select(type => $"{type.Namespace}:{type.Name}").Append(Ingestion.UpstreamConsumer.Exchange);

        var channels = ((YamlMappingNode)Document["channels"]).Children.Values;

        Assert.Equal(exchanges.Order(), channels.Select(channel => channel["address"].ToString()).Order());
    }

    [Fact]
    public void Every_reference_leads_somewhere()
    {
        var references = Document.AllNodes.OfType<YamlMappingNode>().Where(node => node.Children.ContainsKey("$ref")).ToList();

        Assert.NotEmpty(references);
        Assert.All(
            references,
            node => Assert.NotNull(node["$ref"].ToString().Split('/').Skip(1).Aggregate(Document, (at, key) => at[key])));
    }

    private static string TypeOf(Type type) => (Nullable.GetUnderlyingType(type) ?? type) switch
    {
        var plain when Records.Contains(plain) => $"#/components/schemas/{plain.Name}",
        var plain when plain == typeof(bool) => "boolean",
        var plain when plain == typeof(double) => "number",
        { IsPrimitive: true } or { IsEnum: true } => "integer",
        _ => "string",
    };

    private static string TypeOf(YamlNode field) =>
        field[((YamlMappingNode)field).Children.ContainsKey("$ref") ? "$ref" : "type"].ToString();

    private static IEnumerable<string> Keys(YamlNode node) =>
        ((YamlMappingNode)node).Children.Keys.Select(key => key.ToString()).Order();

    private static YamlNode Load()
    {
        using var text = new StreamReader(Path.Combine(Checkout.Root, "contracts", "asyncapi.yaml"));
        var yaml = new YamlStream();
        yaml.Load(text);
        return yaml.Documents[0].RootNode;
    }
}
