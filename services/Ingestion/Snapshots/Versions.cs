namespace ExamPlatform.Ingestion;

/// <summary>An event of a timetable's stream, which has one for each version of its data.</summary>
internal abstract record VersionStored(string Timetable, int Version, string Hash);

internal sealed record ProblemImported(string Timetable, int Version, string Hash) : VersionStored(Timetable, Version, Hash);

internal sealed record EnrolmentsChanged(string Timetable, int Version, string Hash, string[] EventIds)
    : VersionStored(Timetable, Version, Hash);

/// <summary>A timetable's newest version.</summary>
internal sealed record LatestVersion(string Timetable, int Version, string Hash)
{
    public static async Task<LatestVersion?> FindAsync(NpgsqlConnection db, string timetable) =>
        (await db.ReadAsync(
            "select version, hash from ingestion.timetables where id = $1",
            row => new LatestVersion(timetable, row.GetInt32(0), row.GetString(1)),
            timetable)).SingleOrDefault();
}
