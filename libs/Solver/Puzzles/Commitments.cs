namespace ExamPlatform.Solver;

/// <summary>What an earlier timetable settles about this search.</summary>
/// <param name="Earlier">Its placements say how exams are divided over rooms, and where the fixed ones are.</param>
/// <param name="Fixed">Exams that keep their earlier slot and rooms, or stay unplaced if they were.</param>
internal sealed record Commitments(Timetable Earlier, bool[] Fixed)
{
    /// <summary>Keeps the pins and the other calendars, and forgets the rest.</summary>
    public static Commitments ForSearch(Problem problem, SearchOptions options)
    {
        var all = ForRepair(problem, options.Start ?? Timetable.Empty(problem), options);
        return all with { Earlier = new([.. all.Earlier.Placements.Select((place, exam) => all.Fixed[exam] ? place : null)]) };
    }

    public static Commitments ForRepair(Problem problem, Timetable earlier, SearchOptions options) =>
        new(
            Division.Refit(problem, earlier),
            [.. problem.Exams.Select((exam, position) => earlier.Placements[position]?.Pinned == true
                || (options.Calendar is { } calendar && exam.Calendar != calendar))]);
}
