using ExamPlatform.Domain;

namespace ExamPlatform.Ingestion;

/// <summary>What events make of the enrolments. The result depends on which events there are, and never on their order.</summary>
internal static class LatestWins
{
    /// <param name="earlier">The same students' events that were applied before. An import may have overruled them since.</param>
    public static Problem Apply(CachedProblem cached, IReadOnlyList<StoredEvent> pending, IEnumerable<StoredEvent> earlier)
    {
        var fresh = pending.Select(one => one.Id).ToHashSet();

        // At the same instant an enrolment beats a withdrawal: a spare seat does less harm than a missing one.
        var enrolments = earlier.Concat(pending)
            .GroupBy(one => (one.Student, one.Exam), (_, events) => events.MaxBy(one => (one.OccurredAt, one.Enrol))!)
            .GroupBy(latest => (latest.Student, Exam: cached.Exams.Find(latest.Exam)))
            .Where(codes => codes.Any(latest => fresh.Contains(latest.Id)));
        var students = cached.Problem.Students.ToDictionary(student => student.Key);
        foreach (var codes in enrolments)
        {
            var (key, exam) = (codes.Key.Student, codes.Key.Exam!.Value);
            var student = students.GetValueOrDefault(key) ?? new Student(key, []);

            // Someone who changes from one cross-listed code to another still sits the exam.
            var exams = codes.Any(latest => latest.Enrol) ? student.Exams.Union([exam]) : student.Exams.Except([exam]);
            students[key] = student with { Exams = [.. exams.Order()] };
            if (students[key].Exams is [] && !students[key].HasAccommodation())
            {
                students.Remove(key);
            }
        }

        return cached.Problem with { Students = [.. students.Values.OrderBy(student => student.Key)] };
    }
}
