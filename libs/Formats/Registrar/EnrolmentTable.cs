namespace ExamPlatform.Formats;

/// <summary>Reads who sits what, whether a row holds one of a student's exams or all of them.</summary>
internal sealed class EnrolmentTable(
    Table table, List<Exam> exams, EnrolledExams finder, ExamTable courses, CourseFilter filter, InputSettings settings)
{
    /// <summary>Bounds the memory for cells already looked up, and for withdrawals to be checked at the end.</summary>
    private const int MostRemembered = 100_000;

    private readonly Enrolments enrolments = new();
    private readonly ExamListReader lists = new(settings.ExamSeparators, finder.IsListed);
    private readonly StatusFilter statuses = new(table, settings);
    private readonly Dictionary<string, Enrolled[]> known = [];
    private readonly List<(Row Row, string Student, string Exam)> withdrawals = [];
    private readonly List<(Cell Cell, bool Withdrawn)> examCells = [];
    private readonly bool canLeaveOut = table.Has("campus") || table.Has("status") || table.Has("leave-out");
    private readonly bool describesExams = table.Has("exam-title") || table.Has("exam-minutes");
    private readonly bool hasPapers = table.Has("paper");
    private int repeatsWithinRows;
    private int studentsWithNoExam;

    public (Student[] Students, StudentIdentity[] Identities) Read(CodeBook codes)
    {
        table.IsExamCode = codes.Has;
        table.Read(ReadRow);
        finder.AddCourses();
        statuses.Report();
        Enrolments.ReportRepeats(table.Source, repeatsWithinRows);
        if (studentsWithNoExam > 0)
        {
            table.Source.Note($"Students with no exam are left out: {Labels.Count(studentsWithNoExam, "row")}.");
        }

        var both =
            withdrawals.Where(row => codes.FindAll(row.Exam).Any(exam => enrolments.Contains(row.Student, exam))).ToArray();
        if (both is [var (first, _, _), ..])
        {
            first.Warn(
                "This row is left out, but another enrols the same student for the same exam, so they sit it. That holds for "
                + $"{Labels.Count(both.Length, "row")}.");
        }

        var read = enrolments.ByKey();
        EnrolmentReview.Report(table, read.Students, read.Identities, exams.Count);
        return read;
    }

    private Outcome ReadRow(Row row)
    {
        if (canLeaveOut && LeavesOut(row))
        {
            return Outcome.LeftOut;
        }

        var student = Student(row["student"]);
        var (named, added, repeated) = (0, 0, 0);
        foreach (var (cell, withdrawn) in ExamCells(row))
        {
            named++;
            if (withdrawn)
            {
                continue;
            }

            foreach (var (exam, addsSeat) in Find(cell))
            {
                var outcome = student is null || row.Refused ? Outcome.Refused : Enrol(row, student, exam, addsSeat);
                added += outcome == Outcome.Accepted ? 1 : 0;
                repeated += outcome == Outcome.Repeated ? 1 : 0;
            }
        }

        if (named == 0 && !EnrolmentColumns.HasRowPerStudent(row.Columns!))
        {
            row["exam"].Required();
        }

        if (added > 0)
        {
            repeatsWithinRows += repeated;
            return Outcome.Accepted;
        }

        studentsWithNoExam += named == 0 && !row.Refused ? 1 : 0;
        return repeated > 0 ? Outcome.Repeated : Outcome.LeftOut;
    }

    private static string? Student(Cell cell)
    {
        if (cell.Text is "-do-" or "ditto" or "\"" or "〃")
        {
            cell.Refuse("A ditto mark is no identifier. Repeat the student's identifier in each row.");
        }

        return cell.Required().Code();
    }

    private bool LeavesOut(Row row)
    {
        if (filter.IsElsewhere(row))
        {
            return true;
        }

        // A column that a setting names may hold the date of a withdrawal in place of "yes".
        var leaveOut = row["leave-out"];
        var withdrawn = (row.Columns!["status"] is [var status] && statuses.LeavesOut(row[status]))
            || (leaveOut.Text.Length > "false".Length && DateText.Readings(DateText.Split(leaveOut.Text).Date, []).Length > 0)
            || leaveOut.YesOrNo() == true;
        if (withdrawn && withdrawals.Count < MostRemembered)
        {
            withdrawals.Add((row, Clean.Code(row["student"].Text), Clean.Code(row["exam"].Text)));
        }

        return withdrawn;
    }

    /// <summary>The row's cells that name exams. In a matrix of ticks, the heading names the exam.</summary>
    /// <returns>The same list each time, since a new one for each of a million rows would slow the import.</returns>
    private List<(Cell Cell, bool Withdrawn)> ExamCells(Row row)
    {
        var (fields, ownStatuses) = (row.Columns!["exam"], canLeaveOut ? row.Columns["status"] : []);
        examCells.Clear();
        for (var at = 0; at < fields.Length; at++)
        {
            if (row[fields[at]] is { Blank: false } cell && !(fields.Length > 1 && IsFiller(cell.Text)))
            {
                examCells.Add((cell, ownStatuses.Length > Math.Max(1, at) && statuses.LeavesOut(row[ownStatuses[at]])));
            }
        }

        foreach (var field in row.Columns["ticks"])
        {
            if (YesNo.IsTick(row[field].Text) || row[field].YesOrNo() == true)
            {
                examCells.Add((row.CellWith(field.Heading, field.Heading), false));
            }
        }

        return examCells;
    }

    /// <summary>Whether the text is a placeholder, such as "nil", in the spare columns of a student with few exams.</summary>
    private bool IsFiller(string text) =>
        Labels.Key(text) is "" or "0" or "none" or "nil" or "na" or "tiada" && !finder.IsListed(text);

    private Enrolled[] Find(Cell cell)
    {
        var paper = hasPapers ? cell.Row["paper"].Code() : null;
        var key = paper is null ? cell.Text : $"{cell.Text}\n{paper}";
        if (known.TryGetValue(key, out var found))
        {
            return found;
        }

        if (IsHeading(cell, "exam") && IsHeading(cell.Row["student"], "student"))
        {
            cell.Row.LeaveOut("This row was taken for another header and left out.");
            return [];
        }

        var items = lists.Split(cell);

        // A stated headcount covers one code. Students under the exam's other codes each add a seat to it.
        found =
        [
            .. from item in items
               from exam in finder.Find(item, paper)
               select new Enrolled(
                   exam, AddsSeat: exams[exam].CrossListings is not [] && !courses.HasHeadcount(Clean.Code(item.Text))),
        ];
        if (!cell.Row.Refused && known.Count < MostRemembered)
        {
            known[key] = found;
        }

        return found;
    }

    private bool IsHeading(Cell cell, string column) => table.Kind.Column(column).Keys.Contains(Labels.Key(cell.Text));

    private Outcome Enrol(Row row, string student, int exam, bool addsSeat)
    {
        var outcome = enrolments.Add(row, student, exam);
        if (outcome == Outcome.Accepted && addsSeat && exams[exam].Headcount is { } seats)
        {
            exams[exam] = exams[exam] with { Headcount = Math.Min(seats + 1, Limits.Seats) };
        }

        // In a row of several exams there is no telling whose title or length it is.
        if (describesExams && !lists.AnyFound && !EnrolmentColumns.HasRowPerStudent(row.Columns!))
        {
            finder.Describe(exam, row);
        }

        return outcome;
    }

    private readonly record struct Enrolled(int Exam, bool AddsSeat);
}
