namespace ExamPlatform.Scoring;

/// <summary>Rooms for one unplaced exam among the seats that the others leave free. It moves no other exam.</summary>
internal sealed class RoomFinder(Layout layout, int exam, int[] preferred)
{
    private readonly int needed = layout.Index.OwnRoomSeats(exam);
    private readonly int[] usable = UsableRooms(layout.Problem, exam);
    private readonly Measure[] costs = [.. Rulebook.Of(layout.Problem).Costs.Where(cost => cost.AboutRooms)];

    // Capacity is counted here, so only the rules that shut a whole room need asking.
    private readonly Check[] shutting =
        [.. Rulebook.Of(layout.Problem).HardRules.Where(check => check is RoomOverlap or { AboutRooms: true, Rule: not null })];

    public static int[] UsableRooms(Problem problem, int exam) =>
    [
        .. from room in problem.Rooms.Index()
           where !room.Item.Reserved && room.Item.Calendars.Contains(problem.Exams[exam].Calendar)
           select room.Index,
    ];

    /// <summary>Where nothing will do, the nearest miss, so that the evaluator can say what is wrong with it.</summary>
    public Placement In(int slot)
    {
        var fitting = usable.Where(room => Free(room) >= needed).OrderBy(Price).ThenByDescending(preferred.Contains).ThenBy(Free);
        if (fitting.Where(Open).Take(1).ToArray() is [var best])
        {
            return Whole(best);
        }

        int[] open = [.. usable.Where(room => Free(room) > 0 && Open(room)).OrderByDescending(room => Room(room).Capacity)];
        var groups = open.Where(room => Room(room).Group != "").GroupBy(room => Room(room).Group, (_, all) => all.ToArray());
        if (layout.Problem.Settings.SplitExams && groups.Append(open).FirstOrDefault(Enough) is { } rooms)
        {
            return Split(rooms);
        }

        int[] roomiest = [.. usable.OrderByDescending(Free)];
        return roomiest.Length == 0 ? new Placement(slot, [])
            : layout.Problem.Settings.SplitExams ? Split(roomiest)
            : Whole(roomiest[0]);

        long Free(int room) => Math.Max(0, Room(room).Capacity - (layout.SessionAt(slot, room)?.Headcount ?? 0));

        bool Open(int room) => layout.Admits(exam, Whole(room), shutting);

        bool Enough(int[] some) => some.Length > 0 && some.Sum(Free) >= needed;

        Placement Whole(int room) => new(slot, [new RoomShare(room, needed)]);

        long Price(int room)
        {
            var price = layout.PriceMove(exam, Whole(room), costs).Values.Sum();
            layout.Move(exam, null);
            return price;
        }

        Placement Split(int[] over)
        {
            var (shares, left) = (new List<RoomShare>(), needed);
            foreach (var room in over.TakeWhile(_ => left > 0 || shares.Count == 0))
            {
                shares.Add(new RoomShare(room, (int)Math.Min(left, Free(room))));
                left -= shares[^1].Seats;
            }

            var overflowing = shares[0] with { Seats = shares[0].Seats + left };
            return new Placement(slot, [overflowing, .. shares.Skip(1).Where(share => share.Seats > 0)]);
        }
    }

    private Room Room(int room) => layout.Problem.Rooms[room];
}
