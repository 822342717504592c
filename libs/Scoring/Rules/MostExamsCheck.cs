namespace ExamPlatform.Scoring;

internal sealed class MostExamsCheck(MostExams rule) : Check(rule)
{
    private readonly string limit = $"{Phrases.Count(rule.Limit, "exam")} in {Phrases.Count(rule.Days, "day")}";

    public override IEnumerable<FoundBreach> Find(Layout layout)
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

    private FoundBreach Describe(Layout layout, Student student, int firstDay)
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
