namespace ExamPlatform.Formats;

internal sealed class DifferentSlotsKind() : RuleKind<DifferentSlots>("different-times")
{
    public override Rule[] Read(RuleRow row) => [new DifferentSlots(row.SeveralExams())];

    protected override RuleCells CellsOf(DifferentSlots rule) => new(rule.Exams);
}
