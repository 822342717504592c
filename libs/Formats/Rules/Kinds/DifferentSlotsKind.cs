namespace ExamPlatform.Formats;

internal sealed class DifferentSlotsKind() : RuleKind<DifferentSlots>(
    read: row => [new DifferentSlots(row.SeveralExams())],
    write: rule => new(rule.Exams),
    otherNames: "different-times");
