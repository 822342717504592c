namespace ExamPlatform.Formats;

internal sealed class MinimumGapKind() : RuleKind<MinimumGap>("min-gap")
{
    public override Rule[] Read(RuleRow row)
    {
        if (row.Problem.Slots.Any(slot => slot.Start is null))
        {
            row["rule"].Refuse("A minimum gap needs slots with dates and times.");
        }
        else if (row.Problem.Slots.Any(slot => slot.Minutes == 0))
        {
            row.Warn("Some slots have no length, so the gap is counted from their starts. Give the slots their minutes.");
        }

        return [new MinimumGap(row["value"].Required().Length(most: 14 * Limits.Minutes) ?? 0)];
    }

    protected override RuleCells CellsOf(MinimumGap rule) => new(Value: $"{rule.Minutes} min");
}
