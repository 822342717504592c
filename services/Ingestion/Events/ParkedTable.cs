using System.Globalization;
using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;
using Google.Protobuf.WellKnownTypes;

namespace ExamPlatform.Ingestion;

internal sealed record ParkedRow(int Id, byte[] Body, string Reason, string EventId, string Timetable, DateTime ParkedAt)
{
    private const string Collection = "parkedEvents/";

    public static int IdIn(string name) =>
        name.StartsWith(Collection, StringComparison.Ordinal)
        && int.TryParse(name[Collection.Length..], NumberStyles.None, CultureInfo.InvariantCulture, out var id)
            ? id
            : throw Refusal.Invalid("name", "A parked event is named by its number, as parkedEvents/12.");

    public V1.ParkedEvent ToMessage() => new()
    {
        Name = Collection + Id.ToString(CultureInfo.InvariantCulture),
        Reason = Reason,
        Body = Encoding.UTF8.GetString(Body),
        EventId = EventId,
        Timetable = Timetable,
        ParkTime = Timestamp.FromDateTime(ParkedAt),
    };
}

/// <summary>Events that could not be applied, as they arrived. An empty timetable stands for all.</summary>
internal static class ParkedTable
{
    private const string Select =
        "select id, body, reason, event_id, timetable, parked_at from ingestion.parked_events where $1 in ('', timetable)";

    /// <summary>Returns how many were not parked already.</summary>
    public static async Task<int> ParkAsync(NpgsqlConnection db, List<IncomingEvent> faulty) =>
        faulty.Count == 0 ? 0 : await db.RunAsync(
            """
            insert into ingestion.parked_events (fingerprint, body, reason, event_id, timetable, folded_student)
            select * from unnest($1, $2, $3, $4, $5, $6) on conflict do nothing
            """,
            faulty.Column(Fingerprint),
            faulty.Column(one => one.Body),
            faulty.Column(one => one.Fault),
            faulty.Column(one => one.Id),
            faulty.Column(one => one.Timetable),
            faulty.Column(one => StudentTable.Fold(one.Student)));

    public static Task<List<ParkedRow>> ListAsync(NpgsqlConnection db, string timetable, int[] ids, long after, int most) =>
        db.ReadAsync(
            $"{Select} and (cardinality($2) = 0 or id = any($2)) and id > $3 order by id limit $4",
            Read,
            timetable,
            ids,
            after,
            most);

    public static async Task<int> CountAsync(NpgsqlConnection db, string timetable) =>
        (await db.ReadAsync($"select count(*)::int from ({Select}) parked", row => row.GetInt32(0), timetable))[0];

    public static async Task RequireAsync(NpgsqlConnection db, int[] ids)
    {
        var found =
            await db.ReadAsync("select id from ingestion.parked_events where id = any($1)", row => row.GetInt32(0), ids);
        if (ids.Except(found).ToArray() is [var missing, ..])
        {
            throw Refusal.NotFound(ErrorReasons.ParkedEventNotFound, $"There is no parked event {missing}.");
        }
    }

    public static Task<int> DeleteAsync(NpgsqlConnection db, int[] ids) =>
        db.RunAsync("delete from ingestion.parked_events where id = any($1)", ids);

    public static async Task KeepOnlyAsync(NpgsqlConnection db, List<ParkedRow> tried, List<IncomingEvent> faulty)
    {
        await db.RunAsync(
            "delete from ingestion.parked_events where id = any($1) and fingerprint not in (select unnest($2))",
            tried.Column(one => one.Id),
            faulty.Column(Fingerprint));
        await db.RunAsync(
            """
            update ingestion.parked_events parked set reason = tried.reason
            from unnest($1, $2) tried (fingerprint, reason) where parked.fingerprint = tried.fingerprint
            """,
            faulty.Column(Fingerprint),
            faulty.Column(one => one.Fault));
    }

    /// <summary>Also deletes an event with no readable student, if its body has the identifier as a word.</summary>
    public static async Task<int> EraseAsync(NpgsqlConnection db, string timetable, string student)
    {
        var folded = StudentTable.Fold(student);
        var word = new Regex($@"(?<![\p{{L}}\d]){Regex.Escape(folded)}(?![\p{{L}}\d])");
        var suspects = await db.ReadAsync(
            """
            select id, folded_student <> '', body from ingestion.parked_events
            where folded_student in ('', $2) and ($1 = '' or timetable in ('', $1))
            """,
            row => (Id: row.GetInt32(0), Theirs: row.GetBoolean(1) || word.IsMatch(TextOf(row.GetFieldValue<byte[]>(2)))),
            timetable,
            folded);
        return await DeleteAsync(db, suspects.Where(one => one.Theirs).Column(one => one.Id));
    }

    // Dropping the zero bytes reads an identifier sent in UTF-16 too.
    private static string TextOf(byte[] body) =>
        StudentTable.Fold(Encoding.UTF8.GetString(body).Replace("\0", "", StringComparison.Ordinal));

    private static byte[] Fingerprint(IncomingEvent incoming) => SHA256.HashData(incoming.Body);

    private static ParkedRow Read(NpgsqlDataReader row) => new(
        row.GetInt32(0), row.GetFieldValue<byte[]>(1), row.GetString(2), row.GetString(3), row.GetString(4), row.GetDateTime(5));
}
