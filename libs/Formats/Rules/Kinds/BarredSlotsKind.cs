namespace ExamPlatform.Formats;

internal sealed class BarredSlotsKind() : RuleKind<BarredSlots>("barred-days, barred-dates, barred-times")
{
    public override Rule[] Read(RuleRow row) => [new BarredSlots(row.Exams(), row.Slots(barring: true))];

    protected override RuleCells CellsOf(BarredSlots rule) => new(rule.Exams, Slots: rule.Slots);
}
