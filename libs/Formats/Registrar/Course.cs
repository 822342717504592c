namespace ExamPlatform.Formats;

/// <summary>One code of the exams table, which may have a row for each of its sections or lecturers.</summary>
internal sealed class Course(Exam exam, Row firstRow)
{
    private readonly Dictionary<string, (Exam Exam, Row Row)> sections = new(StringComparer.OrdinalIgnoreCase)
    {
        [firstRow["section"].Text] = (exam, firstRow),
    };

    public Exam Exam { get; private set; } = exam;

    public Row FirstRow => firstRow;

    public bool HasSections => sections.Count > 1;

    public Outcome Add(Exam more, Row row)
    {
        var lecturers = Exam.Lecturers.Union(more.Lecturers, StringComparer.OrdinalIgnoreCase).ToArray();
        if (sections.TryGetValue(row["section"].Text, out var earlier))
        {
            if (earlier.Exam with { Code = more.Code, Lecturers = more.Lecturers } != more)
            {
                return row["exam"].Refuse(
                    $"{row.Mention(earlier.Row)} has the exam {Labels.Quote(more.Code)} with other details. Keep one of "
                    + "the two or, if a column tells them apart, name it in column.exams.section or column.exams.paper.");
            }

            var known = lecturers.Length == Exam.Lecturers.Length;
            Exam = Exam with { Lecturers = lecturers };
            return known ? Outcome.Repeated : Outcome.Accepted;
        }

        if (more.Calendar != Exam.Calendar)
        {
            return row["calendar"].Refuse($"{row.Mention(firstRow)} has a section of {more.Code} in another calendar.");
        }

        WarnOfDifferences(more, row);
        sections.Add(row["section"].Text, (more, row));
        Exam = Exam with
        {
            Title = Exam.Title.Length > 0 ? Exam.Title : more.Title,
            Department = Exam.Department.Length > 0 ? Exam.Department : more.Department,
            Minutes = Math.Max(Exam.Minutes, more.Minutes),
            Headcount = (Exam.Headcount ?? more.Headcount) is null ? null : Sum(Exam.Headcount ?? 0, more.Headcount ?? 0),
            OutsideCandidates = Sum(Exam.OutsideCandidates, more.OutsideCandidates),
            Lecturers = lecturers,
        };
        return Outcome.Accepted;

        static int Sum(int seats, int moreSeats) => Math.Min(seats + moreSeats, Limits.Seats);
    }

    private void WarnOfDifferences(Exam more, Row row)
    {
        if (Exam.Minutes > 0 && more.Minutes > 0 && Exam.Minutes != more.Minutes)
        {
            row.Warn($"The sections of {Exam.Code} differ in length. The exam takes the longest.");
        }

        if (Exam.Title.Length > 0 && more.Title.Length > 0 && Labels.Key(Exam.Title) != Labels.Key(more.Title))
        {
            row.Warn(
                $"The sections of {Exam.Code} differ in title, but are one exam. If each has its own, name the "
                + "section's column in the setting column.exams.paper.");
        }

        if (Exam.Headcount.HasValue != more.Headcount.HasValue)
        {
            row.Warn($"Only some sections of {Exam.Code} have a headcount, so their sum may be too few seats.");
        }
    }
}
