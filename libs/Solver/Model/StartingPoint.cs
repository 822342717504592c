using ExamPlatform.ExamDay;

namespace ExamPlatform.Solver;

/// <summary>What a search takes over from an earlier timetable.</summary>
/// <param name="Earlier">Its placements say how exams are divided over rooms, and where the fixed ones are.</param>
/// <param name="Fixed">Exams that keep their earlier slot and rooms, or stay unplaced if they were.</param>
internal sealed record StartingPoint(Timetable Earlier, bool[] Fixed)
{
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
}
