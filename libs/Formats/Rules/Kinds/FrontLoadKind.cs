namespace ExamPlatform.Formats;

internal sealed class FrontLoadKind : RuleKind<FrontLoad>
{
    public override Rule[] Read(RuleRow row) =>
        [new FrontLoad(row.Number("value", 1, Limits.Exams), row.Number("last-slots", 1, Limits.Weight))];

    protected override RuleCells CellsOf(FrontLoad rule) => new(Value: rule.LargestExams, LastSlots: rule.LastSlots);
}
