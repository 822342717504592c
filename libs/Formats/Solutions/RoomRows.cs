namespace ExamPlatform.Formats;

/// <summary>The rooms and seats that a timetable's rows give one exam.</summary>
internal sealed class RoomRows(Problem problem, int exam)
{
    private readonly OrderedDictionary<int, int?> seats = [];
    private readonly int headcount = ProblemIndex.Of(problem).Headcount(exam);
    private readonly int ownRoomSeats = ProblemIndex.Of(problem).OwnRoomSeats(exam);

    /// <summary>Two rows for one room add up, unless they are equal and together would exceed the exam's headcount.</summary>
    /// <returns>False for a row that repeats another.</returns>
    public bool Add(int room, int? count)
    {
        if (seats.TryAdd(room, count))
        {
            return true;
        }

        if (seats[room] == count && (count is null || seats.Values.Sum(given => (long?)given) + count > headcount))
        {
            return false;
        }

        seats[room] = seats[room] + count is { } sum ? Math.Min(sum, Limits.Seats) : null;
        return true;
    }

    public RoomShare[] Shares()
    {
        // Rooms with no number of seats take whoever is left, largest first.
        var left = (int)Math.Max(0, ownRoomSeats - seats.Values.Sum(given => (long)(given ?? 0)));
        int[] open = [.. seats.Keys.Where(room => seats[room] is null)];
        var split = open is [] ? [] : RoomSplit.Divide(problem, open, left, room => problem.Rooms[room].Capacity);
        Array.ForEach(open, room => seats[room] = Array.Find(split, share => share.Room == room).Seats);

        // timetable.csv counts the students who are seated apart, whose rooms are reserved ones or come last.
        var apart = seats.Values.Sum(given => (long?)given) == headcount ? headcount - ownRoomSeats : 0;
        var shares = new List<RoomShare>();
        foreach (var room in seats.Keys.Reverse().OrderBy(room => !problem.Rooms[room].Reserved).ToArray())
        {
            if (Math.Min(apart, seats[room]!.Value) is > 0 and var taken)
            {
                shares.Insert(0, new RoomShare(room, taken, Apart: true));
                apart -= taken;
                seats[room] -= taken;
                if (seats[room] == 0 && seats.Count > 1)
                {
                    seats.Remove(room);
                }
            }
        }

        return [.. seats.Select(own => new RoomShare(own.Key, own.Value!.Value)), .. shares];
    }
}
