using ExamPlatform.Formats;

namespace ExamPlatform.Ingestion;

/// <summary>How an office's files are to be read, kept with a timetable so that the next upload needs no corrections.</summary>
internal static class KeptSettings
{
    public static async Task<Dictionary<string, string>> FindAsync(NpgsqlConnection store, string timetable) =>
        new(await store.ReadAsync(
            "select name, value from ingestion.kept_settings where timetable = $1 order by name",
            row => KeyValuePair.Create(row.GetString(0), row.GetString(1)),
            timetable));

    public static async Task ReplaceAsync(NpgsqlConnection store, string timetable, SettingLine[] settings)
    {
        await store.RunAsync("delete from ingestion.kept_settings where timetable = $1", timetable);
        await store.RunAsync(
            "insert into ingestion.kept_settings select $1, * from unnest($2, $3)",
            timetable, settings.Column(line => line.Name), settings.Column(line => line.Value));
    }
}
