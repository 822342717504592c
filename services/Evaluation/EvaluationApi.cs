using ExamPlatform.Internal.V1;
using Google.Protobuf;
using Grpc.Core;

namespace ExamPlatform.Evaluation;

/// <summary>Answers Timetables' questions about any timetable.</summary>
internal sealed class EvaluationApi(SnapshotCache snapshots) : Internal.V1.EvaluationService.EvaluationServiceBase
{
    public override async Task<Comparison> Compare(CompareRequest request, ServerCallContext context)
    {
        var version = request.ScoringVersion == 0 ? ScoringVersion.Current : request.ScoringVersion;
        if (version is < ScoringVersion.First or > ScoringVersion.Current)
        {
            throw Refusal.Invalid("scoring_version", $"This version of ExamPlatform does not know scoring version {version}.");
        }

        var (problem, before) = await OpenAsync(request.ProblemHash, request.Before, context);
        var (after, unchanged) = (Packing.Unpack(request.After), request.After == request.Before);
        var afterScore = request.AfterScore?.ScoringVersion == version
            ? request.AfterScore
            : Evaluator.Score(problem, after, version).ToMessage();
        return new Comparison
        {
            Before = unchanged ? afterScore : Evaluator.Score(problem, before, version).ToMessage(),
            After = afterScore,
            Attribution = { unchanged ? [] : Attribution.Of(problem, before, after, version).ToDictionary() },
        };
    }

    public override async Task<V1.ExamExplanation> ExplainExam(ExamQuestion request, ServerCallContext context)
    {
        var (problem, timetable) = await OpenAsync(request.ProblemHash, request.Timetable, context);
        return Explainer.Explain(problem, timetable, request.Exam).ToMessage(problem, timetable);
    }

    public override async Task<V1.RankSlotsResponse> RankSlots(ExamQuestion request, ServerCallContext context)
    {
        var (problem, timetable) = await OpenAsync(request.ProblemHash, request.Timetable, context);
        return Answers.Ranking(
            problem, timetable.Placements[request.Exam], Explainer.Alternatives(problem, timetable, request.Exam));
    }

    public override async Task<V1.RankStudentsResponse> RankStudents(StudentsQuestion request, ServerCallContext context)
    {
        var (problem, timetable) = await OpenAsync(request.ProblemHash, request.Timetable, context);
        var worst = Explainer.WorstOff(problem, timetable, request.Count);
        return new V1.RankStudentsResponse { Students = { worst.Select(outcome => outcome.ToMessage(problem, timetable)) } };
    }

    public override async Task<V1.FindObstaclesResponse> FindObstacles(ObstaclesQuestion request, ServerCallContext context)
    {
        var (problem, timetable) = await OpenAsync(request.ProblemHash, request.Timetable, context);
        return new V1.FindObstaclesResponse { Obstacles = { Answers.ObstaclesOf(problem, timetable, request.Seconds) } };
    }

    private async Task<(Problem, Timetable)> OpenAsync(string hash, ByteString timetable, ServerCallContext context) =>
        (await snapshots.GetAsync(hash, context.CancellationToken), Packing.Unpack(timetable));
}
