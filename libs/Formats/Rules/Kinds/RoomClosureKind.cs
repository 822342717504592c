namespace ExamPlatform.Formats;

internal sealed class RoomClosureKind() : RuleKind<RoomClosure>("room-closed, closed")
{
    public override Rule[] Read(RuleRow row)
    {
        var slots = row.HasWhen() ? row.Slots(barring: true) : [.. Enumerable.Range(0, row.Problem.Slots.Length)];
        return [new RoomClosure(row.Rooms(), slots)];
    }

    protected override RuleCells CellsOf(RoomClosure rule) => new(Slots: rule.Slots, Rooms: rule.Rooms);
}
