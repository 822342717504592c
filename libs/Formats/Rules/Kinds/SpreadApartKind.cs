namespace ExamPlatform.Formats;

internal sealed class SpreadApartKind() : RuleKind<SpreadApart>(
    read: ReadRow, write: rule => new(rule.Exams, Days: rule.Days), otherNames: "spread")
{
    private static Rule[] ReadRow(RuleRow row)
    {
        var column = row["days"].Blank && !row["value"].Blank ? "value" : "days";
        return [new SpreadApart(row.SeveralExams(), row.Number(column, 1, Limits.Days))];
    }
}
