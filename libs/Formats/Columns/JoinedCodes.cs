namespace ExamPlatform.Formats;

/// <summary>
/// Finds a code that is spread over two columns. They are joined only where one of them cannot be the code by
/// itself, because rules, events and earlier revisions already use the short one.
/// </summary>
internal static partial class JoinedCodes
{
    private const int LongestSubjectCode = 8;
    private const int MostCodes = 10 * Limits.Exams;

    private static readonly string[] Subjects = Labels.Keys(
        "subject, subj, subject code, subj code, subj cd, subject cd, subject area, course subject, "
        + "prefix, course prefix, discipline");

    private static readonly string[] Departments = Labels.Keys("dept, department, department code, dept code");

    private static readonly string[] Numbers = Labels.Keys(
        "catalog number, catalog nbr, catalog no, catalog, catalogue number, catalogue no, course number, course no, course num, "
        + "course nbr, crse, crse numb, crse num, crse no, course, course code, code");

    /// <summary>These could count anything, so they are a course's number only just after its subject.</summary>
    private static readonly string[] AnyNumber = Labels.Keys("number, num, nbr, no, nr");

    /// <summary>Words that show a "number" to be of something other than a course, as in "No of seats".</summary>
    private static readonly string[] Counted = Labels.Keys("student, candidate, enrol, seat, room, roll, serial, of");

    private static readonly string[] Buildings =
        Labels.Keys($"building, building code, building name, bldg, block, {Translations.Building}");

    public static void JoinBuildingAndRoom(Table table)
    {
        var pairs = (
            from part in table.Parts
            let room = part.Columns.Guessed("room")
            from building in part.Header.Find(Buildings).Where(part.Columns.IsFree).Take(1)
            where room is not null
            select new Pair(part, building, room.Value, room.Value)).ToArray();
        if (Ambiguous(Codes(pairs)) is { } code)
        {
            Join(pairs, "room", $"since {Labels.Quote(code)} is in more than one building");
        }
    }

    /// <param name="isEnrolled">Whether the enrolments name a code.</param>
    public static void JoinSubjectAndNumberOfExams(Table table, Predicate<string> isEnrolled)
    {
        var pairs = table.Parts.Select(FindSubjectAndNumber).OfType<Pair>().ToArray();
        var codes = Codes(pairs);
        if (Ambiguous(codes) is { } ambiguous)
        {
            Join(pairs, "exam", $"since {Labels.Quote(ambiguous)} alone stands for more than one course");
        }
        else if (IsKnownJoined(codes, isEnrolled))
        {
            Join(pairs, "exam", "as the enrolments have it");
        }
    }

    /// <param name="isKnown">Whether the exams table has a code. Null where there is no such table.</param>
    /// <param name="evenIfUnique">Join where one column would do too, provided that the subjects are plainly codes.</param>
    public static void JoinSubjectAndNumber(Table table, Predicate<string>? isKnown, bool evenIfUnique = false)
    {
        var pairs = table.Parts.Select(FindSubjectAndNumber).OfType<Pair>().ToArray();
        var codes = Codes(pairs);
        var ambiguous = Ambiguous(codes);
        if (isKnown is not null)
        {
            if (IsKnownJoined(codes, isKnown))
            {
                Join(pairs, "exam", "as the exams table has it");
            }
            else if (ambiguous is not null && pairs[0].Part.Columns.IsFree(pairs[0].First) && !IsDepartment(pairs[0]))
            {
                pairs[0].Part.Source.Warn(
                    $"{Labels.Quote(ambiguous)} stands under several subjects, but is one exam in the exams table. If they are "
                    + "different exams, give that table a subject column too.");
            }
        }
        else if (ambiguous is not null && pairs.All(IsPartOfCode))
        {
            Join(pairs, "exam", $"since {Labels.Quote(ambiguous)} alone stands for more than one course");
        }
        else if (ambiguous is not null && pairs.All(HasShortNumbers))
        {
            pairs[0].Part.Source.Warn(
                $"{Labels.Quote(ambiguous)} stands under several subjects or departments, and is read as one exam. If they are "
                + $"different exams, set column.enrolments.exam to '{pairs[0].Headings}'.");
        }
        else if (evenIfUnique && !pairs.Any(IsDepartment)
            && pairs.All(pair => HasShortSubjects(pair) && !pair.Part.Values(pair.First).Any(text => text.Any(char.IsLower))))
        {
            Join(pairs, "exam", "as a subject and a number");
        }

        static bool HasShortSubjects(Pair pair) =>
            pair.Part.Values(pair.First).All(subject => subject.Length <= LongestSubjectCode);

        // A longer number is likely to be a whole code, which students of several subjects share.
        static bool HasShortNumbers(Pair pair) => pair.Part.Values(pair.Second).All(number => number.Length <= 4);

        // A subject or department may be the student's own. It is the course's if some student's rows differ in it.
        static bool IsPartOfCode(Pair pair) =>
            pair.Read == pair.First || (HasShortSubjects(pair) && !IsDepartment(pair)) || VariesForAStudent(pair);

        static bool VariesForAStudent(Pair pair) =>
            pair.Part.StudentPositions is { } student && pair.Part.VariesWithin(pair.First, student);

        static bool IsDepartment(Pair pair) => Departments.Contains(pair.Part.Header.KeyAt(pair.First));
    }

    /// <summary>For a table with a subject and a number for each of a student's courses.</summary>
    /// <param name="stem">A column's key without its digits, which is "subject" for "Subject 2".</param>
    public static int[] WithNeighbour(TablePart part, int position, Func<int, string> stem)
    {
        if (AreSubjectAndNumber(position, position + 1))
        {
            return [position, position + 1];
        }

        return position > 0 && AreSubjectAndNumber(position - 1, position) ? [position - 1, position] : [position];

        bool AreSubjectAndNumber(int subject, int number) =>
            Subjects.Contains(stem(subject)) && Numbers.Concat(AnyNumber).Contains(stem(number))
                && HoldSubjectAndNumber(part, subject, number);
    }

    private static Pair? FindSubjectAndNumber(TablePart part)
    {
        if (part.Columns.Guessed("exam") is not { } read)
        {
            return null;
        }

        return (
            from subject in part.Header.Find(Subjects.Concat(Departments))
            from number in part.Header.Find(Numbers).Concat(part.Header.Mentions(subject + 1, AnyNumber) ? [subject + 1] : [])
            where (subject == read || number == read) && HoldSubjectAndNumber(part, subject, number)
            where Numbers.Contains(part.Header.KeyAt(number))
                || (part.Columns.IsFree(number) && !RepeatedRows.IsIncidental(part, number)
                    && !part.Header.Mentions(number, Counted))
            select new Pair(part, subject, number, read)).FirstOrDefault();
    }

    public static bool HoldSubjectAndNumber(TablePart part, int subject, int number) =>
        Mostly(part.Values(subject), value => !value.Any(char.IsAsciiDigit))
            && Mostly(part.Values(number), CourseNumber().IsMatch);

    private static bool Mostly(IEnumerable<string> values, Func<string, bool> holds) => values.Count(holds) * 2 > values.Count();

    /// <summary>
    /// All the rows are looked at, since an export sorted by subject shows no second subject for a long way down.
    /// </summary>
    private static (string Alone, string Joined)[] Codes(Pair[] pairs) => [.. pairs.SelectMany(Codes).Distinct().Take(MostCodes)];

    private static IEnumerable<(string Alone, string Joined)> Codes(Pair pair) =>
        from row in pair.Part.Rows
        let first = row.Value(pair.First)
        let second = Clean.Code(row.Value(pair.Second))
        where first.Length > 0 && second.Length > 0
        select ((pair.Read == pair.First ? first : second).ToUpperInvariant(), $"{first} {second}".ToUpperInvariant());

    private static bool IsKnownJoined((string Alone, string Joined)[] codes, Predicate<string> isKnown) =>
        codes.Count(code => isKnown(code.Joined)) > codes.Count(code => isKnown(code.Alone));

    private static string? Ambiguous((string Alone, string Joined)[] codes) =>
        codes.CountBy(code => code.Alone).FirstOrDefault(code => code.Value > 1).Key;

    private static void Join(Pair[] pairs, string column, string reason)
    {
        foreach (var (part, first, second, _) in pairs)
        {
            part.Columns.Set(column, [first, second]);
            part.Header.Row.Note(
                $"These are joined to make the {column}'s code, {reason}. "
                + $"The setting {part.Kind.SettingFor(column)} overrides that.",
                part.Columns[column][0].Heading);
        }
    }

    [GeneratedRegex(@"^\p{L}?[0-9][0-9.]{0,5}\p{L}{0,3}$")]
    private static partial Regex CourseNumber();

    /// <summary>Two columns that may be one code.</summary>
    /// <param name="Read">The one of them that is read as the code so far.</param>
    private sealed record Pair(TablePart Part, int First, int Second, int Read)
    {
        public string Headings => $"{Part.Header[First]} + {Part.Header[Second]}";
    }
}
