namespace ExamPlatform.Formats;

internal sealed class BarredRoomsKind() : RuleKind<BarredRooms>(
    read: row => [new BarredRooms(row.Exams(), row.Rooms())],
    write: rule => new(rule.Exams, Rooms: rule.Rooms));
