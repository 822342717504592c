namespace ExamPlatform.Formats;

internal sealed class FrontLoadKind() : RuleKind<FrontLoad>(
    read: row => [new FrontLoad(row.Number("value", 1, Limits.Exams), row.Number("last-slots", 1, Limits.Weight))],
    write: rule => new(Value: rule.LargestExams, LastSlots: rule.LastSlots));
