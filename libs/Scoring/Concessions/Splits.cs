namespace ExamPlatform.Scoring;

/// <summary>Equation 10: exams in more than one room of their own.</summary>
internal sealed class Splits() : Measure("splits")
{
    public static IEnumerable<int> In(Layout layout) => layout.Placed().Where(exam => layout.OwnRooms(exam).Length > 1);

    public override long Of(Layout layout) => In(layout).Count();
}

/// <summary>Split exams that would fit the largest room of their calendar, were it empty.</summary>
internal sealed class NeedlessSplits() : Measure("needless-splits")
{
    public static IEnumerable<int> In(Layout layout) => Splits.In(layout).Where(exam => layout.Problem.Rooms.Any(room =>
        room.Capacity >= layout.Index.OwnRoomSeats(exam) && room.Serves(layout.Problem.Exams[exam].Calendar)));

    public override long Of(Layout layout) => In(layout).Count();
}

/// <summary>An exam larger than the largest room may span groups, so only needless splits count.</summary>
internal sealed class SplitsAcrossGroups() : Measure("splits-across-groups")
{
    public override long Of(Layout layout) => NeedlessSplits.In(layout).Count(exam =>
        layout.OwnRooms(exam).Select(room => layout.Problem.Rooms[room].Group).Distinct().ToArray() is not [not ""]);
}

/// <summary>Split exams that leave seats free in one of their rooms while they use a smaller one.</summary>
internal sealed class SplitsNotLargestFirst() : Measure("splits-not-largest-first")
{
    public override bool AppliesTo(Layout layout) => layout.Problem.Settings.EvenSplits != true;

    public override long Of(Layout layout) => Splits.In(layout).Count(exam =>
    {
        var rooms = layout.OwnRooms(exam);
        var smallest = rooms.Min(room => layout.Problem.Rooms[room].Capacity);
        return rooms.Any(room => layout.Problem.Rooms[room].Capacity is var capacity
            && capacity > smallest
            && layout.SessionAt(layout[exam]!.Slot, room)!.Headcount < capacity);
    });
}
