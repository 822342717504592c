namespace ExamPlatform.Formats;

/// <summary>Reads who sits what, whether a row holds one of a student's exams or all of them.</summary>
internal sealed class EnrolmentTable(
    Table table, List<Exam> exams, EnrolledExams finder, ExamTable courses, Preparation preparation, InputSettings settings)
{
    /// <summary>Bounds the memory for cells already looked up, and for withdrawals to be checked at the end.</summary>
    private const int MostRemembered = 100_000;

    /// <summary>In a table of fewer rows it may be true that nobody sits two exams.</summary>
    private const int ManyRows = 50;

    private readonly Enrolments enrolments = new();
    private readonly Statuses statuses = new(table, settings);
    private readonly Dictionary<(string Cell, string? Paper), Enrolled[]> known = [];
    private readonly List<(Row Row, string Student, string Exam)> withdrawals = [];
    private readonly bool canLeaveOut = table.Has("campus") || table.Has("status") || table.Has("leave-out");
    private readonly bool describesExams = table.Has("exam-title") || table.Has("exam-minutes");
    private readonly bool hasPapers = table.Has("paper");
    private bool listsNoted;
    private int repeatsWithinRows;
    private int studentsWithNoExam;

    public (Student[] Students, StudentIdentity[] Identities) Read(CodeBook codes)
    {
        table.IsExamCode = code => codes.FindAll(code) is not [];
        WarnOfSubjectAndNumberApart();
        table.Read(Take);
        finder.AddCourses();
        statuses.Report();
        Enrolments.ReportRepeats(table.Source, repeatsWithinRows);
        if (studentsWithNoExam > 0)
        {
            table.Source.Note($"Students with no exam are left out: {Names.Count(studentsWithNoExam, "row")}.");
        }

        var both = withdrawals.Where(row => codes.FindAll(row.Exam).Any(exam => enrolments.Contains(row.Student, exam))).ToArray();
        if (both is [var (first, _, _), ..])
        {
            first.Source.Warn(
                $"This row is left out, but another enrols the same student for the same exam, so they sit it. That holds for "
                + $"{Names.Count(both.Length, "row")}.",
                first.Number);
        }

        var read = enrolments.ByKey();
        ReviewStudents(read.Students);
        return read;
    }

    private Outcome Take(Row row)
    {
        if (canLeaveOut && LeavesOut(row))
        {
            return Outcome.LeftOut;
        }

        var student = row["student"].Required().Code();
        var (named, added, repeated) = (0, 0, 0);
        foreach (var cell in ExamCells(row))
        {
            named++;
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

        studentsWithNoExam += named == 0 && !row.Refused ? 1 : 0;
        repeatsWithinRows += added > 0 ? repeated : 0;
        return added > 0 ? Outcome.Accepted : repeated > 0 ? Outcome.Repeated : Outcome.LeftOut;
    }

    private bool LeavesOut(Row row)
    {
        if (preparation.IsElsewhere(row))
        {
            return true;
        }

        var withdrawn = statuses.LeavesOut(row) || row["leave-out"].YesOrNo() == true;
        if (withdrawn && withdrawals.Count < MostRemembered)
        {
            withdrawals.Add((row, Clean.Code(row["student"].Text), Clean.Code(row["exam"].Text)));
        }

        return withdrawn;
    }

    /// <summary>The row's cells that name exams. Under a tick, that is the heading.</summary>
    private static IEnumerable<Cell> ExamCells(Row row)
    {
        foreach (var field in row.Columns!["exam"])
        {
            if (row[field] is { Blank: false } cell)
            {
                yield return cell;
            }
        }

        foreach (var field in row.Columns["ticks"])
        {
            if (row[field].YesOrNo() == true)
            {
                yield return row.Holding(field.Heading, field.Heading);
            }
        }
    }

    private Enrolled[] Find(Cell cell)
    {
        var paper = hasPapers ? cell.Row["paper"].Code() : null;
        if (known.TryGetValue((cell.Text, paper), out var found))
        {
            return found;
        }

        var items = ExamLists.Split(cell, settings.ExamSeparators, finder.IsListed);
        cell.Row.Limit(items.Length, Limits.SheetColumns, "exams in one cell");
        if (items.Length > 1 && !listsNoted && settings.ExamSeparators is null)
        {
            listsNoted = true;
            cell.Row.Source.Note(
                $"A cell such as {cell.Quoted} is read as a list of exams. If it is one code, set exam-separators to none.",
                cell.Row.Number,
                cell.Column);
        }

        // A headcount speaks only for its own code, so the students of a sitting's other codes come on top.
        found =
        [
            .. from item in items
               from exam in finder.Find(item, paper)
               select new Enrolled(exam, AddsSeat: exams[exam].CrossListings is not [] && !courses.HasHeadcount(Clean.Code(item.Text))),
        ];
        if (!cell.Row.Refused && known.Count < MostRemembered)
        {
            known[(cell.Text, paper)] = found;
        }

        return found;
    }

    private Outcome Enrol(Row row, string student, int exam, bool addsSeat)
    {
        var outcome = enrolments.Add(row, student, exam, row["name"]);
        if (outcome == Outcome.Accepted && addsSeat && exams[exam].Headcount is { } seats)
        {
            exams[exam] = exams[exam] with { Headcount = Math.Min(seats + 1, Limits.Seats) };
        }

        if (describesExams)
        {
            finder.Describe(exam, row);
        }

        return outcome;
    }

    private void WarnOfSubjectAndNumberApart()
    {
        foreach (var part in table.Parts)
        {
            if (part.Columns["exam"] is [{ Positions: [var subject] } first, { Positions: [var number] } second]
                && JoinedColumns.HoldSubjectAndNumber(part, subject, number))
            {
                part.Source.Warn(
                    $"'{first.Heading}' and '{second.Heading}' are each read as an exam, but look like two parts of one code. If so, "
                    + $"set column.enrolments.exam to '{first.Heading} + {second.Heading}'.",
                    part.Header.Row.Number);
            }
        }
    }

    private void ReviewStudents(Student[] students)
    {
        if (students.Length == 0 && !table.HasErrors)
        {
            table.Source.Warn("There are no enrolments: the table has no rows, or all are left out. No clash can be seen.");
        }

        if (students.Length >= ManyRows && exams.Count > 1 && students.All(student => student.Exams.Length == 1))
        {
            table.Source.Warn(
                "No student sits more than one exam, so no clash can be seen. If this column does not identify a student, name the "
                + "one that does in the setting column.enrolments.student.",
                table.Parts[0].Header.Row.Number,
                table.Parts[0].Columns["student"][0].Heading);
        }
    }

    private readonly record struct Enrolled(int Exam, bool AddsSeat);
}
