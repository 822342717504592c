namespace ExamPlatform.Distributed.Tests;

public sealed class OutboxTests
{
    [Fact]
    public async Task Committed_events_are_announced_in_the_trace_that_committed_them()
    {
        await using var echo = await new EchoService().OpenAsync(await SettingsAsync());
        var texts = Enumerable.Range(1, 450).Select(number => $"note {number}").ToArray();
        using var span = Telemetry.Source.StartActivity("write");

        await echo.WriteAsync(texts);

        await Eventually.TrueAsync(() => echo.Consumed.Count >= texts.Length, "every note");
        Assert.Equal(texts.Select(text => (text, span.TraceId.ToString())).Order(), echo.Consumed.Order());
    }

    [Fact]
    public async Task With_no_broker_a_message_that_was_not_handled_is_adopted_by_the_next_process()
    {
        var settings = await SettingsAsync();
        var taken = new TaskCompletionSource();
        await using (var first = await new EchoService().OpenAsync(settings))
        {
            first.BeforeConsuming = context =>
            {
                taken.TrySetResult();
                return Task.Delay(Timeout.Infinite, context.CancellationToken);
            };
            await first.WriteAsync("interrupted");
            await taken.Task.WaitAsync(Eventually.Deadline);
        }

        await using var second = await new EchoService().OpenAsync(settings);
        await second.WaitForAsync("interrupted");
    }

    [Fact]
    public async Task Two_processes_on_one_database_each_announce_their_own_commits()
    {
        var settings = await SettingsAsync();
        var both = await Task.WhenAll(new EchoService().OpenAsync(settings), new EchoService().OpenAsync(settings));
        await using var left = both[0];
        await using var right = both[1];
        var release = new TaskCompletionSource();
        left.BeforeConsuming = _ => release.Task;

        await left.WriteAsync("left");
        await right.WriteAsync("right");
        await right.WaitForAsync("right");
        release.SetResult();
        await left.WaitForAsync("left");

        Assert.Equal(["right"], right.Consumed.Select(note => note.Text));
    }

    [Fact]
    public async Task An_outage_is_waited_out_beyond_the_tries_that_a_faulty_message_gets()
    {
        await using var echo = await new EchoService().OpenAsync(await SettingsAsync());
        var (faults, outages) = (0, 0);
        echo.BeforeConsuming = context => context.Message.Text switch
        {
            "faulty" => throw new InvalidOperationException($"Planted fault {++faults}."),
            _ => ++outages <= 5 ? throw new TimeoutException() : Task.CompletedTask,
        };

        await echo.WriteAsync("faulty", "patient");

        await echo.WaitForAsync("patient");
        await Eventually.TrueAsync(() => faults >= 5, "the faulty message's tries");
        Assert.Equal((5, 6), (faults, outages));
    }

    private static async Task<PlatformSettings> SettingsAsync() =>
        new() { Database = await TestPostgres.NewDatabaseAsync(), LogLevel = Microsoft.Extensions.Logging.LogLevel.None };
}
