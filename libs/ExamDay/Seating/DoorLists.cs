namespace ExamPlatform.ExamDay;

/// <summary>
/// Sends each candidate to one of the exam's own rooms. Those who had a seat keep their room, then those with consecutive
/// exams stay put, and the rest fill the rooms in runs of key order.
/// </summary>
internal sealed class DoorLists
{
    private readonly SeatingChart[] charts;

    /// <summary>For each exam, its rooms with the seats not yet given to anyone.</summary>
    private readonly RoomShare[][] unfilled;

    private readonly RoomPlan plan;

    private DoorLists(RoomPlan plan, SeatingChart[] charts)
    {
        (this.plan, this.charts) = (plan, charts);
        unfilled = Array.ConvertAll(plan.OwnRooms, own => own?.Shares.ToArray() ?? []);
    }

    public static void Divide(RoomPlan plan, SeatingChart[] charts, List<BackToBack> backToBack)
    {
        var lists = new DoorLists(plan, charts);
        for (var exam = 0; exam < charts.Length; exam++)
        {
            lists.KeepEarlierRooms(exam);
        }

        // Students with one way to stay put choose before those who have several.
        var choosing = backToBack.Where(pair => lists.IsSplit(pair.First) || lists.IsSplit(pair.Second))
            .OrderBy(pair => lists.RoomsForBoth(pair).Count());
        foreach (var pair in choosing)
        {
            lists.KeepInOneRoom(pair);
        }

        for (var exam = 0; exam < charts.Length; exam++)
        {
            lists.FillInRuns(exam);
        }
    }

    private bool IsSplit(int exam) => unfilled[exam].Length > 1;

    private void KeepEarlierRooms(int exam)
    {
        for (var line = 0; IsSplit(exam) && line < charts[exam].Before.Length; line++)
        {
            Send(exam, line, charts[exam].Before[line].Room);
        }
    }

    private void KeepInOneRoom(BackToBack pair)
    {
        var (first, second) = (charts[pair.First].LineOf(pair.Student), charts[pair.Second].LineOf(pair.Student));
        var (firstRun, secondRun) = (RoomOfRun(pair.First, first), RoomOfRun(pair.Second, second));
        foreach (var room in RoomsForBoth(pair).OrderBy(room => (room == firstRun ? 0 : 1) + (room == secondRun ? 0 : 1)).Take(1))
        {
            Send(pair.First, first, room);
            Send(pair.Second, second, room);
        }
    }

    private IEnumerable<int> RoomsForBoth(BackToBack pair) =>
        RoomsFor(pair.Student, pair.First).Intersect(RoomsFor(pair.Student, pair.Second));

    private IEnumerable<int> RoomsFor(Student student, int exam) =>
        charts[exam].Seats[charts[exam].LineOf(student)].Room is var room and not SeatingChart.Nowhere
            ? [room]
            : unfilled[exam].Where(share => share.Seats > 0).Select(share => share.Room);

    /// <summary>Where key order alone would put the candidate.</summary>
    private int RoomOfRun(int exam, int line)
    {
        var ahead = line - charts[exam].Unrecorded;
        return plan.OwnRooms[exam]!.Shares.FirstOrDefault(share => (ahead -= share.Seats) < 0).Room;
    }

    private void FillInRuns(int exam)
    {
        var (chart, rooms) = (charts[exam], unfilled[exam]);
        var position = 0;
        for (var share = 0; share < rooms.Length; share++)
        {
            for (var left = rooms[share].Seats; left > 0 && position < chart.Seats.Length; position++)
            {
                var line = chart.AtDoor(position);
                if (IsWaiting(chart, line))
                {
                    chart.Send(line, rooms[share].Room);
                    left--;
                }
            }
        }
    }

    private static bool IsWaiting(SeatingChart chart, int line) =>
        chart.Seats[line].Room == SeatingChart.Nowhere && !chart.IsApart(line);

    private void Send(int exam, int line, int room)
    {
        foreach (ref var share in unfilled[exam].AsSpan())
        {
            if (share.Room == room && share.Seats > 0 && IsWaiting(charts[exam], line))
            {
                share = share with { Seats = share.Seats - 1 };
                charts[exam].Send(line, room);
            }
        }
    }
}
