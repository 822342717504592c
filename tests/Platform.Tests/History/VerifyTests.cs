using ExamPlatform.Timetables;
using Microsoft.Extensions.DependencyInjection;

namespace ExamPlatform.Platform.Tests;

public class VerifyTests(VerifyTests.DamageablePlatform fixture) : IClassFixture<VerifyTests.DamageablePlatform>
{
    private const string Update = "update timetables.mt_events set";
    private const string Delete = "delete from timetables.mt_events";
    private const string Ours = "where stream_id = $1 and";
    private const string Second = $"{Ours} type = 'revision-recorded.v1' and data ->> 'number' = '2'";

    private TestPlatform Platform => fixture.Platform;

    [Theory]
    [InlineData($$"""{{Update}} data = data || '{"author": "someone"}' {{Second}}""", "its hash")]
    [InlineData($$"""{{Update}} data = data || '{"added": 1}' {{Second}}""", "its hash")]
    [InlineData($$"""{{Update}} data = jsonb_set(data, '{score,costs,extra}', '1') {{Second}}""", "scores now")]
    [InlineData($$"""{{Update}} data = jsonb_set(data, '{score,scoringVersion}', '0') {{Second}}""", "scoring version")]
    [InlineData($$"""{{Update}} data = jsonb_set(data, '{score,scoringVersion}', '99') {{Second}}""", "scoring version 99")]
    [InlineData($$"""{{Update}} data = data || '{"revision": 1}' {{Ours}} type = 'published-moved.v1'""", "its hash")]
    [InlineData($$"""{{Update}} data = jsonb_set(data, '{layout,content}', '"AAAA"') {{Ours}} version = 2""", "replayed")]
    [InlineData($"{Update} data = '[]' {Second}", "cannot be replayed")]
    [InlineData($"{Update} type = 'other' {Second}", "does not know its kind")]
    [InlineData($"{Update} version = version + 100 {Ours} version > 5", "out of place")]
    [InlineData($"{Delete} {Second}", "chain of hashes is broken")]
    [InlineData($"{Delete} {Ours} version > 5", "were written")]
    [InlineData("""update timetables.mt_doc_timetable set data = data || '{"published": 1}' where id = $1""", "stored state")]
    [InlineData("""update timetables.mt_doc_revision set data = data || '{"position": 3}' where id ~ $1""", "that finds")]
    public async Task Tampering_is_found(string sql, string fault)
    {
        var office = await Office.PlannedAsync(Platform);
        await office.MoveAsync("PHYS", "3");
        await office.MoveAsync("ART", "6");
        await office.PublishAsync("2");
        await office.AssertVerifiesAsync();

        await Platform.SqlAsync(sql, office.Id);

        var verification = await office.VerifyAsync();
        Assert.False(verification.Valid);
        Assert.Contains(verification.Faults, found => found.Message.Contains(fault));
    }

    [Fact]
    public async Task A_false_score_is_found_though_its_hashes_are_right()
    {
        var office = await Office.PlannedAsync(Platform);
        var store = Platform.Services.GetRequiredService<EventStore>();
        var changes = (await store.ReadAsync<ChangesRecorded>(office.Id, [2], default))[0];
        await store.AppendAsync(
            office.Id,
            request: null,
            state =>
            {
                var (real, none) = (state.Latest, new Dictionary<string, long>());
                var flattering =
                    real with { Number = 2, ParentHash = real.Hash, Before = real.Score.Costs, Carried = real.Score.Costs };
                return [changes with { Moves = [] }, flattering with { Score = real.Score with { Costs = none } }];
            },
            default);

        var fault = Assert.Single((await office.VerifyAsync()).Faults);

        Assert.Equal(
            (2, "In revision 2, its costs are not what it scores now, 516 in all."), (fault.RevisionNumber, fault.Message));
    }

    [Fact]
    public async Task An_erased_student_is_nowhere_in_the_database_and_the_history_still_verifies()
    {
        await using var platform = await TestPlatform.StartAsync();
        var office = await Office.PlannedAsync(platform);
        var late = office.Event("late", "U-ONE", "ART");
        await office.SubmitAsync(late, office.Event("parked", "U-ONE", "NOPE"));
        await office.RevisionForAsync(late);
        var head = (await office.VerifyAsync()).HeadHash;
        Assert.All(
            await TablesNamingAsync(platform, "U-ONE"), table => Assert.DoesNotMatch("^timetables|mt_events|snapshot", table));
        Assert.NotEmpty(await TablesNamingAsync(platform, "U-ONE"));

        var erased = await office.Client.Enrolments.EraseStudentAsync(new() { Student = "U-ONE" });

        Assert.Equal((1, 1), (erased.TimetableCount, erased.ParkedEventCount));
        Assert.Empty(await TablesNamingAsync(platform, "U-ONE"));
        await RefusedAsync(StatusCode.NotFound, ErrorReasons.CodeNotFound, () => office.StudentAsync("U-ONE", "1"));
        Assert.DoesNotContain("U-ONE", await office.ExportAsync("door-list"));
        Assert.True(await office.VerifyAsync() is { Valid: true, RevisionCount: 2 } after && after.HeadHash == head);
    }

    private static async Task<List<string>> TablesNamingAsync(TestPlatform platform, string student)
    {
        var tables = (string[])await platform.SqlAsync(
            "select array_agg(schemaname || '.' || tablename) from pg_tables where schemaname in ('ingestion', 'timetables')");
        return await tables.ToAsyncEnumerable()
            .Where(async (table, _) => (bool)await platform.SqlAsync(
                $"select exists (select from {table} t where t::text like $1 or t::text like $2)",
                $"%{student}%",
                $"%{Convert.ToHexStringLower(System.Text.Encoding.UTF8.GetBytes(student))}%"))
            .ToListAsync();
    }

    /// <summary>A platform whose store these tests may damage without holding up anyone else's outbox.</summary>
    public sealed class DamageablePlatform : IAsyncLifetime
    {
        internal TestPlatform Platform { get; private set; }

        public async ValueTask InitializeAsync() => Platform = await TestPlatform.StartAsync();

        public ValueTask DisposeAsync() => Platform.DisposeAsync();
    }
}
