namespace ExamPlatform.Scoring;

/// <summary>Equation 3, by the clock. A breach is one student in two exams at once, extra time included.</summary>
internal sealed class Clash() : Check("clash")
{
    public override IEnumerable<Violation> Find(Layout layout)
    {
        foreach (var (first, second, _) in layout.Conflicts())
        {
            var (one, other) = (layout.SlotOf(first), layout.SlotOf(second));
            if (SlotTiming.Overlap(one, layout.Survey.LongestMinutes(first), other, layout.Survey.LongestMinutes(second))
                && Clashing(layout, first, second) is [_, ..] students)
            {
                yield return Describe(layout, first, second, students);
            }
        }
    }

    private static int[] Clashing(Layout layout, int first, int second)
    {
        var (one, other, exams) = (layout.SlotOf(first), layout.SlotOf(second), layout.Problem.Exams);
        var clashing = Array.FindAll(layout.Sitting(first, second), student => SlotTiming.Overlap(
            one,
            SlotTiming.MinutesFor(student.AccommodationIn(first), exams[first], one),
            other,
            SlotTiming.MinutesFor(student.AccommodationIn(second), exams[second], other)));
        return Array.ConvertAll(clashing, student => student.Key);
    }

    private static Violation Describe(Layout layout, int first, int second, int[] students)
    {
        var (one, other) = (layout.SlotOf(first).Code, layout.SlotOf(second).Code);
        var when = one == other ? $"are both in slot {one}" : $"overlap in slots {one} and {other}";
        return new([first, second], $"{layout.Codes([first, second])} {when} for {Words.Count(students.Length, "student")}")
        {
            Count = students.Length,
            Students = students,
        };
    }
}
