namespace ExamPlatform.Solver;

/// <summary>Divides exams into parties: one wherever a room could hold the exam, else largest room first.</summary>
internal sealed class Division(Problem problem, Demands demands, Commitments commitments, Halls halls)
{
    private readonly ProblemIndex index = ProblemIndex.Of(problem);
    private readonly int[] smallestFirst =
        [.. Enumerable.Range(0, problem.Rooms.Length).OrderBy(room => problem.Rooms[room].Capacity)];

    /// <summary>Makes each exam's shares add up to its headcount again, using free seats in its own rooms first.</summary>
    public static Timetable Refit(Problem problem, Timetable timetable)
    {
        var taken = new Dictionary<(int Slot, int Room), int>();
        foreach (var placement in timetable.Placements.OfType<Placement>())
        {
            foreach (var share in placement.OwnRooms())
            {
                taken[(placement.Slot, share.Room)] = taken.GetValueOrDefault((placement.Slot, share.Room)) + share.Seats;
            }
        }

        return new([.. timetable.Placements.Select((placement, exam) => placement is null ? null : Refitted(placement, exam))]);

        Placement Refitted(Placement placement, int exam)
        {
            var shares = placement.OwnRooms().ToArray();
            var lacking = ProblemIndex.Of(problem).OwnRoomSeats(exam) - shares.Sum(share => share.Seats);
            for (var at = shares.Length - 1; at >= 0 && lacking != 0; at--)
            {
                var (room, seats, _) = shares[at];
                var free = Math.Max(0, problem.Rooms[room].Capacity - taken[(placement.Slot, room)]);
                var change = at == 0 ? lacking : Math.Clamp(lacking, -seats, free);
                shares[at] = new RoomShare(room, seats + change);
                taken[(placement.Slot, room)] += change;
                lacking -= change;
            }

            return placement with { Rooms = [.. shares.Where((share, at) => at == 0 || share.Seats > 0)] };
        }
    }

    /// <summary>Null when the rooms open to the exam cannot hold it.</summary>
    public Party[]? Of(int exam)
    {
        if (problem.Rooms.Length == 0)
        {
            return [];
        }

        int[] rooms = [.. smallestFirst.Where(room => demands.Rooms.Allows(exam, room))];
        var earlier = commitments.Earlier.Placements[exam]?.Rooms ?? [];
        var shares = earlier.Length > 0 && Holds(rooms, earlier) ? earlier : LargestFirst(exam, rooms, earlier);
        var costs = demands.Rooms.Costs(exam);
        var kept = commitments.Fixed[exam] && shares.All(share => Suitable(share).Contains(share.Room));
        return !Holds(rooms, shares) ? null : [.. shares.Select(share => new Party
        {
            Exam = exam,
            Seats = share.Seats,
            Rooms = kept ? [share.Room] : Suitable(share),
            RoomCosts = costs,
            LeastRoomCost = Suitable(share).Min(room => costs[room]),
            Alone = demands.Alone[exam],
            SharingCost = demands.SharingCosts[exam],
            Length = halls.LengthOf(problem.Exams[exam]),
            EarlierRoom = Suitable(share).Contains(share.Room) ? share.Room : -1,
        })];

        int[] Suitable(RoomShare share) => [.. rooms.Where(room => problem.Rooms[room].Capacity >= share.Seats)];
    }

    private bool Holds(int[] rooms, RoomShare[] shares) =>
        shares.Length <= (problem.Settings.SplitExams ? rooms.Length : Math.Min(1, rooms.Length))
        && shares.OrderByDescending(share => share.Seats).Zip(rooms.Reverse())
            .All(pair => pair.First.Seats <= problem.Rooms[pair.Second].Capacity);

    private RoomShare[] LargestFirst(int exam, int[] rooms, RoomShare[] earlier)
    {
        var shares = new List<RoomShare>();
        var waiting = index.OwnRoomSeats(exam);
        do
        {
            var last = shares.Count >= rooms.Length - 1;
            var seats = last ? waiting : Math.Min(waiting, problem.Rooms[rooms[^(shares.Count + 1)]].Capacity);
            shares.Add(new RoomShare(shares.Count < earlier.Length ? earlier[shares.Count].Room : -1, seats));
            waiting -= seats;
        }
        while (waiting > 0);
        return [.. shares];
    }
}
