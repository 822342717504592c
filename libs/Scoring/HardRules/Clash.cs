namespace ExamPlatform.Scoring;

/// <summary>Equation 3, by the clock. A breach is one student in two exams at once, extra time included.</summary>
internal sealed class Clash() : Check("clash")
{
    public override IEnumerable<FoundBreach> Find(Layout layout)
    {
        foreach (var (first, second, _) in layout.Conflicts())
        {
            var (one, other) = (layout.SlotOf(first), layout.SlotOf(second));
            if (SlotTiming.Overlap(one, layout.Index.LongestMinutes(first), other, layout.Index.LongestMinutes(second))
                && Clashing(layout, first, second) is [_, ..] students)
            {
                yield return Describe(layout, first, second, students);
            }
        }
    }

    private static int[] Clashing(Layout layout, int first, int second)
    {
        var (one, other, exams) = (layout.SlotOf(first), layout.SlotOf(second), layout.Problem.Exams);
        var clashing = Array.FindAll(layout.SittingBoth(first, second), student => SlotTiming.Overlap(
            one,
            SlotTiming.MinutesFor(student.AccommodationIn(first), exams[first], one),
            other,
            SlotTiming.MinutesFor(student.AccommodationIn(second), exams[second], other)));
        return Array.ConvertAll(clashing, student => student.Key);
    }

    private static FoundBreach Describe(Layout layout, int first, int second, int[] students)
    {
        var (one, other) = (layout.SlotOf(first).Code, layout.SlotOf(second).Code);
        var when = one == other ? $"are both in slot {one}" : $"overlap in slots {one} and {other}";
        return new([first, second], $"{layout.Codes([first, second])} {when} for {Phrases.Count(students.Length, "student")}")
        {
            Count = students.Length,
            Students = students,
        };
    }
}
