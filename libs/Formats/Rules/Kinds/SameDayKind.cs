namespace ExamPlatform.Formats;

internal sealed class SameDayKind() : RuleKind<SameDay>(
    read: row => [new SameDay(row.SeveralExams())],
    write: rule => new(rule.Exams));
