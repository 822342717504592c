namespace ExamPlatform.Formats;

/// <summary>"exam period" on each line, with periods from 0.</summary>
internal static class CarterSolution
{
    public static Timetable Read(TokenFile file, Problem problem)
    {
        var exams = CodeBook.Of(problem.Exams);
        var timetable = Timetable.Empty(problem);
        file.ReadNumbered(line =>
        {
            if (line.Width != 2)
            {
                return line.Refuse("A line holds an exam and its period, such as '0001 5'.");
            }

            var exam = exams.Find(line.At(0, "exam").Required());
            var period = line.At(1, "period").Required().Whole(0, problem.Slots.Length - 1);
            if (exam is null || period is null)
            {
                return Outcome.Refused;
            }

            if (timetable.Placements[exam.Value] is { } earlier)
            {
                return earlier.Slot == period ? Outcome.Repeated : line.Refuse($"The exam is already in period {earlier.Slot}.");
            }

            timetable.Placements[exam.Value] = new Placement(period.Value, []);
            return Outcome.Accepted;
        });
        file.Source.RequireAny(timetable.Placements.Count(placement => placement is not null), "The file places no exam.");
        return timetable;
    }

    public static InputFile? Write(Problem problem, Timetable timetable)
    {
        if (problem.Rooms.Length > 0 && problem.Settings.Objective != Objective.Carter)
        {
            return null;
        }

        var lines = problem.Exams.Zip(
            timetable.Placements, (exam, placement) => placement is null ? "" : $"{exam.Code} {placement.Slot}\n");
        return new InputFile("solution.sol", Encoding.UTF8.GetBytes(string.Concat(lines)));
    }
}
