using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Unicode;

namespace ExamPlatform.Exports;

/// <summary>Which revision it is, then an object for each row. An empty cell is null.</summary>
internal static class JsonExport
{
    private const int FlushBytes = 1 << 16;

    private static readonly JsonWriterOptions Options =
        new() { Indented = true, NewLine = "\n", Encoder = JavaScriptEncoder.Create(UnicodeRanges.All) };

    public static byte[] Write(View view)
    {
        var (revision, table) = (view.Revision, view.Table());
        var names = Array.ConvertAll(table.Columns, column => JsonEncodedText.Encode(CamelCase(column)));
        using var file = new MemoryStream();
        using (var json = new Utf8JsonWriter(file, Options))
        {
            json.WriteStartObject();
            json.WriteString("timetable", revision.Name);
            json.WriteNumber("revision", revision.Number);
            if (view.Since is { } since)
            {
                json.WriteNumber("since", since);
            }

            json.WriteString("committedAt", revision.CommittedAt.UtcDateTime);
            json.WriteString("timeZone", revision.Problem.Settings.TimeZone);
            json.WriteBoolean("generated", revision.Problem.Generated);
            json.WriteString("view", view.Name);
            json.WriteStartArray("rows");
            foreach (var row in table.Rows)
            {
                WriteRow(json, names, row);
            }

            json.WriteEndArray();
            json.WriteEndObject();
        }

        file.WriteByte((byte)'\n');
        return file.ToArray();
    }

    private static void WriteRow(Utf8JsonWriter json, JsonEncodedText[] names, object?[] row)
    {
        json.WriteStartObject();
        foreach (var (name, cell) in names.Zip(row))
        {
            if (cell is int number)
            {
                json.WriteNumber(name, number);
            }
            else
            {
                json.WriteString(name, cell is null or "" ? null : CsvExport.Text(cell));
            }
        }

        json.WriteEndObject();
        if (json.BytesPending > FlushBytes)
        {
            json.Flush();
        }
    }

    private static string CamelCase(string column) =>
        string.Concat(column.Split('_').Select((word, place) => place == 0 ? word : char.ToUpperInvariant(word[0]) + word[1..]));
}
