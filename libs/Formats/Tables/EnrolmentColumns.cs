using System.Text.RegularExpressions;

namespace ExamPlatform.Formats;

/// <summary>Works out the shape of an enrolments table: an exam in each row, exams across columns, or a matrix of ticks.</summary>
internal static partial class EnrolmentColumns
{
    private static readonly string[] SeveralExams = Names.Keys(TableKinds.SeveralExamsHeadings);

    public static void Find(TablePart part)
    {
        JoinedColumns.JoinName(part);
        if (!part.Columns.IsStated("exam") && !part.Columns.Has("ticks"))
        {
            TakeNumberedExams(part);
            TakeExamsPastTheHeading(part);
        }

        if (part.Columns.Has("student") && !part.Columns.Has("exam") && !part.Columns.IsStated("ticks"))
        {
            TakeTicks(part);
        }

        AvoidRowNumbers(part);
    }

    /// <summary>Whether a row is a student with all their exams, so that a row with none is no mistake.</summary>
    public static bool HasRowPerStudent(ColumnMap columns) =>
        columns["exam"] is not [var only] || SeveralExams.Contains(Names.Key(only.Heading));

    /// <summary>
    /// "Course" is a degree programme at many universities, beside "Module". It gives way if the exams table has none of its
    /// values or, with no such table, if each student has only one of them.
    /// </summary>
    public static void AvoidProgrammes(Table table, Predicate<string>? isKnown)
    {
        foreach (var part in table.Parts)
        {
            if (part.Columns.Guessed("exam") is { } read && !HoldsExams(part, read)
                && part.Columns.Candidates(part.Kind.Column("exam")).FirstOrDefault(at => HoldsExams(part, at), -1) is >= 0 and var better)
            {
                part.Columns.Set("exam", [better]);
            }
        }

        bool HoldsExams(TablePart part, int position) => isKnown is null
            ? part.Sample.DistinctBy(row => (row["student"].Text, row.Value(position))).Count() > Students(part)
            : part.Values(position).Any(value => isKnown(Clean.Code(value)));
    }

    /// <summary>"Course, Course 2, Course 3", or one heading several times.</summary>
    private static void TakeNumberedExams(TablePart part)
    {
        var read = part.Columns.Guessed("exam");
        var byStem = Enumerable.Range(0, part.Width).Where(at => at == read || part.Columns.IsFree(at)).ToLookup(Stem);
        var numbered = part.Kind.Column("exam").Keys.Select(key => byStem[key].ToArray())
            .FirstOrDefault(positions => positions.Length > (read is null ? 0 : 1) && HoldCodes(positions));

        // Where students have several rows, a second such column says something else about the row's one exam.
        if (numbered is not null && (read is null || Students(part) * 10 >= part.Sample.Length * 9))
        {
            part.Columns.Set("exam", numbered.Select(position => JoinedColumns.WithNeighbour(part, position, Stem)));
        }

        string Stem(int position) => Names.Key(Numbering().Replace(part.Header[position], ""));

        // "Paper 1" and "Paper 2" beside a course's code hold ticks or marks.
        bool HoldCodes(int[] positions) => read is null || positions.Contains(read.Value)
            || positions.SelectMany(part.Values).Any(value => value.Length > 2 && !YesNo.IsOne(value) && value != "100");
    }

    /// <summary>One heading, "Courses", over a cell for each of them.</summary>
    private static void TakeExamsPastTheHeading(TablePart part)
    {
        if (part.Columns.Guessed("exam") is { } first && HasRowPerStudent(part.Columns))
        {
            var widest = part.Rows.Select(row => row.Width).Append(part.Header.Width).Max();
            var positions = Enumerable.Range(first, widest - first).TakeWhile(at => at == first || part.Header[at].Length == 0);
            part.Columns.Set("exam", positions.Select(position => new[] { position }));
        }
    }

    private static void TakeTicks(TablePart part)
    {
        var ticked = part.Unread
            .Where(at => part.Header[at].Length > 0 && part.Values(at).Count(YesNo.IsOne) * 2 >= part.Values(at).Count())
            .Where(at => Names.Key(part.Header[at]) is not ("total" or "count" or "sum" or "jumlah" or "summe" or "no"))
            .ToArray();

        // Among headings such as MATH101, one such as "Paid" is no exam.
        var coded = Array.FindAll(ticked, at => part.Header[at].Any(char.IsAsciiDigit));
        var exams = coded.Length * 2 > ticked.Length
            ? Array.FindAll(ticked, at => coded.Contains(at) || !part.Header[at].Any(char.IsLower))
            : ticked;

        // A table with an unknown heading over its exams can have a column of yes and no too, but has students in several rows.
        if (exams.Length > 1 && exams.SelectMany(part.Values).Any() && Students(part) * 10 >= part.Sample.Length * 9)
        {
            part.Columns.Set("ticks", exams.Select(position => new[] { position }));
        }
    }

    /// <summary>An "ID" that only numbers the rows would make each enrolment another student, and so hide every clash.</summary>
    private static void AvoidRowNumbers(TablePart part)
    {
        if (part.Columns.Guessed("student") is { } read && part.Header.KeyAt(read) == "id" && Students(part) == part.Sample.Length
            && part.Columns.Candidates(part.Kind.Column("student")).FirstOrDefault(Repeats, -1) is >= 0 and var better)
        {
            part.Columns.Set("student", [better]);
        }

        bool Repeats(int position) => Distinct(part, position) < part.Values(position).Count();
    }

    private static int Students(TablePart part) =>
        part.Columns.Has("student") ? part.Sample.DistinctBy(row => row["student"].Text).Count() : part.Sample.Length;

    private static int Distinct(TablePart part, int position) => part.Values(position).Distinct().Count();

    [GeneratedRegex(@"[0-9]+(st|nd|rd|th)\b|[0-9]+", RegexOptions.IgnoreCase)]
    private static partial Regex Numbering();
}
