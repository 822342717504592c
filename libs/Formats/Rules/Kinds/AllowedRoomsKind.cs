namespace ExamPlatform.Formats;

internal sealed class AllowedRoomsKind() : RuleKind<AllowedRooms>(
    read: row => [new AllowedRooms(row.Exams(), row.Rooms())],
    write: rule => new(rule.Exams, Rooms: rule.Rooms));
