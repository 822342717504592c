namespace ExamPlatform.Formats;

internal sealed class MostExamsKind() : RuleKind<MostExams>("max-exams, at-most")
{
    public override Rule[] Read(RuleRow row) =>
        [new MostExams(row.Number("value", 1, Limits.ExamsOfOneStudent), row["days"].Whole(1, Limits.Days) ?? 1)];

    protected override RuleCells CellsOf(MostExams rule) => new(Value: rule.Limit, Days: rule.Days);
}
