using ExamPlatform.V1;
using Google.Protobuf.WellKnownTypes;

namespace ExamPlatform.Timetables;

/// <summary>Ingestion's calls, at the API's one address. Only the caller's role is checked here.</summary>
[Requires(Role.Scheduler)]
internal sealed class EnrolmentApi(IngestionClient ingestion) : EnrolmentService.EnrolmentServiceBase
{
    public override async Task<EnrolmentReceipt> SubmitEnrolmentEvents(
        SubmitEnrolmentEventsRequest request, ServerCallContext context) =>
        await ingestion.SubmitEnrolmentEventsAsync(request, cancellationToken: context.CancellationToken);

    [Requires(Role.Viewer)]
    public override async Task<ListParkedEventsResponse> ListParkedEvents(
        ListParkedEventsRequest request, ServerCallContext context) =>
        await ingestion.ListParkedEventsAsync(request, cancellationToken: context.CancellationToken);

    public override async Task<EnrolmentReceipt> ReplayParkedEvents(
        ReplayParkedEventsRequest request, ServerCallContext context) =>
        await ingestion.ReplayParkedEventsAsync(request, cancellationToken: context.CancellationToken);

    public override async Task<Empty> DeleteParkedEvent(DeleteParkedEventRequest request, ServerCallContext context) =>
        await ingestion.DeleteParkedEventAsync(request, cancellationToken: context.CancellationToken);

    [Requires(Role.Publisher)]
    public override async Task<EraseStudentResponse> EraseStudent(EraseStudentRequest request, ServerCallContext context) =>
        await ingestion.EraseStudentAsync(request, cancellationToken: context.CancellationToken);
}
