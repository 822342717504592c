namespace ExamPlatform.Formats;

internal sealed class AllowedSlotsKind() : RuleKind<AllowedSlots>("allowed-days, allowed-dates, allowed-times")
{
    public override Rule[] Read(RuleRow row) => [new AllowedSlots(row.Exams(), row.Slots())];

    protected override RuleCells CellsOf(AllowedSlots rule) => new(rule.Exams, Slots: rule.Slots);
}
