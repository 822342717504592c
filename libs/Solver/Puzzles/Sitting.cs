namespace ExamPlatform.Solver;

/// <summary>What the search moves: an exam, or several that must share a slot.</summary>
internal sealed class Sitting
{
    public required int[] Exams { get; init; }

    public required int Headcount { get; init; }

    /// <summary>Its parties stand together in <see cref="Sittings.Parties"/>, largest first.</summary>
    public required int FirstParty { get; init; }

    public required int EndParty { get; init; }

    /// <summary>The slots that no hard rule bars it from.</summary>
    public required int[] OpenSlots { get; init; }

    /// <summary>By slot, <see cref="Puzzle.Nowhere"/> included.</summary>
    public required bool[] IsOpen { get; init; }

    /// <summary>What it costs in each slot whatever else is placed.</summary>
    public required long[] SlotCosts { get; init; }

    public required bool Fixed { get; init; }
}

/// <summary>Candidates of one exam who sit in one room. An exam has one party unless it is split.</summary>
internal sealed class Party
{
    public required int Exam { get; init; }

    public required int Seats { get; init; }

    /// <summary>The rooms it may use, smallest first, so that the first good one keeps the large ones free.</summary>
    public required int[] Rooms { get; init; }

    public required long[] RoomCosts { get; init; }

    public required long LeastRoomCost { get; init; }

    /// <summary>It takes a whole room whatever its size.</summary>
    public required bool Alone { get; init; }

    /// <summary>What it costs if anyone shares its room.</summary>
    public required long SharingCost { get; init; }

    /// <summary>Which of the problem's lengths it has, or -1 if it lasts as long as its slot.</summary>
    public required int Length { get; init; }

    /// <summary>The exam's other parties, none of which may be in the same room.</summary>
    public int[] Siblings { get; set; } = [];

    /// <summary>Its room in the earlier timetable, or -1.</summary>
    public required int EarlierRoom { get; init; }
}
