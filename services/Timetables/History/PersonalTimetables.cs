using ExamPlatform.Domain;

namespace ExamPlatform.Timetables;

/// <summary>One person's part of a revision.</summary>
internal static class PersonalTimetables
{
    public static IEnumerable<V1.Sitting> Sittings(Problem problem, Timetable plan, Student student) =>
        student.Exams.OrderBy(exam => plan.Placements[exam]?.Slot ?? int.MaxValue).Select(position =>
        {
            var exam = problem.Exams[position];
            var sitting = new V1.Sitting { Exam = exam.Code, Title = exam.Title };
            if (plan.Placements[position] is { } placement)
            {
                var slot = problem.Slots[placement.Slot];
                sitting.Slot = slot.Code;
                sitting.Start = ProblemMessages.WallClock(slot.Start);
                sitting.End = End(problem, slot, SlotTiming.MinutesFor(student.AccommodationIn(position), exam, slot));
                if (plan.SeatOf(position, student.Key) is { } taken)
                {
                    (sitting.Room, sitting.Seat) = (problem.Rooms[taken.Room].Code, taken.Number);
                }
            }

            return sitting;
        });

    public static IEnumerable<V1.Duty> Duties(Problem problem, Timetable plan, int invigilator)
    {
        var sessions = RoomSession.All(problem, plan).ToDictionary(session => (session.Start, session.Room));
        return
            from duty in plan.Duties
            where duty.Invigilator == invigilator
            let slot = problem.Slots[duty.Slot]
            let session = sessions.GetValueOrDefault((ProblemIndex.Of(problem).StartOf(duty.Slot), duty.Room))
            select new V1.Duty
            {
                Slot = slot.Code,
                Start = ProblemMessages.WallClock(slot.Start),
                End = End(problem, slot, session?.Minutes ?? 0),
                Room = problem.Rooms[duty.Room].Code,
                Chief = duty.Chief,
                Exams = { session?.Exams.Select(exam => problem.Exams[exam].Code) ?? [] },
            };
    }

    private static string End(Problem problem, Slot slot, int minutes) => minutes > 0 && slot.Start is { } start
        ? ProblemMessages.WallClock(WallClock.After(start, minutes, problem.Settings.TimeZone))
        : "";
}
