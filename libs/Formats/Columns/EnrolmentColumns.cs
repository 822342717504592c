namespace ExamPlatform.Formats;

/// <summary>
/// Works out the shape of an enrolments table: an exam in each row, exams across columns, or a matrix of ticks.
/// </summary>
internal static partial class EnrolmentColumns
{
    private static readonly string[] SeveralExams = Labels.Keys(TableKinds.SeveralExamsHeadings);

    /// <summary>Columns about a student that can hold nothing but 1, 0, F or yes.</summary>
    private static readonly string[] NotExams = Labels.Keys(
        "total, count, sum, no, year, level, term, sem, semester, gender, sex, paid, active, jumlah, tahun, jantina, summe, "
        + "jahr, geschlecht, année, sexe, año, sexo");

    public static void Find(TablePart part)
    {
        JoinedNames.Find(part);
        if (!part.Columns.IsStated("exam") && !part.Columns.Has("ticks"))
        {
            MapNumberedExams(part);
            MapExamsPastTheHeading(part);
        }

        if (part.Columns.Has("student") && !part.Columns.IsStated("ticks"))
        {
            MapTicks(part);
        }

        MapNumberedStatuses(part);
        EnrolmentChecks.CheckStudent(part);
    }

    /// <summary>Whether a row is a student with all their exams, so that a row with none is no mistake.</summary>
    public static bool HasRowPerStudent(ColumnMap columns) =>
        columns["exam"] is not [var only] || IsPlural(only.Heading);

    public static bool IsPlural(string heading) => SeveralExams.Contains(Labels.Key(heading));

    /// <summary>"Course, Course 2, Course 3", or one heading several times.</summary>
    private static void MapNumberedExams(TablePart part)
    {
        var read = part.Columns.Guessed("exam");
        var byStem = Enumerable.Range(0, part.Width).ToLookup(position => Stem(part, position));
        var numbered = part.Kind.Column("exam").Keys.Select(key => byStem[key].Where(IsExam).ToArray())
            .FirstOrDefault(positions => positions.Length > (read is null ? 0 : 1));

        // "Module 1, Module 2" replace a "Course" that is the degree programme, but not a column that is plainly the exam.
        if (numbered is not null && (read is not { } first || numbered.Contains(first) || MayBeProgramme(part, first)))
        {
            part.Columns.Set(
                "exam", numbered.Select(position => JoinedCodes.WithNeighbour(part, position, at => Stem(part, at))));
        }

        bool IsExam(int position) => position == read || (part.Columns.IsFree(position) && HoldsMoreExams(part, position, read));
    }

    /// <summary>Beside the exam's own column, a numbered one may hold ticks, marks, or the title of that same exam.</summary>
    private static bool HoldsMoreExams(TablePart part, int position, int? read)
    {
        if (read is not { } exam || !part.Values(position).Any())
        {
            return true;
        }

        var followsExam = !part.VariesWithin(position, exam) && !HasStudentsOnce(part)
            && part.Values(position).Count() == part.Sample.Length;
        return !followsExam && part.Values(position).Any(value => !YesNo.IsYesOrNo(value) && !Mark().IsMatch(value));
    }

    /// <summary>A plural heading such as "Courses" also covers the columns after it that have no heading.</summary>
    private static void MapExamsPastTheHeading(TablePart part)
    {
        if (part.Columns.Guessed("exam") is { } first && HasRowPerStudent(part.Columns))
        {
            var widest = part.Rows.Select(row => row.Width).Append(part.Header.Width).Max();
            var positions = Enumerable.Range(first, widest - first).TakeWhile(at => at == first || part.Header[at].Length == 0);
            part.Columns.Set("exam", positions.Select(position => new[] { position }));
        }
    }

    /// <summary>Exams across columns may each have their own status.</summary>
    private static void MapNumberedStatuses(TablePart part)
    {
        var keys = part.Kind.Column("status").Keys;
        var statuses = Enumerable.Range(0, part.Width).Where(position => keys.Contains(Stem(part, position))).ToArray();
        if (!part.Columns.IsStated("status") && statuses.Length > 1 && statuses.Length == part.Columns["exam"].Length)
        {
            part.Columns.Set("status", statuses.Select(position => new[] { position }));
        }
    }

    private static void MapTicks(TablePart part)
    {
        var headed = part.Unread.Where(at => part.Header[at].Length > 0 && !NotExams.Contains(part.Header.KeyAt(at))).ToArray();
        var ticked = Array.FindAll(headed, at => part.Values(at).Count(YesNo.IsTickOrNot) * 2 >= part.Values(at).Count());
        var coded = Array.FindAll(headed, at => ExamLists.IsCourseCode(part.Header[at]));

        // Among headings such as MATH101 each is an exam, whatever its cells say, and one such as "Resident" is not.
        var both = coded.Intersect(ticked).Count();
        var byCode = both > 1 && both * 2 > ticked.Length;
        var exams = byCode ? coded : ticked;
        var hasExam = part.Columns.Has("exam") && !(byCode && part.Columns.Guessed("exam") is { } at && MayBeProgramme(part, at));

        // A matrix has one row for each student. A list with an unknown exam heading and some yes/no columns has several.
        if (!hasExam && exams.Length > 1 && exams.SelectMany(part.Values).Any() && (byCode || HasStudentsOnce(part)))
        {
            part.Columns.Set("exam");
            part.Columns.Set("ticks", exams.Select(position => new[] { position }));
        }
    }

    private static bool MayBeProgramme(TablePart part, int position) =>
        part.Header.KeyAt(position) is not ("exam" or "examcode" or "examid")
        && part.StudentPositions is { } student && !part.VariesWithin(position, student);

    /// <summary>Whether nine rows in ten are of different students. A few may have a second row, for a late enrolment.</summary>
    private static bool HasStudentsOnce(TablePart part) =>
        part.StudentPositions is not { } student || part.Distinct(student) * 10 >= part.Sample.Length * 9;

    /// <summary>A heading's key without its numbering, which is "course" for "Course 2".</summary>
    private static string Stem(TablePart part, int position) => Labels.Key(Numbering().Replace(part.Header[position], ""));

    /// <summary>The 2019 of "Course code 2019" is no numbering.</summary>
    [GeneratedRegex(@"(?<![0-9])[0-9]{1,2}(st|nd|rd|th)?(?![0-9])", RegexOptions.IgnoreCase)]
    private static partial Regex Numbering();

    [GeneratedRegex("^(100|[0-9]{1,2}([.,][0-9]+)?)%?$")]
    private static partial Regex Mark();
}
