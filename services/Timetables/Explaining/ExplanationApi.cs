using ExamPlatform.Internal.V1;
using ExamPlatform.V1;

namespace ExamPlatform.Timetables;

/// <summary>Evaluation explains; this finds the revision for it, and names the students in its answers.</summary>
[Requires(Role.Viewer)]
internal sealed class ExplanationApi(Revisions revisions, EvaluationClient evaluation, StudentDirectory students)
    : ExplanationService.ExplanationServiceBase
{
    private const int DefaultStudents = 10;
    private const int MostStudents = 1000;
    private const int MostSeconds = 3600;

    public override async Task<ExamExplanation> ExplainExam(ExplainExamRequest request, ServerCallContext context)
    {
        var (timetable, revision) = await OpenAsync(request.Revision, context);
        var answer = await evaluation.ExplainExamAsync(
            About(revision, request.Exam), cancellationToken: context.CancellationToken);
        await students.NameAsync(timetable, answer.Breaches, context.CancellationToken);
        return answer;
    }

    public override async Task<RankSlotsResponse> RankSlots(RankSlotsRequest request, ServerCallContext context)
    {
        var (timetable, revision) = await OpenAsync(request.Revision, context);
        var answer = await evaluation.RankSlotsAsync(About(revision, request.Exam), cancellationToken: context.CancellationToken);
        await students.NameAsync(timetable, answer.Alternatives.SelectMany(slot => slot.Blockers), context.CancellationToken);
        return answer;
    }

    public override async Task<RankStudentsResponse> RankStudents(RankStudentsRequest request, ServerCallContext context)
    {
        var (timetable, revision) = await OpenAsync(request.Revision, context);
        var question = new StudentsQuestion
        {
            ProblemHash = revision.Event.ProblemHash,
            Timetable = revision.Plan.PackForCall(),
            Count = request.Count == 0 ? DefaultStudents : (int)Fields.Within("count", request.Count, MostStudents),
        };
        var answer = await evaluation.RankStudentsAsync(question, cancellationToken: context.CancellationToken);
        await students.NameAsync(timetable, answer.Students.Select(ranked => ranked.Student), context.CancellationToken);
        return answer;
    }

    public override async Task<FindObstaclesResponse> FindObstacles(FindObstaclesRequest request, ServerCallContext context)
    {
        var (timetable, revision) = await OpenAsync(request.Revision, context);
        var question = new ObstaclesQuestion
        {
            ProblemHash = revision.Event.ProblemHash,
            Timetable = revision.Plan.PackForCall(),
            Seconds = request.Seconds is >= 0 and <= MostSeconds
                ? request.Seconds
                : throw Refusal.Invalid("seconds", $"The seconds must be from 0 to {MostSeconds}."),
        };
        var answer = await evaluation.FindObstaclesAsync(question, cancellationToken: context.CancellationToken);
        await students.NameAsync(
            timetable, answer.Obstacles.SelectMany(obstacle => obstacle.Students), context.CancellationToken);
        return answer;
    }

    private static ExamQuestion About(OpenRevision revision, string exam) => new()
    {
        ProblemHash = revision.Event.ProblemHash,
        Timetable = WithoutOrdinarySeats(revision).PackForCall(),
        Exam = Fields.Position("exam", exam, Domain.ProblemIndex.Of(revision.Problem).FindExam),
    };

    /// <summary>Seats are most of a timetable's bulk, and only those with extra time bear on an exam's slot.</summary>
    private static Domain.Timetable WithoutOrdinarySeats(OpenRevision revision)
    {
        var kept = revision.Problem.Students.Where(student => student.HasAccommodation()).Select(s => s.Key).ToHashSet();
        var seats = Array.ConvertAll(revision.Plan.Seats, all => Array.FindAll(all, seat => kept.Contains(seat.Student)));
        return revision.Plan with { Seats = seats };
    }

    private async Task<(string Timetable, OpenRevision Revision)> OpenAsync(string revision, ServerCallContext context)
    {
        var name = ResourceNames.Revision("revision", revision);
        return (name.Timetable, await revisions.OpenAsync(name, context.CancellationToken));
    }
}
