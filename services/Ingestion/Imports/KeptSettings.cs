namespace ExamPlatform.Ingestion;

/// <summary>How an office's files are to be read, kept with a timetable so that the next upload needs no corrections.</summary>
internal static class KeptSettings
{
    public static async Task<Dictionary<string, string>> FindAsync(NpgsqlConnection db, string timetable) =>
        new(await db.ReadAsync(
            "select name, value from ingestion.kept_settings where timetable = $1 order by name",
            row => KeyValuePair.Create(row.GetString(0), row.GetString(1)),
            timetable));

    public static async Task ReplaceAsync(NpgsqlConnection db, string timetable, SettingLine[] settings)
    {
        await db.RunAsync("delete from ingestion.kept_settings where timetable = $1", timetable);
        await db.RunAsync(
            "insert into ingestion.kept_settings select $1, * from unnest($2, $3)",
            timetable, settings.Column(line => line.Name), settings.Column(line => line.Value));
    }
}
