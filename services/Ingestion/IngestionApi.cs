using System.Diagnostics;
using ExamPlatform.Internal.V1;
using Google.Protobuf;
using Google.Protobuf.WellKnownTypes;
using Grpc.Core;

namespace ExamPlatform.Ingestion;

/// <summary>What other services ask of Ingestion.</summary>
internal sealed class IngestionApi(IngestionStore store, Importer importer, Inbox inbox)
    : Internal.V1.IngestionService.IngestionServiceBase
{
    private const int PieceBytes = 1024 * 1024;
    private const int StudentsPerBatch = 5_000;

    public override async Task<V1.ImportProblemResponse> UploadProblem(
        IAsyncStreamReader<V1.ImportProblemRequest> requestStream, ServerCallContext context) =>
        await importer.ImportAsync(
            await Upload.ReceiveAsync(requestStream.ReadAllAsync(context.CancellationToken)), context.CancellationToken);

    public override async Task ListProblemVersions(
        ListProblemVersionsRequest request, IServerStreamWriter<ProblemVersion> responseStream, ServerCallContext context)
    {
        foreach (var stored in await store.VersionsAsync(request.Timetable, request.AfterVersion, context.CancellationToken))
        {
            var eventIds = (stored as EnrolmentsChanged)?.EventIds ?? [];
            await responseStream.WriteAsync(new() { Version = stored.Version, Hash = stored.Hash, EventIds = { eventIds } });
        }
    }

    public override async Task GetSnapshot(
        GetSnapshotRequest request, IServerStreamWriter<SnapshotPiece> responseStream, ServerCallContext context)
    {
        foreach (var piece in (await FindSnapshotAsync(request.Hash, context.CancellationToken)).Content.Chunk(PieceBytes))
        {
            await responseStream.WriteAsync(new() { Content = UnsafeByteOperations.UnsafeWrap(piece) });
        }
    }

    public override async Task FindStudents(
        FindStudentsRequest request, IServerStreamWriter<StudentBatch> responseStream, ServerCallContext context)
    {
        var students = await store.ReadAsync(
            db => request is { Keys.Count: 0, Ids.Count: 0 }
                ? StudentTable.AllAsync(db, request.Timetable)
                : StudentTable.FindAsync(db, request.Timetable, request.Keys, request.Ids),
            context.CancellationToken);
        foreach (var batch in students.Chunk(StudentsPerBatch))
        {
            await responseStream.WriteAsync(new() { Students = { batch } });
        }
    }

    public override Task<V1.EnrolmentReceipt> SubmitEnrolmentEvents(
        V1.SubmitEnrolmentEventsRequest request, ServerCallContext context) =>
        inbox.ReceiveAsync(request.Events.Column(one => IncomingEvent.Of(one, Activity.Current?.Id)), context.CancellationToken);

    public override async Task<V1.ListParkedEventsResponse> ListParkedEvents(
        V1.ListParkedEventsRequest request, ServerCallContext context)
    {
        var timetable = Clean.Text(request.Timetable);
        var page = new Page(request.PageSize, request.PageToken, timetable);
        var found = await store.ReadAsync(
            db => ParkedTable.ListAsync(db, timetable, [], page.AfterNumber ?? 0, page.Size + 1), context.CancellationToken);
        var (parked, nextToken) = page.Cut(found, one => one.Id);
        return new()
        {
            ParkedEvents = { parked.Select(one => one.ToMessage()) },
            NextPageToken = nextToken,
            TotalSize = await store.ReadAsync(db => ParkedTable.CountAsync(db, timetable), context.CancellationToken),
        };
    }

    public override Task<V1.EnrolmentReceipt> ReplayParkedEvents(
        V1.ReplayParkedEventsRequest request, ServerCallContext context) =>
        inbox.ReplayAsync(
            request.Names.Column(ParkedRow.IdIn), Clean.Text(request.Timetable), Activity.Current?.Id, context.CancellationToken);

    public override async Task<Empty> DeleteParkedEvent(V1.DeleteParkedEventRequest request, ServerCallContext context)
    {
        int[] ids = [ParkedRow.IdIn(request.Name)];
        await using var tx = await store.BeginAsync(context.CancellationToken);
        await ParkedTable.RequireAsync(tx.Connection, ids);
        await ParkedTable.DeleteAsync(tx.Connection, ids);
        await tx.CommitAsync();
        return new Empty();
    }

    // Pending events need no clearing: like everything else that is kept, they hold only the student's key.
    public override async Task<V1.EraseStudentResponse> EraseStudent(V1.EraseStudentRequest request, ServerCallContext context)
    {
        var (student, timetable) = (Clean.Text(request.Student), Clean.Text(request.Timetable));
        if (student.Length == 0)
        {
            throw Refusal.Invalid("student", "Name the student to erase.");
        }

        await using var tx = await store.BeginAsync(context.CancellationToken);
        var erased = new V1.EraseStudentResponse
        {
            TimetableCount = await StudentTable.EraseAsync(tx.Connection, timetable, student),
            ParkedEventCount = await ParkedTable.EraseAsync(tx.Connection, timetable, student),
        };
        await tx.CommitAsync();
        return erased;
    }

    private async Task<Snapshot> FindSnapshotAsync(string hash, CancellationToken cancellation)
    {
        try
        {
            return await store.ReadAsync(db => SnapshotTable.FindAsync(db, hash), cancellation)
                ?? throw Refusal.NotFound(ErrorReasons.HistoryDamaged, $"The snapshot {hash} is not in the store.");
        }
        catch (InvalidDataException)
        {
            throw Refusal.Of(StatusCode.DataLoss, ErrorReasons.HistoryDamaged, $"The snapshot {hash} is damaged.");
        }
    }
}
