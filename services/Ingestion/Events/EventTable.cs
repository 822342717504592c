namespace ExamPlatform.Ingestion;

/// <summary>An accepted event, with a key in place of the student.</summary>
internal sealed record StoredEvent(string Id, int Student, string Exam, bool Enrol, DateTime OccurredAt, string? TraceParent);

/// <summary>
/// Every accepted event, kept for good: its id identifies a redelivery, and its time overrules an older event that comes late.
/// </summary>
internal static class EventTable
{
    private const string Select =
        "select id, student_key, exam, enrol, occurred_at, trace_parent from ingestion.enrolment_events where timetable = $1";

    public static async Task<HashSet<string>> KnownIdsAsync(NpgsqlConnection db, string[] ids) =>
        new(await db.ReadAsync(
            "select id from ingestion.enrolment_events where id = any($1)", row => row.GetString(0), [ids]));

    public static Task AddAsync(NpgsqlConnection db, string timetable, IncomingEvent[] events, int[] students) =>
        db.RunAsync(
            """
            with noted as (
                update ingestion.timetables
                set first_pending_at = coalesce(first_pending_at, clock_timestamp()), last_pending_at = clock_timestamp()
                where id = $1)
            insert into ingestion.enrolment_events (timetable, id, student_key, exam, enrol, occurred_at, trace_parent)
            select $1, * from unnest($2, $3, $4, $5, $6, $7)
            """,
            timetable,
            events.Column(one => one.Id),
            students,
            events.Column(one => one.Exam),
            events.Column(one => one.Enrol),
            events.Column(one => one.OccurredAt),
            events.Column(one => one.TraceParent));

    /// <summary>How long each timetable with pending events has still to wait, by the database's clock.</summary>
    public static Task<List<(string Timetable, TimeSpan Wait)>> WaitsAsync(NpgsqlConnection db, DebounceOptions options) =>
        db.ReadAsync(
            """
            select id, least(last_pending_at + $1, first_pending_at + $2) - clock_timestamp() from ingestion.timetables
            where first_pending_at is not null order by 2
            """,
            row => (row.GetString(0), row.GetTimeSpan(1)),
            options.QuietPeriod,
            options.LongestWait);

    public static Task<List<StoredEvent>> PendingAsync(NpgsqlConnection db, string timetable, int most) =>
        db.ReadAsync($"{Select} and pending order by arrival limit $2", Read, timetable, most);

    public static Task<List<StoredEvent>> AppliedAsync(NpgsqlConnection db, string timetable, int[] students) =>
        db.ReadAsync($"{Select} and not pending and student_key = any($2)", Read, timetable, students);

    public static Task DeleteAsync(NpgsqlConnection db, string[] ids) =>
        db.RunAsync("delete from ingestion.enrolment_events where id = any($1)", [ids]);

    public static async Task MarkAppliedAsync(NpgsqlConnection db, string timetable, string[] ids)
    {
        await db.RunAsync(
            "update ingestion.enrolment_events set pending = false, trace_parent = null where id = any($1)", [ids]);
        await db.RunAsync(
            """
            update ingestion.timetables set first_pending_at = null, last_pending_at = null
            where id = $1 and not exists (select from ingestion.enrolment_events where timetable = $1 and pending)
            """,
            timetable);
    }

    private static StoredEvent Read(NpgsqlDataReader row) => new(
        row.GetString(0),
        row.GetInt32(1),
        row.GetString(2),
        row.GetBoolean(3),
        DateTime.SpecifyKind(row.GetDateTime(4), DateTimeKind.Utc),
        row.GetValue(5) as string);
}
