namespace ExamPlatform.Formats;

internal sealed class AloneInRoomKind() : RuleKind<AloneInRoom>(
    read: row => [new AloneInRoom(row.Exams())],
    write: rule => new(rule.Exams),
    otherNames: "alone, alone-in-a-room, isolated");
