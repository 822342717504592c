namespace ExamPlatform.Scoring;

/// <summary>
/// The domain of each exam: the slots and rooms that it could take if it were the only exam,
/// under any selection of the hard rules.
/// </summary>
internal sealed class ExamDomains(Problem problem, Check[] allRules)
{
    private readonly Layout empty = new(problem, Timetable.Empty(problem));
    private readonly Dictionary<int, SlotBreaches[]> known = [];

    public static int[] UsableRooms(Problem problem, int exam) =>
        [.. Enumerable.Range(0, problem.Rooms.Length).Where(room => problem.Rooms[room].Serves(problem.Exams[exam].Calendar))];

    public int[] Slots(int exam, Check[] rules) =>
    [
        .. Enumerable.Range(0, problem.Slots.Length)
            .Where(slot => !BreachesBySlot(exam)[slot].OnSlot.Any(rules.Contains) && RoomsSuffice([(exam, slot)], rules)),
    ];

    /// <summary>
    /// False only when exams that start together cannot be roomed: those confined to some set of rooms need more seats, or
    /// more rooms to themselves, than it has. True does not promise that they can.
    /// </summary>
    public bool RoomsSuffice((int Exam, int Slot)[] together, Check[] rules)
    {
        if (problem.Rooms.Length == 0)
        {
            return true;
        }

        var counted = rules.Any(check => check is RoomCapacity);
        var whole = counted && rules.Any(check => check is NoSplitting);
        var needs = Array.ConvertAll(together, placed => (
            Seats: empty.Index.OwnRoomSeats(placed.Exam),
            Alone: rules.Any(check => check is AloneInRoomCheck && check.Exams.Contains(placed.Exam)),
            Rooms: Rooms(placed.Exam, placed.Slot, rules, whole)));
        return needs.Select(need => need.Rooms).Append([.. needs.SelectMany(need => need.Rooms).Distinct()]).All(rooms =>
        {
            var confined = Array.FindAll(needs, need => need.Rooms.All(rooms.Contains));
            var roomsNeeded = confined.Count(need => need.Alone) + (confined.All(need => need.Alone) ? 0 : 1);
            return roomsNeeded <= rooms.Length && (!counted || confined.Sum(need => (long)need.Seats) <= Capacity(rooms));
        });
    }

    public int[] Rooms(int exam, int slot, Check[] rules, bool whole = false) =>
    [
        .. from room in BreachesBySlot(exam)[slot].OnRooms
           where !room.Broken.Any(rules.Contains)
               && (!whole || problem.Rooms[room.Room].Capacity >= empty.Index.OwnRoomSeats(exam))
           select room.Room,
    ];

    public long Capacity(IEnumerable<int> rooms) => rooms.Sum(room => (long)problem.Rooms[room].Capacity);

    private SlotBreaches[] BreachesBySlot(int exam)
    {
        if (!known.TryGetValue(exam, out var bars))
        {
            var relevant = Array.FindAll(allRules, check => check.Exams.Length == 0 || check.Exams.Contains(exam));
            var onSlots = Array.FindAll(relevant, check => !check.AboutRooms);
            var onRooms = Array.FindAll(relevant, check => check is { AboutRooms: true, Rule: not null });
            var usable = ExamDomains.UsableRooms(problem, exam);
            known[exam] = bars = [.. Enumerable.Range(0, problem.Slots.Length).Select(slot => new SlotBreaches(
                Broken(exam, new Placement(slot, []), onSlots),
                Array.ConvertAll(usable, room => (room, Broken(exam, new Placement(slot, [new RoomShare(room, 0)]), onRooms)))))];
        }

        return bars;
    }

    private Check[] Broken(int exam, Placement placement, Check[] checks) =>
        Array.FindAll(checks, check => !empty.Admits(exam, placement, [check]));

    /// <summary>The rules that an exam breaks by being in one slot, and by being in each room then.</summary>
    private sealed record SlotBreaches(Check[] OnSlot, (int Room, Check[] Broken)[] OnRooms);
}
