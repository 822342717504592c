using ExamPlatform.V1;

namespace ExamPlatform.Client;

/// <summary>Reads a list to its end, fetching each page when it is needed.</summary>
public static class Paging
{
    /// <summary>Every timetable.</summary>
    public static IAsyncEnumerable<Timetable> AllTimetablesAsync(
        this PlatformClient client, CancellationToken cancellation = default) =>
        All<Timetable>("", async token =>
        {
            var page = await client.Timetables.ListTimetablesAsync(new() { PageToken = token }, cancellationToken: cancellation)
                .ConfigureAwait(false);
            return (page.Timetables, page.NextPageToken);
        });

    /// <summary>Every revision that the request matches.</summary>
    public static IAsyncEnumerable<Revision> AllRevisionsAsync(
        this PlatformClient client, ListRevisionsRequest request, CancellationToken cancellation = default) =>
        All<Revision>(request.PageToken, async token =>
        {
            var page = await client.History
                .ListRevisionsAsync(new(request) { PageToken = token }, cancellationToken: cancellation).ConfigureAwait(false);
            return (page.Revisions, page.NextPageToken);
        });

    /// <summary>Every solve of a timetable.</summary>
    public static IAsyncEnumerable<Solve> AllSolvesAsync(
        this PlatformClient client, ListSolvesRequest request, CancellationToken cancellation = default) =>
        All<Solve>(request.PageToken, async token =>
        {
            var page = await client.Solves
                .ListSolvesAsync(new(request) { PageToken = token }, cancellationToken: cancellation).ConfigureAwait(false);
            return (page.Solves, page.NextPageToken);
        });

    /// <summary>Every parked event that the request matches.</summary>
    public static IAsyncEnumerable<ParkedEvent> AllParkedEventsAsync(
        this PlatformClient client, ListParkedEventsRequest request, CancellationToken cancellation = default) =>
        All<ParkedEvent>(request.PageToken, async token =>
        {
            var page = await client.Enrolments
                .ListParkedEventsAsync(new(request) { PageToken = token }, cancellationToken: cancellation).ConfigureAwait(false);
            return (page.ParkedEvents, page.NextPageToken);
        });

    private static async IAsyncEnumerable<T> All<T>(string token, Func<string, Task<(IEnumerable<T>, string)>> fetch)
    {
        do
        {
            (var items, token) = await fetch(token).ConfigureAwait(false);
            foreach (var item in items)
            {
                yield return item;
            }
        }
        while (token.Length > 0);
    }
}
