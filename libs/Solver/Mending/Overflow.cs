namespace ExamPlatform.Solver;

/// <summary>Equation 10 giving way: where whole exams will not fit their rooms, the overflow goes to others.</summary>
internal sealed class Overflow
{
    private readonly Problem problem;
    private readonly Demands demands;
    private readonly int[] free;

    private Overflow(Problem problem, Demands demands, IEnumerable<(int Exam, Placement Placement)> together)
    {
        (this.problem, this.demands) = (problem, demands);
        free = Array.ConvertAll(problem.Rooms, room => room.Capacity);
        foreach (var (exam, placement) in together)
        {
            Array.ForEach(placement.Rooms, share => free[share.Room] -= Footprint(exam, share.Room, share.Seats));
        }
    }

    /// <summary>Null if there is nothing to split. The largest exams are split first, and fixed ones last.</summary>
    public static Timetable? Split(Puzzle puzzle, Timetable timetable, bool[] isFixed)
    {
        var problem = puzzle.Problem;
        if (!problem.Settings.SplitExams)
        {
            return null;
        }

        var demands = RuleBook.Read(problem);
        var placements = (Placement?[])timetable.Placements.Clone();
        var starts = from exam in Enumerable.Range(0, placements.Length)
                     let placement = timetable.Placements[exam]
                     where placement is not null
                     orderby isFixed[exam], ProblemIndex.Of(problem).OwnRoomSeats(exam) descending
                     group (exam, placement) by puzzle.Halls.StartOf[placement.Slot];
        foreach (var together in starts)
        {
            var overflow = new Overflow(problem, demands, together);
            foreach (var (exam, placement) in together)
            {
                placements[exam] = overflow.Pour(exam, placement);
            }
        }

        return placements.SequenceEqual(timetable.Placements) ? null : new Timetable(placements);
    }

    private Placement Pour(int exam, Placement placement)
    {
        var seats = placement.Rooms.ToDictionary(share => share.Room, share => share.Seats);
        foreach (var (full, _, _) in placement.Rooms)
        {
            var mustLeave = !demands.Closures.Allows(placement.Slot, full) || (demands.Alone[exam] && free[full] < 0);
            var waiting = mustLeave ? seats[full] : Math.Min(seats[full], -free[full]);
            foreach (var room in SpareRooms(exam, placement.Slot, full).TakeWhile(_ => waiting > 0))
            {
                var moved = Math.Min(waiting, free[room]);
                (seats[full], seats[room]) = (seats[full] - moved, seats.GetValueOrDefault(room) + moved);
                free[room] -= Footprint(exam, room, moved);
                free[full] += seats[full] == 0 ? Footprint(exam, full, moved) : moved;
                waiting -= moved;
            }
        }

        var used = seats.Where(share => share.Value > 0 || seats.Count == 1);
        return placement with { Rooms = [.. used.Select(share => new RoomShare(share.Key, share.Value))] };
    }

    /// <summary>Those of the full room's group first, then the emptiest.</summary>
    private int[] SpareRooms(int exam, int slot, int full) =>
    [
        .. from room in Enumerable.Range(0, free.Length)
           where room != full && free[room] >= Footprint(exam, room, 1)
           where demands.Rooms.Allows(exam, room) && demands.Closures.Allows(slot, room)
           let near = problem.Rooms[room].Group != "" && problem.Rooms[room].Group == problem.Rooms[full].Group
           orderby near descending, free[room] descending
           select room,
    ];

    private int Footprint(int exam, int room, int seats) => demands.Alone[exam] ? problem.Rooms[room].Capacity : seats;
}
