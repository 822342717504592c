namespace ExamPlatform.Formats;

/// <summary>
/// Guesses the student and the exam from the values alone, where their headings are unknown. Such a guess is only ever
/// suggested, and none is made unless the sheet looks like enrolments: some student is in several rows.
/// </summary>
internal sealed class EnrolmentGuess(TablePart part)
{
    /// <returns>A value for the column's setting.</returns>
    public string? Of(string column)
    {
        var usable = part.Unread.Where(CouldIdentify).ToArray();
        if (part.Kind != TableKinds.Enrolments || Student(usable) is not { } student)
        {
            return null;
        }

        var positions = column == "student" ? [student] : Exam(student, [.. usable.Except([student])]);
        return positions is null ? null : string.Join(" + ", positions.Select(part.Header.NameOf));
    }

    private bool CouldIdentify(int position)
    {
        var values = part.Values(position).ToArray();
        return values.Length * 2 > part.Sample.Length
            && !values.All(YesNo.IsTickOrNot)
            && !part.NumbersRows(position)
            && !values.Any(value => value.Contains('@') || value.Contains(':') || IsDate(value));

        static bool IsDate(string value) => !Clean.IsDigits(value) && DateText.Readings(value, years: []).Length > 0;
    }

    /// <summary>The first column of codes that repeats, and has at least half as many values as any other such column.</summary>
    private int? Student(int[] usable)
    {
        if (part.Columns["student"] is [var known])
        {
            return known.Positions[0];
        }

        var codes = Array.FindAll(usable, position => HoldsCodes([position]) && part.Distinct(position) < part.Sample.Length);
        var student =
            codes.FirstOrDefault(position => part.Distinct(position) * 2 >= codes.Max(other => part.Distinct(other)), -1);

        // In a table of rooms or exams some column repeats too, but another that is unique stands before it.
        var hasOwnKey = usable.Any(position => position < student && part.Distinct(position) == part.Sample.Length);
        return student < 0 || hasOwnKey ? null : student;
    }

    /// <summary>The column, or subject and number, that best tells a student's rows apart.</summary>
    private int[]? Exam(int student, int[] usable)
    {
        var joined = usable.Where(
            subject => usable.Contains(subject + 1) && JoinedCodes.HoldSubjectAndNumber(part, subject, subject + 1))
            .Where(subject => part.VariesWithin(subject, subject + 1))
            .Select(subject => new[] { subject, subject + 1 });
        return joined.Concat(usable.Select(position => new[] { position }))
            .OrderByDescending(positions => part.Distinct([student, .. positions]))
            .ThenByDescending(HoldsCodes)
            .FirstOrDefault();
    }

    private bool HoldsCodes(int[] positions) =>
        part.Values(positions[^1]).All(value => value.Length > 1 && value.Any(char.IsAsciiDigit));
}
