namespace ExamPlatform.Formats;

internal sealed class SameSlotKind() : RuleKind<SameSlot>("same-time")
{
    public override Rule[] Read(RuleRow row) => [new SameSlot(row.SeveralExams())];

    protected override RuleCells CellsOf(SameSlot rule) => new(rule.Exams);
}
