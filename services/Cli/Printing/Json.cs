using System.Collections;
using System.Text.Encodings.Web;
using System.Text.Json;
using Google.Protobuf;
using Google.Protobuf.Reflection;
using Google.Protobuf.WellKnownTypes;

namespace ExamPlatform.Cli;

/// <summary>
/// The API's messages as scripts expect them. Protobuf's own JSON would quote every cost, being 64 bits, and leave out a
/// false or a zero.
/// </summary>
internal static class Json
{
    private static readonly JsonSerializerOptions Readable = new()
    {
        WriteIndented = true,
        NewLine = "\n",
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    public static string Text(JsonNode json) => json.ToJsonString(Readable) + "\n";

    public static JsonObject Of(IMessage message) => new(message.Descriptor.Fields.InDeclarationOrder()
        .Select(field => KeyValuePair.Create(field.JsonName, Of(field, message))));

    public static JsonArray Of(IEnumerable<IMessage> messages) => [.. messages.Select(Of)];

    public static JsonArray Of(IEnumerable<string> texts) => [.. texts.Select(Value)];

    private static JsonNode? Of(FieldDescriptor field, IMessage message) =>
        field.HasPresence && !field.Accessor.HasValue(message) ? null : Value(field.Accessor.GetValue(message));

    private static JsonNode? Value(object? value) => value switch
    {
        string text => text,
        bool truth => truth,
        int number => number,
        long number => number,
        ulong number => number,
        double number => number,
        System.Enum choice => JsonNamingPolicy.KebabCaseLower.ConvertName(choice.ToString()),
        Timestamp or Duration => JsonFormatter.Default.Format((IMessage)value).Trim('"'),
        IMessage message => Of(message),
        IDictionary map => new JsonObject(
            map.Keys.Cast<string>().Order(StringComparer.Ordinal).Select(key => KeyValuePair.Create(key, Value(map[key])))),
        IList list => new JsonArray([.. list.Cast<object>().Select(Value)]),
        _ => throw new NotSupportedException($"{value?.GetType()} has no JSON form."),
    };
}
