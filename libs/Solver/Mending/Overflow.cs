namespace ExamPlatform.Solver;

/// <summary>Equation 10 giving way: where whole exams will not fit their rooms, the overflow goes to others in the slot.</summary>
internal static class Overflow
{
    /// <summary>Null if there is nothing to split.</summary>
    public static Timetable? Split(Puzzle puzzle, Timetable timetable, bool[] isFixed)
    {
        var problem = puzzle.Problem;
        if (!problem.Settings.SplitExams)
        {
            return null;
        }

        var demands = RuleBook.Read(problem);
        var placements = (Placement?[])timetable.Placements.Clone();
        var split = false;
        var placed = timetable.Placements.Index().Where(exam => exam.Item is not null).Select(exam => (exam.Index, exam.Item!.Slot));
        foreach (var together in placed.GroupBy(exam => puzzle.Halls.StartOf[exam.Slot]))
        {
            var free = (int[])puzzle.Halls.Capacities.Clone();
            foreach (var (exam, _) in together)
            {
                Array.ForEach(placements[exam]!.Rooms, share => free[share.Room] -= Footprint(exam, share));
            }

            foreach (var (exam, slot) in together.OrderBy(e => isFixed[e.Index]).ThenByDescending(e => Roll.Of(problem).HallSeats(e.Index)))
            {
                var seats = placements[exam]!.Rooms.ToDictionary(share => share.Room, share => share.Seats);
                foreach (var full in seats.Keys.Where(room => free[room] < 0 || !demands.Closures.Allows(slot, room)).ToArray())
                {
                    var waiting = demands.Alone[exam] || !demands.Closures.Allows(slot, full) ? seats[full] : Math.Min(seats[full], -free[full]);
                    var spare = Enumerable.Range(0, free.Length)
                        .Where(room => room != full && free[room] > 0 && demands.Rooms.Allows(exam, room) && demands.Closures.Allows(slot, room))
                        .Where(room => !demands.Alone[exam] || free[room] == puzzle.Halls.Capacities[room])
                        .OrderByDescending(room => problem.Rooms[room].Group is not "" and var group && group == problem.Rooms[full].Group)
                        .ThenByDescending(room => free[room]);
                    foreach (var room in spare.ToArray().TakeWhile(_ => waiting > 0))
                    {
                        var moved = Math.Min(waiting, free[room]);
                        (seats[full], seats[room]) = (seats[full] - moved, seats.GetValueOrDefault(room) + moved);
                        free[room] -= Footprint(exam, new RoomShare(room, moved));
                        free[full] += demands.Alone[exam] && seats[full] == 0 ? puzzle.Halls.Capacities[full] : moved;
                        waiting -= moved;
                        split = true;
                        placements[exam] = placements[exam]! with
                        {
                            Rooms = [.. seats.Where(share => share.Value > 0).Select(share => new RoomShare(share.Key, share.Value))],
                        };
                    }
                }
            }
        }

        return split ? new Timetable(placements) : null;

        int Footprint(int exam, RoomShare share) => demands.Alone[exam] ? puzzle.Halls.Capacities[share.Room] : share.Seats;
    }
}
