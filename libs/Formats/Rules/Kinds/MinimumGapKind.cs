namespace ExamPlatform.Formats;

internal sealed class MinimumGapKind() : RuleKind<MinimumGap>(
    read: ReadRow, write: rule => new(Value: $"{rule.Minutes} min"), otherNames: "min-gap")
{
    private static Rule[] ReadRow(RuleRow row)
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
}
