using ExamPlatform.ExamDay;

namespace ExamPlatform.Solver;

/// <summary>What a search takes over from an earlier timetable.</summary>
/// <param name="Earlier">Its placements say how exams are divided over rooms, and where the fixed ones are.</param>
/// <param name="Fixed">Exams that keep their earlier slot and rooms, or stay unplaced if they were.</param>
internal sealed record StartingPoint(Timetable Earlier, bool[] Fixed)
{
    /// <summary>Exams that may be split though one room would hold them, and that may leave their rooms though fixed.</summary>
    public bool[] MayChangeRooms { get; init; } = new bool[Fixed.Length];

    /// <summary>The timetable that says where the fixed exams are, even if a later one leaves some out.</summary>
    public Timetable Original { get; private init; } = Earlier;

    /// <summary>Keeps the pins and the other calendars, and forgets the rest.</summary>
    public static StartingPoint ForSearch(Problem problem, SearchOptions options)
    {
        var all = ForRepair(problem, options.Start ?? Timetable.Empty(problem), options);
        return all with { Earlier = new([.. all.Earlier.Placements.Select((place, exam) => all.Fixed[exam] ? place : null)]) };
    }

    public static StartingPoint ForRepair(Problem problem, Timetable earlier, SearchOptions options) => new(
        RoomPlanner.Resize(problem, earlier).OwnRoomsOnly(),
        [.. problem.Exams.Select((exam, position) => earlier.Placements[position]?.Pinned == true
            || (options.Calendar is { } calendar && exam.Calendar != calendar))]);

    /// <summary>Goes on from a later timetable.</summary>
    public StartingPoint From(Timetable later) => this with { Earlier = later };

    /// <summary>The rooms that an exam has had most lately.</summary>
    public RoomShare[] RoomsOf(int exam) =>
        (Earlier.Placements[exam] ?? (Fixed[exam] ? Original.Placements[exam] : null))?.Rooms ?? [];
}
