namespace ExamPlatform.Formats;

internal sealed class AllowedRoomsKind : RuleKind<AllowedRooms>
{
    public override Rule[] Read(RuleRow row) => [new AllowedRooms(row.Exams(), row.Rooms())];

    protected override RuleCells CellsOf(AllowedRooms rule) => new(rule.Exams, Rooms: rule.Rooms);
}
