namespace ExamPlatform.Formats;

internal sealed class SpreadApartKind() : RuleKind<SpreadApart>("spread")
{
    public override Rule[] Read(RuleRow row)
    {
        var column = row["days"].Blank && !row["value"].Blank ? "value" : "days";
        return [new SpreadApart(row.SeveralExams(), row.Number(column, 1, Limits.Days))];
    }

    protected override RuleCells CellsOf(SpreadApart rule) => new(rule.Exams, Days: rule.Days);
}
