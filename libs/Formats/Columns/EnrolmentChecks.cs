namespace ExamPlatform.Formats;

/// <summary>
/// Checks the columns that were guessed to be the student and the exam against their values. A wrong one hides clashes, so where
/// the values show it to be wrong, another column with a usual heading takes its place.
/// </summary>
internal static class EnrolmentChecks
{
    public static void CheckStudent(TablePart part)
    {
        if (part.Columns.Guessed("student") is not { } read)
        {
            return;
        }

        foreach (var other in part.Columns.Candidates(part.Kind.Column("student")))
        {
            // An "ID" may only number the rows, and a "Student" may be a name that two people share.
            var readNumbersRows = part.Header.KeyAt(read) == "id" && part.Distinct(read) == part.Sample.Length;
            if ((readNumbersRows && Repeats(part, other)) || (HoldsNames(part, read) && TellsApart(part, other, read)))
            {
                part.Columns.Set("student", [other]);
                return;
            }
        }
    }

    /// <param name="isKnown">Whether the exams table has a code. Null where there is no such table.</param>
    public static void CheckExam(TablePart part, Predicate<string>? isKnown)
    {
        if (part.Columns.IsStated("exam"))
        {
            return;
        }

        // Numbered columns of which the exams table knows nothing are something else, such as A-level subjects.
        if (isKnown is not null && part.Columns["exam"] is [_, _, ..] several)
        {
            var codes = Array.FindAll(several, field => part.Sample.All(row => row[field].Blank) || HoldsKnown(field));
            part.Columns.Set("exam", (codes.Length > 0 ? codes : several[..1]).Select(field => field.Positions));
        }

        if (part.Columns.Guessed("exam") is not { } read || part.StudentPositions is not { } student)
        {
            return;
        }

        var others = part.Columns.Candidates(part.Kind.Column("exam"));
        if (others.FirstOrDefault(IsBetter, -1) is >= 0 and var better)
        {
            part.Columns.Set("exam", [better]);
        }
        else if (isKnown is null && IdentifiesStudent(part, read, student) && part.Unread.Any(DiffersWithinAStudent))
        {
            // A "Code" may be the student's own, and would put their identifier in the timetable.
            part.Columns.Set("exam");
        }

        bool DiffersWithinAStudent(int other) => !RepeatedRows.IsIncidental(part, other) && part.VariesWithin(other, student);

        bool HoldsKnown(Field field) => part.Sample.Any(row => isKnown(Clean.Code(row[field].Text)));

        // "Course" is the degree programme at many universities, and "Exam" may be Final or Resit.
        bool IsBetter(int other)
        {
            if (isKnown is not null)
            {
                return HoldsKnown(new Field([other], "")) && !HoldsKnown(new Field([read], ""));
            }

            var noCodes = part.Values(read).All(value => value.Length <= 2 || !value.Any(char.IsAsciiDigit));
            return (!part.VariesWithin(read, student) && part.VariesWithin(other, student))
                || (noCodes && HoldsCodes(part, other) && part.VariesWithin(other, read));
        }
    }

    /// <summary>Why a column that is not read may be the student, or hold exams. Null if nothing suggests that.</summary>
    public static string? WarningForUnread(TablePart part, int position, Predicate<string> isExamCode) =>
        MayBeStudentId(part, position) ?? (part.Columns.Has("ticks")
            ? MayBeTicks(part, position)
            : MayHoldMoreExams(part, position, isExamCode) ?? MayBeExamCode(part, position));

    private static string? MayBeStudentId(TablePart part, int position) =>
        part.Columns.Guessed("student") is { } student && HoldsNames(part, student) && TellsApart(part, position, student)
        && Labels.Words(part.Header[position]).Any(word => word is "id" or "no" or "nr" or "number")
            ? $"This column is not read, but it tells apart students who are the same under '{part.Header[student]}'. If it "
                + $"identifies them, name it in the setting {part.Kind.SettingFor("student")}."
            : null;

    private static string? MayBeTicks(TablePart part, int position) =>
        part.Values(position).All(YesNo.IsTickOrNot) && !part.Header[position].Any(char.IsLower)
            ? $"This column is not read. If it is an exam, list it in the setting {part.Kind.SettingFor("ticks")}."
            : null;

    private static string? MayHoldMoreExams(TablePart part, int position, Predicate<string> isExamCode)
    {
        // Values of one or two characters are passed over, being as likely a year of study or a section as an exam.
        var shapes = part.Sample.Select(row => row["exam"].Text).Where(ExamLists.IsCourseCode).Select(Labels.Shape).ToHashSet();
        var codes = part.Sample.Select(row => (Row: row, Value: row.Value(position)))
            .Where(cell => cell.Value.Length > 2 && !cell.Row["exam"].Text.Contains(cell.Value))
            .Count(cell =>
                isExamCode(cell.Value) || (shapes.Contains(Labels.Shape(cell.Value)) && ExamLists.IsCourseCode(cell.Value)));
        return codes * 2 > part.Values(position).Count()
            ? "This column is not read, but it holds the codes of exams. If the students sit them, list it in "
                + $"the setting {part.Kind.SettingFor("exam")}, as in 'Course; Elective'."
            : null;
    }

    private static string? MayBeExamCode(TablePart part, int position)
    {
        var readAsCodes = part.Sample.Select(row => row["exam"].Text).Any(exam => exam.Length > 2 && exam.Any(char.IsAsciiDigit));
        if (readAsCodes || part.Columns.Guessed("exam") is not { } read || part.StudentPositions is not { } student)
        {
            return null;
        }

        var heading = part.Header[read];
        return part.VariesWithin(position, read) && HoldsCodes(part, position)
            && !IdentifiesStudent(part, position, student) && !RepeatedRows.IsIncidental(part, position)
            ? $"This column is not read, but it looks more like a code than '{heading}' does. If it is the exam's code, or part "
                + $"of it, say so in the setting {part.Kind.SettingFor("exam")}, as in '{heading} + {part.Header[position]}'."
            : null;
    }

    private static bool Repeats(TablePart part, int position) =>
        part.Values(position).Distinct().Count() < part.Values(position).Count();

    private static bool HoldsNames(TablePart part, int position) =>
        !part.Values(position).Any(value => value.Any(char.IsAsciiDigit));

    private static bool HoldsCodes(TablePart part, int position) =>
        part.Values(position).Any() && part.Values(position).All(IsCode);

    private static bool IsCode(string value) => value.Length is > 2 and <= 12
        && value.Any(char.IsAsciiDigit) && value.All(letter => char.IsLetterOrDigit(letter) || letter == ' ');

    /// <summary>Whether a column subdivides the one that is read. A column that only numbers the rows does not count.</summary>
    private static bool TellsApart(TablePart part, int position, int read) =>
        part.VariesWithin(position, read) && !part.VariesWithin(read, position) && !part.NumbersRows(position);

    private static bool IdentifiesStudent(TablePart part, int position, int[] student) =>
        part.Distinct(student) > 1 && !part.VariesWithin(position, student) && part.Distinct(position) == part.Distinct(student);
}
