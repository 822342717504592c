using ExamPlatform.Domain;

namespace ExamPlatform.Ingestion;

/// <summary>Who each key stands for. Apart from parked events, it is the only place that holds real identifiers.</summary>
internal static class StudentTable
{
    private const string Select = "select key, id, name from ingestion.students where timetable = $1";

    /// <summary>
    /// Identifiers match in any letter case, as they do in files. Folding here keeps the database's locale out of it.
    /// </summary>
    public static string Fold(string id) => id.Trim().ToUpperInvariant();

    public static Task<List<V1.Student>> AllAsync(NpgsqlConnection db, string timetable) =>
        db.ReadAsync(Select, Read, timetable);

    public static Task<List<V1.Student>> FindAsync(
        NpgsqlConnection db, string timetable, IEnumerable<int> keys, IEnumerable<string> ids) =>
        db.ReadAsync(
            $"{Select} and key = any($2) union {Select} and folded_id = any($3)",
            Read,
            timetable,
            keys.ToArray(),
            ids.Where(id => !id.Contains('\0')).Column(Fold));

    /// <summary>
    /// Each student's key, in order, and the step that stores the new ones. A newcomer gets the next key, so that of an erased
    /// student is never used again.
    /// </summary>
    public static async Task<(int[] Keys, Func<Task> SaveAsync)> AssignKeysAsync(
        NpgsqlConnection db, string timetable, IReadOnlyList<StudentIdentity> students)
    {
        var first = (await db.ReadAsync(
            "select next_student_key from ingestion.timetables where id = $1", row => row.GetInt32(0), timetable))[0];
        var known = (first == 0 ? [] : await FindAsync(db, timetable, [], students.Select(student => student.Id)))
            .ToDictionary(student => Fold(student.Id));
        var (added, renamed) = (new List<V1.Student>(), new List<V1.Student>());
        var keys = students.Column(identity =>
        {
            var folded = Fold(identity.Id);
            if (!known.TryGetValue(folded, out var student))
            {
                student = known[folded] = new() { Key = first + added.Count, Id = identity.Id, DisplayName = identity.Name };
                added.Add(student);
            }
            else if (identity.Name.Length > 0 && identity.Name != student.DisplayName)
            {
                student.DisplayName = identity.Name;
                renamed.Add(student);
            }

            return student.Key;
        });
        return (keys, SaveAsync);

        async Task SaveAsync()
        {
            if (added.Count > 0)
            {
                await AddAsync(db, timetable, added);
            }

            if (renamed.Count > 0)
            {
                await RenameAsync(db, timetable, renamed);
            }
        }
    }

    /// <summary>Returns how many timetables knew the student. An empty <paramref name="timetable"/> stands for all.</summary>
    public static Task<int> EraseAsync(NpgsqlConnection db, string timetable, string id) =>
        db.RunAsync("delete from ingestion.students where folded_id = $1 and $2 in ('', timetable)", Fold(id), timetable);

    private static Task<int> AddAsync(NpgsqlConnection db, string timetable, List<V1.Student> students) =>
        db.RunAsync(
            """
            with counted as (update ingestion.timetables set next_student_key = $2 where id = $1)
            insert into ingestion.students (timetable, key, id, folded_id, name)
            select $1, * from unnest($3, $4, $5, $6)
            """,
            timetable,
            students[^1].Key + 1,
            students.Column(student => student.Key),
            students.Column(student => student.Id),
            students.Column(student => Fold(student.Id)),
            students.Column(student => student.DisplayName));

    private static Task<int> RenameAsync(NpgsqlConnection db, string timetable, List<V1.Student> students) =>
        db.RunAsync(
            """
            update ingestion.students known set name = renamed.name
            from unnest($2, $3) renamed (key, name) where known.timetable = $1 and known.key = renamed.key
            """,
            timetable,
            students.Column(student => student.Key),
            students.Column(student => student.DisplayName));

    private static V1.Student Read(NpgsqlDataReader row) =>
        new() { Key = row.GetInt32(0), Id = row.GetString(1), DisplayName = row.GetString(2) };
}
