namespace ExamPlatform.Formats;

/// <summary>
/// What students are granted, in every exam or in those that a row names. A student may have several rows, and in each exam
/// gets the most that any of them gives.
/// </summary>
internal static partial class AccommodationTable
{
    private const int MostPercent = 300;

    /// <summary>Stands in place of an exam's position, for a grant that holds in every exam.</summary>
    private const int EveryExam = -1;

    private static readonly string[] AllExams =
        Labels.Keys("all, all exams, all courses, any, semua, alle, tous, toutes, todos, todas");

    public static Student[] Read(Table table, Student[] students, StudentIdentity[] identities, CodeBook exams)
    {
        IgnoreExamColumnOfNoExams(table, exams);
        var codes = CodeBook.Of("student", identities.Select(identity => identity.Id));
        var grants = new Dictionary<(int Student, int Exam), Accommodation>();
        table.Read(row =>
        {
            var (id, grant) = (row["student"].Required().Code(), Read(row));
            if (id is null || row.Refused || grant == new Accommodation())
            {
                return Outcome.LeftOut;
            }

            if (codes.Find(id) is not { } key)
            {
                return row.LeaveOut("This student is enrolled for no exam, so the row is left out. Check the identifier.");
            }

            var (named, grantsMore) = (Exams(row["exam"], exams, students[key]), false);
            foreach (var exam in named)
            {
                var earlier = grants.GetValueOrDefault((key, exam));
                grants[(key, exam)] = Most(earlier, grant);
                grantsMore |= grants[(key, exam)] != earlier;
            }

            var otherwise = named.Length > 0 ? Outcome.Repeated : Outcome.LeftOut;
            return grantsMore ? Outcome.Accepted : otherwise;
        });

        var granted = (Student[])students.Clone();
        foreach (var ofStudent in grants.GroupBy(grant => grant.Key.Student))
        {
            var everywhere = grants.GetValueOrDefault((ofStudent.Key, EveryExam));
            var inSome = ofStudent.Select(grant => new ExamAccommodation(grant.Key.Exam, Most(everywhere, grant.Value)))
                .Where(inExam => inExam.Accommodation != everywhere).OrderBy(inExam => inExam.Exam).ToArray();
            granted[ofStudent.Key] =
                granted[ofStudent.Key] with { Accommodation = everywhere, ExamAccommodations = inSome is [] ? null : inSome };
        }

        return granted;
    }

    /// <summary>Here "Course" is often the student's degree, and reading it as an exam would take their grant away.</summary>
    private static void IgnoreExamColumnOfNoExams(Table table, CodeBook exams)
    {
        var named = table.Rows.Select(row => row["exam"]).Where(cell => !cell.Blank && !MeansAll(cell)).ToArray();
        if (named is [var first, ..] && !first.Row.Columns!.IsStated("exam") && !exams.Incomplete
            && !named.SelectMany(cell => Codes(cell, exams)).Any(code => exams.Has(Clean.Code(code.Text))))
        {
            table.Ignore("exam");
            first.Warn("This column names none of the exams, so it is not read and each row holds in every exam.");
        }
    }

    private static bool MeansAll(Cell cell) => cell.Text == "*" || AllExams.Contains(Labels.Key(cell.Text));

    private static Cell[] Codes(Cell cell, CodeBook exams) =>
        ExamLists.Split(cell, stated: null, code => exams.Has(Clean.Code(code)));

    /// <summary>A grant for an exam that the student is not enrolled for is kept, in case they enrol later.</summary>
    private static int[] Exams(Cell cell, CodeBook exams, Student student)
    {
        if (cell.Blank || (MeansAll(cell) && exams.Find(cell.Text) is null))
        {
            return [EveryExam];
        }

        var found = new List<int>();
        foreach (var code in Codes(cell, exams))
        {
            var papers = exams.FindAll(Clean.Code(code.Text));
            if (papers is [] && !exams.Incomplete)
            {
                cell.Warn($"{exams.Unknown(code)} Nothing is granted for it.");
            }
            else if (papers.Any(exam => exam != CodeBook.Absent) && !papers.Any(student.Exams.Contains))
            {
                cell.Warn($"This student is not enrolled for {code.Quoted}.");
            }

            found.AddRange(papers.Where(exam => exam != CodeBook.Absent));
        }

        return [.. found];
    }

    private static Accommodation Read(Row row)
    {
        var extra = row["extra-time"];
        var factor = Factor(extra);
        var inPercent = extra.Text.EndsWith('%') || (extra.Number() is not null && extra.HeadingSays("%", "percent"));
        if (factor is null && !inPercent && extra.Number() > 0 && !extra.HeadingSays("min") && !extra.HeadingSaysHours())
        {
            var asFactor = extra.Number() <= 1 + (MostPercent / 100) ? $", or {extra.Text}x for that many times the length" : "";
            extra.Refuse($"{extra.Quoted} could be percent or minutes. Write {extra.Text}% or {extra.Text} min{asFactor}.");
            return new Accommodation();
        }

        var percent = factor switch { { } times => PercentOf(times, extra), _ when inPercent => Percent(extra), _ => 0 };
        if (inPercent && percent > 100)
        {
            extra.Warn(FormattableString.Invariant(
                $"{extra.Quoted} is read as time on top of the exam's own. If it is the total, write {percent / 100m}x."));
        }

        var minutes = factor is null && !inPercent ? extra.Length(least: 0) ?? 0 : 0;
        return new Accommodation
        {
            ExtraPercent = Math.Max(Percent(row["extra-percent"]), percent),
            ExtraMinutes = Math.Max(row["extra-minutes"].Length(least: 0) ?? 0, minutes),
            RoomAlone = row["room-alone"].YesOrNo() ?? false,
            SmallRoom = row["small-room"].YesOrNo() ?? false,
            AccessibleRoom = row["accessible-room"].YesOrNo() ?? false,
        };
    }

    /// <summary>The whole time as a multiple of the exam's length: 1.5x, x2 or "time and a half".</summary>
    private static double? Factor(Cell cell) => Labels.Key(cell.Text) switch
    {
        "timeandahalf" => 1.5,
        "doubletime" => 2,
        _ when Multiple().Match(cell.Text) is { Success: true } match => (cell with { Text = match.Groups["n"].Value }).Number(),
        _ => cell.HeadingSays("multipl", "factor") ? cell.Number() : null,
    };

    private static int PercentOf(double factor, Cell cell) => factor is >= 1 and <= 1 + (MostPercent / 100)
        ? (int)Math.Ceiling(Math.Round((factor - 1) * 100, digits: 6))
        : cell.Invalid<int>($"a multiple from 1x to {1 + (MostPercent / 100)}x, such as 1.5x") ?? 0;

    /// <summary>Rounds up, so that a student who was granted 33.3% is not given less.</summary>
    private static int Percent(Cell cell) => (cell with { Text = cell.Text.TrimEnd('%', ' ') }).Number() switch
    {
        (0 or (>= 2 and <= MostPercent)) and { } percent => (int)Math.Ceiling(percent),
        _ when cell.Blank => 0,
        _ => cell.Invalid<int>($"a percentage from 2 to {MostPercent}, such as 25%") ?? 0,
    };

    private static Accommodation Most(Accommodation? one, Accommodation other) => one is null ? other : new()
    {
        ExtraPercent = Math.Max(one.ExtraPercent, other.ExtraPercent),
        ExtraMinutes = Math.Max(one.ExtraMinutes, other.ExtraMinutes),
        RoomAlone = one.RoomAlone || other.RoomAlone,
        SmallRoom = one.SmallRoom || other.SmallRoom,
        AccessibleRoom = one.AccessibleRoom || other.AccessibleRoom,
    };

    [GeneratedRegex("^(?:(?<n>[0-9.,]+) ?[x×]|[x×] ?(?<n>[0-9.,]+))$", RegexOptions.IgnoreCase)]
    private static partial Regex Multiple();
}
