namespace ExamPlatform.Domain;

/// <summary>A breach is each other room that one of the exams uses. Students seated apart are exempt.</summary>
internal sealed record AllowedRooms(int[] Exams, int[] Rooms) : Rule;

/// <summary>A breach is each of the rooms that one of the exams uses. Students seated apart are exempt.</summary>
internal sealed record BarredRooms(int[] Exams, int[] Rooms) : Rule;

/// <summary>A breach is each exam in each of the rooms in one of the slots, students seated apart included.</summary>
internal sealed record RoomClosure(int[] Rooms, int[] Slots) : Rule;

/// <summary>
/// Equation 7. A breach is each of an exam's own rooms that anyone sitting another exam is in. Its students who are seated
/// apart are exempt.
/// </summary>
internal sealed record AloneInRoom(int[] Exams) : Rule;
