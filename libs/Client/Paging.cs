using ExamPlatform.V1;
using Google.Protobuf.Collections;
using Grpc.Core;

namespace ExamPlatform.Client;

/// <summary>Reads a list to its end, fetching each page when it is needed.</summary>
public static class Paging
{
    /// <summary>Every timetable.</summary>
    public static IAsyncEnumerable<Timetable> AllTimetablesAsync(
        this PlatformClient client, CancellationToken cancellation = default) => All(
            "",
            token => client.Timetables.ListTimetablesAsync(new() { PageToken = token }, cancellationToken: cancellation),
            page => (page.Timetables, page.NextPageToken));

    /// <summary>Every revision that the request matches.</summary>
    public static IAsyncEnumerable<Revision> AllRevisionsAsync(
        this PlatformClient client, ListRevisionsRequest request, CancellationToken cancellation = default) => All(
            request.PageToken,
            token => client.History.ListRevisionsAsync(new(request) { PageToken = token }, cancellationToken: cancellation),
            page => (page.Revisions, page.NextPageToken));

    /// <summary>Every solve of a timetable.</summary>
    public static IAsyncEnumerable<Solve> AllSolvesAsync(
        this PlatformClient client, ListSolvesRequest request, CancellationToken cancellation = default) => All(
            request.PageToken,
            token => client.Solves.ListSolvesAsync(new(request) { PageToken = token }, cancellationToken: cancellation),
            page => (page.Solves, page.NextPageToken));

    /// <summary>Every parked event that the request matches.</summary>
    public static IAsyncEnumerable<ParkedEvent> AllParkedEventsAsync(
        this PlatformClient client, ListParkedEventsRequest request, CancellationToken cancellation = default) => All(
            request.PageToken,
            token => client.Enrolments.ListParkedEventsAsync(new(request) { PageToken = token }, cancellationToken: cancellation),
            page => (page.ParkedEvents, page.NextPageToken));

    private static async IAsyncEnumerable<T> All<TPage, T>(
        string token, Func<string, AsyncUnaryCall<TPage>> fetch, Func<TPage, (RepeatedField<T> Items, string NextToken)> read)
    {
        do
        {
            (var items, token) = read(await fetch(token).ConfigureAwait(false));
            foreach (var item in items)
            {
                yield return item;
            }
        }
        while (token.Length > 0);
    }
}
