using ExamPlatform.V1;
using Timestamp = Google.Protobuf.WellKnownTypes.Timestamp;

namespace ExamPlatform.Cli;

internal static class HistoryCommand
{
    private static readonly Option<string> Exam = Parsers.Text("--exam", "EXAM", "Only revisions that changed this exam.");
    private static readonly Option<string> Author = Parsers.Text("--author", "WHO", "Only revisions by this author.");
    private static readonly Option<string> Since =
        Parsers.Text("--since", "TIME", "Only those made at or after this time.", Parsers.Time);
    private static readonly Option<string> Until =
        Parsers.Text("--until", "TIME", "Only those made before this time.", Parsers.Time);
    private static readonly Option<int?> Last = Parsers.Number("--last", "N", "Only the newest N.", 1, int.MaxValue);

    public static Verb Verb { get; } = new(
        "history", "List the revisions, oldest first: who, when, why and at what cost.", RunAsync)
    {
        Takes = [Flags.Timetable, Exam, Author, Since, Until, Last, .. Flags.Client],
        Examples =
        [
            "exams history autumn",
            "exams history autumn --exam TTTK1114",
            "exams history autumn --since 2027-01-04 --json",
        ],
    };

    private static async Task<Exit> RunAsync(Call call, PlatformClient client)
    {
        // JSON prints every field, so without its changes a revision would seem to have moved nothing.
        var (view, pageSize) = call.Get(Flags.Json) ? (RevisionView.Changes, 50) : (RevisionView.Basic, 500);
        var request = new ListRevisionsRequest
        {
            Parent = Names.Timetable(call.Timetable),
            PageSize = Math.Min(call.Get(Last) ?? int.MaxValue, pageSize),
            View = view,
            NewestFirst = true,
            Exam = call.Get(Exam) ?? "",
            Author = call.Get(Author) ?? "",
            StartTime = TimeOf(call.Get(Since)),
            EndTime = TimeOf(call.Get(Until)),
        };
        var revisions = await client.AllRevisionsAsync(request, call.Interrupted)
            .Take(call.Get(Last) ?? int.MaxValue).Reverse().ToListAsync();
        return call.Answer(revisions, () =>
        {
            TableText.Print(
                ["Revision>", "When", "Who", "What", "Changed>", "Raw cost>", "Delta>", "To", "", "Why"], revisions.Select(Row));
            if (revisions.Count == 0)
            {
                Terminal.Note($"{call.Timetable} has no such revisions.");
            }
        });
    }

    private static Timestamp? TimeOf(string? time) =>
        time is null ? null : Timestamp.FromDateTimeOffset(DateTimeOffset.Parse(time, CultureInfo.InvariantCulture));

    private static string[] Row(Revision revision) =>
    [
        $"{revision.Number}",
        Display.Time(revision.CreateTime),
        revision.Author,
        revision.Kind.ToString().ToLowerInvariant(),
        Display.Number(revision.ChangeCount),
        Display.Number(revision.Score.Raw),
        revision.ParentNumber == 0 ? "" : Display.Signed(revision.Delta.Total),
        revision.Changes is [var only] ? Display.Place(only.To) : "",
        Display.Remarks((revision.Published, "published"), (!revision.Score.Feasible, "not feasible")),
        revision.Reason,
    ];
}
