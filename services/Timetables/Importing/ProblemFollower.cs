namespace ExamPlatform.Timetables;

/// <summary>
/// Brings a timetable up to Ingestion's newest data. It asks for what it lacks and does not rely on what it is told, so
/// news that comes twice, late or out of order makes no difference.
/// </summary>
internal sealed class ProblemFollower(EventStore store, SolveRunner runner, IngestionClient ingestion, SnapshotCache snapshots)
{
    public async Task CatchUpAsync(string timetable, CancellationToken cancellation)
    {
        var known = (await store.FindAsync<TimetableState>(timetable, cancellation))?.Problem.Version ?? 0;
        using var call = ingestion.ListProblemVersions(
            new() { Timetable = timetable, AfterVersion = known },
            deadline: DateTime.UtcNow.AddMinutes(2),
            cancellationToken: cancellation);
        var versions = await call.ResponseStream.ReadAllAsync(cancellation).ToListAsync(cancellation);
        if (versions is [.., var newest])
        {
            var problem = await snapshots.GetAsync(newest.Hash, cancellation);
            var students = problem.Students.Count(student => student.Exams.Length > 0);
            var summary = new ProblemSummary(newest.Version, newest.Hash, problem.Exams.Length, students, problem.Generated);
            var eventIds = versions.SelectMany(version => version.EventIds, (version, id) => (version.Version, id));
            await runner.HandleAsync(timetable, new DataArrived(summary, [.. eventIds], Traces.CurrentParent), cancellation);
        }
    }
}
