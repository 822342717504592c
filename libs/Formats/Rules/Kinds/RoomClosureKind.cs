namespace ExamPlatform.Formats;

internal sealed class RoomClosureKind() : RuleKind<RoomClosure>(
    read: ReadRow,
    write: rule => new(Slots: rule.Slots, Rooms: rule.Rooms, Cutoffs: rule.Cutoffs),
    otherNames: "room-closed, closed")
{
    private static Rule[] ReadRow(RuleRow row)
    {
        var (slots, cutoffs) = row.HasWhen() ? row.ClosedTimes() : ([.. Enumerable.Range(0, row.Problem.Slots.Length)], null);
        return [new RoomClosure(row.Rooms(), slots) { Cutoffs = cutoffs }];
    }
}
