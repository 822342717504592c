namespace ExamPlatform.Evaluation;

/// <summary>Explanations in the API's terms: codes for positions, and students by key alone.</summary>
internal static class Answers
{
    // A large exam is blocked in most slots, by thousands of students in all, and each one named must be looked up.
    private const int StudentsPerBlocker = 5;

    /// <param name="seconds">Zero for no limit.</param>
    public static V1.Obstacle[] ObstaclesOf(Problem problem, Timetable timetable, double seconds) =>
        [.. Obstacles.Find(problem, timetable, seconds > 0 ? TimeSpan.FromSeconds(seconds) : null).Select(ToMessage)];

    public static V1.ExamExplanation ToMessage(this Explanation explanation, Problem problem, Timetable timetable) => new()
    {
        Exam = problem.Exams[explanation.Exam].Code,
        Placement = explanation.Placement?.ToMessage(problem, explanation.Exam),
        Summary = explanation.Summary,
        Cost = explanation.Cost,
        Costs = { explanation.Costs.ToDictionary() },
        Rules = { explanation.Rules },
        Breaches = { explanation.Breaches.Select(Messages.ToMessage) },
        Neighbours =
        {
            explanation.Neighbours.Select(neighbour => new V1.Neighbour
            {
                Exam = problem.Exams[neighbour.Exam].Code,
                Slot = problem.Slots[timetable.Placements[neighbour.Exam]!.Slot].Code,
                SharedStudents = neighbour.Students,
                Cost = neighbour.Cost,
            }),
        },
    };

    /// <summary>The explainer ranks only the other slots; the exam's own takes its place among them, at no cost.</summary>
    public static V1.RankSlotsResponse Ranking(Problem problem, Placement? current, Alternative[] others)
    {
        Alternative[] stay = current is null ? [] : [new Alternative(current, new Dictionary<string, long>(), [])];
        var ranked = stay.Concat(others).OrderBy(slot => !slot.Feasible).ThenBy(slot => slot.Feasible ? slot.Delta : 0);
        return new V1.RankSlotsResponse
        {
            Alternatives =
            {
                ranked.Select(alternative => new V1.Alternative
                {
                    Slot = problem.Slots[alternative.Slot].Code,
                    Current = alternative.Slot == current?.Slot,
                    Delta = alternative.Delta,
                    Rooms = { alternative.Placement.OwnRooms().Select(share => problem.Rooms[share.Room].Code) },
                    Blockers = { alternative.Blockers.Select(Briefly) },
                }),
            },
        };
    }

    public static V1.StudentCost ToMessage(this StudentOutcome outcome, Problem problem, Timetable timetable) => new()
    {
        Student = new V1.Student { Key = outcome.Student },
        Cost = outcome.Cost,
        Exams = { outcome.Exams.Select(exam => (timetable.Placements[exam]! with { Rooms = [] }).ToMessage(problem, exam)) },
    };

    public static V1.Obstacle ToMessage(this Obstacle obstacle) => new()
    {
        Message = obstacle.Message,
        Proved = obstacle.Proved,
        Exams = { obstacle.Exams },
        Students = { obstacle.Students.Select(key => new V1.Student { Key = key }) },
        Rules = { obstacle.Rules },
    };

    private static V1.Breach Briefly(Breach blocker) =>
        (blocker with { Students = [.. blocker.Students.Take(StudentsPerBlocker)] }).ToMessage();
}
