namespace ExamPlatform.Formats;

internal sealed class BarredSlotsKind() : RuleKind<BarredSlots>(
    read: row => [new BarredSlots(row.Exams(), row.Slots(barring: true))],
    write: rule => new(rule.Exams, Slots: rule.Slots),
    otherNames: "barred-days, barred-dates, barred-times");
