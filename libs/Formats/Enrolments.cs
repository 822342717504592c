using System.Runtime.InteropServices;

namespace ExamPlatform.Formats;

/// <summary>Gathers who sits what, within the limits, and then gives out keys in the order of the identifiers.</summary>
internal sealed class Enrolments
{
    private readonly Dictionary<string, EnrolledStudent> students = new(StringComparer.OrdinalIgnoreCase);
    private EnrolledStudent? previous;
    private int count;

    /// <summary>For repeats within a row, which the count of repeated rows does not show.</summary>
    public static void ReportRepeats(Source source, int repeats)
    {
        if (repeats > 0)
        {
            source.Warn($"{Labels.Count(repeats, "repeated enrolment")} {(repeats == 1 ? "was" : "were")} dropped.");
        }
    }

    public bool Contains(string id, int exam) => students.GetValueOrDefault(id)?.Exams.Contains(exam) == true;

    /// <summary>A student takes the first name that any of their rows gives.</summary>
    public Outcome Add(Row row, string id, int exam)
    {
        // An export usually has a student's rows together, so most rows need no look-up.
        var student = previous?.Id == id
            ? previous
            : CollectionsMarshal.GetValueRefOrAddDefault(students, id, out _) ??= new EnrolledStudent(id);
        previous = student;
        row.Limit(students.Count, Limits.Students, "students");
        if (student.Name.Length == 0 && row["name"] is { Blank: false } name)
        {
            student.Name = name.Printed().FreeText();
        }

        if (student.Exams.Contains(exam))
        {
            return Outcome.Repeated;
        }

        if (student.Exams.Count == Limits.ExamsOfOneStudent)
        {
            return row.Refuse($"This student has more than {Limits.ExamsOfOneStudent} exams, which is the limit.");
        }

        row.Limit(++count, Limits.Enrolments, "enrolments");
        student.Exams.Add(exam);
        return Outcome.Accepted;
    }

    public (Student[] Students, StudentIdentity[] Identities) ByKey()
    {
        var ordered = students.Values.ToArray();
        Array.Sort(Array.ConvertAll(ordered, student => new CodeSortKey(student.Id)), ordered);
        Array.ForEach(ordered, student => student.Exams.Sort());
        return (
            [.. ordered.Select((student, key) => new Student(key, [.. student.Exams]))],
            Array.ConvertAll(ordered, student => new StudentIdentity(student.Id, student.Name)));
    }

    private sealed record EnrolledStudent(string Id)
    {
        public string Name { get; set; } = "";

        public List<int> Exams { get; } = new(capacity: 8);
    }
}
