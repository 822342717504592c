namespace ExamPlatform.Scoring;

/// <summary>Equation 9 as the paper's sentence has it. A breach is one student with three consecutive exams.</summary>
internal sealed class ThreeConsecutive() : Check("three-in-a-row")
{
    public override IEnumerable<FoundBreach> Find(Layout layout) =>
        from run in layout.Conflicts().SelectMany(pair => RunsThrough(layout, pair.First, pair.Second)).Distinct()
        group run.Student by (run.First, run.Second, run.Third) into same
        let exams = new[] { same.Key.First, same.Key.Second, same.Key.Third }
        select new FoundBreach(exams, $"{layout.Codes(exams)} are three in a row for {Phrases.Count(same.Count(), "student")}")
        {
            Count = same.Count(),
            Students = [.. same],
        };

    private static IEnumerable<Run> RunsThrough(Layout layout, int one, int other) =>
        Follows(layout, one, other) ? Extend(layout, one, other) : Follows(layout, other, one) ? Extend(layout, other, one) : [];

    private static IEnumerable<Run> Extend(Layout layout, int earlier, int later)
    {
        foreach (var student in layout.SittingBoth(earlier, later))
        {
            foreach (var third in student.Exams)
            {
                if (Follows(layout, third, earlier))
                {
                    yield return new Run(third, earlier, later, student.Key);
                }
                else if (Follows(layout, later, third))
                {
                    yield return new Run(earlier, later, third, student.Key);
                }
            }
        }
    }

    private static bool Follows(Layout layout, int earlier, int later) =>
        layout.IsPlaced(earlier) && layout.IsPlaced(later)
        && layout.StartOf(earlier) < layout.StartOf(later)
        && SlotTiming.Consecutive(layout.SlotOf(earlier), layout.SlotOf(later));

    private readonly record struct Run(int First, int Second, int Third, int Student);
}

/// <summary>
/// Equation 9 as printed. A breach is three exams of one day: two consecutive ones that share a student, and a third that
/// shares one with either.
/// </summary>
internal sealed class ThreeConsecutiveAsPrinted() : Check("three-in-a-row")
{
    public override IEnumerable<FoundBreach> Find(Layout layout)
    {
        // The exam that shares students with both others is in scope itself, or on the same day as a neighbour that is.
        var links = layout.Placed().SelectMany(exam => SameDay(layout, exam).Append(exam)).Distinct();
        var triples =
            from link in links
            let neighbours = SameDay(layout, link).ToArray()
            from next in neighbours
            where SlotTiming.Consecutive(layout.SlotOf(link), layout.SlotOf(next))
            from third in neighbours
            where third != next
            select (Link: link, Next: next, Third: third, Exams: new[] { link, next, third }.Order().ToArray());
        return
            from triple in triples.DistinctBy(triple => (triple.Exams[0], triple.Exams[1], triple.Exams[2]))
            let pair = layout.Codes([triple.Link, triple.Next])
            let third = layout.Code(triple.Third)
            select new FoundBreach(triple.Exams, $"{pair} are consecutive and share students, as does {third} on the same day")
            {
                Students = [.. layout.SittingBoth(triple.Link, triple.Next).Union(layout.SittingBoth(triple.Link, triple.Third))
                    .Select(student => student.Key)],
            };
    }

    private static IEnumerable<int> SameDay(Layout layout, int exam) =>
        from neighbour in layout.ConflictMatrix.Neighbours(exam)
        where layout.IsPlaced(neighbour.Exam) && layout.SlotOf(neighbour.Exam).Day == layout.SlotOf(exam).Day
        select neighbour.Exam;
}
