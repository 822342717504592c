namespace ExamPlatform.Formats;

/// <summary>"period, room" for each exam in order, both from 0. An unplaced exam has -1, -1.</summary>
internal static class ItcSolution
{
    public static Timetable Read(TokenFile file, Problem problem)
    {
        var placements = new List<Placement?>();
        file.ReadNumbered(line =>
        {
            if (placements.Count == problem.Exams.Length)
            {
                return line.Refuse($"The problem has only {problem.Exams.Length} exams.");
            }

            var period = line.At(0, "period").Whole(-1, problem.Slots.Length - 1);
            var room = line.At(1, "room").Whole(period == -1 ? -1 : 0, problem.Rooms.Length - 1);
            placements.Add(period >= 0 && room >= 0
                ? new Placement(
                    period.Value, [new RoomShare(room.Value, ProblemIndex.Of(problem).OwnRoomSeats(placements.Count))])
                : null);
            return line.Width == 2 ? Outcome.Accepted : line.Refuse("A line holds an exam's period and room, such as '12, 3'.");
        });
        if (placements.Count < problem.Exams.Length && !file.Source.HasErrors)
        {
            file.Source.Error($"The file has {placements.Count} lines, but the problem has {problem.Exams.Length} exams.");
        }

        return new Timetable([.. placements]);
    }

    public static InputFile? Write(Problem problem, Timetable timetable)
    {
        if (problem.Settings.Objective != Objective.Itc2007
            || timetable.Placements.Any(placement => placement is not null && placement.OwnRooms().Count() != 1))
        {
            return null;
        }

        var lines = timetable.Placements.Select(
            placed => placed is null ? "-1, -1\n" : $"{placed.Slot}, {placed.OwnRooms().First().Room}\n");
        return new InputFile("solution.sln", Encoding.UTF8.GetBytes(string.Concat(lines)));
    }
}
