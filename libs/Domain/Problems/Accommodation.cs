namespace ExamPlatform.Domain;

/// <summary>What a student is granted in an exam. None of it may appear on anything public.</summary>
internal sealed record Accommodation
{
    public int ExtraPercent { get; init; }

    public int ExtraMinutes { get; init; }

    public bool RoomAlone { get; init; }

    /// <summary>A room with at most <see cref="Settings.SmallRoomSeats"/> people sitting in it.</summary>
    public bool SmallRoom { get; init; }

    public bool AccessibleRoom { get; init; }

    /// <summary>Whether the student's seat is found on its own, after the exam's rooms are chosen.</summary>
    public bool SeatedApart() => RoomAlone || SmallRoom || AccessibleRoom;

    public int Lengthen(int minutes) => minutes + ((minutes * ExtraPercent) + 99) / 100 + ExtraMinutes;
}
