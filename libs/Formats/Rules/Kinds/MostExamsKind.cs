namespace ExamPlatform.Formats;

internal sealed class MostExamsKind() : RuleKind<MostExams>(
    read: row => [new MostExams(row.Number("value", 1, Limits.ExamsOfOneStudent), row["days"].Whole(1, Limits.Days) ?? 1)],
    write: rule => new(Value: rule.Limit, Days: rule.Days),
    otherNames: "max-exams, at-most");
