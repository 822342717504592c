namespace ExamPlatform.Formats;

internal sealed class DifferentDaysKind() : RuleKind("different-days")
{
    public override Rule[] Read(RuleRow row) => [new SpreadApart(row.SeveralExams(), Days: 1)];
}
