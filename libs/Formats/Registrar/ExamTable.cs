namespace ExamPlatform.Formats;

/// <summary>Reads the courses, and merges those that are cross-listed into one exam.</summary>
internal sealed class ExamTable(CourseFilter filter, CalendarNames calendars)
{
    /// <summary>Several codes can be one exam, so there may be more codes than exams.</summary>
    private const int MostCodes = 5 * Limits.Exams;

    private readonly List<Course> courses = [];
    private readonly CodeBook codes = new("exam");
    private readonly HashSet<string> absent = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, string> firstOfGroup = new(StringComparer.OrdinalIgnoreCase);
    private readonly List<(Cell Place, string Code, string Other)> links = [];
    private readonly Dictionary<string, HashSet<string>> papersOfCourse = new(StringComparer.OrdinalIgnoreCase);

    public bool HasPapers { get; private set; }

    public void Read(Table table, InputSettings settings)
    {
        var (papers, statuses) = (new Papers(table), new StatusFilter(table, settings));
        HasPapers = papers.Courses.Any();

        // Taking two such rows for one would lose the seats of one of them.
        table.RefusesAmbiguousRepeats = table.Peek("headcount").Concat(table.Peek("outside-candidates")).Any(text => text != "");
        table.Read(row => ReadRow(row, papers, statuses));
        papers.Report(table.Source);
        statuses.Report();
        if (courses.Where(course => course.HasSections).Select(course => course.Exam.Code).ToArray() is [_, ..] merged)
        {
            table.Source.Note(
                $"The sections of {Labels.List(merged, most: 5)} sit one exam for each course, with their lecturers "
                + "and headcounts added together.");
        }
    }

    public Outcome ReadEquivalent(Row row)
    {
        if (row["exam"].Required().Code() is not { } code || (absent.Contains(code) && codes.Find(code) is null))
        {
            return Outcome.LeftOut;
        }

        if (codes.Find(row["exam"]) is not null)
        {
            Link(row["same-as"].Required(), code);
        }

        return Outcome.Accepted;
    }

    /// <summary>A cross-listed exam goes by the code that comes first in the table, and is found by any of its codes.</summary>
    public (List<Exam> Exams, CodeBook Codes) MergeCrossListed(Source source)
    {
        var pairs = links.Select(link => (codes.Find(link.Code)!.Value, Other: FindOrAdd(link.Place, link.Code, link.Other)))
            .ToArray();
        // Union-find: each course points towards the first course of its group.
        var leader = Enumerable.Range(0, courses.Count).ToArray();
        foreach (var (one, other) in pairs.Where(pair => pair.Other != CodeBook.Absent))
        {
            var (first, second) = (LeaderOf(one), LeaderOf(other));
            leader[Math.Max(first, second)] = Math.Min(first, second);
        }

        var exams = Enumerable.Range(0, courses.Count)
            .GroupBy(LeaderOf, course => courses[course].Exam, (first, all) => Merge([.. all], courses[first].FirstRow))
            .ToList();
        source.Limit(exams.Count, Limits.Exams, "exams");
        var book = CodeBook.Of(exams);
        foreach (var code in absent)
        {
            book.Add(code, CodeBook.Absent);
        }

        foreach (var (course, papers) in papersOfCourse)
        {
            book.AddCourse(course, [.. papers.Select(paper => book.Positions[paper]).Distinct()]);
        }

        return (exams, book);

        int LeaderOf(int course)
        {
            while (leader[course] != course)
            {
                course = leader[course] = leader[leader[course]];
            }

            return course;
        }
    }

    /// <summary>Whether this code's own row gave a headcount, whatever the other codes of its exam did.</summary>
    public bool HasHeadcount(string code) => codes.Find(code) is { } course && courses[course].Exam.Headcount is not null;

    /// <summary>For a course with no headcount this is only its outside candidates; its enrolments are added later.</summary>
    private static long SeatsStated(Exam course) => course.Headcount ?? course.OutsideCandidates;

    private static Exam Merge(Exam[] all, Row row)
    {
        var names = Labels.List(all.Select(exam => exam.Code), most: 5);
        if (all.Any(exam => exam.Calendar != all[0].Calendar))
        {
            row.Source.Error($"{names} are one sitting, but are in different calendars.", row.Number);
        }

        if (all.Select(exam => exam.Minutes).Where(minutes => minutes > 0).Distinct().Count() > 1)
        {
            row.Warn($"{names} are one sitting, but differ in length. It takes the longest.");
        }

        return all[0] with
        {
            CrossListings = [.. all.Skip(1).Select(exam => new CrossListing(exam.Code, exam.Title, exam.Department))],
            Minutes = all.Max(exam => exam.Minutes),
            OutsideCandidates = Total(exam => exam.OutsideCandidates),
            Headcount = all.Any(exam => exam.Headcount is not null) ? Total(SeatsStated) : null,
            Lecturers = [.. all.SelectMany(exam => exam.Lecturers).Distinct(StringComparer.OrdinalIgnoreCase)],
        };

        int Total(Func<Exam, long> seats) => (int)Math.Min(all.Sum(seats), Limits.Seats);
    }

    private Outcome ReadRow(Row row, Papers papers, StatusFilter statuses)
    {
        if (row["exam"].Required().Code() is not { } course)
        {
            return Outcome.Refused;
        }

        row.Limit(courses.Count + absent.Count + 1, MostCodes, "courses");
        var code = course;
        if (papers.Of(course) is not [] && row["paper"].Required().Code() is { } paper)
        {
            code = Papers.CodeOf(course, paper);
            AddPaper(course, code);
        }
        else if (row["paper-of"].Code() is { } parent)
        {
            AddPaper(parent, code);
        }

        // | does not short-circuit: all three must run, because each records what it saw for the report.
        var leftOut = filter.LeavesOut(row, course) | filter.LeavesOut(code) | statuses.LeavesOut(row["status"]);
        var exam = leftOut ? null : Read(row, code);
        if (exam is null || row.Refused)
        {
            absent.Add(code);
            return Outcome.LeftOut;
        }

        Link(row["same-as"], code);
        if (row["sitting"].Code() is { } group && !firstOfGroup.TryAdd(group, code))
        {
            links.Add((row["sitting"], code, firstOfGroup[group]));
        }

        if (codes.Positions.TryGetValue(code, out var position))
        {
            return courses[position].Add(exam, row);
        }

        Add(exam, row);
        return Outcome.Accepted;
    }

    private void AddPaper(string course, string code)
    {
        papersOfCourse.TryAdd(course, new HashSet<string>(StringComparer.OrdinalIgnoreCase));
        papersOfCourse[course].Add(code);
    }

    private Exam Read(Row row, string code) => new(code)
    {
        Title = row["title"].Printed().FreeText(),
        Department = Clean.Code(row["department"].FreeText()),
        Minutes = row["minutes"].Length() ?? 0,
        Calendar = calendars.Find(row["calendar"]),
        Headcount = row["headcount"].Whole(0, Limits.Seats),
        OutsideCandidates = row["outside-candidates"].Whole(0, Limits.Seats) ?? 0,
        Lecturers = [.. row["lecturers"].Items().Select(item => item.Code()).OfType<string>()],
    };

    private void Link(Cell others, string code)
    {
        // A column that only says whether a course is cross-listed would otherwise merge every "yes" into one exam.
        if (Labels.Key(others.Text) is "yes" or "y" or "true")
        {
            others.Refuse($"This column holds the codes of the equivalent exams, not {others.Quoted}.");
        }
        else if (Labels.Key(others.Text) is not ("" or "no" or "n" or "false" or "none"))
        {
            links.AddRange(others.Items().Select(item => item.Code()).OfType<string>().Select(other => (others, code, other)));
            others.Row.Limit(links.Count, MostCodes, "equivalences");
        }
    }

    private int FindOrAdd(Cell place, string code, string other)
    {
        if ((codes.Find(other) ?? (absent.Contains(other) ? CodeBook.Absent : null)) is { } position)
        {
            return position;
        }

        if (papersOfCourse.GetValueOrDefault(other) is { Count: > 1 } papers)
        {
            place.Refuse($"{Labels.Quote(other)} has several papers. Name the one that is meant: {Labels.List(papers, "or")}.");
            return CodeBook.Absent;
        }

        if (papersOfCourse.GetValueOrDefault(other)?.Single() is { } only)
        {
            return codes.Find(only) ?? CodeBook.Absent;
        }

        place.Warn($"{Labels.Quote(other)} has no row of its own, and is taken as another code for {code}.");
        Add(new Exam(other) { Calendar = courses[codes.Find(code)!.Value].Exam.Calendar }, place.Row);
        return courses.Count - 1;
    }

    private void Add(Exam exam, Row row)
    {
        codes.Add(exam.Code, courses.Count);
        courses.Add(new Course(exam, row));
    }
}
