using System.Globalization;
using System.Text.Json;
using System.Text.RegularExpressions;

namespace ExamPlatform.Ingestion;

/// <summary>An upstream event as it arrived, with whatever could be read of it.</summary>
internal sealed partial record IncomingEvent(byte[] Body, string? TraceParent)
{
    private const int LargestBytes = 64 * 1024;
    private const int LongestField = 200;

    public string Id { get; private init; } = "";

    public string Timetable { get; private init; } = "";

    public string Student { get; private init; } = "";

    public string Exam { get; private init; } = "";

    public bool Enrol { get; private init; }

    public DateTime OccurredAt { get; private init; }

    /// <summary>Why it cannot be applied. It quotes nothing that could be a student's identifier.</summary>
    public string? Fault { get; private init; }

    public static IncomingEvent Read(ReadOnlySpan<byte> body, string? traceParent)
    {
        var incoming = new IncomingEvent(body[..Math.Min(body.Length, LargestBytes)].ToArray(), traceParent);
        if (body.Length > LargestBytes)
        {
            return incoming with { Fault = $"The message is larger than {LargestBytes / 1024} KB, and only its start is kept." };
        }

        try
        {
            using var json = JsonDocument.Parse(incoming.Body.AsMemory(body.StartsWith("\uFEFF"u8) ? 3 : 0));
            return json.RootElement.ValueKind == JsonValueKind.Object
                ? incoming.With(json.RootElement)
                : incoming with { Fault = "The message is not a JSON object. Send one event in each message." };
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException)
        {
            return incoming with { Fault = "The message is not valid JSON in UTF-8." };
        }
    }

    /// <summary>Converts an event from the API to the broker's JSON, so that both are validated and parked in one way.</summary>
    public static IncomingEvent Of(V1.EnrolmentEvent sent, string? traceParent)
    {
        var inRange = sent.OccurredAt is { Seconds: >= -62_135_596_800 and <= 253_402_300_799, Nanos: >= 0 and < 1_000_000_000 };
        var occurredAt = inRange ? sent.OccurredAt.ToDateTime() : (DateTime?)null;
        var fields = new { sent.Id, sent.Timetable, sent.Student, sent.Exam, sent.Action, occurredAt };
        return Read(JsonSerializer.SerializeToUtf8Bytes(fields, JsonSerializerOptions.Web), traceParent);
    }

    /// <param name="problem">Null when the timetable is unknown.</param>
    public IncomingEvent Validate(CachedProblem? problem) => problem?.CanonicalCode(Exam) switch
    {
        { } code => this with { Exam = code },
        _ when problem is null => this with { Fault = $"There is no timetable \"{Timetable}\"." },
        _ => this with { Fault = $"The timetable \"{Timetable}\" has no exam \"{Exam}\"." },
    };

    [GeneratedRegex(@"^\d{4}-\d\d-\d\d[T ]\d\d:\d\d(:\d\d(\.\d+)?)?(Z|[+-]\d\d:?\d\d)$", RegexOptions.IgnoreCase)]
    private static partial Regex TimeWithOffset();

    private IncomingEvent With(JsonElement json)
    {
        var faults = new List<string>();
        var read = this with
        {
            Id = Field("id"),
            Timetable = Field("timetable"),
            Student = Field("student"),
            Exam = Field("exam"),
        };
        var action = Field("action");
        if (action is not ("" or "enrol" or "withdraw"))
        {
            faults.Add("\"action\" must be \"enrol\" or \"withdraw\".");
        }

        var time = Field("occurredAt");
        var parsed = DateTimeOffset.TryParse(time, CultureInfo.InvariantCulture, out var occurredAt);
        if (time.Length > 0 && !(parsed && TimeWithOffset().IsMatch(time)))
        {
            faults.Add("\"occurredAt\" must be a time with its offset, such as 2026-10-05T09:12:44Z.");
        }

        return read with
        {
            Enrol = action == "enrol",
            OccurredAt = occurredAt.UtcDateTime,
            Fault = faults.Count == 0 ? null : string.Join(' ', faults),
        };

        string Field(string name)
        {
            json.TryGetProperty(name, out var value);
            var text = value.ValueKind switch
            {
                JsonValueKind.String => Clean.Text(value.GetString()!),
                JsonValueKind.Number => value.GetRawText(),
                _ => "",
            };
            if (text.Length is > 0 and <= LongestField)
            {
                return text;
            }

            faults.Add(text.Length == 0
                ? $"\"{name}\" is missing, empty or not text."
                : $"\"{name}\" is over {LongestField} characters.");
            return "";
        }
    }
}
