namespace ExamPlatform.Domain;

/// <summary>A room, with the seats it has under exam conditions.</summary>
internal sealed record Room(string Code, int Capacity)
{
    /// <summary>Rooms that one exam may be split over. The empty name is no group: the room stands alone.</summary>
    public string Group { get; init; } = "";

    /// <summary>Charged for each exam in the room, not counting students seated apart.</summary>
    public int Penalty { get; init; }

    public bool Accessible { get; init; }

    /// <summary>Kept for students who are seated apart.</summary>
    public bool Reserved { get; init; }

    /// <summary>The calendars whose exams may use it. Students seated apart may use a reserved room in any.</summary>
    public string[] Calendars { get; init; } = [""];

    /// <summary>Whether it can be one of the own rooms of an exam of that calendar.</summary>
    public bool Serves(string calendar) => !Reserved && Calendars.Contains(calendar);
}
