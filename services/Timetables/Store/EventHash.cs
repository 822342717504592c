using System.Buffers;
using System.Security.Cryptography;
using System.Text.Json;

namespace ExamPlatform.Timetables;

/// <summary>
/// Hashes an event's JSON as it is stored, not its C# type, so that types can grow while old events keep their hashes.
/// PostgreSQL reorders keys and respells numbers, so both are first put in one form.
/// </summary>
internal static class EventHash
{
    public static string Of(string timetable, string kind, string json)
    {
        using var recorded = JsonDocument.Parse(json);
        var canonical = new ArrayBufferWriter<byte>();
        using (var writer = new Utf8JsonWriter(canonical))
        {
            writer.WriteStartArray();
            writer.WriteStringValue(timetable);
            writer.WriteStringValue(kind);
            WriteObject(writer, recorded.RootElement.EnumerateObject().Where(property => !property.NameEquals("hash")));
            writer.WriteEndArray();
        }

        return Convert.ToHexStringLower(SHA256.HashData(canonical.WrittenSpan));
    }

    private static void WriteObject(Utf8JsonWriter writer, IEnumerable<JsonProperty> properties)
    {
        writer.WriteStartObject();
        foreach (var property in properties.OrderBy(property => property.Name, StringComparer.Ordinal))
        {
            writer.WritePropertyName(property.Name);
            Write(writer, property.Value);
        }

        writer.WriteEndObject();
    }

    private static void Write(Utf8JsonWriter writer, JsonElement value)
    {
        switch (value.ValueKind)
        {
            case JsonValueKind.Object:
                WriteObject(writer, value.EnumerateObject());
                break;
            case JsonValueKind.Array:
                writer.WriteStartArray();
                foreach (var item in value.EnumerateArray())
                {
                    Write(writer, item);
                }

                writer.WriteEndArray();
                break;
            case JsonValueKind.Number when value.TryGetDecimal(out var number):
                writer.WriteRawValue(number.ToString("0.############################", CultureInfo.InvariantCulture));
                break;
            default:
                value.WriteTo(writer);
                break;
        }
    }
}
