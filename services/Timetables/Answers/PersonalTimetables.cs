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
                if (Array.Find(SeatsOf(plan, position), seat => seat.Student == student.Key) is { Number: > 0 } taken)
                {
                    (sitting.Room, sitting.Seat) = (problem.Rooms[taken.Room].Code, taken.Number);
                }
            }

            return sitting;
        });

    public static IEnumerable<V1.Duty> Duties(Problem problem, Timetable plan, int invigilator) =>
        plan.Duties.Where(duty => duty.Invigilator == invigilator).Select(duty =>
        {
            var slot = problem.Slots[duty.Slot];
            var exams = Enumerable.Range(0, problem.Exams.Length).Where(exam => plan.Placements[exam] is { } placement
                && SlotTiming.StartTogether(problem.Slots[placement.Slot], slot)
                && placement.Rooms.Any(share => share.Room == duty.Room)).ToList();
            var longest = exams.Select(exam => LongestIn(problem, plan, exam, duty.Room)).DefaultIfEmpty().Max();
            return new V1.Duty
            {
                Slot = slot.Code,
                Start = ProblemMessages.WallClock(slot.Start),
                End = End(problem, slot, longest),
                Room = problem.Rooms[duty.Room].Code,
                Chief = duty.Chief,
                Exams = { exams.Select(exam => problem.Exams[exam].Code) },
            };
        });

    private static int LongestIn(Problem problem, Timetable plan, int exam, int room)
    {
        var slot = problem.Slots[plan.Placements[exam]!.Slot];
        return SeatsOf(plan, exam).Where(seat => seat.Room == room)
            .Select(seat => ProblemIndex.Of(problem).FindStudent(seat.Student)).OfType<Student>()
            .Select(student => SlotTiming.MinutesFor(student.AccommodationIn(exam), problem.Exams[exam], slot))
            .Append(problem.Exams[exam].MinutesIn(slot)).Max();
    }

    private static Seat[] SeatsOf(Timetable plan, int exam) => plan.Seats.Length > 0 ? plan.Seats[exam] : [];

    private static string End(Problem problem, Slot slot, int minutes) => minutes > 0 && slot.Start is { } start
        ? ProblemMessages.WallClock(WallClock.After(start, minutes, problem.Settings.TimeZone))
        : "";
}
