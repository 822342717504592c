namespace ExamPlatform.Formats;

/// <summary>Who teaches each exam, gathered from X.lec or the lecturers table.</summary>
internal sealed class Lecturers(Exam[] exams, CodeBook examCodes)
{
    private readonly HashSet<(int Exam, string Lecturer)> teaching = [];

    public Outcome Add(Cell examCell, Cell lecturerCell)
    {
        var papers = Array.FindAll(examCodes.FindAll(examCell.Required()), exam => exam != CodeBook.Absent);
        if (lecturerCell.Required().Code() is not { } lecturer || papers.Length == 0)
        {
            return Outcome.LeftOut;
        }

        examCell.Row.Limit(teaching.Count, Limits.Students, "lecturers of exams");
        var before = teaching.Count;
        teaching.UnionWith(papers.Select(exam => (exam, lecturer)));
        return teaching.Count > before ? Outcome.Accepted : Outcome.Repeated;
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
