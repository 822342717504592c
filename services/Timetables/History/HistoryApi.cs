using ExamPlatform.V1;
using Google.Api;
using Google.Protobuf;
using File = ExamPlatform.V1.File;

namespace ExamPlatform.Timetables;

[Requires(Role.Viewer)]
internal sealed class HistoryApi(
    EventStore store,
    Revisions revisions,
    RevisionViews views,
    RevisionLists lists,
    RevisionFiles files,
    Assessor assessor,
    Verifier verifier,
    StudentDirectory students) : HistoryService.HistoryServiceBase
{
    private const int PieceBytes = 1024 * 1024;

    public override Task<ListRevisionsResponse> ListRevisions(ListRevisionsRequest request, ServerCallContext context) =>
        lists.ListAsync(request, context);

    public override async Task<Revision> GetRevision(GetRevisionRequest request, ServerCallContext context)
    {
        var found = await revisions.FindAsync(ResourceNames.Revision("name", request.Name), context.CancellationToken);
        var view = request.View == RevisionView.Unspecified ? RevisionView.Full : request.View;
        return await views.ShowAsync(found, view, context);
    }

    public override Task WatchRevisions(
        WatchRevisionsRequest request, IServerStreamWriter<Revision> responseStream, ServerCallContext context) =>
        lists.WatchAsync(request, responseStream, context);

    public override async Task<Diff> DiffRevisions(DiffRevisionsRequest request, ServerCallContext context)
    {
        var cancellation = context.CancellationToken;
        var state = await store.GetAsync(ResourceNames.Timetable("parent", request.Parent), cancellation);
        var toChoice = request.To.Length == 0 ? RevisionChoice.Latest : RevisionChoice.Parse("to", request.To);
        var to = await revisions.OpenAsync(await revisions.FindAsync(state, toChoice, cancellation), cancellation);
        var fromChoice = request.From.Length == 0
            ? RevisionChoice.Of(to.Event.Number - 1)
            : RevisionChoice.Parse("from", request.From);
        var from = fromChoice.Number == 0
            ? null
            : await revisions.OpenAsync(await revisions.FindAsync(state, fromChoice, cancellation), cancellation);
        var change = await assessor.AssessAsync(from, to.Problem, to.Event.ProblemHash, to.Plan, cancellation);
        return new Diff
        {
            FromNumber = from?.Event.Number ?? 0,
            ToNumber = to.Event.Number,
            FromScore = from?.Event.Score.ToMessage() ?? new Score(),
            ToScore = to.Event.Score.ToMessage(),
            Delta = change.Delta(),
            Changes = { change.Moves.Select(move => move.ToMessage()) },
        };
    }

    public override Task<Verification> VerifyHistory(VerifyHistoryRequest request, ServerCallContext context) =>
        verifier.VerifyAsync(ResourceNames.Timetable("parent", request.Parent), context.CancellationToken);

    public override async Task<StudentTimetable> GetStudentTimetable(
        GetStudentTimetableRequest request, ServerCallContext context)
    {
        var name = ResourceNames.Revision("revision", request.Revision);
        var revision = await revisions.OpenAsync(name, context.CancellationToken);
        var id = Fields.Required("student", request.Student);

        // The identifier stays out of the message, which may be logged.
        var student = await students.FindAsync(name.Timetable, id, context.CancellationToken)
            ?? throw Refusal.NotFound(ErrorReasons.CodeNotFound, $"No student in {name.Timetable} has that identifier.");
        var enrolled = Domain.ProblemIndex.Of(revision.Problem).FindStudent(student.Key);
        var sittings = enrolled is null ? [] : PersonalTimetables.Sittings(revision.Problem, revision.Plan, enrolled);
        var confidential = !context.MaySeeAccommodations();
        return new StudentTimetable
        {
            Revision = Names.Revision(name.Timetable, revision.Event.Number),
            Student = student,
            Sittings = { confidential ? sittings.Select(sitting => new Sitting(sitting) { End = "" }) : sittings },
        };
    }

    public override async Task<InvigilatorTimetable> GetInvigilatorTimetable(
        GetInvigilatorTimetableRequest request, ServerCallContext context)
    {
        var name = ResourceNames.Revision("revision", request.Revision);
        var revision = await revisions.OpenAsync(name, context.CancellationToken);
        var person =
            Fields.Position("invigilator", request.Invigilator, Domain.ProblemIndex.Of(revision.Problem).FindInvigilator);
        var duties = PersonalTimetables.Duties(revision.Problem, revision.Plan, person);

        // A duty lasts until the last candidate is done, which would show the extra time of someone in a room alone.
        var confidential = !context.MaySeeAccommodations();
        return new InvigilatorTimetable
        {
            Revision = Names.Revision(name.Timetable, revision.Event.Number),
            Invigilator = revision.Problem.Staff[person].ToMessage(),
            Duties = { confidential ? duties.Select(duty => new Duty(duty) { End = "" }) : duties },
        };
    }

    public override async Task ExportRevision(
        ExportRevisionRequest request, IServerStreamWriter<File> responseStream, ServerCallContext context)
    {
        foreach (var file in await files.ExportAsync(request, context))
        {
            foreach (var piece in file.Content.Chunk(PieceBytes).DefaultIfEmpty([]))
            {
                var content = UnsafeByteOperations.UnsafeWrap(piece);
                await responseStream.WriteAsync(new File
                {
                    Filename = file.Name,
                    ContentType = file.ContentType,
                    Content = content,
                    Warnings = { file.Warnings },
                });
            }
        }
    }

    public override async Task<HttpBody> DownloadRevision(ExportRevisionRequest request, ServerCallContext context)
    {
        if (request.Format == RevisionFiles.SolutionFormat)
        {
            throw Refusal.Invalid("format", "A solution can be several files, which only ExportRevision sends.");
        }

        var file = (await files.ExportAsync(request, context))[0];
        var response = context.GetHttpContext().Response;
        response.Headers.ContentDisposition = $"attachment; filename=\"{file.Name}\"";
        response.AddWarnings(file.Warnings);
        return new HttpBody { ContentType = file.ContentType, Data = UnsafeByteOperations.UnsafeWrap(file.Content) };
    }
}
