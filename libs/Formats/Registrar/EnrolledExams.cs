namespace ExamPlatform.Formats;

/// <summary>Finds the exams that the enrolments name. One that the exams table lacks is added, left out or refused.</summary>
/// <param name="exams">Grows, with <paramref name="codes"/>, when unknown exams are to be added.</param>
internal sealed class EnrolledExams(
    List<Exam> exams, CodeBook codes, CourseFilter filter, UnknownExams unknown, Papers papers)
{
    private readonly int listed = exams.Count;
    private readonly Dictionary<string, Outcome> unknownCodes = new(StringComparer.OrdinalIgnoreCase);
    private readonly HashSet<int> ofSeveralLengths = [];

    /// <summary>Whether the exams table has the code, as an exam or as a course with several papers.</summary>
    public bool IsListed(string code) => codes.FindAll(Clean.Code(code)) is [var first, ..] && first < listed;

    /// <param name="cell">One code.</param>
    /// <param name="paper">Null for all the papers of a course.</param>
    /// <returns>Empty if the enrolment is left out or refused. A refusal is marked on its row.</returns>
    public int[] Find(Cell cell, string? paper)
    {
        if (cell.Code() is not { } code)
        {
            return [];
        }

        // 101 is read as 0101 with a lost zero only if the exams table lists 0101. Otherwise they are different exams.
        var added = codes.Positions.ContainsKey(code) || (code.Any(char.IsLetter) && codes.Find(code) is not null);
        var found = added || IsListed(code) ? codes.FindAll(code) : ResolveUnknown(cell, code);
        if (paper is not null && found.Length > 1)
        {
            found =
                Array.FindAll(found, exam => exam != CodeBook.Absent && exams[exam].AllCodes().Any(own => IsPaper(own, paper)));
            if (found.Length == 0 && !codes.FindAll(code).Contains(CodeBook.Absent))
            {
                cell.Row["paper"].Refuse($"{cell.Quoted} has no paper {Labels.Quote(paper)}.");
            }
        }

        return found.Contains(CodeBook.Absent) ? Array.FindAll(found, exam => exam != CodeBook.Absent) : found;
    }

    /// <summary>An exam that comes from the enrolments takes its title and length from them too, where they have those.</summary>
    public void Describe(int exam, Row row)
    {
        if (exam < listed)
        {
            return;
        }

        var (known, minutes) = (exams[exam], row["exam-minutes"].Length() ?? 0);
        if (minutes > 0 && known.Minutes > 0 && minutes != known.Minutes && ofSeveralLengths.Add(exam))
        {
            row["exam-minutes"].Warn($"The rows of {known.Code} differ in length. The exam takes the longest.");
        }

        if (minutes > known.Minutes || (known.Title.Length == 0 && !row["exam-title"].Blank))
        {
            exams[exam] = known with
            {
                Minutes = Math.Max(known.Minutes, minutes),
                Title = known.Title.Length > 0 ? known.Title : row["exam-title"].Printed().FreeText(),
            };
        }
    }

    private static bool IsPaper(string code, string paper) =>
        code.Equals(paper, StringComparison.OrdinalIgnoreCase) || code.EndsWith($"/{paper}", StringComparison.OrdinalIgnoreCase);

    /// <summary>An unknown code is reported at its first row only, or one missing course would fill the report.</summary>
    private int[] ResolveUnknown(Cell cell, string code)
    {
        if (unknownCodes.TryGetValue(code, out var outcome))
        {
            if (outcome == Outcome.Refused)
            {
                cell.Row.RefuseSilently();
            }

            return [];
        }

        cell.Row.Limit(unknownCodes.Count + 1, Limits.Students, "unknown exams");
        if (filter.LeavesOut(code))
        {
            unknownCodes[code] = Outcome.LeftOut;
            return [];
        }

        if (unknown == UnknownExams.Add)
        {
            return [.. papers.Of(code).DefaultIfEmpty(code).Select(own => Add(own, cell.Row))];
        }

        unknownCodes[code] = unknown == UnknownExams.LeaveOut
            ? cell.Row.LeaveOut($"There is no exam {cell.Quoted}, so its enrolments are left out.")
            : cell.Refuse($"{codes.Unknown(cell)} Add it to the exams, or set unknown-exams to leave-out or add.");
        return [];
    }

    private int Add(string code, Row row)
    {
        if (!codes.Positions.TryGetValue(code, out var position))
        {
            row.Limit(exams.Count + 1, Limits.Exams, "exams");
            codes.Add(code, position = exams.Count);
            exams.Add(new Exam(code));
        }

        return position;
    }

    /// <summary>Lets rules and accommodations name an added course that has several papers.</summary>
    public void AddCourses()
    {
        foreach (var course in papers.Courses.Where(course => papers.Of(course).All(codes.Positions.ContainsKey)))
        {
            codes.AddCourse(course, [.. papers.Of(course).Select(paper => codes.Positions[paper])]);
        }
    }
}
