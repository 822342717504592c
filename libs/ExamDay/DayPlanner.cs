namespace ExamPlatform.ExamDay;

/// <summary>Takes a timetable of slots and rooms to exam day: a seat for each candidate and invigilators for each room.</summary>
internal static class DayPlanner
{
    /// <summary>
    /// Whatever cannot be provided is left out, for the evaluator to report. The raw cost changes only where a student
    /// seated apart has nowhere to go but a room under a weighted closure.
    /// </summary>
    /// <param name="previous">An earlier plan, carried over into this problem, to disturb as little as can be.</param>
    public static Timetable Plan(Problem problem, Timetable timetable, Timetable? previous) =>
        problem.Rooms.Length == 0 ? new Timetable(timetable.Placements) : PlanInRooms(problem, timetable, previous).Planned;

    /// <summary>The days on which a plan lacks an invigilator, a chief, or a room that suits a student seated apart.</summary>
    public static HashSet<int> ShortDays(Problem problem, Timetable timetable, Timetable? previous)
    {
        var (planned, unsuited) = PlanInRooms(problem, timetable, previous);
        var duties = planned.Duties.ToLookup(duty => (ProblemIndex.Of(problem).StartOf(duty.Slot), duty.Room));
        var understaffed =
            from session in RoomSession.All(problem, planned)
            let needed = problem.Staff.Length == 0 ? 0 : problem.Settings.Invigilation.NeededFor(session.Headcount)
            let present = duties[(session.Start, session.Room)]
            where present.Count() < needed || (needed > 0 && !present.Any(duty => duty.Chief))
            select session.Start;
        return [.. understaffed.Concat(unsuited).Select(slot => problem.Slots[slot].Day)];
    }

    /// <summary>For each slot, its day. Days that an exam could run across count as one, since they compete for rooms.</summary>
    public static int[] Days(Problem problem)
    {
        var (index, days) = (ProblemIndex.Of(problem), Array.ConvertAll(problem.Slots, slot => slot.Day));
        for (var slot = 0; slot < days.Length; slot++)
        {
            foreach (var other in index.NearStarts(slot).Append(index.StartOf(slot)))
            {
                days.AsSpan().Replace(days[other], days[slot]);
            }
        }

        return days;
    }

    /// <returns>With the plan, the slots of the students seated apart whom no room suits.</returns>
    private static (Timetable Planned, int[] Unsuited) PlanInRooms(Problem problem, Timetable timetable, Timetable? previous)
    {
        var plan = new RoomPlan(problem, timetable);
        var backToBack = BackToBack.In(problem, timetable);
        plan.LinkConsecutive(backToBack);
        var charts = SeatingChart.For(problem, timetable, previous);
        Withdrawals.LeaveTheirSeats(plan, charts);
        LecturersRooms.BringTogether(plan);
        var apart = ApartStudent.In(plan, charts);
        ApartStudent.LinkConsecutive(apart, backToBack);
        ApartSeating.Seat(plan, apart);
        DoorLists.Divide(plan, charts, backToBack);
        var seated = plan.ToTimetable() with { Seats = SeatNumbers.GiveOut(plan, charts) };
        return (
            seated with { Duties = Roster.Draw(problem, seated, previous?.Duties ?? []) },
            [.. apart.Where(student => student.Booking.Shares is []).Select(student => student.Booking.Slot)]);
    }
}
