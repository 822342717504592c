namespace ExamPlatform.Wire;

/// <summary>The domain in the API's terms. Students have only their keys until Timetables looks them up.</summary>
internal static class Messages
{
    public static V1.Score ToMessage(this Score score) => new()
    {
        Feasible = score.Feasible,
        ScoringVersion = score.Version,
        Raw = score.Raw,
        PerStudent = score.PerStudent,
        StudentCount = score.Students,
        Costs = { score.Costs.ToDictionary() },
        Concessions = { score.Concessions.ToDictionary() },
        Broken = { score.Broken.ToDictionary() },
        Breaches = { score.Breaches.Select(ToMessage) },
    };

    public static Score ToScore(this V1.Score score) =>
        new(score.Costs.ToDictionary(), score.Concessions.ToDictionary(), score.Broken.ToDictionary(), score.StudentCount)
        {
            Version = score.ScoringVersion,
            Breaches = [.. score.Breaches.Select(ToBreach)],
        };

    private static Breach ToBreach(V1.Breach breach) =>
        new(breach.Rule, breach.Message) { Exams = [.. breach.Exams], Students = [.. breach.Students.Select(one => one.Key)] };

    public static V1.Breach ToMessage(this Breach breach) => new()
    {
        Rule = breach.Rule,
        Message = breach.Message,
        Exams = { breach.Exams },
        Students = { breach.Students.Select(key => new V1.Student { Key = key }) },
    };

    public static V1.Placement ToMessage(this Placement placement, Problem problem, int exam) => new()
    {
        Exam = problem.Exams[exam].Code,
        Slot = problem.Slots[placement.Slot].Code,
        Pinned = placement.Pinned,
        Rooms =
        {
            placement.Rooms.Select(share =>
                new V1.RoomShare { Room = problem.Rooms[share.Room].Code, Seats = share.Seats, Apart = share.Apart }),
        },
    };
}
