using ExamPlatform.Domain;
using Npgsql;

namespace ExamPlatform.Ingestion;

/// <summary>Who each key stands for. Apart from parked events, it is the only place that holds real identifiers.</summary>
internal static class StudentTable
{
    private const string Select = "select key, id, name from ingestion.students where timetable = $1";

    /// <summary>
    /// Identifiers match in any letter case, as they do in files. Folding here keeps the database's locale out of it.
    /// </summary>
    public static string Fold(string id) => id.Trim().ToUpperInvariant();

    public static Task<List<V1.Student>> AllAsync(NpgsqlConnection store, string timetable) =>
        store.ReadAsync(Select, Read, timetable);

    public static Task<List<V1.Student>> FindAsync(
        NpgsqlConnection store, string timetable, IEnumerable<int> keys, IEnumerable<string> ids) =>
        store.ReadAsync(
            $"{Select} and key = any($2) union {Select} and folded_id = any($3)",
            Read,
            timetable,
            keys.ToArray(),
            ids.Where(id => !id.Contains('\0')).Column(Fold));

    /// <summary>
    /// Each student's key, in order. A newcomer gets the next, so the key of an erased student is never used again.
    /// </summary>
    public static async Task<int[]> KeysForAsync(
        NpgsqlConnection store, string timetable, IReadOnlyList<StudentIdentity> students)
    {
        var known = (await FindAsync(store, timetable, [], students.Select(student => student.Id)))
            .ToDictionary(student => Fold(student.Id));
        var next = (await store.ReadAsync(
            "select next_student_key from ingestion.timetables where id = $1", row => row.GetInt32(0), timetable))[0];
        var changed = new Dictionary<int, V1.Student>();
        var keys = students.Column(identity =>
        {
            if (!known.TryGetValue(Fold(identity.Id), out var student))
            {
                student = known[Fold(identity.Id)] = new V1.Student { Key = next++, Id = identity.Id };
                changed[student.Key] = student;
            }

            if (identity.Name.Length > 0 && identity.Name != student.DisplayName)
            {
                student.DisplayName = identity.Name;
                changed[student.Key] = student;
            }

            return student.Key;
        });
        if (changed.Count > 0)
        {
            await SaveAsync(store, timetable, changed.Values, next);
        }

        return keys;
    }

    /// <summary>Returns how many timetables knew the student. An empty <paramref name="timetable"/> stands for all.</summary>
    public static Task<int> EraseAsync(NpgsqlConnection store, string timetable, string id) =>
        store.RunAsync("delete from ingestion.students where folded_id = $1 and $2 in ('', timetable)", Fold(id), timetable);

    private static Task<int> SaveAsync(NpgsqlConnection store, string timetable, IEnumerable<V1.Student> students, int nextKey) =>
        store.RunAsync(
            """
            with counted as (update ingestion.timetables set next_student_key = $2 where id = $1)
            insert into ingestion.students (timetable, key, id, folded_id, name)
            select $1, * from unnest($3, $4, $5, $6)
            on conflict (timetable, key) do update set name = excluded.name
            """,
            timetable,
            nextKey,
            students.Column(student => student.Key),
            students.Column(student => student.Id),
            students.Column(student => Fold(student.Id)),
            students.Column(student => student.DisplayName));

    private static V1.Student Read(NpgsqlDataReader row) =>
        new() { Key = row.GetInt32(0), Id = row.GetString(1), DisplayName = row.GetString(2) };
}
