namespace ExamPlatform.Solver.Tests;

/// <summary>Tries every slot for every exam, and then every way to divide each among the rooms. The evaluator judges.</summary>
internal static class Exhaustive
{
    public static bool HasTimetable(Problem problem)
    {
        var roomless = problem with { Rooms = [], Rules = Array.FindAll(problem.Rules, rule => rule is not RoomRule) };
        var divisions =
            problem.Exams.Select((_, exam) => Divisions(problem, ProblemIndex.Of(problem).OwnRoomSeats(exam))).ToArray();
        return Completions(roomless, Timetable.Empty(problem), 0, _ => problem.Slots.Select((_, slot) => In(slot))).Any(slots =>
            Completions(problem, Timetable.Empty(problem), 0, exam =>
                divisions[exam].Select(rooms => slots.Placements[exam] with { Rooms = rooms })).Any());
    }

    /// <summary>Placing more exams never mends a breach, so a timetable that has one is not taken further.</summary>
    private static IEnumerable<Timetable> Completions(
        Problem problem, Timetable begun, int exam, Func<int, IEnumerable<Placement>> choices) => exam == problem.Exams.Length
        ? [begun]
        : choices(exam).Select(placement => begun.With(exam, placement))
            .Where(next => Evaluator.Score(problem, next).Broken.Keys.All(rule => rule == "unplaced"))
            .SelectMany(next => Completions(problem, next, exam + 1, choices));

    private static RoomShare[][] Divisions(Problem problem, int seats) => (problem.Rooms, seats) switch
    {
        ([], _) => [[]],
        (_, 0) => [.. problem.Rooms.Select((_, room) => new[] { new RoomShare(room, 0) })],
        _ => [.. Divisions(problem.Rooms, room: 0, seats)],
    };

    private static IEnumerable<RoomShare[]> Divisions(Room[] rooms, int room, int seats) => room == rooms.Length
        ? (seats == 0 ? [[]] : [])
        : from here in Enumerable.Range(0, Math.Min(seats, rooms[room].Capacity) + 1)
          from rest in Divisions(rooms, room + 1, seats - here)
          select here == 0 ? rest : [new RoomShare(room, here), .. rest];
}
