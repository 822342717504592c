using System.Diagnostics;

namespace ExamPlatform.ExamDay;

/// <summary>Chooses exams' own rooms. Seats and duties follow from them, through <see cref="DayPlanner"/>.</summary>
internal static class RoomPlanner
{
    /// <summary>
    /// Lowers the <see cref="RoomCost"/> with the slots fixed. If it changes no room it returns the timetable it was given;
    /// otherwise the result has slots and own rooms only. Stopping keeps the best so far.
    /// </summary>
    public static Timetable Improve(Problem problem, Timetable timetable, RoomOptions options, CancellationToken stop = default)
    {
        if (problem.Rooms.Length == 0 || timetable.Placements.All(placement => placement?.Pinned != false))
        {
            return timetable;
        }

        var began = Stopwatch.GetTimestamp();
        var plan = new RoomPlan(problem, timetable, Supplies.Of(problem));
        plan.LinkConsecutive(BackToBack.In(problem, timetable));
        RoomSearch.Run(plan, options, () => stop.IsCancellationRequested || Stopwatch.GetElapsedTime(began) >= options.Time);
        var improved = plan.ToTimetable();
        return improved.Placements.SequenceEqual(timetable.OwnRoomsOnly().Placements) ? timetable : improved;
    }

    /// <summary>Moves one exam as the <see cref="MovePlanner"/> places it. The result has slots and own rooms only.</summary>
    public static Timetable Move(Problem problem, Timetable timetable, int exam, int slot, int[]? rooms) =>
        timetable.OwnRoomsOnly().With(exam, new MovePlanner(problem, timetable, exam).PlaceIn(slot, rooms));

    /// <summary>
    /// Makes each exam's shares add up to its headcount again. It corrects nothing else: an exam that has outgrown its rooms
    /// overfills them. Seats, duties and students seated apart stay as they were.
    /// </summary>
    public static Timetable Resize(Problem problem, Timetable timetable) => Refit(problem, timetable, findRooms: false);

    /// <summary>As <see cref="Resize"/>, and it also finds rooms for a placement that has none.</summary>
    public static Timetable Fit(Problem problem, Timetable timetable) => Refit(problem, timetable, findRooms: true);

    private static Timetable Refit(Problem problem, Timetable timetable, bool findRooms)
    {
        if (problem.Rooms.Length == 0)
        {
            return timetable;
        }

        var plan = new RoomPlan(problem, timetable);
        var finder = new RoomFinder(plan.Booked);
        var placements = (Placement?[])timetable.Placements.Clone();

        // Exams that shrink go first, to leave their seats to those that grow; exams with no room go last, largest first.
        var misfits = plan.OwnRooms.OfType<Booking>()
            .Where(booking => booking.Shares.Length == 0 ? findRooms : booking.SeatsBooked != booking.Seats)
            .OrderBy(booking => (booking.Shares.Length == 0, booking.SeatsBooked < booking.Seats, -booking.Seats));
        foreach (var booking in misfits)
        {
            var held = booking.Shares;
            plan.Booked.Remove(booking);
            plan.Booked.Add(booking, held.Length == 0
                ? finder.BestOrNearest(booking)
                : RoomSplit.Resize(held, booking.Seats, room => plan.Booked.EmptySeats(booking.Slot, room)));
            var was = placements[booking.Exam]!;
            placements[booking.Exam] = was with { Rooms = [.. booking.Shares, .. was.Rooms.Where(share => share.Apart)] };
        }

        return timetable with { Placements = placements };
    }
}
