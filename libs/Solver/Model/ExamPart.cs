namespace ExamPlatform.Solver;

/// <summary>Candidates of one exam who sit in one room. An exam has one part unless it is split.</summary>
/// <param name="Rooms">The rooms it may use, smallest first, so that the first good one keeps the large ones free.</param>
/// <param name="Alone">It takes a whole room whatever its size.</param>
/// <param name="SharingCost">What it costs if anyone shares its room.</param>
/// <param name="Length">Which of the problem's lengths it has, or -1 if it lasts as long as its slot.</param>
/// <param name="EarlierRoom">Its room in the earlier timetable, or -1.</param>
internal sealed record ExamPart(
    int Exam, int Seats, int[] Rooms, long[] CostInRoom, long LeastRoomCost, bool Alone, long SharingCost,
    int Length, int EarlierRoom)
{
    /// <summary>The exam's other parts, none of which may be in the same room.</summary>
    public int[] Siblings { get; set; } = [];

    /// <summary>
    /// Keeps the exam's earlier split while its rooms could hold that, and otherwise splits it as empty rooms would need. Null
    /// when the rooms open to the exam cannot hold it.
    /// </summary>
    public static ExamPart[]? Of(Problem problem, int exam, StartingPoint start, RoomData data)
    {
        var restrictions = RoomRestrictions.Of(problem);
        int[] rooms = [.. data.SmallestFirst.Where(room => restrictions.ByExam.Allows(exam, room))];
        if (rooms.Length == 0)
        {
            return problem.Rooms.Length == 0 ? [] : null;
        }

        var shares = start.Earlier.Placements[exam]?.Rooms ?? [];
        if (shares.Length == 0 || !CouldHold(shares))
        {
            var (earlier, seats) = (shares, ProblemIndex.Of(problem).OwnRoomSeats(exam));
            shares = [.. RoomSplit.LargestFirst(problem, rooms, seats, room => data.Capacities[room])
                .Select((share, at) => share with { Room = at < earlier.Length ? earlier[at].Room : -1 })];
        }

        var costs = restrictions.ByExam.Costs(exam);
        var keepsRooms = start.Fixed[exam] && shares.All(share => Suitable(share).Contains(share.Room));
        return !CouldHold(shares) ? null : Array.ConvertAll(shares, share => new ExamPart(
            exam,
            share.Seats,
            keepsRooms ? [share.Room] : Suitable(share),
            costs,
            LeastRoomCost: Suitable(share).Min(room => costs[room]),
            restrictions.Alone[exam],
            restrictions.SharingCosts[exam],
            data.LengthOf(problem.Exams[exam]),
            EarlierRoom: Suitable(share).Contains(share.Room) ? share.Room : -1));

        int[] Suitable(RoomShare share) => Array.FindAll(rooms, room => data.Capacities[room] >= share.Seats);

        bool CouldHold(RoomShare[] split) =>
            split.Length <= (problem.Settings.SplitExams ? rooms.Length : 1)
            && split.OrderByDescending(share => share.Seats).Zip(rooms.Reverse())
                .All(pair => pair.First.Seats <= data.Capacities[pair.Second]);
    }
}
