namespace ExamPlatform.Formats;

internal sealed class SameDayKind : RuleKind<SameDay>
{
    public override Rule[] Read(RuleRow row) => [new SameDay(row.SeveralExams())];

    protected override RuleCells CellsOf(SameDay rule) => new(rule.Exams);
}
