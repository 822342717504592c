namespace ExamPlatform.Formats;

internal sealed class RoomClosureKind() : RuleKind<RoomClosure>(
    read: ReadRow, write: rule => new(Slots: rule.Slots, Rooms: rule.Rooms), otherNames: "room-closed, closed")
{
    private static Rule[] ReadRow(RuleRow row)
    {
        var slots = row.HasWhen() ? row.Slots(barring: true) : [.. Enumerable.Range(0, row.Problem.Slots.Length)];
        return [new RoomClosure(row.Rooms(), slots)];
    }
}
