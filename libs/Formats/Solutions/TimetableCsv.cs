namespace ExamPlatform.Formats;

/// <summary>timetable.csv: a row for each placed exam and each of its rooms, in order of time.</summary>
internal static class TimetableCsv
{
    public static InputFile Write(Problem problem, Timetable timetable)
    {
        var dated = problem.Slots.Any(slot => slot.Start is not null);
        var described = problem.Exams.Any(exam => exam.Title.Length > 0 || exam.CrossListings.Length > 0);
        return CsvFile.Of(
            "timetable.csv",
            "exam,slot,room,seats" + (dated ? ",date,start" : "") + (described ? ",title,cross_listed" : ""),
            timetable.Placements.Index()
                .Where(placed => placed.Item is not null)
                .OrderBy(placed => placed.Item!.Slot)
                .SelectMany(placed => Rows(placed.Index, placed.Item!)));

        IEnumerable<object?[]> Rows(int position, Placement placement)
        {
            var (exam, slot) = (problem.Exams[position], problem.Slots[placement.Slot]);
            object?[] when = dated ? [slot.Date(), slot.Time()] : [];
            object?[] what = described ? [exam.Title, string.Join("; ", exam.AllCodes().Skip(1))] : [];
            return placement.Rooms
                .GroupBy(share => problem.Rooms[share.Room].Code)
                .Select(shares => (Code: shares.Key, Seats: shares.Sum(share => share.Seats)))
                .DefaultIfEmpty((Code: "", Seats: ProblemIndex.Of(problem).Headcount(position)))
                .Select(object?[] (room) => [exam.Code, slot.Code, room.Code, room.Seats, .. when, .. what]);
        }
    }
}
