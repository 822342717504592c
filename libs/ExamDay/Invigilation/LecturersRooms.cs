namespace ExamPlatform.ExamDay;

/// <summary>
/// Under <see cref="OwnExam.Must"/>, exams that start together and depend on the same lecturer have to share a room. They are
/// brought into one and pinned there for the rest of the day's planning.
/// </summary>
internal static class LecturersRooms
{
    public static void BringTogether(RoomPlan plan)
    {
        var (problem, booked) = (plan.Problem, plan.Booked);
        if (problem.Settings.Invigilation.OwnExam != OwnExam.Must)
        {
            return;
        }

        var finder = new RoomFinder(booked);
        var repacker = new Repacker(booked, booking => finder.Best(booking, lastResort: true));
        var groups =
            from own in plan.OwnRooms.OfType<Booking>()
            let available = ProblemIndex.Of(problem).LecturersAvailable(own.Exam, own.Slot)
            where available.Length == 1 && own.Shares.Length > 0
            group own by (ProblemIndex.Of(problem).StartOf(own.Slot), available[0]) into taught
            where taught.Count() > 1
            select taught.ToArray();
        foreach (var exams in groups.OrderBy(exams => !ShareARoom(exams)))
        {
            if (ShareARoom(exams) || repacker.BringIntoOneRoom(exams))
            {
                Array.ForEach(exams, exam => exam.Pinned = true);
            }
        }
    }

    private static bool ShareARoom(Booking[] exams) => exams[0].Shares.Any(share => exams.All(exam => exam.IsIn(share.Room)));
}
