namespace ExamPlatform.Scoring;

internal sealed class MostExamsCheck(MostExams rule) : Check("most-exams", rule)
{
    private readonly string limit = $"{Words.Count(rule.Limit, "exam")} in {Words.Count(rule.Days, "day")}";

    public override IEnumerable<Violation> Find(Layout layout)
    {
        var days = new List<int>();
        foreach (var student in layout.Students)
        {
            days.Clear();
            foreach (var exam in student.Exams)
            {
                if (layout.IsPlaced(exam))
                {
                    days.Add(layout.SlotOf(exam).Day);
                }
            }

            days.Sort();
            for (var first = 0; first + rule.Limit < days.Count; first++)
            {
                var startsDay = first == 0 || days[first - 1] != days[first];
                if (startsDay && days[first + rule.Limit] - days[first] < rule.Days)
                {
                    yield return Describe(layout, student, days[first]);
                }
            }
        }
    }

    private Violation Describe(Layout layout, Student student, int firstDay)
    {
        var exams = Array.FindAll(
            student.Exams,
            exam => layout.IsPlaced(exam) && layout.SlotOf(exam).Day - firstDay is >= 0 and var day && day < rule.Days);
        return new(exams, $"Students who sit {layout.Codes(exams)} have more than {limit}")
        {
            Count = exams.Length - rule.Limit,
            Students = [student.Key],
        };
    }
}

internal sealed class MinimumGapCheck(MinimumGap rule) : Check("minimum-gap", rule)
{
    public override IEnumerable<Violation> Find(Layout layout) =>
        from pair in layout.Conflicts()
        where TooSoon(layout.SlotOf(pair.First), layout.SlotOf(pair.Second))
            || TooSoon(layout.SlotOf(pair.Second), layout.SlotOf(pair.First))
        let exams = new[] { pair.First, pair.Second }
        let students = Words.Count(pair.Students, "student")
        select new Violation(exams, $"{layout.Codes(exams)} leave {students} a gap of less than {rule.Minutes} minutes")
        {
            Count = pair.Students,
            Students = [.. layout.Sitting(pair.First, pair.Second).Select(student => student.Key)],
        };

    private bool TooSoon(Slot earlier, Slot later) =>
        earlier.Start < later.Start && (later.Start - earlier.Start)?.TotalMinutes - earlier.Minutes < rule.Minutes;
}
