namespace ExamPlatform.ExamDay;

/// <summary>A student's two consecutive exams, which equation 6 wants in one room.</summary>
internal readonly record struct BackToBack(Student Student, int First, int Second)
{
    /// <summary>In order of student key.</summary>
    public static List<BackToBack> In(Problem problem, Timetable timetable)
    {
        var slots = Array.ConvertAll(timetable.Placements, placed => placed is null ? null : problem.Slots[placed.Slot]);
        var found = new List<BackToBack>();
        foreach (var student in problem.Students)
        {
            var exams = student.Exams;
            for (var i = 1; i < exams.Length; i++)
            {
                for (var j = 0; j < i; j++)
                {
                    if (slots[exams[j]] is { } first && slots[exams[i]] is { } second && SlotTiming.Consecutive(first, second))
                    {
                        found.Add(new BackToBack(student, exams[j], exams[i]));
                    }
                }
            }
        }

        return found;
    }
}
