using Google.Rpc;

namespace ExamPlatform.Timetables;

/// <summary>The refusals that several calls share. Their messages can be logged; students appear only in the details.</summary>
internal static class Refusals
{
    // Details travel in a header, which clients and proxies keep to a few kilobytes.
    private const int MostViolations = 8;
    private const int MostStudents = 10;
    private const int LongestViolation = 500;

    public static RpcException NoTimetable(string timetable) =>
        Refusal.NotFound(ErrorReasons.TimetableNotFound, $"There is no timetable named {timetable}.");

    public static RpcException NoRevision(TimetableState state, RevisionChoice choice) => Refusal.NotFound(
        ErrorReasons.RevisionNotFound,
        state.Latest is null ? $"The timetable {state.Id} has no revision yet. Solve it first."
        : choice.Time is not null ? $"The timetable {state.Id} had no revision at {choice.Text}."
        : choice.Text == Names.Published ? $"No revision of {state.Id} has been published."
        : $"The timetable {state.Id} has no revision {choice.Text}; its latest is {state.LatestNumber()}.");

    public static RpcException Stale(TimetableState state) => Refusal.Of(
        StatusCode.Aborted,
        ErrorReasons.StaleEtag,
        $"The timetable has changed since you looked: it is now at revision {state.LatestNumber()}"
        + (state.Latest is { } latest ? $", by {latest.Author}" : "") + ". Nothing was changed. Look again, then retry.");

    public static RpcException RequestIdReused() => Refusal.Of(
        StatusCode.AlreadyExists,
        ErrorReasons.RequestIdReused,
        "This request id was used for a different request. Use a new one.");

    public static RpcException Damaged() => Refusal.Of(
        StatusCode.DataLoss, ErrorReasons.HistoryDamaged, "The store does not hold what was written to it. Verify the history.");

    public static RpcException HardRules(string what, IReadOnlyList<V1.Breach> breaches)
    {
        var violations = breaches.Take(MostViolations).Select(breach => new PreconditionFailure.Types.Violation
        {
            Type = breach.Rule,
            Subject = Clip(string.Join(", ", breach.Exams.Take(MostStudents))),
            Description = Clip(breach.Message) + Students(breach),
        });
        return Refusal.Of(
            StatusCode.FailedPrecondition,
            ErrorReasons.HardRuleBroken,
            $"{what} breaks a hard rule: {string.Join(", ", breaches.Select(breach => breach.Rule).Distinct())}.",
            new PreconditionFailure { Violations = { violations } });
    }

    public static RpcException Unreadable(Formats.InputReport report)
    {
        var errors = report.Findings.Where(finding => finding.Severity == Formats.Severity.Error).ToList();
        var violations = errors.Take(MostViolations)
            .Select(error => new BadRequest.Types.FieldViolation { Field = "file", Description = Clip(error.ToString()) });
        return Refusal.Of(
            StatusCode.InvalidArgument,
            ErrorReasons.UnreadableFile,
            $"The file cannot be read as a timetable: it has {errors.Count} {(errors.Count == 1 ? "error" : "errors")}.",
            new BadRequest { FieldViolations = { violations } });
    }

    private static string Students(V1.Breach breach)
    {
        var named = breach.Students.Take(MostStudents).Select(student => student.Id.Length > 0 ? student.Id : "(erased)");
        var more = breach.Students.Count > MostStudents ? " and others" : "";
        return breach.Students.Count == 0 ? "" : $" Students: {Clip(string.Join(", ", named))}{more}.";
    }

    private static string Clip(string text) => text.Length <= LongestViolation ? text : $"{text[..LongestViolation]}...";
}
