namespace ExamPlatform.Formats;

internal sealed class SameSlotKind() : RuleKind<SameSlot>(
    read: row => [new SameSlot(row.SeveralExams())],
    write: rule => new(rule.Exams),
    otherNames: "same-time");
