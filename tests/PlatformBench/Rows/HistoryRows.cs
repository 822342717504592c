using ExamPlatform.Contracts;
using ExamPlatform.Hosting;
using ExamPlatform.Timetables;
using Microsoft.Extensions.DependencyInjection;

namespace ExamPlatform.PlatformBench;

/// <summary>The history of the solved sample of UKM's size.</summary>
internal static class HistoryRows
{
    private const int Revisions = 10_000;

    /// <summary>The store lets about this many patches follow a checkpoint, at the most.</summary>
    private const int RevisionsPerCheckpoint = 100;

    public static async IAsyncEnumerable<Figure> FetchAsync(Tool tool)
    {
        await using var served = await Served.StartAsync(tool);
        await served.SolveSampleAsync();
        await MoveOneExamAsync(served);
        await RepeatLatestAsync(served);
        var random = new Random(1);
        var times = await Timing.OfEachAsync(
            Enumerable.Range(0, 1000).Select(_ => Names.Revision(Served.Id, random.Next(Revisions) + 1)),
            name => served.Client.History.GetRevisionAsync(new() { Name = name, View = V1.RevisionView.Full }).ResponseAsync);
        yield return new(
            $"Fetching any of {Revisions:N0} revisions (appended directly), 99th percentile",
            $"{times.Percentile(99)} (median {times.Percentile(50)})",
            "under 50 ms");
    }

    /// <summary>Counts the JSON of the events and of the index entry, before PostgreSQL compresses it.</summary>
    public static async IAsyncEnumerable<Figure> StorageAsync(Tool tool)
    {
        const string Stored = """
            select sum(octet_length(data::text))
            from (select data from timetables.mt_events union all select data from timetables.mt_doc_revision) stored
            """;
        await using var served = await Served.StartAsync(tool);
        await served.SolveSampleAsync();
        var before = await served.CountAsync(Stored);
        await MoveOneExamAsync(served);
        var bytes = await served.CountAsync(Stored) - before;
        yield return new("Stored size of a revision that moves one exam", $"{bytes / 1e3:F1} kB", "a few kilobytes");
    }

    /// <summary>Moves the first exam, from the median size up, that has another slot open to it.</summary>
    private static async Task MoveOneExamAsync(Served served)
    {
        var exams = (await served.Client.Timetables.GetProblemAsync(new() { Parent = Served.Name })).Exams;
        foreach (var exam in exams.OrderBy(exam => exam.Headcount).Skip(exams.Count / 2))
        {
            var ranked = await served.Client.Explanations.RankSlotsAsync(new() { Revision = Served.Latest, Exam = exam.Code });
            if (ranked.Alternatives.FirstOrDefault(slot => !slot.Current && slot.Blockers.Count == 0) is { } open)
            {
                await served.Client.Editing.MoveExamAsync(new()
                {
                    Parent = Served.Name,
                    Move = new() { Exam = exam.Code, Slot = open.Slot },
                    Reason = "Benchmark",
                    Etag = (await served.StateAsync()).Etag,
                });
                return;
            }
        }

        throw new InvalidOperationException("No exam can be moved.");
    }

    /// <summary>Appends copies of the move straight to the store, because making each through the API takes too long.</summary>
    private static async Task RepeatLatestAsync(Served served)
    {
        await using var host = await Cli.AllServices.StartAsync(new PlatformSettings { Database = served.Database });
        var store = host.Services.GetRequiredService<EventStore>();
        var state = await store.GetAsync(Served.Id, default);
        var made = await store.ReadAsync<ChangesRecorded>(Served.Id, 1, state.Position, default);
        var (move, checkpoint, revision) = (made[1], made[1] with { Layout = made[0].Layout }, state.Latest!);
        foreach (var numbers in Enumerable.Range(1, Revisions).Skip(revision.Number).Chunk(RevisionsPerCheckpoint))
        {
            var events = numbers.SelectMany(number =>
                new TimetableEvent[] { number == numbers[^1] ? checkpoint : move, revision with { Number = number } });
            await store.AppendAsync(Served.Id, request: null, _ => [.. events], default);
        }
    }
}
