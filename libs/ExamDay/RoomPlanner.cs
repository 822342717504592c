using System.Diagnostics;
using ExamPlatform.ExamDay.Allocation;
using ExamPlatform.ExamDay.Booking;
using ExamPlatform.ExamDay.Seating;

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
        if (problem.Rooms.Length == 0)
        {
            return timetable;
        }

        var began = Stopwatch.GetTimestamp();
        var plan = new RoomPlan(problem, timetable);
        plan.Introduce(BackToBack.In(problem, timetable));
        RoomSearch.Run(plan, options, () => stop.IsCancellationRequested || Stopwatch.GetElapsedTime(began) >= options.Time);
        var improved = plan.ToTimetable();
        return improved.Placements.SequenceEqual(OwnRoomsOnly(timetable).Placements) ? timetable : improved;
    }

    /// <summary>
    /// Puts one exam in a slot, and in the given rooms or else the best that are free. No other exam moves. Where it does not
    /// fit, it is put where it comes nearest, so that the evaluator can say what is wrong. The result has slots and own rooms
    /// only.
    /// </summary>
    public static Timetable Move(Problem problem, Timetable timetable, int exam, int slot, int[]? rooms)
    {
        var was = timetable.Placements[exam];
        var moved = OwnRoomsOnly(timetable).With(exam, new Placement(slot, []) { Pinned = was?.Pinned ?? false });
        if (problem.Rooms.Length == 0)
        {
            return moved;
        }

        var plan = new RoomPlan(problem, moved);
        plan.Introduce(BackToBack.In(problem, moved));
        var party = plan.Halls[exam]!;
        var shares = rooms is { Length: > 0 } ? new RoomFitter(plan.Book).Fill(party, rooms) : FindRooms(plan, party, timetable);
        return moved.With(exam, moved.Placements[exam]! with { Rooms = shares });
    }

    /// <summary>
    /// Makes each exam's shares add up to its headcount, and finds rooms for a placement that has none. It mends nothing
    /// else: an exam that has outgrown its rooms overfills them. Seats, duties and students seated apart stay as they were.
    /// </summary>
    public static Timetable Fit(Problem problem, Timetable timetable)
    {
        if (problem.Rooms.Length == 0)
        {
            return timetable;
        }

        var plan = new RoomPlan(problem, timetable);
        var fitter = new RoomFitter(plan.Book);
        var placements = (Placement?[])timetable.Placements.Clone();

        // Exams that shrink go first, to leave their seats to those that grow; exams with no room go last, largest first.
        var misfits = plan.Halls.OfType<Party>()
            .Where(party => party.Shares.Length == 0 || party.SeatsBooked != party.Seats)
            .OrderBy(party => (party.Shares.Length == 0, party.SeatsBooked < party.Seats, -party.Seats));
        foreach (var party in misfits)
        {
            var held = party.Shares;
            plan.Book.Lift(party);
            plan.Book.Put(party, held.Length == 0 ? fitter.Find(party, [], keep: false) : fitter.Resize(party, held));
            var was = placements[party.Exam]!;
            placements[party.Exam] = was with { Rooms = [.. party.Shares, .. was.Rooms.Where(share => share.Apart)] };
        }

        return timetable with { Placements = placements };
    }

    /// <summary>Students seated apart can be found other rooms, so they give way if the exam would otherwise do worse.</summary>
    private static RoomShare[] FindRooms(RoomPlan plan, Party party, Timetable before)
    {
        var (book, fitter, was) = (plan.Book, new RoomFitter(plan.Book), before.Placements[party.Exam]);
        int[] usual = [.. was?.OwnRooms().Select(share => share.Room) ?? []];
        var regardless = fitter.Find(party, usual, keep: was?.Slot == party.Slot);
        var cost = book.Charge(party, regardless);
        var others = SeatingChart.For(plan.Problem, before.With(party.Exam, null), before);
        ApartSeating.KeepEarlierRooms(plan, ApartStudent.In(plan, others));
        var considerate = fitter.Find(party, usual, keep: was?.Slot == party.Slot);
        return book.Fits(party, considerate) && !(book.Charge(party, considerate).WithoutChanges() > cost.WithoutChanges())
            ? considerate
            : regardless;
    }

    private static Timetable OwnRoomsOnly(Timetable timetable) =>
        new([.. timetable.Placements.Select(placed => placed is null ? null : placed with { Rooms = [.. placed.OwnRooms()] })]);
}
