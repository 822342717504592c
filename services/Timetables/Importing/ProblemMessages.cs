using ExamPlatform.Domain;
using Google.Protobuf.WellKnownTypes;

namespace ExamPlatform.Timetables;

/// <summary>Timetables and their data in the API's terms.</summary>
internal static class ProblemMessages
{
    public static V1.Timetable ToMessage(this TimetableState state) => new()
    {
        Name = Names.Timetable(state.Id),
        LatestRevision = state.LatestNumber(),
        PublishedRevision = state.Published,
        Etag = state.Etag(),
        Score = state.Latest?.Score.ToMessage(),
        ProblemVersion = state.Problem.Version,
        Outdated = state.Latest is { } latest && latest.ProblemHash != state.Problem.Hash,
        Generated = state.Problem.Generated,
        ExamCount = state.Problem.Exams,
        StudentCount = state.Problem.Students,
        RunningSolve = state.Solves.FirstOrDefault()?.Id ?? "",
        CreateTime = state.CreatedAt.ToTimestamp(),
        UpdateTime = state.UpdatedAt.ToTimestamp(),
    };

    public static V1.Problem ToMessage(this Problem problem, int version, string hash) => new()
    {
        Version = version,
        Hash = hash,
        Objective = problem.Settings.Objective.ToString().ToLowerInvariant(),
        TimeZone = problem.Settings.TimeZone,
        Generated = problem.Generated,
        StudentCount = problem.Students.Count(student => student.Exams.Length > 0),
        EnrolmentCount = problem.Students.Sum(student => student.Exams.Length),
        Exams = { problem.Exams.Select((exam, position) => ToMessage(exam, ProblemIndex.Of(problem).Headcount(position))) },
        Slots = { problem.Slots.Select(ToMessage) },
        Rooms = { problem.Rooms.Select(ToMessage) },
        Staff = { problem.Staff.Select(ToMessage) },
    };

    public static V1.Invigilator ToMessage(this Invigilator person) =>
        new() { Code = person.Code, DisplayName = person.Name, Department = person.Department };

    public static string WallClock(DateTime? time) => time?.ToString("yyyy-MM-dd'T'HH:mm", CultureInfo.InvariantCulture) ?? "";

    private static V1.Exam ToMessage(Exam exam, int headcount) => new()
    {
        Code = exam.Code,
        CrossListedCodes = { exam.CrossListings.Select(listing => listing.Code) },
        Title = exam.Title,
        Department = exam.Department,
        Minutes = exam.Minutes,
        Headcount = headcount,
        Calendar = exam.Calendar,
    };

    private static V1.Slot ToMessage(Slot slot) => new()
    {
        Code = slot.Code,
        Day = slot.Day,
        Index = slot.Index,
        Start = WallClock(slot.Start),
        Minutes = slot.Minutes,
        Calendar = slot.Calendar,
    };

    private static V1.Room ToMessage(Room room) => new()
    {
        Code = room.Code,
        Capacity = room.Capacity,
        Group = room.Group,
        Accessible = room.Accessible,
        Reserved = room.Reserved,
    };
}
