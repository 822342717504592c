using ExamPlatform.V1;

namespace ExamPlatform.Timetables;

/// <summary>Each change first becomes a <see cref="Proposal"/>, which is previewed or goes to the Editor.</summary>
[Requires(Role.Scheduler)]
internal sealed class EditingApi(
    EventStore store,
    Revisions revisions,
    RevisionViews views,
    ManualMove move,
    SpreadsheetEdit spreadsheet,
    Revert revert,
    Editor editor,
    Publishing publishing,
    StudentDirectory students) : EditingService.EditingServiceBase
{
    [Requires(Role.Viewer)]
    public override Task<Preview> PreviewMove(PreviewMoveRequest request, ServerCallContext context) =>
        PreviewAsync(request.Parent, state => move.ProposeAsync(state, request.Move, context.CancellationToken), context);

    public override Task<Revision> MoveExam(MoveExamRequest request, ServerCallContext context) => CommitAsync(
        ResourceNames.Timetable("parent", request.Parent),
        Command.Of(request, context, request.Reason, request.RequestId, request.Etag).WithReasonRequired(),
        RevisionKind.Move,
        state => move.ProposeAsync(state, request.Move, context.CancellationToken),
        context);

    [Requires(Role.Viewer)]
    public override Task<Preview> PreviewEdit(PreviewEditRequest request, ServerCallContext context) =>
        PreviewAsync(request.Parent, state => spreadsheet.ProposeAsync(state, request.File, context.CancellationToken), context);

    public override Task<Revision> ApplyEdit(ApplyEditRequest request, ServerCallContext context) => CommitAsync(
        ResourceNames.Timetable("parent", request.Parent),
        Command.Of(request, context, request.Reason, request.RequestId, request.Etag).WithReasonRequired(),
        RevisionKind.Edit,
        state => spreadsheet.ProposeAsync(state, request.File, context.CancellationToken),
        context);

    public override async Task<Revision> RevertTimetable(RevertTimetableRequest request, ServerCallContext context)
    {
        var command = Command.Of(request, context, request.Reason, request.RequestId, request.Etag);
        var target = await revisions.FindAsync(ResourceNames.Revision("name", request.Name), context.CancellationToken);
        return await CommitAsync(
            target.Timetable.Id,
            command.Reason.Length > 0 ? command : command with { Reason = $"Back to revision {target.Event.Number}" },
            RevisionKind.Revert,
            state => revert.ProposeAsync(state, target, context.CancellationToken),
            context,
            target.Event.Number);
    }

    [Requires(Role.Publisher)]
    public override async Task<Timetable> PublishRevision(PublishRevisionRequest request, ServerCallContext context)
    {
        var name = ResourceNames.Revision("name", request.Name);
        var command = Command.Of(request, context, request.Reason, request.RequestId, request.Etag);
        return (await publishing.PublishAsync(name, command, request.AllowInfeasible, context.CancellationToken)).ToMessage();
    }

    private async Task<Preview> PreviewAsync(
        string parent, Func<TimetableState, Task<Proposal>> propose, ServerCallContext context)
    {
        var state = await store.GetAsync(ResourceNames.Timetable("parent", parent), context.CancellationToken);
        var (change, _, objections) = await propose(state);
        Breach[] shown = [.. change.After.Breaches, .. objections];
        context.Withhold(shown);
        await students.NameAsync(state.Id, shown, context.CancellationToken);
        return new Preview
        {
            Allowed = objections.Length == 0,
            Breaches = { objections },
            Score = change.After,
            Delta = change.Delta(),
            Changes = { change.Moves.Select(move => move.ToMessage()) },
            Etag = state.Etag(),
        };
    }

    private async Task<Revision> CommitAsync(
        string timetable,
        Command command,
        RevisionKind kind,
        Func<TimetableState, Task<Proposal>> propose,
        ServerCallContext context,
        int? revertedTo = null)
    {
        var origin = new Origin(kind, command.Reason, Traces.IdOf(Traces.CurrentParent)) { RevertedTo = revertedTo };
        var made = await editor.CommitAsync(timetable, command, origin, propose, context.CancellationToken);
        return await views.ShowAsync(made, RevisionView.Changes, context);
    }
}
