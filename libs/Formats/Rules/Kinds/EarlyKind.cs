namespace ExamPlatform.Formats;

internal sealed class EarlyKind() : RuleKind<Early>("as-early-as-possible")
{
    public override Rule[] Read(RuleRow row)
    {
        if (row["weight"].Blank && row["hard"].Blank)
        {
            row["weight"].Refuse("Give a weight, the cost of each slot of delay. To demand the very first slot, write 'hard'.");
        }

        return [new Early(row.Exams())];
    }

    protected override RuleCells CellsOf(Early rule) => new(rule.Exams);
}
