namespace ExamPlatform.Formats;

internal sealed class EarlyKind() : RuleKind<Early>(
    read: ReadRow, write: rule => new(rule.Exams), otherNames: "as-early-as-possible")
{
    private static Rule[] ReadRow(RuleRow row)
    {
        if (row["weight"].Blank && row["hard"].Blank)
        {
            row["weight"].Refuse("Give a weight, the cost of each slot of delay. To demand the very first slot, write 'hard'.");
        }

        return [new Early(row.Exams())];
    }
}
