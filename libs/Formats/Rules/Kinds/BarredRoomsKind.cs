namespace ExamPlatform.Formats;

internal sealed class BarredRoomsKind : RuleKind<BarredRooms>
{
    public override Rule[] Read(RuleRow row) => [new BarredRooms(row.Exams(), row.Rooms())];

    protected override RuleCells CellsOf(BarredRooms rule) => new(rule.Exams, Rooms: rule.Rooms);
}
