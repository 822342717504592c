namespace ExamPlatform.Ingestion;

/// <summary>An event of a timetable's stream, which has one for each version of its data.</summary>
internal abstract record VersionStored(string Timetable, int Version, string Hash);

internal sealed record ProblemImported(string Timetable, int Version, string Hash) : VersionStored(Timetable, Version, Hash);

internal sealed record EnrolmentsChanged(string Timetable, int Version, string Hash, string[] EventIds)
    : VersionStored(Timetable, Version, Hash);

/// <summary>A timetable's newest version.</summary>
internal sealed record Head(string Timetable, int Version, string Hash)
{
    public static async Task<Head?> FindAsync(NpgsqlConnection store, string timetable) =>
        (await store.ReadAsync(
            "select version, hash from ingestion.timetables where id = $1",
            row => new Head(timetable, row.GetInt32(0), row.GetString(1)),
            timetable)).SingleOrDefault();
}
