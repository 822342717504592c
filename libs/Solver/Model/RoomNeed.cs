namespace ExamPlatform.Solver;

/// <summary>What one exam needs of rooms.</summary>
/// <param name="Rooms">Those that would hold it whole, smallest first.</param>
/// <param name="SplitRooms">Those that it may be split over, in the order to fill them. Empty if it may not be split.</param>
/// <param name="LeastCost">The least that its rooms could cost.</param>
/// <param name="Alone">It takes whole rooms whatever its size.</param>
/// <param name="SharingCost">What it costs for each room that it shares.</param>
/// <param name="Length">Which of the problem's lengths it has, or -1 if it lasts as long as its slot.</param>
/// <param name="Earlier">Its shares in the earlier timetable, in rooms that it may still use.</param>
internal sealed record RoomNeed(
    int Exam, int Seats, int[] Rooms, int[] SplitRooms, long[] CostInRoom, long LeastCost, bool Alone, long SharingCost,
    int Length, RoomShare[] Earlier)
{
    public const float MostForSize = 0.002f;

    /// <summary>Whether its earlier shares would seat it as they are.</summary>
    public bool EarlierSuffice { get; private init; }

    /// <summary>It is pinned, or on a calendar that is not being solved.</summary>
    public bool Fixed { get; private init; }

    /// <summary>It has its earlier shares, whoever else is in those rooms.</summary>
    public bool KeepsRooms { get; private init; }

    /// <summary>A part is its candidates in one room. It has as many from this one on as it could ever need.</summary>
    public int FirstPart { get; private init; }

    public int EndPart { get; private init; }

    /// <summary>
    /// By room, for vectors: what it costs there if whole, and infinite where it cannot be. Up to <see cref="MostForSize"/> is
    /// added for the room's size, so that among equals it takes the smallest and keeps the large ones free.
    /// </summary>
    public float[] WholeCosts { get; } = CostsOf(Rooms, CostInRoom);

    /// <summary>Null when the rooms open to the exam cannot hold it.</summary>
    public static RoomNeed? Of(Problem problem, int exam, StartingPoint start, int length, int firstPart)
    {
        var (restrictions, seats) = (RoomRestrictions.Of(problem), ProblemIndex.Of(problem).OwnRoomSeats(exam));
        var costs = restrictions.ByExam.Costs(exam);
        int[] open = [.. Enumerable.Range(0, problem.Rooms.Length).Where(room => restrictions.ByExam.Allows(exam, room))];
        int[] whole = [.. open.Where(room => Capacity(room) >= seats).OrderBy(Capacity)];
        var held = start.RoomsOf(exam);
        var earlier = Array.FindAll(held, share => open.Contains(share.Room));
        var maySplit = problem.Settings.SplitExams && seats > 1 && (whole is [] || held.Length > 1 || start.MayChangeRooms[exam]);
        if (whole is [] && (!maySplit || open.Sum(room => (long)Capacity(room)) < seats))
        {
            return null;
        }

        int[] split = !maySplit ? [] :
        [
            .. earlier.Select(share => share.Room)
                .Union(open.OrderBy(room => (costs[room] / (Capacity(room) + 1.0), -Capacity(room)))),
        ];
        var fewestRooms = whole is [] ? 1 + ((seats - 1) / open.Max(Capacity)) : 1;
        var need = new RoomNeed(
            exam, seats, whole, split, costs, fewestRooms * (maySplit ? open : whole).Min(room => costs[room]),
            restrictions.Alone[exam], restrictions.SharingCosts[exam], length, earlier);
        var mostParts = Math.Max(1, Math.Min(seats, split.Length));
        var suffice = held.Length > 0 && held.Length <= mostParts && earlier.Length == held.Length
            && held.All(share => share.Seats <= Capacity(share.Room));
        return need with
        {
            EarlierSuffice = suffice,
            Fixed = start.Fixed[exam],
            KeepsRooms = suffice && start.Fixed[exam] && !start.MayChangeRooms[exam],
            FirstPart = firstPart,
            EndPart = firstPart + mostParts,
        };

        int Capacity(int room) => problem.Rooms[room].Capacity;
    }

    public bool WasIn(int room)
    {
        foreach (var share in Earlier)
        {
            if (share.Room == room)
            {
                return true;
            }
        }

        return false;
    }

    private static float[] CostsOf(int[] rooms, long[] costs)
    {
        var whole = new float[SessionLoads.StrideFor(costs.Length)];
        Array.Fill(whole, float.PositiveInfinity);
        foreach (var (rank, room) in rooms.Index())
        {
            whole[room] = costs[room] + (MostForSize * rank / rooms.Length);
        }

        return whole;
    }
}
