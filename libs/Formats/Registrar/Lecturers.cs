namespace ExamPlatform.Formats;

/// <summary>Who teaches each exam, gathered from X.lec or the lecturers table.</summary>
internal sealed class Lecturers(Exam[] exams, CodeBook examCodes)
{
    private readonly HashSet<(int Exam, string Lecturer)> teaching = [];

    public Outcome Take(Cell examCell, Cell lecturerCell)
    {
        var (exam, lecturer) = (examCodes.Find(examCell.Required()), lecturerCell.Required().Code());
        examCell.Row.Limit(teaching.Count, Limits.Students, "lecturers of exams");
        return exam is null or CodeBook.Absent || lecturer is null ? Outcome.LeftOut
            : teaching.Add((exam.Value, lecturer)) ? Outcome.Accepted
            : Outcome.Repeated;
    }

    /// <summary>A lecturer who is on the staff is spelt as the staff table spells them.</summary>
    public Exam[] Exams(Invigilator[] staff, CodeBook? staffCodes)
    {
        var added = teaching.ToLookup(pair => pair.Exam, pair => pair.Lecturer);
        return [.. exams.Select((exam, at) => exam with { Lecturers = Spell(exam.Lecturers.Concat(added[at])) })];

        string[] Spell(IEnumerable<string> codes) =>
            [.. codes.Select(code => staffCodes?.Find(code) is >= 0 and var person ? staff[person].Code : code).Distinct()];
    }
}
