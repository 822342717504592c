namespace ExamPlatform.Timetables;

/// <summary>
/// Brings a timetable up to Ingestion's newest data. It asks for what it lacks and does not rely on what it is told, so
/// news that comes twice, late or out of order makes no difference.
/// </summary>
internal sealed class ProblemFollower(Journal journal, IngestionClient ingestion, SnapshotCache snapshots)
{
    public Task CatchUpAsync(string timetable, CancellationToken cancellation) => journal.ChangeAsync(
        timetable,
        async state =>
        {
            using var call = ingestion.ListProblemVersions(
                new() { Timetable = timetable, AfterVersion = state.Problem.Version },
                deadline: DateTime.UtcNow.AddMinutes(2),
                cancellationToken: cancellation);
            var versions = await call.ResponseStream.ReadAllAsync(cancellation).ToListAsync(cancellation);
            if (versions is not [.., var newest])
            {
                return [];
            }

            var problem = await snapshots.GetAsync(newest.Hash, cancellation);
            var students = problem.Students.Count(student => student.Exams.Length > 0);
            var summary = new ProblemSummary(newest.Version, newest.Hash, problem.Exams.Length, students, problem.Generated);
            return [new ProblemRecorded(summary, [.. versions.SelectMany(version => version.EventIds)], Traces.CurrentParent)];
        },
        cancellation);
}
