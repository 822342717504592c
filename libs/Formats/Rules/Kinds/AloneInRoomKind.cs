namespace ExamPlatform.Formats;

internal sealed class AloneInRoomKind() : RuleKind<AloneInRoom>("alone, alone-in-a-room, isolated")
{
    public override Rule[] Read(RuleRow row) => [new AloneInRoom(row.Exams())];

    protected override RuleCells CellsOf(AloneInRoom rule) => new(rule.Exams);
}
