namespace ExamPlatform.Formats;

/// <summary>timetable.csv: a row for each placed exam and each of its rooms, in order of time.</summary>
internal static class TimetableCsv
{
    public static InputFile Write(Problem problem, Timetable timetable)
    {
        var dated = problem.Slots.Any(slot => slot.Start is not null);
        var described = problem.Exams.Any(exam => exam.Title.Length > 0 || exam.CrossListings.Length > 0);
        var headings = "exam,slot,room,seats" + (dated ? ",date,start" : "") + (described ? ",title,cross-listed" : "");
        var placed = problem.Exams.Zip(timetable.Placements).Where(pair => pair.Second is not null).OrderBy(pair => pair.Second!.Slot);
        return CsvFile.Of("timetable.csv", headings, placed.SelectMany(pair => Rows(pair.First, pair.Second!)));

        IEnumerable<object?[]> Rows(Exam exam, Placement placement)
        {
            var slot = problem.Slots[placement.Slot];
            object?[] when = dated ? [CsvFile.Date(slot), CsvFile.Time(slot)] : [];
            object?[] what = described ? [exam.Title, string.Join("; ", exam.AllCodes().Skip(1))] : [];
            return placement.Rooms
                .GroupBy(share => share.Room, (room, shares) => (problem.Rooms[room].Code, Seats: shares.Sum(share => share.Seats)))
                .DefaultIfEmpty(("", Roll.Of(problem).Headcount(Roll.Of(problem).FindExam(exam.Code)!.Value)))
                .Select(room => (object?[])[exam.Code, slot.Code, room.Item1, room.Item2, .. when, .. what]);
        }
    }
}
