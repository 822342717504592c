namespace ExamPlatform.Formats;

internal sealed class AllowedSlotsKind() : RuleKind<AllowedSlots>(
    read: row => [new AllowedSlots(row.Exams(), row.Slots())],
    write: rule => new(rule.Exams, Slots: rule.Slots),
    otherNames: "allowed-days, allowed-dates, allowed-times");
